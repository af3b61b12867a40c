import { useStore } from "zustand";
import { createStore } from "zustand/vanilla";
import { memoize } from "../../graph/memoize.ts";
import type { TableKind, TableQuery } from "../../graph/table.ts";
import type { AppStore } from "../../store/state.ts";
import { useAppStore } from "../context.ts";

interface TableView {
  readonly query: TableQuery;
  /** Columns that were added and hold nothing yet. A graph keeps no empty column. */
  readonly emptyColumns: readonly string[];
}

interface TablesState extends Readonly<Record<TableKind, TableView>> {
  /** The column that the open dialog is about. */
  readonly column: string | undefined;
}

const FRESH_VIEW: TableView = { query: { filter: "" }, emptyColumns: [] };
const FRESH: TablesState = { nodes: FRESH_VIEW, edges: FRESH_VIEW, column: undefined };

/** How the tables are being looked at. It lasts while the drawer is shut, and starts afresh with each document. */
const tablesOf = memoize((store: AppStore) => {
  const tables = createStore<TablesState>(() => FRESH);
  store.subscribe((now, old) => now.doc.id !== old.doc.id && tables.setState(FRESH));
  return tables;
});

export const useTables = <T>(select: (state: TablesState) => T): T => useStore(tablesOf(useAppStore()), select);

export function changeView(store: AppStore, kind: TableKind, change: (view: TableView) => Partial<TableView>): void {
  tablesOf(store).setState((state) => ({ [kind]: { ...state[kind], ...change(state[kind]) } }));
}

export function openColumnDialog(store: AppStore, dialog: string, column?: string): void {
  tablesOf(store).setState({ column });
  store.getState().setView({ dialog });
}
