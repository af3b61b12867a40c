import fc from "fast-check";
import { createGraph } from "../../../src/graph/builder.ts";

/** Small multigraphs with ties, loops, negative and decimal weights, hidden edges and several pieces. */
export const anyGraph = fc
  .record({
    size: fc.integer({ min: 1, max: 6 }),
    edges: fc.array(fc.tuple(fc.nat(), fc.nat(), fc.option(fc.integer({ min: -2, max: 4 }), { freq: 8 })), {
      maxLength: 9,
      size: "max",
    }),
  })
  .map(({ size, edges }) => {
    const ids = ["a", "__proto__", "c", "0", "e e", "f"].slice(0, size);
    const list = edges.map(([u, v, tenths]) => ({
      source: ids[u % size],
      target: ids[v % size],
      weight: tenths && tenths / 10,
    }));
    return {
      ids,
      list,
      graph: createGraph({
        directed: false,
        multigraph: true,
        nodes: ids,
        edges: list.map(({ source, target, weight }) => [source, target, { weight }]),
      }),
    };
  });

function piecesOf(ids, edges) {
  let labels = ids.map((_, node) => node);
  for (const { source, target } of edges) {
    const [kept, gone] = [labels[ids.indexOf(source)], labels[ids.indexOf(target)]];
    labels = labels.map((label) => (label === gone ? kept : label));
  }
  return new Set(labels).size;
}

export const weightOf = (edges) => edges.reduce((sum, { weight }) => sum + Math.round(10 * weight), 0) / 10;

/** Every set of usable edges, and whether it is a minimum spanning forest. */
export function everySubset({ ids, list }) {
  const usable = list.filter(({ weight }) => weight !== null);
  const pieces = piecesOf(ids, usable);
  const subsets = Array.from({ length: 2 ** usable.length }, (_, bits) => usable.filter((_, at) => (bits >> at) & 1));
  const spans = (edges) => edges.length === ids.length - pieces && piecesOf(ids, edges) === pieces;
  const least = Math.min(...subsets.filter(spans).map(weightOf));
  return {
    least,
    pieces,
    subsets: subsets.map((edges) => ({ edges, best: spans(edges) && weightOf(edges) === least })),
  };
}

export const graphOf = (text) =>
  createGraph({
    directed: false,
    edges: text
      .split(", ")
      .map((edge) => edge.split(" "))
      .map(([u, v, weight]) => [u, v, Number(weight)]),
  });
