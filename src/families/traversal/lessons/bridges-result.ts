/** The bridges and articulation points, with a page for what falls apart without each. */
import type { Presentation, Proof } from "../../../contracts/lesson.ts";
import type { Scene } from "../../../contracts/scene.ts";
import type { Table } from "../../../contracts/sheet.ts";
import { otherEnd, type Graph } from "../../../graph/graph.ts";
import { memoize } from "../../../graph/memoize.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { listOf, plural } from "../../../graph/values.ts";
import { describeBasis, spokenName } from "../../../teaching/wording.ts";
import type { LowLinks } from "../kernels/low-links.ts";
import { membersOf } from "../model/partition.ts";
import { pathTo, withoutEdge, withoutNode } from "../model/reach.ts";
import { calledAll, route } from "../model/words.ts";
import { nodeTable } from "./common.ts";
import { asSet, componentScene } from "./components-result.ts";
import { LOW_COLUMNS, LOW_KEY, lowBadge, lowCells, TREE_EDGE } from "./low-links.ts";

export interface CutsContext {
  readonly graph: Graph;
  readonly args: { readonly remove: string };
}

export const BRIDGE = { role: "answer", label: "Bridge" } as const;
export const POINT = { role: "fault", label: "Articulation point" } as const;
export const BACK_EDGE = { role: "frontier", label: "Back edge" } as const;
const REMOVED = { role: "fault", label: "Removed" } as const;

export const sayCounts = (bridges: number, points: number): string =>
  `The graph has ${plural(bridges, "bridge")} and ${plural(points, "articulation point")}.`;

const cutsScene = memoize(({ bridges, points }: LowLinks): Scene => {
  const [isBridge, isPoint] = [new Set(bridges), new Set(points)];
  return {
    node: (node) => (isPoint.has(node) ? POINT : undefined),
    edge: (edge) => (isBridge.has(edge) ? BRIDGE : undefined),
    edgeLabel: () => "",
    legend: [BRIDGE, POINT],
  };
});

/** One bridge or point, the parts that are left without it, and the words for that. */
function removal(graph: Graph, isNode: boolean, item: number) {
  const left = isNode ? withoutNode(graph, item) : withoutEdge(graph, item);
  const parts = componentScene(graph, left.partOf);
  const name = isNode ? spokenName(graph, item) : edgeName(graph, item);
  const sets = listOf(
    membersOf(left).map((nodes, at) => (at < 4 ? asSet(graph, nodes) : "")),
    4,
  );
  const scene: Scene = {
    node: (node) => (isNode && node === item ? REMOVED : parts.node?.(node)),
    edge: (edge) => (!isNode && edge === item ? REMOVED : (parts.edge?.(edge) ?? { role: "hidden" })),
    edgeLabel: () => "",
    legend: [REMOVED],
    key: "a colour for each part that is left",
  };
  return {
    name,
    scene,
    sentence: `Removing ${name} leaves ${plural(left.count, "part")} with no path between them: ${sets}.`,
  };
}

function summary(graph: Graph, { bridges, points }: LowLinks): string[] {
  const edges = listOf(Array.from(bridges, (edge, at) => (at < 8 ? edgeName(graph, edge) : "")));
  return [
    bridges.length === 0
      ? "There is no bridge."
      : `The ${bridges.length === 1 ? "only bridge is" : "bridges are"} ${edges}.`,
    points.length === 0
      ? "There is no articulation point."
      : `The ${points.length === 1 ? "only articulation point is" : "articulation points are"} ${calledAll(graph, points)}.`,
  ];
}

export function present({ graph, args }: CutsContext, cuts: LowLinks, [wanted = 0]: readonly number[]): Presentation {
  const { bridges, points } = cuts;
  const isNode = args.remove === "node";
  const chosenFirst = <Item>(pair: Item[]) => (isNode ? pair.reverse() : pair);
  const items = isNode ? points : bridges;
  const page = Math.min(wanted, items.length);
  const removed = page > 0 ? removal(graph, isNode, items[page - 1]) : undefined;
  const label = removed ? `Without ${removed.name} (${page} of ${items.length})` : "See what falls apart";
  return {
    measures: chosenFirst([
      { name: "Bridges", value: bridges.length },
      { name: "Articulation points", value: points.length },
    ]),
    sentence: removed?.sentence ?? chosenFirst(summary(graph, cuts)).join(" "),
    basis: describeBasis(graph),
    edges: bridges,
    scene: removed?.scene ?? cutsScene(cuts),
    sheets: chosenFirst<Table>([
      {
        type: "table",
        title: "Bridges",
        columns: ["Edge"],
        rowCount: bridges.length,
        row: (at) => ({ edge: bridges[at], cells: [edgeName(graph, bridges[at])] }),
      },
      nodeTable(graph, { title: "Articulation points", columns: [], nodes: points, cells: () => [] }),
    ]),
    pager: items.length > 0 ? { page, label, hasNext: page < items.length } : undefined,
  };
}

export function prove({ graph }: CutsContext, cuts: LowLinks): Proof {
  const { index, low, via } = cuts;
  const found = cutsScene(cuts);
  const childOf = (edge: number) => [graph.sources[edge], graph.targets[edge]].find((node) => via[node] === edge);
  const parentOf = (node: number) => otherEnd(graph, via[node], node);
  const compared = (node: number) =>
    `${low[node]} ${["<", "=", ">"][Math.sign(low[node] - index[parentOf(node)]) + 1]} ${index[parentOf(node)]}`;
  return {
    paragraphs: [
      "Every edge outside the depth-first tree leads back to an ancestor, so it lies on a cycle and is no bridge. A node's low link is the least index that its subtree has, or reaches by one such edge.",
      "Each tree edge compares the child's low link with the parent's index. If it is greater, nothing else leaves the subtree, so the edge is a bridge. Otherwise a back edge closes a cycle through it.",
      "If it is at least as great, the subtree cannot get round the parent, which is then an articulation point. A root has nothing above it, so it is one only if it has two children or more.",
    ],
    scene: {
      node: found.node,
      edge(edge) {
        const child = childOf(edge);
        return child === undefined
          ? BACK_EDGE
          : { ...(found.edge?.(edge) ?? TREE_EDGE), direction: child === graph.targets[edge] ? 1 : -1 };
      },
      badge: (node) => lowBadge({ index, low }, node),
      edgeLabel(edge) {
        const child = childOf(edge);
        return child === undefined ? "" : compared(child);
      },
      legend: [BRIDGE, POINT, TREE_EDGE, BACK_EDGE],
      key: `${LOW_KEY} · child's low link against parent's index`,
    },
    sheets: [
      nodeTable(graph, {
        title: "Low links",
        columns: [...LOW_COLUMNS, "Parent", "Against its index"],
        cells: (node) => [
          ...lowCells({ index, low }, node),
          ...(via[node] < 0 ? ["–", "–"] : [nodeName(graph, parentOf(node)), compared(node)]),
        ],
      }),
    ],
  };
}

export function whyNot({ graph }: CutsContext, _: LowLinks, edge: number): string {
  const left = withoutEdge(graph, edge);
  const name = edgeName(graph, edge);
  if (left.count > 1) return `${name} is a bridge.`;
  const { nodes } = pathTo(graph, left.via, graph.targets[edge]);
  return `${name} is no bridge: it lies on the cycle ${route(graph, [...nodes, nodes[0]])}.`;
}
