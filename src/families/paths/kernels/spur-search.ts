/** The search that Yen's method repeats: the shortest way on to the target, with some nodes and first steps barred. */
import { exactSearch } from "../../../graph/exact/search.ts";
import { Heap } from "../../../graph/heap.ts";
import { exactArcsOf } from "../model/exact.ts";
import { reversed, type Network } from "../model/network.ts";
import { arcsTo } from "../model/tree.ts";
import { nearestFirst } from "./dial.ts";
import { EVERYWHERE } from "./dijkstra.ts";

/** The arcs of a shortest path from `spur` that enters no closed node, and does not begin with a step to `barred`. */
export type SpurSearch = (spur: number, closed: Uint8Array, barred: readonly number[]) => number[] | undefined;

function exactly(network: Network, target: number): SpurSearch {
  const { offsets, heads, lengths: whole } = exactArcsOf(network);
  return (spur, closed, barred) => {
    if (spur === target) return [];
    const isOpen = (arc: number) =>
      !closed[heads[arc]] && !(arc >= offsets[spur] && arc < offsets[spur + 1] && barred.includes(heads[arc]));
    if (!whole.slice(offsets[spur], offsets[spur + 1]).some((_, at) => isOpen(offsets[spur] + at))) return undefined;
    const lengths = whole.map((length, arc) => (isOpen(arc) ? length : undefined));
    const { via } = exactSearch({ offsets, heads, lengths }, [spur]);
    return via[target] < 0 ? undefined : arcsTo(network, { arcs: via }, target);
  };
}

/** A*, guided by the true distances in the whole graph, which closing nodes can only raise. It touches few nodes. */
function guided(network: Network, target: number): SpurSearch {
  const { offsets, heads, lengths, size } = network;
  const left = nearestFirst(reversed(network), [target], EVERYWHERE).distance;
  const [distance, arcs, settled] = [new Float64Array(size).fill(Infinity), new Int32Array(size), new Uint8Array(size)];
  const touched: number[] = [];
  const queue = new Heap();
  const label = (node: number, far: number, arc: number) => {
    distance[node] = far;
    arcs[node] = arc;
    touched.push(node);
    queue.push(node, far + left[node]);
  };
  return (spur, closed, barred) => {
    for (const node of touched) {
      distance[node] = Infinity;
      settled[node] = 0;
    }
    touched.length = 0;
    queue.clear();
    label(spur, 0, -1);
    while (queue.size > 0) {
      const u = queue.pop();
      if (u === target) return arcsTo(network, { arcs }, target);
      if (settled[u]) continue;
      settled[u] = 1;
      for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
        const v = heads[arc];
        const through = distance[u] + lengths[arc];
        if (through >= distance[v] || settled[v] || closed[v] || left[v] === Infinity) continue;
        if (u !== spur || !barred.includes(v)) label(v, through, arc);
      }
    }
    return undefined;
  };
}

export const spurSearch = (network: Network, target: number): SpurSearch =>
  (network.wide ? exactly : guided)(network, target);
