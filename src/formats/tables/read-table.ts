/** Works out how a table's cells become a graph, wherever the caller has not said, and reads it. */
import { EdgewiseError } from "../../graph/errors.ts";
import { plural } from "../../graph/values.ts";
import type { Draft } from "../draft.ts";
import { invalid, quoted } from "../text/invalid.ts";
import type { TableLayout, TableMapping } from "../types.ts";
import { cellNumber, guessMark, isNumber, isNumeric, isText } from "./cells.ts";
import { readComments } from "./comments.ts";
import { guessCounts } from "./contest.ts";
import { readEdges } from "./edges.ts";
import { commentHeadings, firstWideRow, guessEnds, guessHeaderRow } from "./guess-edges.ts";
import { guessMatrix } from "./guess-matrix.ts";
import { namedEnds } from "./headings.ts";
import { readMatrix } from "./matrix.ts";
import { byNeighbour, listsNeighbours } from "./neighbours.ts";
import { bodyOf, columnOf, indices, widthOf, withHead, type Row, type Table, type TableSource } from "./table.ts";

const PREVIEW = { rows: 12, columns: 40 };

function chooseLayout(table: Table, draft: Draft): { layout: TableLayout; headerRow?: number | null } {
  const { format, table: chosen = {} } = draft.options;
  const wanted = chosen.layout ?? (format === "edge-list" || commentHeadings(table) ? "edges" : undefined);
  if (wanted === "edges") return { layout: wanted };
  const first = firstWideRow(table);
  const found = guessMatrix(table, first);
  const layout = wanted ?? found?.layout ?? (format === "matrix" ? "adjacency" : "edges");
  if (layout === "edges") return { layout };
  const top = table.head[first]?.cells ?? [];
  const hasNames = top[0] === "" || top.slice(1).some(isText);
  return { layout, headerRow: found ? found.headerRow : hasNames ? first : first > 0 ? first - 1 : null };
}

/** Prose also splits into words. What gives it away is long lines of differing lengths with hardly a number. */
function refuseProse(body: readonly Row[], byWords: boolean): void {
  const long = body.filter(({ cells }) => {
    const words = cells.length === 1 ? cells[0].split(" ") : byWords ? cells : [];
    return words.length > 3 && words.filter(isNumber).length <= words.length / 5;
  });
  const varied = body.length === 1 || new Set(body.map(({ cells }) => cells.length)).size > 1;
  if (varied && long.length > 0 && long.length >= body.length / 3) {
    invalid(
      "This is no graph format that Edgewise knows. An edge list has two nodes and a weight on each line.",
      long[0].line,
    );
  }
}

function checkMapping(mapping: TableMapping, table: Table, headings: number): void {
  const refuse = (message: string) => {
    throw new EdgewiseError("InvalidArgument", message);
  };
  const within = (index: number | null, count: number) =>
    index === null || (Number.isInteger(index) && index >= 0 && index < count);
  if (!within(mapping.headerRow, table.head.length)) refuse("The header must be one of the table's first rows.");
  if (mapping.layout !== "edges") return;
  const width = Math.max(2, headings, widthOf(table.head));
  if (![mapping.source, mapping.target, mapping.weight].every((column) => within(column, width))) {
    refuse(`The table has only ${plural(width, "column")}.`);
  }
  if (mapping.source === mapping.target) refuse("The two ends of an edge need different columns.");
}

function decimalMarkOf(table: Table, cells: readonly string[], draft: Draft): TableMapping["decimalMark"] {
  const chosen = draft.options.table?.decimalMark;
  if (chosen || table.kind === "sheet" || table.kind === "lists") return chosen ?? ".";
  const { mark, doubtful } = guessMark(cells, table.delimiter);
  const isPlain = doubtful?.includes(".") && table.delimiter !== ";";
  if (doubtful && !isPlain) draft.assumptions.push(`${quoted(doubtful)} is read as ${cellNumber(doubtful, mark)}.`);
  else if (mark === ",") draft.assumptions.push("The decimal mark is a comma.");
  return mark;
}

export function readTable(source: TableSource, draft: Draft): void {
  let table = withHead(source);
  if (listsNeighbours(table)) {
    table = withHead(byNeighbour(source));
    draft.assumptions.push("Each line is read as a node followed by its neighbours.");
  }
  const chosen = draft.options.table ?? {};
  const said = readComments(table.comments ?? [], draft);
  const { layout, headerRow: matrixHeader } = chooseLayout(table, draft);
  const byEdge = layout === "edges";
  const commented = commentHeadings(table);
  const sizes = byEdge && !commented && said.edges === undefined ? guessCounts(table) : undefined;
  const guessed = byEdge ? (sizes?.headerRow ?? (commented ? null : guessHeaderRow(table))) : (matrixHeader ?? null);
  const headerRow = chosen.headerRow === undefined ? guessed : chosen.headerRow;
  const counts = sizes?.headerRow === headerRow ? sizes : undefined;
  const headings = (headerRow === null ? commented : counts ? [] : table.head[headerRow]?.cells) ?? [];
  const body = bodyOf(table, headerRow);
  const unexplained = byEdge && !draft.options.format && !commented && !namedEnds(headings);
  if (unexplained) refuseProse(body, table.kind === "words");
  if (
    unexplained &&
    chosen.source === undefined &&
    /^id\n(label|name)(\n|$)/i.test(headings.join("\n")) &&
    new Set(columnOf(body, 0)).size === body.length
  ) {
    invalid(
      "This is a table of nodes. Open the table of edges, then add this one to it.",
      table.head[headerRow ?? 0].line,
    );
  }

  const ends = guessEnds(headings, body);
  const { source: from = ends.source, target: to = ends.target } = chosen;
  const others = indices(widthOf(body)).filter((column) => !byEdge || (column !== from && column !== to));
  const isWeight = (column: number) =>
    headings[column] ? /^weight$/i.test(headings[column]) : column > 0 && isNumeric(columnOf(body, column));
  const candidates = byEdge ? others.filter(isWeight) : [];
  const found = candidates.find((column) => headings[column]) ?? candidates[0] ?? null;
  const mapping: TableMapping = {
    layout,
    headerRow,
    source: from,
    target: to,
    weight: chosen.weight === undefined ? found : chosen.weight,
    decimalMark: decimalMarkOf(
      table,
      others.flatMap((column) => columnOf(body, column)),
      draft,
    ),
    zeroIsEdge: false,
    delimiter: table.delimiter,
    sheet: table.sheet,
  };
  if (Object.values(chosen).some((value) => value !== undefined)) checkMapping(mapping, table, headings.length);

  const columns = indices(Math.min(widthOf(table.head), PREVIEW.columns)).map(
    (at) => headings[at] || `Column ${at + 1}`,
  );
  if (counts) draft.assumptions.push(`Line ${table.head[counts.headerRow].line} is read as the size of the graph.`);
  else if (headerRow) draft.assumptions.push(`Skipped ${plural(headerRow, "row")} above the header.`);
  if (byEdge && table.kind !== "words" && table.kind !== "lists") {
    const start = headerRow === null && !commented ? "There is no header. " : "";
    draft.assumptions.push(`${start}Edges go from "${columns[from] ?? from + 1}" to "${columns[to] ?? to + 1}".`);
  } else if (byEdge && headerRow !== null && !counts) {
    draft.assumptions.push(`Line ${table.head[headerRow].line} is read as the names of the columns.`);
  }
  if (mapping.weight !== null && !headings[mapping.weight]) {
    draft.assumptions.push(`Column ${mapping.weight + 1} is read as the weight.`);
  }

  const { rowCount, zeroIsEdge } = byEdge
    ? { rowCount: readEdges(table, { mapping, headings, counts, twoSided: said.twoSided }, draft), zeroIsEdge: false }
    : readMatrix(table, mapping, draft);
  if (said.edges !== undefined) draft.expectCount(said.edges, draft.edgeCount, "edge");
  const isList = table.kind !== "delimited" || (table.delimiter === "\t" && headerRow === null);
  draft.format = table.kind === "sheet" ? "xlsx" : !byEdge ? "matrix" : isList ? "edge-list" : "csv";
  const rows = table.head
    .slice(0, Math.max(PREVIEW.rows, (headerRow ?? 0) + 4))
    .map(({ cells }) => cells.slice(0, PREVIEW.columns));
  draft.table = { rows, rowCount, columns, mapping: { ...mapping, zeroIsEdge }, sheets: table.sheets };
}
