/** A replayed log's state, on the canvas and in tables. */
import type { EdgeMark, LegendItem, NodeMark, Scene } from "../../contracts/scene.ts";
import type { Table } from "../../contracts/sheet.ts";
import type { Graph } from "../../graph/graph.ts";
import { edgeName, nodeName } from "../../graph/names.ts";
import { formatNumber } from "../../graph/values.ts";
import type { Frame } from "../../trace/cursor.ts";
import { flowLabel, type EdgeText } from "../scenes.ts";

const finiteBadge = (value: number) => (value < Infinity ? formatNumber(value) : undefined);

/** Which verbs the log uses at all, so that the legend and tables stay the same from step to step. */
export type Uses = (verb: "visit" | "dist" | "flow" | "match" | "path") => boolean;

export function replayScene(graph: Graph, { step, state }: Frame, uses: Uses, capacity: EdgeText): Scene {
  const { dist, visited, flow, matched, pathNode, pathEdge, paths } = state;
  const onPath = (stamp: number) => paths[0] > 0 && Math.abs(stamp) === paths[0];
  // Where flow or pairs are the answer, a path is only the way that they change.
  const pathRole = uses("flow") || uses("match") ? "frontier" : "answer";
  const legend: (LegendItem | false)[] = [
    { role: "current", label: "This step" },
    uses("dist") && pathRole === "answer" && { role: "frontier", label: "Has a distance" },
    uses("visit") && { role: "settled", label: "Visited" },
    uses("path") && { role: pathRole, label: "Latest path" },
    uses("flow") && { role: "answer", label: "Carries flow" },
    uses("match") && { role: "answer", label: "Pair" },
  ];
  return {
    node(node): NodeMark | undefined {
      if (node === step.node) return { role: "current" };
      if (matched[node] >= 0) return { role: "answer" };
      if (onPath(pathNode[node])) return { role: pathRole };
      if (visited[node]) return { role: "settled" };
      return dist[node] < Infinity && pathRole === "answer" ? { role: "frontier" } : undefined;
    },
    edge(edge): EdgeMark | undefined {
      if (edge === step.edge) return { role: "current" };
      if (flow[edge] !== 0) return { role: "answer", direction: graph.directed ? undefined : flow[edge] > 0 ? 1 : -1 };
      if (matched[graph.sources[edge]] === edge) return { role: "answer" };
      return onPath(pathEdge[edge]) ? { role: pathRole, direction: pathEdge[edge] > 0 ? 1 : -1 } : undefined;
    },
    badge: (node) => finiteBadge(dist[node]),
    ...(uses("flow") && flowLabel(flow, capacity)),
    legend: legend.filter((item) => item !== false),
  };
}

export function replayTables(graph: Graph, { step, state }: Frame, uses: Uses): Table[] {
  const { dist, visited, flow, matched } = state;
  const nodes = (title: string, columns: string[], cells: (node: number) => string[]): Table => ({
    type: "table",
    title,
    columns: ["Node", ...columns],
    rowCount: graph.nodeIds.length,
    row: (node) => ({
      node,
      cells: [nodeName(graph, node), ...cells(node)],
      role: node === step.node ? "current" : undefined,
    }),
  });
  const flows: Table = {
    type: "table",
    title: "Your flow",
    columns: ["Edge", "Flow"],
    rowCount: flow.length,
    row: (edge) => ({
      edge,
      cells: [edgeName(graph, edge), formatNumber(flow[edge])],
      role: edge === step.edge ? "current" : undefined,
    }),
  };
  return [
    uses("flow") && flows,
    uses("match") && nodes("Your pairs", ["Pair"], (node) => [matched[node] < 0 ? "" : edgeName(graph, matched[node])]),
    (uses("dist") || uses("visit")) &&
      nodes("Your distances", ["Distance", "Visited"], (node) => [
        finiteBadge(dist[node]) ?? "–",
        visited[node] ? "yes" : "",
      ]),
  ].filter((table) => table !== false);
}
