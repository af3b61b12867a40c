/** The answer of the all-pairs lessons: how it is checked, shown and proved. */
import type { Problem } from "../../../contracts/entry.ts";
import type { Fix, Presentation, Proof } from "../../../contracts/lesson.ts";
import type { Matrix, MatrixCell } from "../../../contracts/sheet.ts";
import { mostExact } from "../../../graph/decimals.ts";
import type { Failure } from "../../../graph/errors.ts";
import type { Graph } from "../../../graph/graph.ts";
import { memoize } from "../../../graph/memoize.ts";
import { nodeName } from "../../../graph/names.ts";
import { formatNumber, plural } from "../../../graph/values.ts";
import { checkDistances, toWorking } from "../checks/distances.ts";
import { bellmanFordPlan, roundedRow } from "../kernels/all-pairs.ts";
import { searchRow, type RowPlan } from "../kernels/rows.ts";
import { limitOf, networkOf, type Network } from "../model/network.ts";
import { routeName, show } from "../model/refusals.ts";
import { arcsTo, nodesTo } from "../model/tree.ts";
import { negativeCycleFixes } from "./fixes.ts";
import { finiteBadge, hiddenLegend, hiddenMark, pathMarks } from "./marks.ts";
import type { PathContext } from "./query.ts";
import { proveDistances } from "./tree-proof.ts";
import { basisOf, pathTable } from "./tree-result.ts";
import { crossingsOf, verdict, whyNever } from "./why-not.ts";

export interface MatrixAnswer {
  /** Row by row, in the user's units. */
  readonly matrix: Float64Array;
  /** How many ordered pairs of different nodes have a path, and the least and mean of their distances. */
  readonly pairs: number;
  readonly least: number;
  readonly mean: number;
  /** The cell of the pair that is farthest apart. */
  readonly farthest: number;
  /** Says which distance has lost its exactness, if one has. */
  readonly rounded?: string;
}

export const networkFor = ({ graph, args }: PathContext) => networkOf(graph, args.weight);
const planFor = memoize((context: PathContext) => bellmanFordPlan(networkFor(context)));

export function toMatrixAnswer(matrix: Float64Array, network: Network, plan: RowPlan): MatrixAnswer {
  const { size, lowest, wide } = network;
  let [pairs, least, total, farthest] = [0, 0, 0, 0];
  for (let cell = 0, diagonal = 0; cell < matrix.length; cell++) {
    if (cell === diagonal) diagonal += size + 1;
    else if (matrix[cell] < Infinity) {
      if (pairs++ === 0 || matrix[cell] > matrix[farthest]) farthest = cell;
      least = Math.min(least, matrix[cell]);
      total += matrix[cell];
    }
  }
  const steps = Number(wide?.scale ?? 1);
  const isLarge = Math.max(matrix[farthest], -least, -lowest) * steps > mostExact(steps);
  const rounded = isLarge ? roundedRow(network, plan) : undefined;
  return { matrix, pairs, least, mean: pairs > 0 ? total / pairs : 0, farthest, rounded };
}

export function matrixSheet(graph: Graph, title: string, cell: (row: number, column: number) => MatrixCell): Matrix {
  const size = graph.nodeIds.length;
  const name = (node: number) => nodeName(graph, node);
  return { type: "matrix", title, rowCount: size, columnCount: size, rowLabel: name, columnLabel: name, cell };
}

function labelsOf(context: PathContext, { matrix }: MatrixAnswer, source: number): Float64Array {
  const network = networkFor(context);
  const row = matrix.subarray(source * network.size, (source + 1) * network.size);
  return network.scale === 1 ? row : row.map((distance) => toWorking(network, distance));
}

function check(context: PathContext, answer: MatrixAnswer): Problem[] {
  const network = networkFor(context);
  const limit = limitOf(network, context.args.cutoff);
  for (let source = 0; source < network.size; source++) {
    const problems = checkDistances(network, { sources: [source], labels: labelsOf(context, answer, source), limit });
    const from = `From ${nodeName(context.graph, source)}`;
    if (problems.length > 0) return problems.map((problem) => ({ ...problem, message: `${from}: ${problem.message}` }));
  }
  return [];
}

/** The path of one cell. Only distances are kept, so one search finds it again. */
function routeOf(context: PathContext, from: number, to: number) {
  const network = networkFor(context);
  const tree = searchRow(planFor(context), from);
  const edges = arcsTo(network, tree, to).map((arc) => network.edges[arc]);
  return { nodes: nodesTo(network, tree, to), edges, distance: tree.distance };
}

function present(context: PathContext, answer: MatrixAnswer, focus: readonly number[]): Presentation {
  const { graph, args } = context;
  const network = networkFor(context);
  const { size } = network;
  const { matrix, pairs, least, mean, farthest } = answer;
  const chosen = focus.length === 2 && focus.every((node) => Number.isInteger(node) && node >= 0 && node < size);
  const [from, to] = chosen ? focus : [Math.floor(farthest / size), farthest % size];
  const distance = matrix[from * size + to];
  const route = distance < Infinity ? routeOf(context, from, to) : undefined;
  const path = pathMarks(graph, route?.nodes ?? [from, to], route?.edges ?? []);
  const span = matrix[farthest] - least;

  const within = args.cutoff === undefined ? "" : ` within ${formatNumber(args.cutoff)}`;
  const all = size * (size - 1);
  const reach =
    pairs === all
      ? `Every node reaches every other${within}.`
      : `Paths${within} join ${pairs.toLocaleString("en-US")} of ${plural(all, "ordered pair")}.`;
  const ends = () => `from ${nodeName(graph, from)} to ${nodeName(graph, to)}`;
  const about = () =>
    route
      ? `${chosen ? "The distance" : "The greatest distance,"} ${ends()}${chosen ? "" : ","} is ${formatNumber(distance)}: ${routeName(graph, route.nodes)}.`
      : `No path leads ${ends()}${within}.`;
  const heatMap = matrixSheet(graph, "Distances", (row, column) => {
    const value = matrix[row * size + column];
    const heat = value === Infinity ? undefined : span > 0 ? Math.min(1, (value - least) / span) : 0;
    return { text: formatNumber(value), heat, role: row === from && column === to ? "answer" : undefined };
  });
  return {
    measures: [
      { name: "greatest distance", value: matrix[farthest] ?? 0 },
      { name: "mean distance", value: Number(mean.toPrecision(4)) },
      { name: "pairs with a path", value: pairs },
    ],
    sentence: size === 0 ? "The graph has no nodes." : chosen ? about() : pairs > 0 ? `${reach} ${about()}` : reach,
    basis: basisOf(context),
    ...(answer.rounded && { warnings: [answer.rounded] }),
    edges: route?.edges ?? [],
    scene: {
      node: (node) => (path.nodes.has(node) ? { role: route ? "answer" : "fault" } : undefined),
      edge: (edge) => path.edges.get(edge) ?? hiddenMark(network, edge),
      badge: (node) => finiteBadge(matrix[from * size + node]),
      legend: [
        route ? { role: "answer", label: "Path" } : { role: "fault", label: "No path" },
        ...hiddenLegend(network),
      ],
      key: size === 0 ? undefined : `distance from ${nodeName(graph, from)}`,
    },
    sheets: [
      { ...heatMap, focusable: true, active: chosen ? [from, to] : undefined },
      ...(route ? [pathTable(network, "Path", route, route.distance)] : []),
    ],
  };
}

function prove(context: PathContext, answer: MatrixAnswer): Proof {
  const { graph, args } = context;
  if (graph.nodeIds.length === 0)
    return { paragraphs: ["With no nodes there is nothing to prove."], scene: { legend: [] } };
  const source = Math.floor(answer.farthest / graph.nodeIds.length);
  const fromSource = { graph, args: { source: graph.nodeIds[source], weight: args.weight, cutoff: args.cutoff } };
  const proof = proveDistances(fromSource, labelsOf(context, answer, source));
  const opening = `Every row of the table has the same proof, and every row is checked. Here it is for the row of ${nodeName(graph, source)}.`;
  return { ...proof, paragraphs: [opening, ...proof.paragraphs] };
}

/** An edge is on some shortest path exactly when it is itself a shortest path between its ends. */
function whyNot(context: PathContext, { matrix }: MatrixAnswer, edge: number): string {
  const network = networkFor(context);
  const never = whyNever(network, edge);
  if (never) return never;
  const [{ u, v, length, distance }] = crossingsOf(network, edge)
    .map((arc) => ({ ...arc, distance: toWorking(network, matrix[arc.u * network.size + arc.v]) }))
    .sort((a, b) => a.length - a.distance - (b.length - b.distance));
  const ends = `from ${nodeName(context.graph, u)} to ${nodeName(context.graph, v)}`;
  if (distance === Infinity) return `At ${show(network, length)}, this edge is past the cutoff by itself.`;
  if (length <= distance) return `This edge is a shortest path ${ends}. Choose that cell to see a path of its length.`;
  return `The distance ${ends} is ${show(network, distance)} without this edge. ${verdict(network, length - distance, length)}`;
}

function fixes(context: PathContext, failure: Failure): Fix[] {
  if (failure.code === "NegativeWeight") return [{ label: "Use Bellman-Ford", lesson: "all-pairs-bellman-ford" }];
  if (failure.code !== "TooLarge") return negativeCycleFixes(context, failure);
  const { nodeIds } = context.graph;
  if (nodeIds.length <= MAX_MATRIX_NODES) return [{ label: "Search from each node", lesson: "all-pairs-bellman-ford" }];
  return [{ label: "Search from one node", lesson: "dijkstra", args: { sources: [nodeIds[0]] } }];
}

/** The table then takes 200 MB. */
export const MAX_MATRIX_NODES = 5000;

export const ALL_PAIRS = { check, present, prove, whyNot, fixes };
