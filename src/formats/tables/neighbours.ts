/** NetworkX's adjacency lists, on one line for each node or on several. */
import { invalid } from "../text/invalid.ts";
import { isCount } from "../text/numbers.ts";
import type { RowWalk, Table, TableSource } from "./table.ts";

const isByNetworkx = ({ comments = [] }: Table) => comments.some((line) => line.startsWith("# GMT "));

/** Each node has one line, followed by however many neighbours it has. */
function isOneLineEach(table: Table): boolean {
  const { kind, head, whole } = table;
  const widths = new Set(head.map(({ cells }) => cells.length));
  const ragged = kind === "words" && widths.size >= 3 && (widths.size > 3 || !widths.has(3));
  if (!(ragged || isByNetworkx(table)) || head.some((row) => row.named || row.directed !== undefined)) return false;
  const nodes = new Set(head.map(({ cells }) => cells[0]));
  return nodes.size === head.length && (!whole || head.every(({ cells }) => cells.every((cell) => nodes.has(cell))));
}

const oneLineEach =
  (walk: RowWalk): RowWalk =>
  (visit) =>
    walk(({ cells: [node, ...neighbours], line }) =>
      neighbours.length === 0
        ? visit({ cells: [node], line })
        : neighbours.every((neighbour) => visit({ cells: [node, neighbour], line }) !== false),
    );

/** A node and its degree, then a line for each neighbour with the edge's attributes. */
const isSeveralLinesEach = (table: Table) =>
  isByNetworkx(table) && table.head.some(({ cells, named }) => named && cells.length === 1);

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

/** The same table with a row for each neighbour, if it is an adjacency list. */
export function byNeighbour(table: Table): TableSource | undefined {
  const rewalk = isSeveralLinesEach(table) ? severalLinesEach : isOneLineEach(table) ? oneLineEach : undefined;
  return rewalk && { kind: "lists", comments: table.comments, walk: rewalk(table.walk) };
}
