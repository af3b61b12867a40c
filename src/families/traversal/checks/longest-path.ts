/** Judges a longest path in whole BigInt units, in which no sum is rounded. */
import { checkTotal, inexact } from "../../../checking/totals.ts";
import type { Problem } from "../../../contracts/entry.ts";
import { edgesBetween, outgoing } from "../../../graph/adjacency.ts";
import { RELATIVE_TOLERANCE } from "../../../graph/decimals.ts";
import { requireProof } from "../../../graph/exact/search.ts";
import { compareTo } from "../../../graph/exact/totals.ts";
import { exactUnits, toWhole } from "../../../graph/exact/units.ts";
import { formatNumber } from "../../../graph/values.ts";
import { spokenName } from "../../../teaching/wording.ts";
import { requireAcyclic } from "../model/acyclic.ts";
import { lengthOf, type Project } from "../model/project.ts";
import { pathTo, pathWitness, type Walk } from "../model/reach.ts";
import { route } from "../model/words.ts";
import { distinctNodes, malformed } from "./nodes.ts";

/** A path with its proof: times from 0 up to its length, which rise along each edge by at least the edge's weight. */
function provenLongest(project: Project) {
  const { graph, weights, isUsed } = project;
  const order = requireAcyclic(graph, isUsed);
  const units = exactUnits([weights]);
  const wholes = Array.from(weights, (weight, edge) => (isUsed(edge) ? toWhole(units, weight) : 0n));
  const { offsets, heads, edges } = outgoing(graph);
  const [times, via] = [Array.from(order, () => 0n), new Int32Array(order.length).fill(-1)];
  for (const u of order) {
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
      const time = times[u] + wholes[edges[arc]];
      if (isUsed(edges[arc]) && time > times[heads[arc]]) [times[heads[arc]], via[heads[arc]]] = [time, edges[arc]];
    }
  }
  const end = times.reduce((best, time, node) => (time > times[best] ? node : best), 0);
  const path = order.length > 0 ? pathTo(graph, via, end) : { nodes: [], edges: [] };
  const sumOf = (walk: Walk) => walk.edges.reduce((sum, edge) => sum + wholes[edge], 0n);
  const longest = sumOf(path);
  const rises = (edge: number) => times[graph.targets[edge]] - times[graph.sources[edge]] >= wholes[edge];
  const holds =
    times.every((time) => time >= 0n && time <= longest) && wholes.every((_, edge) => !isUsed(edge) || rises(edge));
  requireProof(holds, "the longest path");
  return {
    path,
    total: lengthOf(project, path),
    areFloats: units.places < 0,
    isAsLong: (walk: Walk) => sumOf(walk) === longest,
  };
}

export function checkLongest(project: Project, walk: Walk, best = provenLongest(project)): Problem[] {
  const { graph } = project;
  if (best.isAsLong(walk)) return [];
  const { value } = lengthOf(project, walk);
  const tolerance = best.areFloats ? RELATIVE_TOLERANCE * best.total.value : 0;
  if (compareTo(best.total, value, tolerance) !== "other") return inexact("The longest path", best.total);
  const message = `This path has length ${formatNumber(value)}, but ${route(graph, best.path.nodes)} has length ${formatNumber(best.total.value)}.`;
  return [{ rule: "not-longest", message, witness: pathWitness(graph, best.path) }];
}

/** The edge of each step through these nodes: of parallel ones the heaviest, and -1 where there is none. */
export const stepsThrough = ({ graph, weights, isUsed }: Project, nodes: readonly number[]): number[] =>
  nodes.slice(1).map((v, at) =>
    edgesBetween(graph, nodes[at], v)
      .filter(isUsed)
      .reduce((best, edge) => (best < 0 || weights[edge] > weights[best] ? edge : best), -1),
  );

export function verifyLongest(project: Project, answer: unknown): Problem[] {
  const { graph } = project;
  const best = provenLongest(project);
  const { nodes, problems } = distinctNodes(graph, answer);
  if (problems.length > 0) return problems;
  if (nodes.length === 0 && graph.nodeIds.length > 0)
    return [{ rule: "empty-path", message: "The path is empty, but even one node is a path." }];
  const edges = stepsThrough(project, nodes);
  const gap = edges.indexOf(-1);
  if (gap < 0) return checkLongest(project, { nodes, edges }, best);
  const [u, v] = [nodes[gap], nodes[gap + 1]];
  const message = `No usable edge leads from ${spokenName(graph, u)} to ${spokenName(graph, v)}.`;
  return [
    {
      rule: "missing-edge",
      message,
      witness: { edge: { source: graph.nodeIds[u], target: graph.nodeIds[v], index: -1 } },
    },
  ];
}

export function verifyLength(project: Project, answer: unknown): Problem[] {
  const { graph } = project;
  const { path, total } = provenLongest(project);
  if (typeof answer !== "number") return malformed("a number");
  // Other programs add decimals as floats. That noise is never as much as a whole unit.
  const tolerance = Math.min(1e-9 * total.value, 0.25);
  const problems = checkTotal(
    "wrong-length",
    answer,
    total,
    tolerance,
    `the longest path, ${route(graph, path.nodes)}, has length`,
  );
  return problems.map((problem) => ({ ...problem, witness: pathWitness(graph, path) }));
}
