import { attributeNames } from "../../graph/table.ts";
import { useApp, useAppStore } from "../context.ts";

/** What a table's dialog is about: the open table, its columns' names, and the column that it was opened on. */
export function useSubject() {
  const store = useAppStore();
  const kind = useApp((state) => state.drawer ?? "edges");
  const graph = useApp((state) => state.doc.graph);
  const column = useApp((state) => state.tables.column);
  const empty = useApp((state) => state.tables[kind].emptyColumns);
  return { store, kind, graph, column, names: [...new Set([...attributeNames(graph, kind), ...empty])] };
}
