import type { Table, TableSource } from "./table.ts";

/** NetworkX's adjacency list: each node has one line, followed by however many neighbours it has. */
export function listsNeighbours({ kind, head, whole, comments = [] }: Table): boolean {
  const widths = new Set(head.map(({ cells }) => cells.length));
  const ragged =
    widths.size >= 3 && (widths.size > 3 || !widths.has(3) || comments.some((line) => line.startsWith("# GMT")));
  if (kind !== "words" || !ragged || head.some((row) => row.named || row.directed !== undefined)) return false;
  const nodes = new Set(head.map(({ cells }) => cells[0]));
  return nodes.size === head.length && (!whole || head.every(({ cells }) => cells.every((cell) => nodes.has(cell))));
}

/** The same table with a row for each neighbour. */
export const byNeighbour = ({ walk, comments }: TableSource): TableSource => ({
  kind: "lists",
  comments,
  walk: (visit) =>
    walk(({ cells: [node, ...neighbours], line }) =>
      neighbours.length === 0
        ? visit({ cells: [node], line })
        : neighbours.every((neighbour) => visit({ cells: [node, neighbour], line }) !== false),
    ),
});
