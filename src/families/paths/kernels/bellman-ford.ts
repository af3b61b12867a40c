import { provenTree } from "../model/exact.ts";
import { slackOf, tailOf, type Network } from "../model/network.ts";
import { negativeCycle } from "../model/refusals.ts";
import { seedTree, type Tree } from "../model/tree.ts";

/** The arcs, in order, of the cycle that the predecessors make through `node`. */
export function cycleThrough(network: Network, arcs: Int32Array, node: number): number[] {
  const cycle = [arcs[node]];
  for (let at = tailOf(network, arcs[node]); at !== node; at = tailOf(network, arcs[at])) cycle.push(arcs[at]);
  return cycle.reverse();
}

/**
 * Bellman-Ford with a queue and Tarjan's subtree disassembly. When a node improves, everything below it in the tree is
 * out of date, so it is dropped until it improves too. A node found below itself closes a negative cycle at once.
 */
export function bellmanFord(network: Network, sources: readonly number[]): Tree {
  if (network.wide) return provenTree(network, sources);
  const { offsets, heads, lengths, size, exact } = network;
  const { distance, arcs, order } = seedTree(size, sources);
  // The tree in preorder, as a ring through an extra root. Depth 0 marks the root and nodes outside the tree.
  const next = new Int32Array(size + 1).fill(size);
  const previous = new Int32Array(size + 1).fill(size);
  const depth = new Int32Array(size + 1);
  const attach = (node: number, parent: number) => {
    previous[(next[node] = next[parent])] = node;
    next[(previous[node] = parent)] = node;
    depth[node] = depth[parent] + 1;
  };
  const queue = order;
  const queued = new Uint8Array(size);
  let front = 0;
  let waiting = 0;
  for (const source of sources) {
    attach(source, size);
    queued[(queue[waiting++] = source)] = 1;
  }

  while (waiting > 0) {
    const u = queue[front];
    front = front + 1 === size ? 0 : front + 1;
    waiting--;
    queued[u] = 0;
    if (depth[u] === 0) continue;
    const from = distance[u];
    for (let arc = offsets[u], end = offsets[u + 1]; arc < end; arc++) {
      const v = heads[arc];
      const through = from + lengths[arc];
      if (exact ? through >= distance[v] : !improves(network, from, lengths[arc], distance[v], depth[v] === 0))
        continue;
      distance[v] = through;
      arcs[v] = arc;
      if (depth[v] > 0) {
        let after = next[v];
        for (; depth[after] > depth[v]; after = next[after]) depth[after] = 0;
        if (u === v || depth[u] === 0) throw negativeCycle(network, cycleThrough(network, arcs, v));
        next[(previous[after] = previous[v])] = after;
      }
      attach(v, u);
      if (queued[v] === 0) {
        const back = front + waiting++;
        queued[(queue[back < size ? back : back - size] = v)] = 1;
      }
    }
  }

  let count = 0;
  for (let node = next[size]; node !== size; node = next[node]) order[count++] = node;
  return { distance, arcs, order: order.subarray(0, count) };
}

/** On floats a gain must beat rounding, but a dropped node rejoins on a tie: rounding may have eaten its gain. */
function improves(network: Network, from: number, length: number, before: number, dropped: boolean): boolean {
  const slack = slackOf(network, from, length);
  return length < Infinity && (dropped ? from + length <= before + slack : from + length < before - slack);
}
