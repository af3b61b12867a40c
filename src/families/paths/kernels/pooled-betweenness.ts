import type { Graph } from "../../../graph/graph.ts";
import type { Pool } from "../../../pool/protocol.ts";
import { centralities, type BetweennessOptions } from "../model/centrality.ts";
import { networkOf } from "../model/network.ts";
import { betweennessPlan } from "./betweenness.ts";

export async function pooledBetweenness(pool: Pool, graph: Graph, options: BetweennessOptions) {
  const network = networkOf(graph, options.weight ?? null);
  const plan = betweennessPlan(network, options.endpoints ?? false);
  const total = new Float64Array(network.size);
  for await (const { sums } of pool<{ sums: Float64Array }>({ kernel: "betweennessChunk", plan, size: network.size }))
    sums.forEach((sum, node) => (total[node] += sum));
  return centralities(graph, total, options);
}
