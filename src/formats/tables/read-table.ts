import { plural } from "../../graph/values.ts";
import type { Draft } from "../draft.ts";
import { tooLarge } from "../limits.ts";
import { invalid } from "../text/invalid.ts";
import { isNumber } from "./cells.ts";
import { readComments } from "./comments.ts";
import { readEdges } from "./edges.ts";
import { namedEnds } from "./headings.ts";
import { readMatrix } from "./matrix.ts";
import { byNeighbour } from "./neighbours.ts";
import { planOf, type Plan } from "./plan.ts";
import { bodyOf, columnOf, indices, widthOf, withHead, type Row, type Table, type TableSource } from "./table.ts";

const MOST_COLUMNS = 100_000;
const PREVIEW = { rows: 12, columns: 40 };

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

/** Nearly any text can be taken for edges, so what is plainly something else is refused. */
function refuseOtherText(table: Table, { mapping, headings }: Plan): void {
  const body = bodyOf(table, mapping.headerRow);
  refuseProse(body, table.kind === "words");
  if (/^id,(label|name)$/i.test(headings.slice(0, 2).join()) && new Set(columnOf(body, 0)).size === body.length) {
    invalid("This is a table of nodes. Open the table of edges, then add this one to it.", table.head[0].line);
  }
}

function assumptionsOf(table: Table, { mapping, headings, counts }: Plan): string[] {
  const { headerRow, source, target, weight } = mapping;
  const byEdge = mapping.layout === "edges";
  const inColumns = table.kind === "delimited" || table.kind === "sheet";
  const name = (column: number) => (headings[column] ? `"${headings[column]}"` : `column ${column + 1}`);
  const role = counts
    ? "the size of the graph"
    : headings.length === 0
      ? "a title"
      : !inColumns && "the names of the columns";
  return [
    !counts && Boolean(headerRow) && `Skipped ${plural(headerRow ?? 0, "row")} above the header.`,
    byEdge &&
      headerRow !== null &&
      role &&
      `Line ${table.head[counts?.skips ? headerRow - 1 : headerRow].line} is read as ${role}.`,
    counts?.skips === true && `Skipped line ${table.head[counts.headerRow].line}, which comes before the edges.`,
    byEdge &&
      inColumns &&
      `${headings.length === 0 ? "There is no header. " : ""}Edges go from ${name(source)} to ${name(target)}.`,
    weight !== null && !headings[weight] && `Column ${weight + 1} is read as the weight.`,
  ].filter((sentence) => sentence !== false);
}

/** Reads a table of any layout, and leaves its preview in the draft. */
export function readTable(source: TableSource, draft: Draft): void {
  let table = withHead(source);
  const neighbours = byNeighbour(table);
  if (neighbours) {
    table = withHead(neighbours);
    draft.assumptions.push("The file is read as each node followed by its neighbours.");
  }
  if (widthOf(table.head) > MOST_COLUMNS) tooLarge("it has more than 100,000 columns", MOST_COLUMNS);
  const said = readComments(table.comments ?? [], draft);
  const plan = planOf(table, draft);
  const { mapping, headings } = plan;
  const byEdge = mapping.layout === "edges";
  const told = draft.options.format !== undefined || draft.options.table?.source !== undefined;
  if (byEdge && !told && !namedEnds(headings)) refuseOtherText(table, plan);
  draft.assumptions.push(...assumptionsOf(table, plan));

  const { rowCount, zeroIsEdge } = byEdge
    ? { rowCount: readEdges(table, { ...plan, twoSided: said.twoSided }, draft), zeroIsEdge: false }
    : readMatrix(table, mapping, draft);
  if (said.edges !== undefined) draft.expectCount(said.edges, draft.edgeCount, "edge");
  const isList = table.kind !== "delimited" || (table.delimiter === "\t" && mapping.headerRow === null);
  draft.format = table.kind === "sheet" ? "xlsx" : !byEdge ? "matrix" : isList ? "edge-list" : "csv";

  const shown = table.head.slice(0, Math.max(PREVIEW.rows, (mapping.headerRow ?? 0) + 4));
  draft.table = {
    rows: shown.map(({ cells }) => cells.slice(0, PREVIEW.columns)),
    rowCount,
    columns: indices(Math.min(widthOf(table.head), PREVIEW.columns)).map((at) => headings[at] || `Column ${at + 1}`),
    mapping: { ...mapping, zeroIsEdge },
    sheets: table.sheets,
  };
}
