import type { Presentation, Proof } from "../../../contracts/lesson.ts";
import type { LegendItem, NodeMark, Scene } from "../../../contracts/scene.ts";
import { exactSum } from "../../../graph/exact/totals.ts";
import { nodeName } from "../../../graph/names.ts";
import { formatNumber, plural } from "../../../graph/values.ts";
import { spokenName, STEPS_ROUNDED } from "../../../teaching/wording.ts";
import { reversed, tailOf } from "../model/network.ts";
import { routeName, show } from "../model/refusals.ts";
import type { MeetingAnswer } from "./bidirectional-run.ts";
import { hiddenLegend, hiddenMark, pathMarks } from "./marks.ts";
import { endsOf, queryOf, type PathContext } from "./query.ts";
import { routeTable } from "./route-table.ts";
import { basisOf } from "./tree-result.ts";

export const SETTLED_BY: readonly NodeMark[] = [{ role: "settled" }, { role: "settled", group: 3 }];

export function sideLegend(context: PathContext): LegendItem[] {
  const { sources, target } = endsOf(context);
  return [
    { ...SETTLED_BY[0], label: `Settled from ${nodeName(context.graph, sources[0])}` },
    { ...SETTLED_BY[1], label: `Settled back from ${nodeName(context.graph, target)}` },
  ];
}

export const BADGE_KEY = "distance from the source | to the target";

/** "4 | 7", with a dash for a distance that is not known. */
export const twoDistances = (both: readonly number[]): string | undefined =>
  both.some(Number.isFinite) ? both.map((far) => (far < Infinity ? formatNumber(far) : "–")).join(" | ") : undefined;

function searchedScene(context: PathContext, { halves }: MeetingAnswer): Scene {
  const { network } = queryOf(context);
  return {
    node: (node) => SETTLED_BY[halves.findIndex(({ settled }) => settled[node])],
    badge: (node) => twoDistances(halves.map(({ distance }) => distance[node] / network.scale)),
    legend: [...sideLegend(context), ...hiddenLegend(network)],
    key: BADGE_KEY,
  };
}

export function presentMeeting(context: PathContext, answer: MeetingAnswer): Presentation {
  const { graph, args } = context;
  const { network, sources, target } = queryOf(context);
  const { nodes, edges, length, first, warnings } = answer;
  const [path, searched] = [pathMarks(graph, nodes, edges), searchedScene(context, answer)];
  const size = args.weight ? `length ${formatNumber(length)}` : plural(edges.length, "edge");
  const isLonger = first && first.length > length && formatNumber(first.length) !== formatNumber(length);
  const lesson = isLonger
    ? ` The searches first met at ${spokenName(graph, first.node)}, on a longer path of length ${formatNumber(first.length)}.`
    : "";
  return {
    measures: [
      { name: "distance", value: length },
      { name: "edges", value: edges.length },
    ],
    sentence: `The shortest path from ${nodeName(graph, sources[0])} to ${nodeName(graph, target)} has ${size}: ${routeName(graph, nodes)}.${lesson}`,
    basis: basisOf(context),
    warnings,
    edges,
    scene: {
      ...searched,
      node: (node) => (path.nodes.has(node) ? { role: "answer" } : searched.node?.(node)),
      edge: (edge) => path.edges.get(edge) ?? hiddenMark(network, edge),
      legend: [{ role: "answer", label: "Path" }, ...searched.legend],
    },
    sheets: [routeTable(network, "Path", nodes)],
  };
}

export function proveMeeting(context: PathContext, answer: MeetingAnswer): Proof {
  const { graph } = context;
  const { network, sources, target } = queryOf(context);
  const { offsets, heads, edges, lengths, scale } = network;
  const [forward, backward] = answer.halves;
  const [from, to, best] = [spokenName(graph, sources[0]), spokenName(graph, target), formatNumber(answer.length)];
  const partsOf = (arc: number) => [
    forward.distance[tailOf(network, arc)],
    lengths[arc],
    backward.distance[heads[arc]],
  ];
  const totalOf = (arc: number) => exactSum(partsOf(arc)) / scale;
  const crossing: number[] = [];
  forward.settled.forEach((isSettled, u) => {
    for (let arc = offsets[u]; isSettled && arc < offsets[u + 1]; arc++)
      if (backward.distance[heads[arc]] + lengths[arc] < Infinity && heads[arc] !== u) crossing.push(arc);
  });
  backward.settled.forEach((isSettled, v) => {
    const back = reversed(network);
    for (let arc = back.offsets[v]; isSettled && arc < back.offsets[v + 1]; arc++) {
      const u = back.heads[arc];
      if (forward.settled[u] || forward.distance[u] + back.lengths[arc] === Infinity || u === v) continue;
      crossing.push(offsets[u] + edges.subarray(offsets[u], offsets[u + 1]).indexOf(back.edges[arc]));
    }
  });
  crossing.sort((a, b) => totalOf(b) - totalOf(a));
  const through = new Map(crossing.map((arc) => [edges[arc], totalOf(arc)]));
  const roleOf = (total: number) => (formatNumber(total) === best ? "answer" : "frontier");
  const searched = searchedScene(context, answer);
  const [ahead, behind] = [forward, backward].map(({ radius }) => show(network, radius));
  const covered =
    forward.radius + backward.radius === Infinity
      ? `The search ${forward.radius === Infinity ? `from ${from}` : `back from ${to}`} settled every node in its reach, so it has seen every path.`
      : `Every node at a distance below ${ahead} from ${from} is settled, and so is every node at a distance below ${behind} to ${to}. A path through any other node costs at least ${ahead} + ${behind}, which is no less than ${best}.`;
  return {
    paragraphs:
      sources[0] === target
        ? ["The path has no edges, and no weight is negative, so none is shorter."]
        : [
            covered,
            `A path through settled nodes alone must cross an edge where the two searches touch. Each such edge is labelled with the best path found through it, and none is below ${best}.`,
            ...answer.warnings.filter((warning) => warning === STEPS_ROUNDED),
          ],
    scene: {
      ...searched,
      edge(edge) {
        const total = through.get(edge);
        return total === undefined ? hiddenMark(network, edge) : { role: roleOf(total) };
      },
      edgeLabel: (edge) => (through.has(edge) ? formatNumber(through.get(edge) as number) : ""),
      legend: [
        { role: "answer", label: "Best crossing" },
        { role: "frontier", label: "Longer crossing" },
        ...searched.legend,
      ],
      key: `whole path through the edge; beside a node: ${BADGE_KEY}`,
    },
    sheets: [
      {
        type: "table",
        title: "Crossings",
        columns: ["From", "To", "Whole path"],
        rowCount: crossing.length,
        row(index) {
          const arc = crossing[crossing.length - 1 - index];
          const sum = `${partsOf(arc)
            .map((part) => show(network, part))
            .join(" + ")} = ${formatNumber(totalOf(arc))}`;
          const ends = [tailOf(network, arc), heads[arc]].map((node) => nodeName(graph, node));
          return { cells: [...ends, sum], edge: edges[arc], role: roleOf(totalOf(arc)) };
        },
      },
    ],
  };
}
