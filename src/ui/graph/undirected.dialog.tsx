import { parallelGroups, withoutDirections } from "../../graph/contraction/switch-kind.ts";
import { plural } from "../../graph/values.ts";
import { useApp } from "../context.ts";
import { CombineForm } from "./combine-form.tsx";

export default function Undirected() {
  const graph = useApp((state) => withoutDirections(state.doc.graph));
  const summary = `Without directions, ${plural(parallelGroups(graph).length, "pair")} of opposite edges would merge.`;
  return <CombineForm kind="undirected" graph={graph} summary={summary} />;
}
