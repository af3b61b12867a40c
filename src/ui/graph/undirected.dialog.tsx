import { parallelGroups, withoutDirections } from "../../graph/contraction/switch-kind.ts";
import { plural } from "../../graph/values.ts";
import { useApp } from "../context.ts";
import { MergeForm } from "./merge-form.tsx";

export default function Undirected() {
  const graph = useApp((state) => withoutDirections(state.doc.graph));
  const summary = `Without directions, ${plural(parallelGroups(graph).length, "pair")} of opposite edges would merge.`;
  return <MergeForm kind="undirected" graph={graph} summary={summary} />;
}
