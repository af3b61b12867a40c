/** Betweenness has no short proof, so it is worked out again, from proven distances and with the logarithms of the counts. */
import type { Problem } from "../../../contracts/entry.ts";
import { provenSearch } from "../../../graph/exact/search.ts";
import { nodeName } from "../../../graph/names.ts";
import { formatNumber } from "../../../graph/values.ts";
import { pairDivisor, type BetweennessOptions } from "../model/centrality.ts";
import { exactArcsOf, isTight, treeOfLabels } from "../model/exact.ts";
import type { Network } from "../model/network.ts";
import { refuseWeightless } from "../model/refusals.ts";
import { MAX_PROBLEMS } from "./distances.ts";
import { malformed } from "./verify-path.ts";
import { byNode } from "./verify.ts";

const TOLERANCE = 1e-9;

const logOfSum = (a: number, b: number) => Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));

function addShares(network: Network, source: number, endpoints: boolean, sums: Float64Array): void {
  const { offsets, heads, lengths } = network;
  const labels = provenSearch(exactArcsOf(network), [source]);
  const tree = treeOfLabels(network, labels);
  const far = labels.distance as bigint[];
  const order = labels.order.toSorted((u, v) => Number(far[u] - far[v]));
  const onward = Array.from(order, (u) => {
    const next = new Set<number>();
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
      const v = heads[arc];
      if (lengths[arc] < Infinity && far[v] > far[u] && isTight(network, tree, u, v, lengths[arc])) next.add(v);
    }
    return next;
  });
  const logWays = new Float64Array(network.size).fill(-Infinity);
  logWays[source] = 0;
  order.forEach((u, at) => onward[at].forEach((v) => (logWays[v] = logOfSum(logWays[v], logWays[u]))));
  // How many of the other nodes lie beyond each, counting a node in part if only some of its paths come this way.
  const beyond = new Float64Array(network.size);
  for (let at = order.length - 1; at >= 0; at--) {
    const u = order[at];
    for (const v of onward[at]) beyond[u] += Math.exp(logWays[u] - logWays[v]) * (1 + beyond[v]);
    if (u !== source) sums[u] += beyond[u] + Number(endpoints);
  }
  if (endpoints) sums[source] += order.length - 1;
}

export function verifyBetweenness(network: Network, options: BetweennessOptions, answer: unknown): Problem[] {
  const { graph } = network;
  refuseWeightless(network, "betweenness");
  const given = byNode(graph, answer, "a number for each node");
  if (Array.isArray(given)) return given;
  for (const [node, value] of given)
    if (typeof value !== "number") return malformed(`The value of ${nodeName(graph, node)}`, "a number");

  const sums = new Float64Array(network.size);
  for (const source of sums.keys()) addShares(network, source, options.endpoints ?? false, sums);
  const divisor = pairDivisor(graph, options);
  const problems: Problem[] = [];
  for (let node = 0; node < sums.length && problems.length < MAX_PROBLEMS; node++) {
    const [claimed, actual] = [given.get(node) as number | undefined, sums[node] / divisor];
    if (claimed !== undefined && Math.abs(claimed - actual) <= TOLERANCE * Math.max(actual, 1 / divisor)) continue;
    const instead = claimed === undefined ? "but the answer leaves it out" : `not ${formatNumber(claimed)}`;
    problems.push({
      rule: claimed === undefined ? "node-left-out" : "wrong-value",
      message: `The betweenness of ${nodeName(graph, node)} is ${formatNumber(actual)}, ${instead}.`,
      witness: { nodes: [graph.nodeIds[node]] },
    });
  }
  return problems;
}
