import { useEffect, useRef, useState } from "react";
import type { TableKind } from "../../graph/table.ts";
import { selected } from "../../store/selection.ts";
import { useApp, useAppStore } from "../context.ts";

/** A cell, by its place among the rows and columns that are shown. */
export interface Cursor {
  readonly line: number;
  readonly column: number;
}

export type Selecting = "replace" | "range" | "toggle" | "keep";

const clamp = (value: number, count: number) => Math.max(0, Math.min(count - 1, value));

/** The current cell. Moving it selects on the canvas, and selecting on the canvas moves it. */
export function useCursor(kind: TableKind, rows: Int32Array, columnCount: number, scrollTo: (line: number) => void) {
  const store = useAppStore();
  const selection = useApp((state) => state.selection);
  const [place, setPlace] = useState<Cursor>({ line: 0, column: 0 });
  const anchor = useRef(0);
  const known = useRef<unknown>(undefined);

  const query = useApp((state) => state.tables[kind].query);
  useEffect(() => {
    anchor.current = 0;
    setPlace(({ column }) => ({ line: 0, column }));
    scrollTo(0);
  }, [query, scrollTo]);

  useEffect(() => {
    if (selection === known.current) return;
    known.current = selection;
    const chosen = selected(store.getState())[kind];
    const line = chosen.length > 0 ? rows.indexOf(chosen[0]) : -1;
    if (line < 0) return;
    anchor.current = line;
    setPlace(({ column }) => ({ line, column }));
    scrollTo(line);
  }, [store, selection, kind, rows, scrollTo]);

  function moveTo(to: Cursor, how: Selecting): void {
    if (rows.length === 0) return;
    const line = clamp(to.line, rows.length);
    setPlace({ line, column: clamp(to.column, columnCount) });
    scrollTo(line);
    if (how === "keep") return;
    if (how !== "range") anchor.current = line;
    const span = rows.subarray(Math.min(anchor.current, line), Math.max(anchor.current, line) + 1);
    const { select, moveCamera } = store.getState();
    select({ [kind]: Array.from(span) }, how === "toggle" ? "toggle" : "replace");
    known.current = store.getState().selection;
    if (how === "replace") moveCamera({ [kind]: [rows[line]] });
  }

  return { cursor: { line: clamp(place.line, rows.length), column: clamp(place.column, columnCount) }, moveTo };
}

/** Where a key takes the cursor, if it is one that moves it. The result may lie outside the table. */
export function movedBy(key: string, mod: boolean, { line, column }: Cursor, page: number): Cursor | undefined {
  const moves: Record<string, Cursor | undefined> = {
    ArrowUp: { line: line - 1, column },
    ArrowDown: { line: line + 1, column },
    ArrowLeft: { line, column: column - 1 },
    ArrowRight: { line, column: column + 1 },
    PageUp: { line: line - page, column },
    PageDown: { line: line + page, column },
    Home: mod ? { line: 0, column } : { line, column: 0 },
    End: mod ? { line: Infinity, column } : { line, column: Infinity },
  };
  return moves[key];
}
