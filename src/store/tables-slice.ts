import type { TableKind, TableQuery } from "../graph/table.ts";
import type { Slice } from "./state.ts";

interface TableView {
  readonly query: TableQuery;
  /** Columns that were added and hold nothing yet. A graph keeps no empty column. */
  readonly emptyColumns: readonly string[];
}

interface Tables extends Readonly<Record<TableKind, TableView>> {
  /** The column that the open dialog is about. */
  readonly column: string | undefined;
}

export interface TablesSlice {
  /** How the tables are being looked at. It lasts while the drawer is shut, and starts afresh with each document. */
  readonly tables: Tables;

  changeTable(kind: TableKind, change: (view: TableView) => Partial<TableView>): void;
  openColumnDialog(dialog: string, column?: string): void;
}

const FRESH_VIEW: TableView = { query: { filter: "" }, emptyColumns: [] };
export const FRESH_TABLES: Tables = { nodes: FRESH_VIEW, edges: FRESH_VIEW, column: undefined };

export const tablesSlice: Slice<TablesSlice> = (set) => ({
  tables: FRESH_TABLES,

  changeTable: (kind, change) =>
    set(({ tables }) => ({ tables: { ...tables, [kind]: { ...tables[kind], ...change(tables[kind]) } } })),
  openColumnDialog: (dialog, column) => set(({ tables }) => ({ tables: { ...tables, column }, dialog })),
});
