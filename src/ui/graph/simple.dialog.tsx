import { parallelGroups } from "../../graph/contraction/switch-kind.ts";
import { plural } from "../../graph/values.ts";
import { useApp } from "../context.ts";
import { CombineForm } from "./combine-form.tsx";

export default function Simple() {
  const graph = useApp((state) => state.doc.graph);
  const groups = parallelGroups(graph);
  const edges = groups.reduce((sum, group) => sum + group.length, 0);
  const summary = `${plural(edges, "parallel edge")} would merge into ${plural(groups.length, "edge")}.`;
  return <CombineForm kind="simple" graph={graph} summary={summary} />;
}
