import { useCallback, useEffect, useState } from "react";
import { explainStorageError } from "../../store/saving/connection.ts";
import type { Entry } from "../../store/saving/library.ts";
import { ActionButton } from "../actions/action-button.tsx";
import { useApp, useAppStore } from "../context.ts";
import { Dialog, useCloseDialog } from "../kit/dialog.tsx";
import { EarlierVersions } from "./earlier-versions.tsx";
import { reopen } from "./reopen.ts";
import { StoredRow } from "./stored-row.tsx";

/** A shorter list is quicker to look through than to search. */
const LEAST_TO_SEARCH = 8;

export default function MyGraphsDialog() {
  const store = useAppStore();
  const { autosave } = store.getState();
  const close = useCloseDialog();
  const { key: openKey, problem } = useApp((state) => state.saveState);
  const [entries, setEntries] = useState<Entry[]>();
  const [failure, setFailure] = useState<string>();
  const [search, setSearch] = useState("");
  const [history, setHistory] = useState<{ entry: Entry; shown: boolean }>();
  const [persisted, setPersisted] = useState<boolean>();
  useEffect(() => void navigator.storage?.persisted?.().then(setPersisted, () => undefined), []);

  const refreshAfter = useCallback(
    (work: Promise<void>) =>
      void work
        .then(async () => {
          setEntries(await autosave.library.list());
          setFailure(undefined);
        })
        .catch((error: unknown) => setFailure(explainStorageError(error))),
    [autosave],
  );
  useEffect(() => {
    // Another tab may have saved something while this one was out of sight.
    const refresh = () => refreshAfter(autosave.flush());
    refresh();
    window.addEventListener("focus", refresh);
    return () => window.removeEventListener("focus", refresh);
  }, [refreshAfter, autosave]);

  const open = (key: string) => {
    close();
    void reopen(store, key);
  };
  if (history?.shown) {
    return <EarlierVersions entry={history.entry} onBack={() => setHistory({ ...history, shown: false })} />;
  }
  const shown = entries?.filter(({ name }) => name.toLowerCase().includes(search.trim().toLowerCase()));
  const trouble = failure ?? problem;
  const footer = (
    <>
      <p className="small grow">
        These live in this browser only{persisted ? "." : ", which may clear them to free space."}
      </p>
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
            returning={entry.key === history?.entry.key}
            onShowVersions={() => setHistory({ entry, shown: true })}
            onOpen={() => open(entry.key)}
            onChange={refreshAfter}
          />
        ))}
      </ul>
    </Dialog>
  );
}
