/** How much of a document another one no longer has. */
import { notesIn } from "../../formats/typed-edges/reprint.ts";
import { cellOf, type Columns } from "../../graph/columns.ts";
import { edgesById, findNode, pairKey, type Graph } from "../../graph/graph.ts";
import { plural } from "../../graph/values.ts";
import type { Doc } from "../document.ts";

/** Typing a name anew loses a node and its edge, which is no loss. */
const LEAST = 3;
const LARGE_SHARE = 0.2;
/** This many are a large loss from a graph of any size. */
const ALWAYS_LARGE = 50;

const isLarge = (lost: number, of: number) => lost >= ALWAYS_LARGE || (lost >= LEAST && lost >= LARGE_SHARE * of);

export const partCount = ({ graph }: Doc): number => graph.nodeIds.length + graph.sources.length;

/** For each row of the old graph, its row in the new one or -1. Unset when every row is where it was. */
type Rows = Int32Array | undefined;

const nodeRows = (from: Graph, to: Graph): Rows =>
  from.nodeIds === to.nodeIds ? undefined : Int32Array.from(from.nodeIds, (id) => findNode(to, id));

/** Typing numbers its new edges afresh at each key, so an edge whose id has gone is looked for by its ends. */
function edgeRows(from: Graph, to: Graph, nodes: Rows): Rows {
  if (!nodes && from.sources === to.sources && from.targets === to.targets) return undefined;
  const undirected = { directed: false, nodeIds: to.nodeIds };
  const endsNow = (edge: number) => pairKey(undirected, to.sources[edge], to.targets[edge]);
  const endsThen = (edge: number) => {
    const [u, v] = [from.sources[edge], from.targets[edge]];
    if (!nodes) return pairKey(undirected, u, v);
    return nodes[u] < 0 || nodes[v] < 0 ? -1 : pairKey(undirected, nodes[u], nodes[v]);
  };
  const byId = edgesById(to);
  const taken = new Uint8Array(to.sources.length);
  const rows = from.edgeIds.map((id, edge) => {
    const row = byId[id] ?? -1;
    if (row < 0 || endsNow(row) !== endsThen(edge)) return -1;
    taken[row] = 1;
    return row;
  });
  const spare = new Map<number, number[]>();
  for (let row = taken.indexOf(0); row >= 0; row = taken.indexOf(0, row + 1)) {
    if (!spare.get(endsNow(row))?.push(row)) spare.set(endsNow(row), [row]);
  }
  return spare.size === 0 ? rows : rows.map((row, edge) => (row < 0 ? (spare.get(endsThen(edge))?.pop() ?? -1) : row));
}

const goneFrom = (rows: Rows) => rows?.reduce((count, row) => count + Number(row < 0), 0) ?? 0;

/** The first attribute that has lost many of its values in the rows that remain. A renamed one has lost none. */
function overwritten(from: Columns, to: Columns, rows: Rows): string | undefined {
  for (const [name, old] of from) {
    if (!rows && [...to.values()].includes(old)) continue;
    const now = to.get(name);
    let [held, changed] = [0, 0];
    for (let row = 0; row < old.length && changed < ALWAYS_LARGE; row++) {
      const [value, place] = [cellOf(old, row), rows ? rows[row] : row];
      if (value === undefined || place < 0) continue;
      held++;
      if (!Object.is(value, cellOf(now, place))) changed++;
    }
    if (isLarge(changed, held)) return name;
  }
  return undefined;
}

function lostNotes({ edgeList: from }: Doc, { edgeList: to = "" }: Doc): number {
  if (from === undefined || from === to) return 0;
  const remaining = new Set(to.split("\n"));
  return notesIn(from.split("\n").filter((line) => !remaining.has(line))).length;
}

/** What has gone, if that is much: "12 nodes and 30 edges were removed". `countValues` counts changed values too. */
export function largeLoss(before: Doc, after: Doc, countValues: boolean): string | undefined {
  const [from, to] = [before.graph, after.graph];
  const nodes = nodeRows(from, to);
  const edges = edgeRows(from, to, nodes);
  const gone = { node: goneFrom(nodes), edge: goneFrom(edges) };
  if (isLarge(gone.node + gone.edge, partCount(before))) {
    const parts = Object.entries(gone).flatMap(([kind, count]) => (count > 0 ? [plural(count, kind)] : []));
    return `${parts.join(" and ")} were removed`;
  }
  const notes = lostNotes(before, after);
  if (notes >= LEAST) return `${plural(notes, "line")} of the edge list were removed`;
  if (!countValues) return undefined;
  const name =
    overwritten(from.edgeColumns, to.edgeColumns, edges) ?? overwritten(from.nodeColumns, to.nodeColumns, nodes);
  return name === undefined ? undefined : `the values of “${name}” were changed`;
}

/** Whether most nodes of one and the same graph stand elsewhere. */
export function isRearranged({ graph, positions }: Doc, after: Doc): boolean {
  if (graph !== after.graph || positions === after.positions) return false;
  const moved = positions.reduce((count, value, at) => count + Number(value !== after.positions[at]), 0);
  return moved >= 2 * LEAST && moved > positions.length / 2;
}
