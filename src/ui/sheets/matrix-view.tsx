import { useVirtualizer } from "@tanstack/react-virtual";
import { useEffect, useLayoutEffect, useRef, useState, type CSSProperties, type KeyboardEvent } from "react";
import { clamp } from "../../canvas/looks/viewport.ts";
import type { Matrix } from "../../contracts/sheet.ts";
import type { Graph } from "../../graph/graph.ts";
import { useApp, useCommands } from "../context.ts";
import { useLinks, useRowHeight } from "./use-links.ts";
import { widthOf } from "./widths.ts";

const SAMPLED = 12;
const MOVES: Partial<Record<string, readonly [number, number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

const firstFew = (count: number) => Array.from({ length: Math.min(count, SAMPLED) }, (_, at) => at);

/** The widest text so far, in ems. It never shrinks, so that cells stay put from step to step. */
function useWidest(graph: Graph, texts: readonly string[], least: number, most: number): number {
  const widest = useRef({ graph, width: least });
  if (widest.current.graph !== graph) widest.current = { graph, width: least };
  widest.current.width = Math.min(most, Math.max(widest.current.width, ...texts.map(widthOf)));
  return widest.current.width;
}

export default function MatrixView({ matrix, graph }: { matrix: Matrix; graph: Graph }) {
  const { rowCount, columnCount, focusable } = matrix;
  const frame = useRef<HTMLDivElement>(null);
  const links = useLinks(graph);
  const focus = useApp((state) => state.focus);
  const { setFocus } = useCommands();
  const height = useRowHeight();
  const pixels = (ems: number) => Math.round((height / 2) * (ems + 0.5));
  const [someRows, someColumns] = [firstFew(rowCount), firstFew(columnCount)];
  const texts = someColumns.flatMap((column) => someRows.map((row) => matrix.cell(row, column).text));
  const headings = someColumns.map((column) => matrix.columnLabel(column).slice(0, 10));
  const side = pixels(useWidest(graph, someRows.map(matrix.rowLabel), 1.2, 8));
  const least = pixels(useWidest(graph, texts, 1.9, 7));
  const wanted = Math.max(least, pixels(useWidest(graph, headings, 2.1, 7)));
  // Headings are cut short where that brings every column into view.
  const [room, setRoom] = useState(0);
  const share = Math.floor((room - side) / columnCount);
  const width = share >= least ? Math.min(share, wanted) : wanted;
  useLayoutEffect(() => setRoom(frame.current?.clientWidth ?? 0), [height, rowCount]);

  const shared = { getScrollElement: () => frame.current, overscan: 2 };
  const rows = useVirtualizer({
    ...shared,
    count: rowCount,
    estimateSize: () => height,
    paddingStart: height,
    scrollPaddingStart: height,
  });
  const columns = useVirtualizer({
    ...shared,
    horizontal: true,
    count: columnCount,
    estimateSize: () => width,
    paddingStart: side,
    scrollPaddingStart: side,
  });
  useEffect(() => {
    rows.measure();
    columns.measure();
  }, [rows, columns, height, width]);

  const [activeRow = -1, activeColumn = -1] = matrix.active ?? (focusable && focus.length === 2 ? focus : []);
  useEffect(() => {
    if (activeRow >= 0) rows.scrollToIndex(activeRow);
    if (activeColumn >= 0) columns.scrollToIndex(activeColumn);
  }, [rows, columns, activeRow, activeColumn]);

  function move(event: KeyboardEvent): void {
    const by = focusable && MOVES[event.key];
    if (!by) return;
    event.preventDefault();
    setFocus([clamp(activeRow + by[0], 0, rowCount - 1), clamp(activeColumn + by[1], 0, columnCount - 1)]);
  }

  const inView = columns.getVirtualItems();
  const header = (role: string, text: string, style: CSSProperties, key = -1) => (
    <span key={key} role={role} title={text} style={style}>
      {text}
    </span>
  );
  return (
    <div
      ref={frame}
      className="sheet-frame matrix"
      role={focusable ? "grid" : "table"}
      aria-label={matrix.title}
      aria-rowcount={rowCount + 1}
      aria-colcount={columnCount + 1}
      tabIndex={0}
      onKeyDown={move}
    >
      <div
        role="rowgroup"
        style={{ height: rows.getTotalSize(), width: columns.getTotalSize(), lineHeight: `${height}px` }}
        onPointerLeave={() => links.point()}
      >
        <div role="row" className="matrix-row head" style={{ height }}>
          <span role={focusable ? "gridcell" : "cell"} className="corner" style={{ width: side }} />
          {inView.map(({ index, start }) =>
            header("columnheader", matrix.columnLabel(index), { left: start, width }, index),
          )}
        </div>
        {rows.getVirtualItems().map(({ index: row, start: top }) => (
          <div key={row} role="row" aria-rowindex={row + 2} className="matrix-row" style={{ top, height }}>
            {header("rowheader", matrix.rowLabel(row), { width: side })}
            {inView.map(({ index: column, start: left }) => {
              const { text, role, heat = 0, edge } = matrix.cell(row, column);
              const active = row === activeRow && column === activeColumn;
              return (
                <span
                  key={column}
                  role={focusable ? "gridcell" : "cell"}
                  aria-colindex={column + 2}
                  aria-selected={focusable ? active : undefined}
                  className={edge !== undefined && links.isLit({ edge }) ? "lit" : undefined}
                  data-role={role}
                  title={text.length > 6 ? text : undefined}
                  style={{ left, width, "--heat": heat } as CSSProperties}
                  onPointerMove={() => links.point({ edge })}
                  onClick={() => (focusable ? setFocus([row, column]) : links.choose({ edge }))}
                >
                  {text}
                </span>
              );
            })}
          </div>
        ))}
      </div>
    </div>
  );
}
