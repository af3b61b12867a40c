/** An assignment problem, compiled once per graph, weight and sides. */
import type { Args } from "../../../contracts/result-shape.ts";
import { applyScaling, findScaling, type Scaling } from "../../../graph/decimals.ts";
import { findDecimalUnits, type ExactUnits } from "../../../graph/exact/units.ts";
import type { Graph, NodeId } from "../../../graph/graph.ts";
import { memoize } from "../../../graph/memoize.ts";
import { edgeWeights, type CallableWeight, type EdgeWeights, type Weight } from "../../../graph/weights.ts";
import { edgeInsideSide, givenSides, inferSides, refuseInside, type Sides } from "./sides.ts";

/** A sparse cost matrix: row r has the entries offsets[r] .. offsets[r + 1] - 1. Costs are in working units. */
export interface Entries {
  readonly offsets: Int32Array;
  readonly columns: Int32Array;
  readonly costs: Float64Array;
  readonly edges: Int32Array;
}

export interface Assignment extends Scaling {
  readonly graph: Graph;
  readonly weights: EdgeWeights;
  readonly sides: Sides;
  /** The smaller side, all of which must be matched. The top side, when they are equal. */
  readonly rowNodes: Int32Array;
  readonly columnNodes: Int32Array;
  /** The value that rows have in `sides.top`. */
  readonly rowSide: number;
  /** Each node's row or column number. */
  readonly place: Int32Array;
  /** The usable edges; of parallel ones, only the lightest. */
  readonly entries: Entries;
  /** Present if the weights are whole numbers or decimals whose sums may outgrow a double: the units to add them up in. */
  readonly wide?: ExactUnits;
}

export interface MatchingOptions<Id extends NodeId = string, W = CallableWeight> {
  /** The nodes of one side. Without them the sides come from the node attribute `bipartite`, or from the edges. */
  readonly topNodes?: Iterable<Id>;
  /** "weight" by default. A function or expression is evaluated from the top side to the other. */
  readonly weight?: W;
}

/** Duals and the distances between them are differences of whole sums. */
const HEADROOM = 8;

/** The edge's weight from the top side to the other. Infinity if it is hidden, or an arc that points to the top. */
export function weightOf({ graph, weights, sides }: Pick<Assignment, "graph" | "weights" | "sides">, edge: number) {
  if (sides.top[graph.sources[edge]]) return weights.forward[edge];
  return graph.directed ? Infinity : weights.backward[edge];
}

export const isRow = ({ sides, rowSide }: Assignment, node: number): boolean => sides.top[node] === rowSide;

/** An edge's row node and column node. */
export function endsOf(assignment: Assignment, edge: number): [row: number, column: number] {
  const [source, target] = [assignment.graph.sources[edge], assignment.graph.targets[edge]];
  return isRow(assignment, source) ? [source, target] : [target, source];
}

/** The lightest usable edge between two nodes, or -1. */
export function usableEdge(assignment: Assignment, u: number, v: number): number {
  const { entries, place } = assignment;
  const [row, column] = isRow(assignment, u) ? [u, v] : [v, u];
  if (!isRow(assignment, row) || isRow(assignment, column)) return -1;
  const start = entries.offsets[place[row]];
  const at = entries.columns.subarray(start, entries.offsets[place[row] + 1]).indexOf(place[column]);
  return at < 0 ? -1 : entries.edges[start + at];
}

/** The usable edges of a row, given by its number. */
export const edgesOfRow = ({ entries }: Assignment, row: number): Int32Array =>
  entries.edges.subarray(entries.offsets[row], entries.offsets[row + 1]);

type Layout = Omit<Assignment, "entries" | keyof Scaling>;

function sortIntoRows(layout: Layout): Entries {
  const { graph, sides, rowSide, rowNodes, place } = layout;
  const { sources, targets } = graph;
  const { top } = sides;
  const offsets = new Int32Array(rowNodes.length + 1);
  for (let edge = 0; edge < sources.length; edge++) {
    if (weightOf(layout, edge) === Infinity) continue;
    offsets[place[top[sources[edge]] === rowSide ? sources[edge] : targets[edge]] + 1]++;
  }
  for (let row = 0; row < rowNodes.length; row++) offsets[row + 1] += offsets[row];
  const count = offsets[rowNodes.length];
  const [columns, costs, edges] = [new Int32Array(count), new Float64Array(count), new Int32Array(count)];
  const next = offsets.slice();
  for (let edge = 0; edge < sources.length; edge++) {
    const cost = weightOf(layout, edge);
    if (cost === Infinity) continue;
    const fromRow = top[sources[edge]] === rowSide;
    const at = next[place[fromRow ? sources[edge] : targets[edge]]]++;
    columns[at] = place[fromRow ? targets[edge] : sources[edge]];
    costs[at] = cost;
    edges[at] = edge;
  }
  return { offsets, columns, costs, edges };
}

/** Compacts the entries in place. */
function keepLightest({ offsets, columns, costs, edges }: Entries, columnCount: number): Entries {
  const slotOf = new Int32Array(columnCount).fill(-1);
  let count = 0;
  for (let row = 0, at = 0; row + 1 < offsets.length; row++) {
    for (; at < offsets[row + 1]; at++) {
      const column = columns[at];
      if (slotOf[column] < offsets[row]) slotOf[column] = count++;
      else if (costs[at] >= costs[slotOf[column]]) continue;
      columns[slotOf[column]] = column;
      costs[slotOf[column]] = costs[at];
      edges[slotOf[column]] = edges[at];
    }
    offsets[row + 1] = count;
  }
  return { offsets, columns: columns.slice(0, count), costs: costs.slice(0, count), edges: edges.slice(0, count) };
}

function compile(graph: Graph, weights: EdgeWeights, sides: Sides): Assignment {
  const inside = sides.from === "given" ? edgeInsideSide(graph, weights, sides.top) : -1;
  if (inside >= 0) refuseInside(graph, inside, sides);
  const members: number[][] = [[], []];
  const place = Int32Array.from(sides.top, (side, node) => members[side].push(node) - 1);
  const rowSide = members[1].length <= members[0].length ? 1 : 0;
  const [rowNodes, columnNodes] = [Int32Array.from(members[rowSide]), Int32Array.from(members[1 - rowSide])];
  const layout = { graph, weights, sides, rowNodes, columnNodes, rowSide, place };
  const all = sortIntoRows(layout);
  const entries = graph.multigraph ? keepLightest(all, columnNodes.length) : all;
  const scaling = findScaling([entries.costs], HEADROOM);
  const wide = scaling.exact ? undefined : findDecimalUnits([entries.costs]);
  return { ...layout, ...scaling, wide, entries: { ...entries, costs: applyScaling(entries.costs, scaling) } };
}

const compiled = memoize((_weights: EdgeWeights): { inferred?: Assignment; given?: Assignment } => ({}));

export function readAssignment(graph: Graph, { topNodes, weight }: MatchingOptions<NodeId, Weight>): Assignment {
  const weights = edgeWeights(graph, weight);
  const cache = compiled(weights);
  if (topNodes === undefined || topNodes === null) {
    return (cache.inferred ??= compile(graph, weights, inferSides(graph, weights)));
  }
  const sides = givenSides(graph, topNodes);
  if (cache.given?.sides.top.every((side, node) => side === sides.top[node])) return cache.given;
  return (cache.given = compile(graph, weights, sides));
}

export const assignmentOfArgs = (graph: Graph, { top_nodes, weight }: Args): Assignment =>
  readAssignment(graph, { topNodes: top_nodes as string[] | undefined, weight: weight as Weight });
