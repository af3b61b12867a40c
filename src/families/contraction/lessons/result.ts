import type { Presentation, Proof } from "../../../contracts/lesson.ts";
import type { Table } from "../../../contracts/sheet.ts";
import { changesWeights, COMBINE_CHOICES } from "../../../graph/contraction/combine.ts";
import { edgeAttribute, edgeCount, findEdgeById, nodeCount } from "../../../graph/graph.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { formatValue, listOf, plural } from "../../../graph/values.ts";
import { describeBasis, describeWeight } from "../../../teaching/wording.ts";
import { homeOf, type Contraction } from "../model/contraction.ts";
import { MOST_RECORDED_EDGES, type Contracted } from "./method.ts";
import { FATE_LEGEND, fateMark, groupMark, groupTable, heldBadge, memberNames } from "./scenes.ts";
import { FATE } from "./steps.ts";

function basisOf({ graph, rules: { combine, selfLoops, weight } }: Contraction): string {
  const choice = combine === "first" && graph.multigraph ? "parallel" : combine;
  const label = COMBINE_CHOICES.find(({ value }) => value === choice)?.label.toLowerCase();
  return describeBasis(
    graph,
    `Edges between merged nodes: ${selfLoops ? "kept as self-loops" : "dropped"}`,
    `Where edges collapse: ${label}`,
    ...(changesWeights(combine) ? [describeWeight(graph, "Weight", weight, 1)] : []),
  );
}

function changedEdges({ graph, rules }: Contraction, contracted: Contracted, edges: readonly number[]): Table {
  return {
    type: "table",
    title: "Changed edges",
    columns: ["Was", "Is", "Weight"],
    rowCount: edges.length,
    row(index) {
      const edge = edges[index];
      const now = findEdgeById(contracted.graph, graph.edgeIds[edge]);
      const weight = formatValue(edgeAttribute(contracted.graph, now, rules.weight));
      return { cells: [edgeName(graph, edge), edgeName(contracted.graph, now), weight], edge };
    },
  };
}

/** The fate of each edge that stays: `folded` stands for one that has taken in others. */
function fatesOf({ graph }: Contraction, { moved, combined }: Contracted): Uint8Array {
  const fates = new Uint8Array(edgeCount(graph));
  for (const edge of moved) fates[edge] = FATE.moved;
  for (const edge of combined) fates[edge] = FATE.folded;
  return fates;
}

export function presentContraction(contraction: Contraction, contracted: Contracted): Presentation {
  const { graph, groups, groupOf } = contraction;
  const { graph: result, origins } = contracted;
  const fates = fatesOf(contraction, contracted);
  const edges = [...contracted.moved.filter((edge) => fates[edge] === FATE.moved), ...contracted.combined];
  const [nodesLeft, edgesLeft] = [nodeCount(result), edgeCount(result)];
  const what =
    groups.length === 1 && groups[0].length > 1
      ? `Merging ${memberNames(graph, groups[0].slice(1))} into ${nodeName(graph, groups[0][0])}`
      : `Merging each of ${plural(groups.length, "group")} into one node`;
  const tooMany = `More than ${plural(MOST_RECORDED_EDGES, "edge")} change, so the merged nodes keep no record and cannot be expanded later.`;
  return {
    measures: [
      { name: "nodes", value: nodesLeft },
      { name: "edges", value: edgesLeft },
    ],
    sentence: `${what} leaves ${plural(nodesLeft, "node")} and ${plural(edgesLeft, "edge")}, where there were ${plural(nodeCount(graph), "node")} and ${plural(edgeCount(graph), "edge")}.`,
    basis: basisOf(contraction),
    warnings: contracted.expandable ? [] : [tooMany],
    edges,
    scene: {
      derived: { graph: result, origins },
      node: (node) => groupMark(contraction, origins[node]),
      badge: (node) => heldBadge(graph, groups[groupOf[origins[node]]]?.slice(1) ?? []),
      edge: (edge) => fateMark(fates[findEdgeById(graph, result.edgeIds[edge])]),
      legend: FATE_LEGEND.slice(0, contracted.folded > 0 ? 2 : 1),
    },
    sheets: [groupTable(contraction), changedEdges(contraction, contracted, edges)],
  };
}

function fateOf(contraction: Contraction, contracted: Contracted, edge: number): number {
  const { graph, rules } = contraction;
  const ends = [graph.sources[edge], graph.targets[edge]];
  const [u, v] = ends.map((node) => homeOf(contraction, node));
  if (findEdgeById(contracted.graph, graph.edgeIds[edge]) >= 0)
    return u === ends[0] && v === ends[1] ? FATE.untouched : FATE.moved;
  return u === v && !rules.selfLoops && (rules.retroactive || ends[0] !== ends[1]) ? FATE.dropped : FATE.folded;
}

export function proveContraction(contraction: Contraction, contracted: Contracted): Proof {
  const { moved, folded, dropped } = contracted;
  const [before, after] = [edgeCount(contraction.graph), edgeCount(contracted.graph)];
  const counts = [
    [after - moved.length, "untouched"],
    [moved.length, "moved"],
    [folded, "combined with another"],
    [dropped, "dropped inside a group"],
  ] as const;
  const parts = counts
    .filter(([count]) => count > 0)
    .map(([count, fate]) => `${count.toLocaleString("en-US")} ${fate}`);
  return {
    paragraphs: [
      "Two nodes of the result are joined exactly when an edge of the original joins their groups.",
      `Every edge is accounted for: ${listOf(parts) || "there are none"}. That leaves ${before} − ${folded + dropped} = ${after}.`,
    ],
    scene: {
      node: (node) => groupMark(contraction, node),
      edge: (edge) => fateMark(fateOf(contraction, contracted, edge)),
      legend: FATE_LEGEND,
    },
  };
}

export function whyNotKept(contraction: Contraction, contracted: Contracted, edge: number): string {
  const { graph } = contraction;
  const [u, v] = [graph.sources[edge], graph.targets[edge]].map((node) => nodeName(graph, homeOf(contraction, node)));
  const reasons: Record<number, string> = {
    [FATE.untouched]: "keeps both of its ends",
    [FATE.moved]: u === v ? `becomes a self-loop at ${u}` : `now joins ${u} and ${v}`,
    [FATE.dropped]: `lies inside ${u}, and self-loops are not kept`,
    [FATE.folded]: `is combined with another edge ${u === v ? `at ${u}` : `between ${u} and ${v}`}`,
  };
  return `${edgeName(graph, edge)} ${reasons[fateOf(contraction, contracted, edge)]}.`;
}
