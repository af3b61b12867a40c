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

function nodeRows(from: Graph, to: Graph): Rows {
  if (from.nodeIds === to.nodeIds) return undefined;
  const rows = new Int32Array(from.nodeIds.length);
  // Most edits keep the order, which spares a large graph an index of its ids.
  for (let node = 0, next = 0; node < rows.length; node++) {
    rows[node] = to.nodeIds[next] === from.nodeIds[node] ? next : findNode(to, from.nodeIds[node]);
    if (rows[node] >= 0) next = rows[node] + 1;
  }
  return rows;
}

/** Typing numbers its new edges afresh at each key, so an edge that is not under its id is looked for by its ends. */
function edgeRows(from: Graph, to: Graph, nodes: Rows): Rows {
  if (!nodes && from.sources === to.sources && from.targets === to.targets) return undefined;
  const undirected = { directed: false, nodeIds: to.nodeIds };
  const byId = edgesById(to);
  const rows = new Int32Array(from.sources.length).fill(-1);
  const taken = new Uint8Array(to.sources.length);
  const missing = new Map<number, number[]>();
  for (let edge = 0; edge < rows.length; edge++) {
    const u = nodes ? nodes[from.sources[edge]] : from.sources[edge];
    const v = nodes ? nodes[from.targets[edge]] : from.targets[edge];
    if (u < 0 || v < 0) continue;
    const row = byId[from.edgeIds[edge]] ?? -1;
    if (row >= 0 && to.sources[row] === u && to.targets[row] === v) {
      rows[edge] = row;
      taken[row] = 1;
      continue;
    }
    const ends = pairKey(undirected, u, v);
    if (!missing.get(ends)?.push(edge)) missing.set(ends, [edge]);
  }
  for (let row = taken.lastIndexOf(0); row >= 0 && missing.size > 0; row--) {
    const edge = taken[row] ? undefined : missing.get(pairKey(undirected, to.sources[row], to.targets[row]))?.pop();
    if (edge !== undefined) rows[edge] = row;
  }
  return rows;
}

function goneFrom(rows: Rows = new Int32Array()): number {
  let count = 0;
  for (let at = 0; at < rows.length; at++) if (rows[at] < 0) count++;
  return count;
}

/** The first attribute that has lost many of its values in the rows that remain. A renamed one has lost none. */
function overwritten(from: Columns, to: Columns, rows: Rows): string | undefined {
  for (const [name, old] of from) {
    if (!rows && [...to.values()].includes(old)) continue;
    const now = to.get(name);
    let [held, changed] = [0, 0];
    for (let row = 0; row < old.length && changed < ALWAYS_LARGE; row++) {
      const value = cellOf(old, row);
      const place = rows ? rows[row] : row;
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
