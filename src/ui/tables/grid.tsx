import { useVirtualizer } from "@tanstack/react-virtual";
import { useEffect, useId, useMemo, useRef, useState, type KeyboardEvent, type MouseEvent } from "react";
import type { Graph } from "../../graph/graph.ts";
import { cellReader, rowName, type TableColumn, type TableKind } from "../../graph/table.ts";
import { formatValue } from "../../graph/values.ts";
import { editableText, SINGULAR } from "../../store/commands/attributes.ts";
import { selected } from "../../store/selection.ts";
import { useApp, useCommands } from "../context.ts";
import { CellEditor, type Move } from "./cell-editor.tsx";
import { ColumnHead } from "./column-head.tsx";
import { movedBy, useCursor, type Cursor } from "./use-cursor.ts";

const ROW_HEIGHT = 26;
const COLUMN_REM = 8;
const LONGEST_SHOWN = 200;
const rowHeight = () => ROW_HEIGHT;

interface GridProps {
  readonly kind: TableKind;
  readonly graph: Graph;
  readonly columns: readonly TableColumn[];
  readonly rows: Int32Array;
  onEdit(row: number, column: TableColumn, text: string): boolean;
}

function useChosen(kind: TableKind): Uint8Array {
  const chosen = useApp((state) => selected(state)[kind]);
  return useMemo(() => {
    const marks = new Uint8Array(1 + chosen.reduce((most, row) => Math.max(most, row), 0));
    for (const row of chosen) marks[row] = 1;
    return marks;
  }, [chosen]);
}

export function Grid({ kind, graph, columns, rows, onEdit }: GridProps) {
  const id = useId();
  const frame = useRef<HTMLDivElement>(null);
  const { select, point } = useCommands();
  const chosen = useChosen(kind);
  const pointed = useApp((state) => state.pointed?.[SINGULAR[kind]]);
  const [editing, setEditing] = useState<{ firstKey?: string }>();
  const virtual = useVirtualizer({
    count: rows.length,
    getScrollElement: () => frame.current,
    estimateSize: rowHeight,
    paddingStart: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
    overscan: 4,
  });
  const { cursor, moveTo } = useCursor(kind, rows, columns.length, virtual.scrollToIndex);
  const lines = virtual.getVirtualItems();
  const readers = columns.map((column) => cellReader(graph, kind, column));
  const cellId = ({ line, column }: Cursor) => `${id}${line}-${column}`;
  const isEditable = (column: number) => rows.length > 0 && !(columns[column].fixed && kind === "edges");

  useEffect(() => {
    frame.current?.querySelector(".at-cursor")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [cursor.column]);

  function startEditing(firstKey?: string): void {
    if (!isEditable(cursor.column)) return;
    moveTo(cursor, "keep");
    setEditing({ firstKey });
  }

  function stopEditing(move?: Move): void {
    setEditing(undefined);
    if (!move) return;
    frame.current?.focus();
    moveTo({ line: cursor.line + move.rows, column: cursor.column + move.columns }, move.rows ? "replace" : "keep");
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget) return;
    const { key, shiftKey } = event;
    const mod = (event.ctrlKey && !event.altKey) || event.metaKey;
    const to = movedBy(key, mod, cursor, Math.floor(event.currentTarget.clientHeight / ROW_HEIGHT) - 1);
    if (to)
      moveTo(to, shiftKey ? "range" : to.line === cursor.line || (mod && key.startsWith("Arrow")) ? "keep" : "replace");
    else if (mod && key.toLowerCase() === "a") select({ [kind]: Array.from(rows) });
    else if (mod) return;
    else if (key === " ") moveTo(cursor, "toggle");
    else if (key === "Enter" || key === "F2") startEditing();
    else if (key.length === 1) startEditing(key);
    else if (key !== "Delete" && key !== "Backspace") return;
    else if (isEditable(cursor.column)) onEdit(rows[cursor.line], columns[cursor.column], "");
    event.preventDefault();
  }

  const onClick = (cell: Cursor) => (event: MouseEvent) =>
    moveTo(cell, event.shiftKey ? "range" : event.ctrlKey || event.metaKey ? "toggle" : "replace");

  function renderCell(line: number, column: number) {
    const row = rows[line];
    const value = readers[column](row);
    const text = formatValue(value).slice(0, LONGEST_SHOWN);
    const current = line === cursor.line && column === cursor.column;
    const open = current ? editing : undefined;
    return (
      <div
        key={column}
        id={cellId({ line, column })}
        role="gridcell"
        className={`${current ? "at-cursor" : ""} ${typeof value === "number" ? "number" : ""}`}
        aria-readonly={!isEditable(column)}
        title={text.length > 12 ? text : undefined}
        onClick={open ? undefined : onClick({ line, column })}
        onDoubleClick={open ? undefined : () => startEditing()}
      >
        {open ? (
          <CellEditor
            label={`${columns[column].name} of ${rowName(graph, kind, row)}`}
            value={columns[column].fixed ? String(value) : editableText(value)}
            firstKey={open.firstKey}
            onCommit={(typed) => onEdit(row, columns[column], typed)}
            onDone={stopEditing}
          />
        ) : (
          text
        )}
      </div>
    );
  }

  return (
    <div
      ref={frame}
      className="grid"
      role="grid"
      aria-label={kind === "nodes" ? "Node table" : "Edge table"}
      aria-rowcount={rows.length + 1}
      aria-multiselectable
      aria-activedescendant={lines.some(({ index }) => index === cursor.line) ? cellId(cursor) : undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onPointerLeave={() => point(undefined)}
    >
      <div role="rowgroup" style={{ height: virtual.getTotalSize(), minWidth: `${COLUMN_REM * columns.length}rem` }}>
        <div role="row" aria-rowindex={1} className="grid-row head" style={{ height: ROW_HEIGHT }}>
          {columns.map((column, at) => (
            <ColumnHead key={at} kind={kind} column={column} />
          ))}
        </div>
        {lines.map(({ index, start }) => (
          <div
            key={index}
            role="row"
            aria-rowindex={index + 2}
            aria-selected={chosen[rows[index]] === 1}
            className={`grid-row ${rows[index] === pointed ? "pointed" : ""}`}
            style={{ top: start, height: ROW_HEIGHT }}
            onPointerMove={() => point(kind === "nodes" ? { node: rows[index] } : { edge: rows[index] })}
          >
            {columns.map((_, column) => renderCell(index, column))}
          </div>
        ))}
      </div>
    </div>
  );
}
