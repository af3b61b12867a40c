import { Check, Copy, Download } from "lucide-react";
import { useCallback, useState, type ReactNode } from "react";
import { useApp } from "../context.ts";
import { download } from "../files/download.ts";
import { Button } from "../kit/button.tsx";
import { copyFile, type CopyOutcome } from "../kit/copy.ts";
import { useWork, type Work } from "../kit/use-work.ts";

/** A finished export. */
export interface Made {
  /** Unset for a preview of something that has yet to be made. */
  readonly blob?: Blob;
  /** It is shown as this picture, else as the beginning of its text. */
  readonly image?: Blob;
  readonly head?: string;
  readonly cut?: boolean;
  readonly notes: readonly string[];
}

export interface FileKind {
  /** What follows the document's name: ".svg", " result.csv". */
  readonly ending: string;
  readonly mediaType: string;
}

interface ExportPaneProps {
  readonly make: Work<Made>;
  readonly file: FileKind;
  /** Stops the work, where it can take long. */
  onCancel?(): void;
  /** The choices. */
  readonly children: ReactNode;
}

const sizeText = (bytes: number) => (bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`);

function Preview({ made: { image, head, cut } }: { made: Made }) {
  const show = useCallback(
    (element: HTMLImageElement) => {
      const url = (element.src = URL.createObjectURL(image ?? new Blob()));
      return () => URL.revokeObjectURL(url);
    },
    [image],
  );
  if (image) return <img ref={show} alt="Preview" />;
  return (
    <pre role="region" aria-label="Preview" tabIndex={0}>
      {head}
      {cut && "…"}
    </pre>
  );
}

const COPY_NEWS = {
  copied: "Copied.",
  "as a page": "Copied for documents and slides. For other programs, right-click the preview and copy it.",
  refused: "The browser does not allow copying here. Download it instead.",
};

function CopyButton({ blob, mediaType }: { blob: Blob | undefined; mediaType: string }) {
  const [tried, setTried] = useState<{ blob: Blob; outcome: CopyOutcome }>();
  const outcome = tried?.blob === blob ? tried?.outcome : undefined;
  const copied = outcome !== undefined && outcome !== "refused";
  const copy = async (blob: Blob) => setTried({ blob, outcome: await copyFile(blob, mediaType) });
  return (
    <>
      <span
        role="status"
        className={outcome === "refused" ? "note error" : outcome === "as a page" ? "note" : "visually-hidden"}
      >
        {outcome && COPY_NEWS[outcome]}
      </span>
      <Button icon={copied ? Check : Copy} disabled={!blob} onClick={() => blob && void copy(blob)}>
        {copied ? "Copied" : "Copy"}
      </Button>
    </>
  );
}

/** The frame of every tab: choices, a live preview, and the two ways to take the export away. */
export function ExportPane({ make, file, onCancel, children }: ExportPaneProps) {
  const name = useApp((state) => state.doc.name) + file.ending;
  const { busy, share, value, error } = useWork(make);
  const blob = busy ? undefined : value?.blob;
  return (
    <div className="export-pane">
      <div className="export-choices stack">
        {children}
        {value?.notes.map((note) => (
          <p key={note} className="note">
            {note}
          </p>
        ))}
      </div>
      <div className="export-preview" aria-busy={busy}>
        {value && <Preview made={value} />}
        {error && (
          <p role="alert" className="note warning">
            {error}
          </p>
        )}
      </div>
      <div className="export-buttons row wrap">
        <div className="grow small">
          {busy ? <progress aria-label="Exporting" value={share} /> : blob && `${name} · ${sizeText(blob.size)}`}
        </div>
        {busy && onCancel && <Button onClick={onCancel}>Cancel</Button>}
        {file.mediaType !== "image/gif" && <CopyButton blob={blob} mediaType={file.mediaType} />}
        <Button
          look="primary"
          icon={Download}
          disabled={!blob}
          onClick={() => blob && download(name, blob, file.mediaType)}
        >
          Download
        </Button>
      </div>
    </div>
  );
}
