/** Readings with a node and its neighbours in each row: adjacency lists, as NetworkX and Gephi have them, and SIF. */
import type { Draft } from "../draft.ts";
import { isNumber, isText } from "../tables/cells.ts";
import { readEdges } from "../tables/edges.ts";
import { leavePreview, mappingOf } from "../tables/plan.ts";
import {
  bodyOf,
  columnOf,
  filledCount,
  walkBody,
  withHead,
  type Row,
  type RowWalk,
  type Table,
} from "../tables/table.ts";
import { invalid } from "../text/invalid.ts";
import { isCount } from "../text/numbers.ts";
import type { ReadOptions } from "../types.ts";
import { isPlain, shareOf } from "./evidence.ts";
import { FAR_FETCHED, scoreOf, type Reading } from "./reading.ts";

const MOST_CELLS = 2000;

const isByNetworkx = ({ comments = [] }: Table) => comments.some((line) => line.startsWith("# GMT "));

/** Whether names and weights take turns, as in `A B 3 C 4`. */
const isWeighted = (rows: readonly Row[]) =>
  rows.some(({ cells }) => cells.length > 2) &&
  rows.every(({ cells }) =>
    cells.filter(Boolean).every((cell, at) => (at > 0 && at % 2 === 0 ? isNumber : isText)(cell)),
  );

/** The row's edges, each as a row of its own. The neighbours start in column `from`, after any relation. */
function edgesIn({ cells, line }: Row, from: number, weighted: boolean): Row[] {
  const rest = cells.slice(from).filter(Boolean);
  const named = from > 1 ? { label: cells[1] } : undefined;
  const rows = rest.flatMap((end, at) =>
    !weighted
      ? [{ cells: [cells[0], end], line, named }]
      : at % 2
        ? []
        : [{ cells: [cells[0], end, rest[at + 1] ?? ""], line }],
  );
  return rows.length > 0 ? rows : [{ cells: [cells[0]], line }];
}

/** NetworkX's multiline list: a node and its degree, then a line for each neighbour with the edge's attributes. */
const severalLinesEach =
  (walk: RowWalk): RowWalk =>
  (visit) => {
    let node = "";
    walk(({ cells, line, named }) => {
      if (named ? cells.length !== 1 : cells.length !== 2 || !isCount(cells[1]))
        invalid("Expected a node and its degree, or a neighbour and its attributes.", line);
      if (!named) node = cells[0];
      return visit({ cells: named ? [node, cells[0]] : [node], line, named });
    });
  };

function evidenceFor(rows: readonly Row[], whole: boolean, from: number, weighted: boolean): Reading["evidence"] {
  const nodes = new Set(columnOf(rows, 0));
  const edges = rows.flatMap((row) => edgesIn(row, from, weighted).map(({ cells }, place) => ({ cells, place })));
  const linked = edges.filter(({ cells }) => cells.length > 1);
  const listed = new Set(linked.map(({ cells }) => `${cells[0]}\n${cells[1]}`));
  const later = linked.filter(({ place }) => place > 0).map(({ cells }) => cells[1]);
  if (later.length === 0) return [-10];
  const early = new Set([...nodes, ...linked.filter(({ place }) => place === 0).map(({ cells }) => cells[1])]);
  const widths = new Set(rows.map(filledCount));
  const textual = shareOf([...nodes], isText) > 0.5;
  const alike = shareOf(later, (cell) => (textual ? isText(cell) : isCount(cell))) > 0.95;
  const known = shareOf(later, (cell) => early.has(cell));
  const inSample = linked.filter(({ cells }) => whole || nodes.has(cells[1]));
  const isOnlyWeights = widths.size <= 3 && Math.max(...widths) === 3 && !textual;
  const relations = new Set(columnOf(rows, 1).filter(Boolean));
  const relates = [...relations].every((word) => isText(word) && !early.has(word) && !later.includes(word));
  return [
    alike ? -2 : -12,
    from > 1 ? (relates && relations.size < rows.length ? 4 : -10) : nodes.size === rows.length ? 1 : -4,
    widths.size === 1 && !(textual && known > 0)
      ? -4
      : isOnlyWeights
        ? widths.size - 3
        : Math.min(4, 2 * (widths.size - 1)),
    textual ? Math.min(4, 8 * known - 1) : whole && linked.every(({ cells }) => nodes.has(cells[1])) && 2,
    inSample.length > (whole ? 0 : 10) && inSample.every(({ cells }) => listed.has(`${cells[1]}\n${cells[0]}`)) && 5,
    // A node is not its own neighbour, and has no neighbour twice.
    -15 * shareOf(linked, ({ cells }) => cells[0] === cells[1]),
    -20 * (1 - listed.size / linked.length),
    weighted && 3,
    // A second word that is never a node says how the first and the third are related.
    from === 1 &&
      widths.size === 1 &&
      textual &&
      !columnOf(rows, 1).some((word) => nodes.has(word) || later.includes(word)) &&
      -3,
  ];
}

export function asNeighbours(table: Table, { name = "", table: chosen = {} }: ReadOptions): Reading[] {
  const multiline = isByNetworkx(table) && table.head.some(({ cells, named }) => named && cells.length === 1);
  if (!multiline && !table.head.every(isPlain)) return [];
  const [top] = table.head;
  const isSize = top?.cells.every(isCount) && filledCount(top) <= 2 && Number(top.cells[0]) === table.head.length - 1;
  const isHeader = top?.cells.length > 1 && /^(neighbou?rs?|adjacen\w+|friends|successors)\b/i.test(top.cells[1]);
  const titles = table.head.findIndex((row) => filledCount(row) > 1 || !/\s/.test(row.cells[0] ?? ""));
  const headerRows =
    chosen.headerRow !== undefined
      ? [chosen.headerRow]
      : isHeader
        ? [0]
        : isSize
          ? [null, 0]
          : [titles > 0 ? titles - 1 : null];
  const starts = chosen.layout && chosen.target !== undefined ? [chosen.target] : multiline ? [1] : [1, 2];

  const readings = headerRows.flatMap((headerRow) =>
    starts.map((from): Reading => {
      let cells = 0;
      const rows = bodyOf(table, headerRow).filter((row, at) => (cells += row.cells.length) < MOST_CELLS || at < 3);
      const weighted = from === 1 && isWeighted(rows);
      const title = `an adjacency list, with ${from > 1 ? "a node, a relation and its targets" : "a node and its neighbours"} on each line`;
      function read(draft: Draft): void {
        let rowCount = 0;
        const eachEdge: RowWalk = (visit) => {
          let at = 0;
          table.walk(
            (row) => at++ <= (headerRow ?? -1) || edgesIn(row, from, weighted).every((edge) => visit(edge) !== false),
          );
          rowCount = at;
        };
        const list = withHead({
          kind: "lists",
          comments: table.comments,
          walk: multiline ? severalLinesEach(table.walk) : eachEdge,
        });
        const mapping = mappingOf(
          list,
          { layout: "edges", headerRow: null, headings: [], source: 0, target: 1 },
          draft,
          false,
        );
        draft.assumptions.push(
          `The file is read as each node followed by ${from > 1 ? "a relation and its targets" : "its neighbours"}.`,
        );
        if (headerRow !== null) draft.assumptions.push(`The lists start on line ${rows[0]?.line}.`);
        readEdges(list, { mapping, headings: [] }, draft);
        if (multiline) rowCount = walkBody(table, null, () => {});
        const { delimiter, sheet } = table;
        leavePreview(
          table,
          { ...mapping, layout: "neighbours", headerRow, target: from, weight: null, delimiter, sheet },
          [],
          rowCount,
          draft,
        );
        draft.format = "edge-list";
      }
      const declared =
        from > 1 ? /\.sif(\.gz)?$/i.test(name) : isByNetworkx(table) || isHeader || /\.adj(list)?(\.gz)?$/i.test(name);
      return {
        title,
        key:
          declared || rows.some((row) => filledCount(row) > from + 1)
            ? `neighbours ${from}`
            : `edges ${headerRow} 0 ${from}`,
        options: { table: { layout: "neighbours", headerRow, target: from } },
        evidence: declared
          ? [14, headerRow === 0 && !isHeader && -1]
          : [...evidenceFor(rows, table.whole && cells < MOST_CELLS, from, weighted), headerRow === 0 && 1],
        read,
      };
    }),
  );
  return readings.filter((reading) => chosen.layout !== undefined || scoreOf(reading) > FAR_FETCHED);
}
