/** Reads a flow that is printed as the paths that carry it. */
import type { Printed } from "../../formats/printed/literal.ts";
import { nodeNamed } from "../../formats/printed/names.ts";
import { isNumeric, newTable, spelled, type Reader, type Table } from "../../formats/printed/reader.ts";
import { edgesBetween } from "../../graph/adjacency.ts";
import { exactSum } from "../../graph/exact/totals.ts";

type Row = readonly Printed[];

/** An augmenting path may go against an edge. */
function isRoute({ graph, args }: Reader, row: Row): boolean {
  const nodes = row.map((cell) => nodeNamed(graph, spelled(cell)));
  const isJoined = (u: number, v: number) => edgesBetween(graph, u, v).length + edgesBetween(graph, v, u).length > 0;
  return (
    nodes.length > 1 &&
    !nodes.includes(-1) &&
    graph.nodeIds[nodes[0]] === args.source &&
    graph.nodeIds[nodes[nodes.length - 1]] === args.target &&
    new Set(nodes).size === nodes.length &&
    nodes.slice(1).every((v, at) => isJoined(nodes[at], v))
  );
}

/** What the paths add up to, as rows of two nodes and an amount. */
function addedUp(reader: Reader, paths: readonly (readonly [Row, number])[]): Printed[][] {
  const sent = newTable<Table<number>>();
  for (const [row, amount] of paths) {
    const ids = row.map((cell) => reader.id(cell));
    ids.slice(1).forEach((to, at) => {
      const from = ids[at];
      const undone = Math.min(amount, sent[to]?.[from] ?? 0);
      if (undone > 0) sent[to][from] = exactSum([sent[to][from], -undone]);
      if (undone !== amount) (sent[from] ??= newTable())[to] = exactSum([sent[from][to] ?? 0, amount, -undone]);
    });
  }
  return Object.entries(sent).flatMap(([from, row]) =>
    Object.entries(row).map(([to, amount]) => [from, to, String(amount)]),
  );
}

/** The way to read these rows as paths, each with its amount or each carrying 1. False if they are no paths. */
export function asPaths(reader: Reader, rows: readonly Row[]): false | (() => Printed[][]) {
  const haveAmounts = rows.every((row) => isNumeric(row.at(-1)) && isRoute(reader, row.slice(0, -1)));
  // Rows from the source straight to the target are edges.
  const areEdges = rows.every((row) => row.length <= 2 + Number(haveAmounts));
  if (areEdges || !(haveAmounts || rows.every((row) => isRoute(reader, row)))) return false;
  return () => {
    reader.notes.add(`Each line is taken as a path that carries ${haveAmounts ? "the amount after it" : "1"}.`);
    if (!haveAmounts) reader.unusual();
    return addedUp(
      reader,
      rows.map((row) => (haveAmounts ? [row.slice(0, -1), reader.number(row[row.length - 1])] : [row, 1])),
    );
  };
}
