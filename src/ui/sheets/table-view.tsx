import { useVirtualizer } from "@tanstack/react-virtual";
import { useEffect, useRef } from "react";
import type { Table } from "../../contracts/sheet.ts";
import type { Graph } from "../../graph/graph.ts";
import { inReadingOrder } from "../kit/reading-order.ts";
import { useLinks, useRowHeight } from "./use-links.ts";

/** Finding a row means making every row before it, so longer tables are not searched. */
const MOST_SEARCHED = 3000;
/** In ems. Long names give way down to this, so that the numbers beside them stay in view. */
const SQUEEZED_COLUMN = 7.5;

function findRow(table: Table, test: (row: ReturnType<Table["row"]>) => boolean): number {
  for (let at = 0; at < table.rowCount && table.rowCount <= MOST_SEARCHED; at++) if (test(table.row(at))) return at;
  return -1;
}

export function TableView({ table, graph, widths }: { table: Table; graph: Graph; widths: readonly number[] }) {
  const frame = useRef<HTMLDivElement>(null);
  const links = useLinks(graph);
  const height = useRowHeight();
  const rows = useVirtualizer({
    count: table.rowCount,
    getScrollElement: () => frame.current,
    estimateSize: () => height,
    paddingStart: height,
    scrollPaddingStart: height,
    overscan: 3,
  });
  useEffect(() => rows.measure(), [rows, height]);

  const { singledOut, matches } = links;
  const hovered = frame.current?.matches(":hover");
  const wanted = hovered
    ? -1
    : findRow(table, (row) => (singledOut ? matches(row, singledOut) : row.role === "current"));
  useEffect(() => {
    if (wanted >= 0) rows.scrollToIndex(wanted);
  }, [rows, wanted]);

  const least = widths.map((width) => Math.min(width, SQUEEZED_COLUMN));
  const tracks = widths.map((width, column) => `minmax(calc(${least[column]} * var(--sheet-type)), ${width}fr)`);
  const style = { gridTemplateColumns: tracks.join(" "), height };
  const minWidth = `${least.reduce((sum, width) => sum + width, 0)}em`;
  return (
    <div
      ref={frame}
      className="sheet-frame"
      role="table"
      aria-label={table.title}
      aria-rowcount={table.rowCount + 1}
      tabIndex={0}
    >
      <div role="rowgroup" style={{ height: rows.getTotalSize(), minWidth }} onPointerLeave={() => links.point()}>
        <div role="row" aria-rowindex={1} className="sheet-row head" style={style}>
          {table.columns.map((heading, column) => (
            <span key={column} role="columnheader" title={heading}>
              {heading}
            </span>
          ))}
        </div>
        {rows.getVirtualItems().map(({ index, start }, slot) => {
          const row = table.row(index);
          return (
            <div
              key={slot}
              role="row"
              aria-rowindex={index + 2}
              className={`sheet-row ${links.isLit(row) ? "lit" : ""}`}
              data-role={row.role}
              style={{ ...style, top: start }}
              onPointerMove={() => links.point(row)}
              onClick={() => links.choose(row)}
            >
              {row.cells.map((cell, column) => (
                <span key={column} role="cell" title={cell.length > 8 ? cell : undefined}>
                  {inReadingOrder(cell)}
                </span>
              ))}
            </div>
          );
        })}
      </div>
    </div>
  );
}
