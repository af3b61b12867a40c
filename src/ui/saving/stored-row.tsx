import { Copy, Download, History, Pencil, Trash2 } from "lucide-react";
import { useId, useState } from "react";
import { plural } from "../../graph/values.ts";
import type { Entry } from "../../store/saving/library.ts";
import { deleteStored, duplicateStored, renameStored } from "../../store/saving/stored.ts";
import { useAppStore } from "../context.ts";
import { Button, IconButton } from "../kit/button.tsx";
import { downloadStored } from "./downloads.ts";

interface Props {
  readonly entry: Entry;
  readonly isOpen: boolean;
  /** Its earlier versions have just been looked at, so the focus comes back here. */
  readonly returning: boolean;
  onOpen(): void;
  onShowVersions(): void;
  /** Shows the list afresh, or the failure, once this has finished. */
  onChange(work: Promise<void>): void;
}

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

function describe({ damaged, nodes, edges, usedAt }: Entry, isOpen: boolean): string {
  if (damaged) return "Damaged and set aside. You can still download it.";
  return `${plural(nodes, "node")}, ${plural(edges, "edge")} · ${isOpen ? "open now" : WHEN.format(usedAt)}`;
}

export function StoredRow({ entry, isOpen, returning, onOpen, onShowVersions, onChange }: Props) {
  const store = useAppStore();
  const { key, name, damaged } = entry;
  const [doing, setDoing] = useState<"renaming" | "deleting" | "returning">();
  const nameId = useId();
  const cancel = (
    <Button autoFocus={doing === "deleting"} onClick={() => setDoing("returning")}>
      Cancel
    </Button>
  );

  if (doing === "deleting") {
    return (
      <li className="row">
        <div className="stored-question row grow">
          <p className="grow">Delete “{name}” and its earlier versions for good?</p>
          <Button look="primary" onClick={() => onChange(deleteStored(store, key))}>
            Delete
          </Button>
          {cancel}
        </div>
      </li>
    );
  }
  if (doing === "renaming") {
    const rename = (form: FormData) => {
      const text = String(form.get("name")).trim();
      if (text !== "" && text !== name) onChange(renameStored(store, key, text));
      setDoing("returning");
    };
    return (
      <li className="row">
        <form
          className="stored-question row grow"
          onSubmit={(event) => (event.preventDefault(), rename(new FormData(event.currentTarget)))}
        >
          <input
            className="input"
            name="name"
            aria-label="New name"
            defaultValue={name}
            autoComplete="off"
            autoFocus
            onFocus={({ target }) => target.select()}
          />
          <Button look="primary" type="submit">
            Rename
          </Button>
          {cancel}
        </form>
      </li>
    );
  }
  return (
    <li className="row">
      <Button look="quiet" className="stored-about" autoFocus={doing === "returning"} onClick={onOpen}>
        <span id={nameId}>{name}</span>
        <span className="small">{describe(entry, isOpen)}</span>
      </Button>
      <IconButton
        label="Earlier versions"
        icon={History}
        aria-describedby={nameId}
        autoFocus={returning && !doing}
        onClick={onShowVersions}
      />
      {damaged ? (
        <IconButton label={`Download ${name}`} icon={Download} onClick={() => onChange(downloadStored(store, key))} />
      ) : (
        <>
          <IconButton label={`Rename ${name}`} icon={Pencil} onClick={() => setDoing("renaming")} />
          <IconButton label={`Duplicate ${name}`} icon={Copy} onClick={() => onChange(duplicateStored(store, key))} />
        </>
      )}
      <IconButton label={`Delete ${name}`} icon={Trash2} onClick={() => setDoing("deleting")} />
    </li>
  );
}
