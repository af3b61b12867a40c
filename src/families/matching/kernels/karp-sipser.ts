import { emptyMatching, type Matching, type Pairing } from "../model/pairing.ts";

/**
 * Karp and Sipser's greedy matching, as a head start. A node with one free neighbour left goes first, since taking that
 * neighbour is never a mistake. On sparse graphs this leaves very few augmenting paths to find.
 */
export function karpSipser(pairing: Pairing): Matching {
  const { offsets, heads, edges } = pairing.arcs;
  const { mate, matched } = emptyMatching(pairing);
  const count = mate.length;
  // For a free node, its arcs to free nodes. A matched node has none.
  const degree = new Int32Array(count);
  const forced = new Int32Array(count);
  let waiting = 0;
  for (let node = 0; node < count; node++) {
    degree[node] = offsets[node + 1] - offsets[node];
    if (degree[node] === 1) forced[waiting++] = node;
  }
  for (let next = 0; waiting > 0 || next < count;) {
    const u = waiting > 0 ? forced[--waiting] : next++;
    if (degree[u] <= 0) continue;
    let v = -1;
    degree[u] = 0;
    for (let arc = offsets[u], end = offsets[u + 1]; arc < end; arc++) {
      const other = heads[arc];
      if (v < 0 && degree[other] > 0) {
        v = other;
        degree[v] = 0;
        matched[u] = matched[v] = edges[arc];
      } else if (--degree[other] === 1) forced[waiting++] = other;
    }
    if (v < 0) continue;
    mate[u] = v;
    mate[v] = u;
    for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
      if (--degree[heads[arc]] === 1) forced[waiting++] = heads[arc];
    }
  }
  return { mate, matched };
}
