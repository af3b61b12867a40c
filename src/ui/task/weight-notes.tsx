import { useMemo } from "react";
import { attributeNotes, type AttributeNote } from "../../contracts/attribute-notes.ts";
import type { Params, RawArgs } from "../../contracts/params.ts";
import { setEdgeValues } from "../../graph/edits.ts";
import { plural } from "../../graph/values.ts";
import { typedNumber } from "../../store/commands/values.ts";
import { useApp, useCommands } from "../context.ts";
import { Button } from "../kit/button.tsx";
import { DraftInput } from "../kit/fields.tsx";

/** Edges that lack the number can be closed or given one. Either is an edit, which Undo takes back. */
function GapChoice({ about, attribute, edges }: Extract<AttributeNote, { edges: unknown }>) {
  const { edit } = useCommands();
  const [count, them] = [plural(edges.length, "edge"), edges.length === 1 ? "it" : "them"];
  const set = (label: string, value: number | null) => {
    const cells = edges.map((edge) => [edge, value] as const);
    return edit(label, ({ graph }) => ({ graph: setEdgeValues(graph, attribute, cells) }));
  };
  if (about === "unset") return <Button onClick={() => set(`Close ${count}`, null)}>Close {them}</Button>;
  const give = (text: string) => {
    const value = typedNumber(text);
    return value === undefined ? text.trim() === "" : set(`Set ${attribute} of ${count} to ${value}`, value);
  };
  return (
    <label className="row">
      Or give {them}
      <DraftInput className="gap-value" inputMode="decimal" placeholder="a number" value="" onCommit={give} />
    </label>
  );
}

/** What a person should know about the weight or capacity called `name`. */
export function WeightNotes({ params, args, name }: { params: Params; args: RawArgs; name: string }) {
  const graph = useApp((state) => state.doc.graph);
  const notes = useMemo(() => attributeNotes(graph, params, args, name), [graph, params, args, name]);
  return notes.map((note) => (
    <div key={note.about} className={`note weight-note ${note.about === "only number" ? "" : "warning"}`}>
      <p>{note.text}</p>
      {"edges" in note && <GapChoice {...note} />}
    </div>
  ));
}
