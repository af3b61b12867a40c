import { ArrowLeft, Copy, Download, Trash2 } from "lucide-react";
import { useCallback, useEffect, useId, useState } from "react";
import { plural } from "../../graph/values.ts";
import { CHECKPOINT_MINUTES } from "../../store/saving/checkpoints.ts";
import { explainStorageError } from "../../store/saving/connection.ts";
import { MOST_VERSIONS, type Version } from "../../store/saving/earlier.ts";
import type { Entry } from "../../store/saving/library.ts";
import { openVersion, restoreVersion } from "../../store/saving/stored.ts";
import { useAppStore } from "../context.ts";
import { Button, IconButton } from "../kit/button.tsx";
import { Dialog, useCloseDialog } from "../kit/dialog.tsx";
import { downloadStored } from "./downloads.ts";
import { VersionPreview } from "./version-preview.tsx";

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "medium" });

interface RowProps {
  readonly entry: Entry;
  readonly version: Version;
  /** Shows the list afresh, or the failure, once this has finished. */
  onChange(work: Promise<void>): void;
}

function VersionRow({ entry: { key }, version, onChange }: RowProps) {
  const store = useAppStore();
  const close = useCloseDialog();
  const { autosave, notify } = store.getState();
  const { digest, reason, until, nodes, edges } = version;
  const [deleting, setDeleting] = useState<boolean>();
  const aboutId = useId();
  const leaveFor = (act: typeof restoreVersion) => () => {
    close();
    act(store, key, digest).catch((error) => notify({ tone: "error", text: explainStorageError(error) }));
  };
  return (
    <li>
      <div id={aboutId} className="version-about">
        <strong>{reason}</strong>
        <p className="small">
          {plural(nodes, "node")}, {plural(edges, "edge")} · {WHEN.format(until)}
        </p>
      </div>
      <VersionPreview graphKey={key} version={version} />
      {deleting ? (
        <div key="question" className="version-buttons row">
          <Button look="primary" onClick={() => onChange(autosave.library.removeVersion(key, digest))}>
            Delete for good
          </Button>
          <Button autoFocus onClick={() => setDeleting(false)}>
            Cancel
          </Button>
        </div>
      ) : (
        <div className="version-buttons row">
          <Button aria-describedby={aboutId} onClick={leaveFor(restoreVersion)}>
            Restore
          </Button>
          <IconButton label="Open a copy of this version" icon={Copy} onClick={leaveFor(openVersion)} />
          <IconButton
            label="Download this version"
            icon={Download}
            onClick={() => onChange(downloadStored(store, key, digest))}
          />
          <IconButton
            label="Delete this version"
            icon={Trash2}
            autoFocus={deleting === false}
            onClick={() => setDeleting(true)}
          />
        </div>
      )}
    </li>
  );
}

/** The page of My graphs that shows one graph's past. */
export function EarlierVersions({ entry, onBack }: { entry: Entry; onBack(): void }) {
  const { autosave } = useAppStore().getState();
  const [versions, setVersions] = useState<Version[]>();
  const [failure, setFailure] = useState<string>();
  const refreshAfter = useCallback(
    (work: Promise<void>) =>
      void work
        .then(async () => setVersions(await autosave.library.versions(entry.key)))
        .catch((error: unknown) => setFailure(explainStorageError(error))),
    [autosave, entry.key],
  );
  useEffect(() => refreshAfter(autosave.flush()), [autosave, refreshAfter]);

  const footer = (
    <>
      <p className="small grow">Restoring keeps the present one too.</p>
      <Button icon={ArrowLeft} onClick={onBack}>
        Back to My graphs
      </Button>
    </>
  );
  return (
    <Dialog title={`Earlier versions of “${entry.name}”`} footer={footer}>
      {failure && (
        <p role="alert" className="note warning">
          {failure}
        </p>
      )}
      {versions?.length === 0 && (
        <p className="muted">
          None yet. One is kept before the first change of each visit, before a large deletion, and every{" "}
          {CHECKPOINT_MINUTES} minutes as you work, up to {MOST_VERSIONS}.
        </p>
      )}
      <ul className="versions">
        {versions?.map((version) => (
          <VersionRow key={version.digest} entry={entry} version={version} onChange={refreshAfter} />
        ))}
      </ul>
    </Dialog>
  );
}
