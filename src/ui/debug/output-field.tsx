import { FolderOpen, X } from "lucide-react";
import { useState, type DragEvent } from "react";
import { toFailure } from "../../graph/errors.ts";
import { plural } from "../../graph/values.ts";
import { textOf } from "../../store/debugging/text.ts";
import { pickFile } from "../files/pick-file.ts";
import { Button, IconButton } from "../kit/button.tsx";
import { Field } from "../kit/fields.tsx";

/** A text box lays out all its text at once, so a longer one would stall the page. */
const LONGEST_EDITED = 30_000;
const PREVIEWED = 400;

interface OutputFieldProps {
  readonly label: string;
  readonly placeholder: string;
  readonly text: string;
  onText(text: string): unknown;
  onSample(): unknown;
}

/** What a program printed: typed, pasted, dropped or chosen as a file. */
export function OutputField({ label, placeholder, text, onText, onSample }: OutputFieldProps) {
  const [error, setError] = useState<string>();
  const long = text.length > LONGEST_EDITED;
  const change = (changed: string) => {
    setError(undefined);
    onText(changed);
  };
  const read = (file: File | undefined) =>
    file && textOf(file).then(change, (cause) => setError(`Could not read ${file.name}. ${toFailure(cause).message}`));
  const takeFile = (event: DragEvent) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    if (event.type === "drop") void read(event.dataTransfer.files[0]);
  };
  return (
    <div className="stack tight" onDragOver={takeFile} onDrop={takeFile}>
      <Field label={label}>
        {(id) => (
          <textarea
            id={id}
            className="input code output-text"
            rows={4}
            wrap="off"
            spellCheck={false}
            autoCapitalize="off"
            placeholder={placeholder}
            readOnly={long}
            value={long ? `${text.slice(0, PREVIEWED)}…` : text}
            onChange={({ target }) => change(target.value)}
            onPaste={(event) => {
              const pasted = event.clipboardData.getData("text/plain");
              if (!long && pasted.length <= LONGEST_EDITED) return;
              event.preventDefault();
              change(pasted);
            }}
          />
        )}
      </Field>
      {long && <p className="small">The start of {plural(text.length, "character")}.</p>}
      <div className="row">
        <Button icon={FolderOpen} onClick={() => pickFile().then(read)}>
          File…
        </Button>
        <span className="grow" />
        {text === "" ? (
          <Button look="quiet" onClick={onSample}>
            Try a sample
          </Button>
        ) : (
          <IconButton label={`Clear ${label.toLowerCase()}`} icon={X} onClick={() => change("")} />
        )}
      </div>
      {error && (
        <p role="alert" className="note error">
          {error}
        </p>
      )}
    </div>
  );
}
