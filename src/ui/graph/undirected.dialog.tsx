import { plural } from "../../graph/values.ts";
import { makeUndirected, parallelGroups, withoutDirections } from "../../store/commands/kind.ts";
import { useApp, useAppStore } from "../context.ts";
import { MergeForm } from "./merge-form.tsx";

export default function Undirected() {
  const store = useAppStore();
  const graph = useApp((state) => withoutDirections(state.doc.graph));
  const summary = `Without directions, ${plural(parallelGroups(graph).length, "pair")} of opposite edges would merge.`;
  return (
    <MergeForm kind="undirected" graph={graph} summary={summary} onSubmit={(rule) => makeUndirected(store, rule)} />
  );
}
