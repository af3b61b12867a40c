import { useState } from "react";
import { nodeName } from "../../graph/names.ts";
import { makeKind } from "../../store/commands/kind.ts";
import { useApp, useAppStore } from "../context.ts";
import { Choices } from "./choices.tsx";
import { FormDialog } from "./form-dialog.tsx";

export default function Directed() {
  const store = useAppStore();
  const graph = useApp((state) => state.doc.graph);
  const [ways, setWays] = useState<"one" | "both">("one");
  const edge = graph.sources.findIndex((source, at) => source !== graph.targets[at]);
  const [u, v] = [graph.sources[edge], graph.targets[edge]].map((node) => nodeName(graph, node));
  return (
    <FormDialog
      title="Make the graph directed"
      verb="Make directed"
      onSubmit={() => makeKind(store, { to: "directed", bothWays: ways === "both" })}
    >
      <Choices
        label={`Each edge, such as ${u} – ${v}, goes`}
        value={ways}
        options={[
          { value: "one", label: `One way, as it was drawn: ${u} → ${v}` },
          { value: "both", label: `Both ways, which keeps every route: ${u} → ${v} and ${v} → ${u}` },
        ]}
        onChange={setWays}
      />
    </FormDialog>
  );
}
