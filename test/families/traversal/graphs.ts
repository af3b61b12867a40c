import fc from "fast-check";
import { createGraph } from "../../../src/graph/builder.ts";

const IDS = ["a", "__proto__", "3", "0", "e e", "f", "g", "h"];

/** Small multigraphs with loops, pieces, and weights that tie, are negative or hide their edge. */
export const graphs = (kind, most = 6) =>
  fc
    .record({
      size: fc.integer({ min: 0, max: most }),
      edges: fc.array(fc.tuple(fc.nat(), fc.nat(), fc.option(fc.integer({ min: -2, max: 4 }), { freq: 8 })), {
        maxLength: most + 3,
        size: "max",
      }),
      isDirected: fc.boolean(),
    })
    .map(({ size, edges, isDirected }) => {
      const ids = IDS.slice(0, size);
      const all = size === 0 ? [] : edges.map(([u, v, tenths]) => [ids[u % size], ids[v % size], tenths]);
      // Sorted ids are not in the graph's order, so the order of the nodes is no topological one.
      const list =
        kind === "acyclic" ? all.filter(([u, v]) => u !== v).map(([u, v, tenths]) => [...[u, v].sort(), tenths]) : all;
      const directed = kind === "any" ? isDirected : kind !== "undirected";
      const graph = createGraph({
        directed,
        multigraph: true,
        nodes: ids,
        edges: list.map(([u, v, tenths]) => [u, v, { weight: tenths && tenths / 10 }]),
      });
      return { ids, list, directed, graph };
    });

export const neighbours = ({ list, directed }, id) =>
  list.flatMap(([u, v]) => (u === id ? [v] : v === id && !directed ? [u] : []));

export function reachable(input, id) {
  const found = new Set([id]);
  for (const u of found) for (const v of neighbours(input, u)) found.add(v);
  return found;
}

export const canonical = (groups) => [...new Set(groups.map((ids) => JSON.stringify(ids.toSorted())))].sort();

export const componentsOf = (input) =>
  canonical(input.ids.map((u) => [...reachable(input, u)].filter((v) => reachable(input, v).has(u))));

export const permutations = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item) => permutations(items.filter((other) => other !== item)).map((rest) => [item, ...rest]));

export const subsets = (items) =>
  Array.from({ length: 2 ** items.length }, (_, bits) => items.filter((_, at) => (bits >> at) & 1));

export const partitions = ([first, ...rest]) =>
  first === undefined
    ? [[]]
    : partitions(rest).flatMap((groups) => [
        [[first], ...groups],
        ...groups.map((group, at) => groups.with(at, [first, ...group])),
      ]);

/** Every depth-first search, whichever way it chooses. The first takes nodes and edges in the graph's order. */
export function everySearch(input, source, stack = [], pre = [], post = []) {
  const candidates = stack.length > 0 ? neighbours(input, stack.at(-1)) : source === undefined ? input.ids : [source];
  const fresh = [...new Set(candidates)].filter((id) => !pre.includes(id));
  if (fresh.length > 0) return fresh.flatMap((id) => everySearch(input, source, [...stack, id], [...pre, id], post));
  return stack.length === 0
    ? [{ pre, post }]
    : everySearch(input, source, stack.slice(0, -1), pre, [...post, stack.at(-1)]);
}

/** Every path of a graph without cycles, with its length in tenths. */
export function everyPath({ ids, list }) {
  const paths = ids.map((id) => ({ nodes: [id], tenths: 0 }));
  for (const { nodes, tenths } of paths)
    for (const [u, v, weight] of list)
      if (u === nodes.at(-1) && weight !== null) paths.push({ nodes: [...nodes, v], tenths: tenths + weight });
  return paths;
}

/** "a b, b c 2, d": edges, perhaps with weights, and nodes by themselves. */
export function graphOf(text, directed) {
  const items = text.split(", ").map((item) => item.split(" "));
  const edges = items.filter((item) => item.length > 1).map(([u, v, weight = 1]) => [u, v, Number(weight)]);
  return createGraph({ directed, nodes: [...new Set(items.flatMap((item) => item.slice(0, 2)))], edges });
}
