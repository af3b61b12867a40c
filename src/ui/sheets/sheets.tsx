import type { Graph } from "../../graph/graph.ts";
import type { Sheet } from "../../lessons/tables.ts";
import { MatrixView } from "./matrix-view.tsx";
import "./sheets.css";
import { TableView } from "./table-view.tsx";

interface SheetsProps {
  readonly sheets: readonly Sheet[];
  /** The graph that the rows are about. They link to the canvas while it is the document's. */
  readonly graph: Graph;
  /** Rows come and go from step to step, so each sheet keeps a fixed share of the height. */
  readonly steady?: boolean;
}

export function Sheets({ sheets, graph, steady }: SheetsProps) {
  const narrow =
    sheets.length === 2 &&
    sheets.every((sheet) => sheet.type === "table") &&
    sheets.reduce((sum, sheet) => sum + sheet.columns.length, 0) <= 5;
  return (
    <div className={`sheets ${steady ? "steady" : ""} ${narrow ? "paired" : ""}`}>
      {sheets.map((sheet, at) => (
        <div
          key={at}
          className="sheet"
          style={narrow && sheet.type === "table" ? { flexGrow: sheet.columns.length } : undefined}
        >
          <h2 className="heading">{sheet.title}</h2>
          {sheet.type === "table" ? (
            <TableView table={sheet} graph={graph} />
          ) : (
            <MatrixView matrix={sheet} graph={graph} />
          )}
        </div>
      ))}
    </div>
  );
}
