import type { Proof } from "../../../contracts/lesson.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { formatNumber } from "../../../graph/values.ts";
import { showSum } from "../checks/distances.ts";
import { slackOf, tailOf } from "../model/network.ts";
import { show } from "../model/refusals.ts";
import { finiteBadge, hiddenMark } from "./marks.ts";
import { queryOf, type PathContext } from "./query.ts";
import type { TreeAnswer } from "./tree-answer.ts";

/** The proof from a set of distances: each edge's slack, which is never negative when they are right. */
export function proveDistances(context: PathContext, distance: Float64Array, stoppedAt = Infinity): Proof {
  const { graph, args } = context;
  const { network, limit } = queryOf(context);
  const { offsets, heads, edges, lengths } = network;
  const arcs = new Int32Array(heads.length);
  let rowCount = 0;
  const slack = new Float64Array(graph.sources.length).fill(Infinity);
  const excessOf = (u: number, arc: number) => {
    const through = distance[u] + lengths[arc];
    if (through > limit && distance[heads[arc]] === Infinity) return Infinity;
    const excess = through - Math.min(distance[heads[arc]], stoppedAt);
    return Math.abs(excess) <= slackOf(network, through, lengths[arc]) ? 0 : excess;
  };
  distance.forEach((from, u) => {
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
      if (from + lengths[arc] === Infinity) continue;
      arcs[rowCount++] = arc;
      slack[edges[arc]] = Math.min(slack[edges[arc]], excessOf(u, arc));
    }
  });
  const roleOf = (excess: number) => (excess < 0 ? "fault" : excess === 0 ? "answer" : undefined);
  const broken = slack.findIndex((excess) => excess < 0);
  const paragraphs = [
    "Each distance is the length of a real path, so the true distance is no greater.",
    broken < 0
      ? "No edge can be relaxed: along every edge, the distance at its start plus its weight is at least the distance at its end. Add that up along any other path, and it cannot come out shorter."
      : `The other half of the proof fails. Edge ${edgeName(graph, broken)} can still be relaxed, so a shorter path exists.`,
  ];
  if (stoppedAt < Infinity) {
    paragraphs.push(
      `The search stopped at ${show(network, stoppedAt)}. Every edge out of the explored part arrives at that distance or more, so the nodes beyond count as ${show(network, stoppedAt)}.`,
    );
  } else if (args.cutoff !== undefined) {
    paragraphs.push(`Every edge to a node without a distance arrives past the cutoff of ${formatNumber(args.cutoff)}.`);
  }
  const signed = (excess: number) => `${excess > 0 ? "+" : ""}${show(network, excess)}`;
  return {
    paragraphs,
    scene: {
      node: (node) => (distance[node] < Infinity ? { role: "settled" } : undefined),
      edge: (edge) => (slack[edge] <= 0 ? { role: roleOf(slack[edge]) } : hiddenMark(network, edge)),
      badge: (node) => finiteBadge(distance[node] / network.scale),
      edgeLabel: (edge) => (Number.isFinite(slack[edge]) ? signed(slack[edge]) : ""),
      legend: [
        { role: "answer", label: "No slack" },
        ...(broken < 0 ? [] : [{ role: "fault" as const, label: "Can be relaxed" }]),
      ],
      key: "slack: how much longer the route over this edge is",
    },
    sheets: [
      {
        type: "table",
        title: "Edges",
        columns: ["From", "To", "Over this edge", "Distance"],
        rowCount,
        row(index) {
          const arc = arcs[index];
          const [u, v] = [tailOf(network, arc), heads[arc]];
          const cells = [nodeName(graph, u), nodeName(graph, v), showSum(network, distance[u], lengths[arc])];
          const label =
            distance[v] < Infinity
              ? show(network, distance[v])
              : stoppedAt < Infinity
                ? `≥ ${show(network, stoppedAt)}`
                : "–";
          return { cells: [...cells, label], edge: edges[arc], role: roleOf(excessOf(u, arc)) };
        },
      },
    ],
  };
}

export const proveTree = (context: PathContext, { distance, stopped }: TreeAnswer): Proof =>
  proveDistances(context, distance, stopped ? distance[queryOf(context).target] : Infinity);
