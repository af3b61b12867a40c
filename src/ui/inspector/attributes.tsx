import { Trash2 } from "lucide-react";
import { useId, useMemo } from "react";
import { cellOf, type Column } from "../../graph/columns.ts";
import { attributeNames, columnsOf, type TableKind } from "../../graph/table.ts";
import { plural } from "../../graph/values.ts";
import { editableText, setTyped, SINGULAR } from "../../store/commands/attributes.ts";
import { setNodeId } from "../../store/commands/values.ts";
import { selected } from "../../store/selection.ts";
import { useApp, useAppStore } from "../context.ts";
import { IconButton } from "../kit/button.tsx";
import { DraftInput } from "../kit/fields.tsx";
import { NewAttribute } from "./new-attribute.tsx";

interface LineProps {
  readonly name: string;
  /** Undefined where the selected rows differ. */
  readonly text: string | undefined;
  onCommit(text: string): boolean;
  readonly removable?: boolean;
}

function Line({ name, text, onCommit, removable }: LineProps) {
  const id = useId();
  return (
    <div className="attribute">
      <label htmlFor={id}>{name}</label>
      <DraftInput
        id={id}
        value={text ?? ""}
        placeholder={text === undefined ? "mixed" : "not set"}
        onCommit={onCommit}
      />
      {removable && text !== "" && <IconButton label={`Remove ${name}`} icon={Trash2} onClick={() => onCommit("")} />}
    </div>
  );
}

function sharedText(column: Column | undefined, rows: readonly number[]): string | undefined {
  const first = cellOf(column, rows[0]);
  return rows.every((row) => Object.is(cellOf(column, row), first)) ? editableText(first) : undefined;
}

function Group({ kind, rows, titled }: { kind: TableKind; rows: readonly number[]; titled: boolean }) {
  const store = useAppStore();
  const graph = useApp((state) => state.doc.graph);
  const names = attributeNames(graph, kind);
  const columns = columnsOf(graph, kind);
  const texts = useMemo(
    () => new Map([...columns].map(([name, column]) => [name, sharedText(column, rows)])),
    [columns, rows],
  );
  const title = plural(rows.length, SINGULAR[kind]);
  const set = (name: string, text: string) => setTyped(store, kind, rows, name, text);
  return (
    <div className="stack tight" role="group" aria-label={`Attributes of ${title}`}>
      {titled && <h3 className="heading">{title}</h3>}
      {kind === "nodes" && rows.length === 1 && (
        <Line name="id" text={graph.nodeIds[rows[0]]} onCommit={(id) => id !== "" && setNodeId(store, rows[0], id)} />
      )}
      {names.map((name) => (
        <Line key={name} name={name} text={texts.get(name)} removable onCommit={(text) => set(name, text)} />
      ))}
      <NewAttribute onAdd={set} />
    </div>
  );
}

export function Attributes() {
  const chosen = useApp(selected);
  const both = chosen.nodes.length > 0 && chosen.edges.length > 0;
  return (["nodes", "edges"] as const).map((kind) => {
    const rows = chosen[kind];
    // The key keeps text that was typed for one selection from being given to the next.
    const key = `${kind} ${rows.length} ${rows[0]} ${rows.at(-1)}`;
    return rows.length > 0 && <Group key={key} kind={kind} rows={rows} titled={both} />;
  });
}
