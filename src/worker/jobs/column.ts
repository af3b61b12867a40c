import { computeColumn, type Computation } from "../../graph/table.ts";
import type { JobScope } from "../job.ts";

export default function column(computation: Computation, { graph }: JobScope) {
  return { column: computeColumn(graph, computation) };
}
