import { toFailure } from "../../graph/errors.ts";
import type { Graph } from "../../graph/graph.ts";
import { rowCount, rowFormula, rowName, type TableKind } from "../../graph/table.ts";
import { formatValue } from "../../graph/values.ts";
import { MOST_PREVIEWED, PreviewList } from "../graph/preview-list.tsx";

/** What a formula gives for the first rows, or why it gives nothing. */
export function previewFormula(graph: Graph, kind: TableKind, formula: string) {
  const total = rowCount(graph, kind);
  try {
    const evaluate = rowFormula(graph, kind, formula);
    const lines = Array.from(
      { length: Math.min(total, MOST_PREVIEWED) },
      (_, row) => [rowName(graph, kind, row), formatValue(evaluate(row)) || "not set"] as const,
    );
    return { works: true, view: <PreviewList lines={lines} total={total} /> };
  } catch (error) {
    return { works: false, view: <p className="note warning">{toFailure(error).message}</p> };
  }
}
