/** The proof that distances are shortest. It reads the compiled network, and shares nothing else with the solvers. */
import type { Problem } from "../../../contracts/entry.ts";
import { mostExact } from "../../../graph/decimals.ts";
import { provenSearch } from "../../../graph/exact/search.ts";
import { compareTo } from "../../../graph/exact/totals.ts";
import { isHuge } from "../../../graph/exact/units.ts";
import { edgeRef } from "../../../graph/graph.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { distanceTo, exactArcsOf, treeOfLabels } from "../model/exact.ts";
import { slackOf, tailOf, type Network } from "../model/network.ts";
import { negativeCycle, show } from "../model/refusals.ts";
import type { Tree } from "../model/tree.ts";

export const MAX_PROBLEMS = 10;
/** Other programs add decimals as floats, which leaves them this near the exact sum. */
const FLOAT_NOISE = 1e-9;

/** A claimed number in working units, without the noise of float sums. */
export function toWorking({ scale, exact, wide }: Network, value: number): number {
  if (!exact && !wide) return value;
  const steps = Number(wide?.scale ?? scale);
  const whole = Math.round(value * steps);
  const noise = Math.min(0.25, FLOAT_NOISE * Math.max(1, Math.abs(whole)));
  if (!(Math.abs(value * steps - whole) <= noise && Math.abs(whole) <= mostExact(steps))) return value * scale;
  return wide ? whole / steps : whole;
}

/** A claimed distance in working units, against that of a node in the tree. */
export function compareDistance(network: Network, tree: Tree, node: number, claimed: number) {
  const tolerance = network.wide ? 0 : 2 * slackOf(network, tree.distance[node], 0);
  return compareTo({ ...distanceTo(network, tree, node), value: tree.distance[node] }, claimed, tolerance);
}

/** "3 + 4 = 7", from working units. */
export function showSum(network: Network, from: number, length: number): string {
  const added = length < 0 ? `(${show(network, length)})` : show(network, length);
  return `${show(network, from)} + ${added} = ${show(network, from + length)}`;
}

export interface Claim {
  readonly sources: readonly number[];
  /** In working units; Infinity for a node said to be out of reach. */
  readonly labels: Float64Array;
  /** No label may be past it, and no node past it needs one. */
  readonly limit: number;
  /** The search stopped at this distance, so only nearer nodes need a label. */
  readonly stoppedAt?: number;
}

function relaxable(network: Network, labels: Float64Array, arc: number): Problem {
  const { graph, heads, edges, lengths } = network;
  const [u, v] = [tailOf(network, arc), heads[arc]];
  const claim = labels[v] === Infinity ? "has no distance" : `is given ${show(network, labels[v])}`;
  return {
    rule: "edge-can-be-relaxed",
    message: `Edge ${edgeName(graph, edges[arc])} can still be relaxed: ${nodeName(graph, v)} ${claim}, but via ${nodeName(graph, u)} it costs ${showSum(network, labels[u], lengths[arc])}.`,
    witness: { edge: edgeRef(graph, edges[arc]), nodes: [graph.nodeIds[v]] },
  };
}

/**
 * Labels are the shortest distances exactly when edges that add up lead from a source to each, and no edge can be
 * relaxed. Faults nearest the sources come first, since the rest tend to follow from them.
 */
function checkEdgeByEdge(network: Network, { sources, labels, limit, stoppedAt = Infinity }: Claim): Problem[] {
  const { graph, offsets, heads, lengths, size } = network;
  const about = (rule: string, node: number, says: string): Problem => ({
    rule,
    message: `${nodeName(graph, node)} ${says}.`,
    witness: { nodes: [graph.nodeIds[node]] },
  });
  // Over negative edges, one source can be reached from another for less than 0.
  const undercut = (source: number) => labels[source] < 0 && network.lowest < 0 && sources.length > 1;
  const moved = sources.filter((source) => labels[source] !== 0 && !undercut(source)).slice(0, MAX_PROBLEMS);
  if (moved.length > 0) {
    const given = (node: number) =>
      labels[node] === Infinity ? "is left out" : `is given ${show(network, labels[node])}`;
    return moved.map((node) =>
      about("source-not-zero", node, `is a source, so its distance is 0, but it ${given(node)}`),
    );
  }

  const achieved = new Uint8Array(size);
  const stack = sources.filter((source) => labels[source] === 0);
  for (const source of stack) achieved[source] = 1;
  const better = new Map<number, { arc: number; through: number }>();
  for (let u = stack.pop(); u !== undefined; u = stack.pop()) {
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
      const v = heads[arc];
      const through = labels[u] + lengths[arc];
      const slack = 2 * slackOf(network, labels[u], lengths[arc]);
      if (through < labels[v] - slack) {
        const needed = through <= limit && through < stoppedAt - slack;
        if (needed && through < (better.get(v)?.through ?? Infinity)) better.set(v, { arc, through });
      } else if (!achieved[v] && through <= labels[v] + slack && through < Infinity) {
        achieved[v] = 1;
        stack.push(v);
      }
    }
  }

  const faults = [...better.values()].map(({ arc, through }) => ({
    at: through,
    tell: () => relaxable(network, labels, arc),
  }));
  for (let node = 0; node < size; node++) {
    const label = labels[node];
    if (label === Infinity || (achieved[node] && (label <= limit || label === 0)) || better.has(node)) continue;
    const [rule, why] = achieved[node]
      ? ["past-cutoff", "which is past the cutoff"]
      : ["distance-not-achieved", "but no edge into it continues a path that adds up to that"];
    const reason = () => (reachable(network, sources).has(node) ? why : "but no path leads there at all");
    faults.push({ at: label, tell: () => about(rule, node, `is given ${show(network, label)}, ${reason()}`) });
  }
  return faults
    .sort((a, b) => a.at - b.at)
    .slice(0, MAX_PROBLEMS)
    .map(({ tell }) => tell());
}

/** Sums of doubles prove nothing where they may round, so such labels are held against distances proved in BigInt. */
export function checkDistances(network: Network, claim: Claim): Problem[] {
  const { sources, labels, limit, stoppedAt = Infinity } = claim;
  const problems = checkEdgeByEdge(network, claim);
  if (!network.wide || (network.wide.places === 0 && !labels.some(isHuge))) return problems;
  const proof = provenSearch(exactArcsOf(network), sources);
  if (proof.cycle && problems.length > 0) return problems;
  if (proof.cycle) return [{ rule: "negative-cycle", message: negativeCycle(network, proof.cycle).message }];
  const tree = treeOfLabels(network, proof);
  const isWrong = (node: number) => {
    const truth = tree.distance[node];
    const isInReach = truth < Infinity && (truth <= limit || tree.arcs[node] < 0);
    if (labels[node] === Infinity) return isInReach && truth < stoppedAt - slackOf(network, truth, 0);
    return !isInReach || compareDistance(network, tree, node, labels[node]) === "other";
  };
  const node = [...tree.order, ...labels.keys()].find(isWrong);
  if (node === undefined || problems.length > 0) return node === undefined ? [] : problems;
  if (labels[node] > tree.distance[node] && tree.arcs[node] >= 0) return [relaxable(network, labels, tree.arcs[node])];
  const { graph } = network;
  const message = `${nodeName(graph, node)} is given ${show(network, labels[node])}, but no path adds up to that.`;
  return [{ rule: "distance-not-achieved", message, witness: { nodes: [graph.nodeIds[node]] } }];
}

function reachable({ offsets, heads, lengths }: Network, sources: readonly number[]): Set<number> {
  const reached = new Set(sources);
  for (const u of reached)
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) if (lengths[arc] < Infinity) reached.add(heads[arc]);
  return reached;
}
