import { queryRows, type TableKind, type TableQuery } from "../../graph/table.ts";
import type { JobScope } from "../job.ts";

export default function rows({ kind, query }: { kind: TableKind; query: TableQuery }, { graph }: JobScope) {
  return queryRows(graph, kind, query);
}
