import { lazy, Suspense } from "react";
import type { Sheet } from "../../contracts/sheet.ts";
import type { Graph } from "../../graph/graph.ts";
import "./sheets.css";
import { TableView } from "./table-view.tsx";
import { widen, type Widths } from "./widths.ts";

const MatrixView = lazy(() => import("./matrix-view.tsx"));

interface SheetsProps {
  readonly sheets: readonly Sheet[];
  /** The graph that the rows are about. They link to the canvas while it is the document's. */
  readonly graph: Graph;
  /** Given where rows come and go from step to step. Each sheet then keeps its size, and its columns these widths. */
  readonly steady?: Widths;
}

export function Sheets({ sheets, graph, steady }: SheetsProps) {
  const widths = widen(steady ?? new Map(), sheets);
  return (
    <div className={`sheets ${steady ? "steady" : ""}`}>
      {sheets.map((sheet, at) => {
        const columns = widths.get(sheet.title) ?? [];
        const total = columns.reduce((sum, width) => sum + width, 0);
        // Narrow tables stand side by side.
        const style = steady && { flex: sheet.type === "table" ? `${total} 1 ${total}em` : "1 1 100%" };
        return (
          <div key={at} className="sheet" style={style}>
            <h2 className="heading">{sheet.title}</h2>
            {sheet.type === "table" ? (
              <TableView table={sheet} graph={graph} widths={columns} />
            ) : (
              <Suspense>
                <MatrixView matrix={sheet} graph={graph} />
              </Suspense>
            )}
          </div>
        );
      })}
    </div>
  );
}
