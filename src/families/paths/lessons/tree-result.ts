/** How the answer of a search is shown. */
import type { Presentation } from "../../../contracts/lesson.ts";
import type { Scene } from "../../../contracts/scene.ts";
import type { Table } from "../../../contracts/sheet.ts";
import { nodeCount, otherEnd } from "../../../graph/graph.ts";
import { nodeName } from "../../../graph/names.ts";
import { formatNumber, plural } from "../../../graph/values.ts";
import { describeBasis, describeWeight } from "../../../teaching/wording.ts";
import type { Route } from "../kernels/tight.ts";
import type { Network } from "../model/network.ts";
import { routeName, show, sourcesName } from "../model/refusals.ts";
import { finiteBadge, HIDDEN_LEGEND, nodesVia, sourceLegend, towards, treeEnd } from "./marks.ts";
import { endsOf, type PathContext } from "./query.ts";
import { isWrongAt, type TreeAnswer } from "./tree-answer.ts";

export const basisOf = ({ graph, args }: PathContext): string =>
  describeBasis(graph, describeWeight(graph, "Weight", args.weight ?? null, 1));

function treeScene(context: PathContext, answer: TreeAnswer): Scene {
  const { graph } = context;
  const { sources, target } = endsOf(context);
  const { distance, via, origin, truth, hidden } = answer;
  const path = target < 0 ? undefined : new Set(nodesVia(graph, via, target));
  const inAnswer = (node: number) => path?.has(node) ?? true;
  const groupOf = (node: number) => (sources.length > 1 && !path?.has(node) ? origin[node] : undefined);
  const isWrong = (node: number) => inAnswer(node) && isWrongAt(answer, node);
  return {
    node(node) {
      if (distance[node] === Infinity) return undefined;
      if (isWrong(node)) return { role: "fault" };
      return { role: path?.has(node) || (!path && via[node] < 0) ? "answer" : "settled", group: groupOf(node) };
    },
    edge(edge) {
      const end = treeEnd(graph, via, edge);
      if (end < 0) return hidden?.[edge] ? { role: "hidden" } : undefined;
      return { role: inAnswer(end) ? "answer" : "settled", group: groupOf(end), direction: towards(graph, edge, end) };
    },
    badge: (node) =>
      truth && isWrong(node)
        ? `${show(answer, distance[node])} ≠ ${show(answer, truth[node])}`
        : finiteBadge(distance[node] / answer.scale),
    legend: [
      { role: "answer", label: path ? "Path" : "Paths" },
      { role: "settled", label: path ? "Explored" : "Reached" },
      ...(truth && answer.order.some(isWrong) ? [{ role: "fault" as const, label: "Wrong distance" }] : []),
      ...sourceLegend(graph, sources),
      ...(hidden ? [HIDDEN_LEGEND] : []),
    ],
    key: "distance from the source",
  };
}

function nodeTable(context: PathContext, answer: TreeAnswer, title: string, nodes: ArrayLike<number>): Table {
  const { sources } = endsOf(context);
  const name = (node: number) => nodeName(context.graph, node);
  const several = sources.length > 1;
  return {
    type: "table",
    title,
    columns: ["Node", "Distance", "Via", ...(several ? ["Source"] : [])],
    rowCount: nodes.length,
    row(index) {
      const node = nodes[index];
      const edge = answer.via[node];
      const cells = [
        name(node),
        show(answer, answer.distance[node]),
        edge < 0 ? "–" : name(otherEnd(context.graph, edge, node)),
      ];
      if (several) cells.push(name(sources[answer.origin[node]]));
      const role = isWrongAt(answer, node) ? "fault" : undefined;
      return { cells, node, edge: edge < 0 ? undefined : edge, role };
    },
  };
}

export function presentTree(context: PathContext, answer: TreeAnswer): Presentation {
  const { graph, args } = context;
  const { sources, target } = endsOf(context);
  const { distance, order, via } = answer;
  const shared = { basis: basisOf(context), scene: treeScene(context, answer), warnings: answer.warnings };
  if (target >= 0) {
    const nodes = nodesVia(graph, via, target);
    const kind = isWrongAt(answer, target) ? "path found" : "shortest path";
    const length = args.weight ? `length ${show(answer, distance[target])}` : plural(nodes.length - 1, "edge");
    return {
      ...shared,
      measures: [
        { name: "distance", value: distance[target] / answer.scale },
        { name: "edges", value: nodes.length - 1 },
      ],
      sentence: `The ${kind} from ${sourcesName(graph, sources)} to ${nodeName(graph, target)} has ${length}: ${routeName(graph, nodes)}.`,
      edges: nodes.slice(1).map((node) => via[node]),
      sheets: [nodeTable(context, answer, "Path", nodes)],
    };
  }
  const farthest = order.reduce((far, node) => (distance[node] > distance[far] ? node : far));
  const reached =
    order.length === nodeCount(graph)
      ? "every node"
      : `${order.length.toLocaleString("en-US")} of ${plural(nodeCount(graph), "node")}`;
  const within = args.cutoff === undefined ? "" : ` within ${formatNumber(args.cutoff)}`;
  return {
    ...shared,
    measures: [
      { name: "nodes reached", value: order.length },
      { name: "farthest", value: distance[farthest] / answer.scale },
    ],
    sentence: `Paths from ${sourcesName(graph, sources, "")} reach ${reached}${within}. The farthest is ${nodeName(graph, farthest)}, at ${show(answer, distance[farthest])}.`,
    edges: via.filter((edge) => edge >= 0),
    sheets: [nodeTable(context, answer, "Distances", order)],
  };
}

/** The nodes of one path, each with its distance in working units. */
export function pathTable(network: Network, title: string, { nodes, edges }: Route, distance: Float64Array): Table {
  return {
    type: "table",
    title,
    columns: ["Node", "Distance"],
    rowCount: nodes.length,
    row: (at) => ({
      cells: [nodeName(network.graph, nodes[at]), show(network, distance[nodes[at]])],
      node: nodes[at],
      edge: edges[at - 1],
    }),
  };
}
