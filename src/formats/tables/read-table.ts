import type { Draft } from "../draft.ts";
import { tooLarge } from "../limits.ts";
import { asEdges } from "../readings/as-edges.ts";
import { asLinkedNodes } from "../readings/as-linked-nodes.ts";
import { asMatrix } from "../readings/as-matrix.ts";
import { asNeighbours } from "../readings/as-neighbours.ts";
import { asOther } from "../readings/as-other.ts";
import { asShape } from "../readings/as-shape.ts";
import { compete, scoreOf, type Reading } from "../readings/reading.ts";
import type { ReadOptions } from "../types.ts";
import { readComments } from "./comments.ts";
import { commentHeadings } from "./header.ts";
import { checkHeaderRow } from "./plan.ts";
import { widthOf, withHead, type Table, type TableSource } from "./table.ts";

const MOST_COLUMNS = 100_000;

/** Every reading that the options leave open. */
function readingsOf(table: Table, options: ReadOptions): Reading[] {
  if (widthOf(table.head) > MOST_COLUMNS) tooLarge("it has more than 100,000 columns", MOST_COLUMNS);
  const { format } = options;
  const given = table.isEdges && format !== "matrix" && (options.table?.layout ?? "edges") === "edges";
  const { source = given ? 0 : undefined, target = given ? 1 : undefined } = options.table ?? {};
  const chosen = { ...options.table, source, target };
  checkHeaderRow(table, chosen.headerRow);
  const byColumns = chosen.source !== undefined || chosen.target !== undefined || commentHeadings(table) !== undefined;
  const layout = chosen.layout ?? (byColumns && format !== "matrix" ? "edges" : undefined);
  const allows = (...layouts: string[]) =>
    layout ? layouts.includes(layout) : format !== (layouts[0] === "costs" ? "edge-list" : "matrix");
  const pinned = { ...options, table: { ...chosen, layout } };
  return [
    ...(layout === "neighbours" || commentHeadings(table) ? [] : asShape(table, pinned)),
    ...(allows("edges") ? asEdges(table, pinned) : []),
    ...(allows("costs", "adjacency") ? asMatrix(table, pinned) : []),
    ...(allows("neighbours") ? asNeighbours(table, pinned) : []),
    ...(allows("neighbours") ? asLinkedNodes(table, pinned) : []),
    ...asOther(table),
  ];
}

/** Reads a table of any layout, and leaves its preview in the draft. `others` are other ways to find its cells. */
export function readTable(source: TableSource, draft: Draft, others: readonly TableSource[] = []): void {
  const { format, table: chosen = {} } = draft.options;
  const bestOf = (readings: readonly Reading[]) => Math.max(...readings.filter(({ options }) => options).map(scoreOf));
  let readings = readingsOf(withHead(source), draft.options);
  for (const other of others) {
    const rivals = readingsOf(withHead(other), draft.options).map(({ options, ...reading }) => ({
      ...reading,
      options: options && { ...options, table: { ...options.table, delimiter: other.delimiter ?? " " } },
    }));
    if (bestOf(rivals) >= Math.max(bestOf(readings) + (other.kind === "words" ? 1 : 0), 0)) readings = rivals;
  }
  const said = readComments(source.comments ?? [], draft);
  compete(
    readings,
    format !== undefined || chosen.layout !== undefined || chosen.source !== undefined || source.isEdges === true,
    draft,
  );
  if (said.edges !== undefined) draft.expectCount(said.edges, draft.edgeCount, "edge");
  if (source.kind === "sheet") draft.format = "xlsx";
}
