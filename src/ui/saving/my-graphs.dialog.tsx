import { useCallback, useEffect, useState } from "react";
import { useStore } from "zustand";
import { explainStorageError, type Entry } from "../../store/saving/library.ts";
import { savingOf } from "../../store/saving/saving.ts";
import { ActionButton } from "../actions/action-button.tsx";
import { useAppStore } from "../context.ts";
import { Dialog, useCloseDialog } from "../kit/dialog.tsx";
import { reopen } from "./reopen.ts";
import { StoredRow } from "./stored-row.tsx";

/** A shorter list is quicker to look through than to search. */
const LEAST_TO_SEARCH = 8;

export default function MyGraphsDialog() {
  const store = useAppStore();
  const saving = savingOf(store);
  const close = useCloseDialog();
  const { key: openKey, problem } = useStore(saving.state);
  const [entries, setEntries] = useState<Entry[]>();
  const [failure, setFailure] = useState<string>();
  const [search, setSearch] = useState("");

  const refreshAfter = useCallback(
    (work: Promise<void>) =>
      void work
        .then(async () => {
          setEntries(await saving.library.list());
          setFailure(undefined);
        })
        .catch((error: unknown) => setFailure(explainStorageError(error))),
    [saving],
  );
  useEffect(() => {
    // Another tab may have saved something while this one was out of sight.
    const refresh = () => refreshAfter(saving.flush());
    refresh();
    window.addEventListener("focus", refresh);
    return () => window.removeEventListener("focus", refresh);
  }, [refreshAfter, saving]);

  const open = (key: string) => {
    close();
    const report = (error: unknown) => store.getState().notify({ tone: "error", text: explainStorageError(error) });
    reopen(store, key).catch(report);
  };
  const shown = entries?.filter(({ name }) => name.toLowerCase().includes(search.trim().toLowerCase()));
  const trouble = failure ?? problem;
  const footer = (
    <>
      <p className="small grow">These live in this browser only.</p>
      <ActionButton action="save" look="plain">
        Save this graph to a file
      </ActionButton>
    </>
  );
  return (
    <Dialog title="My graphs" footer={footer}>
      {trouble && (
        <p role="alert" className="note warning">
          {trouble}
        </p>
      )}
      {entries && (entries.length >= LEAST_TO_SEARCH || search !== "") && (
        <input
          type="search"
          className="input"
          aria-label="Find a graph"
          placeholder="Find a graph"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      )}
      {shown?.length === 0 && (
        <p className="muted">
          {search
            ? "No graph has that name."
            : "Nothing yet. Whatever you draw, open or change is kept here by itself."}
        </p>
      )}
      <ul className="stored-graphs">
        {shown?.map((entry) => (
          <StoredRow
            key={entry.key}
            entry={entry}
            isOpen={entry.key === openKey}
            onOpen={() => open(entry.key)}
            onChange={refreshAfter}
          />
        ))}
      </ul>
    </Dialog>
  );
}
