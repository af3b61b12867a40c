import fc from "fast-check";
import { createGraph } from "../../src/graph/builder.ts";
import { edgeAttributes, nodeAttributes } from "../../src/graph/graph.ts";

export const SEEDED = { seed: 20, numRuns: 200 };

const PARTS = ["a", "b", "1", ".", "e", "-", ">", "<", "=", '"', "'", "“", "\\", "#", "/", ":", ",", " ", "\n", "→"];

export const awkwardText = fc.oneof(
  fc.constantFrom("a", "b", "c", "__proto__", "constructor", "", "true", "null", "inf", "\u2028", "\ud800", "é😀"),
  fc.string({ unit: fc.constantFrom(...PARTS), maxLength: 4 }),
);

export const anyValue = fc.oneof(
  { weight: 4, arbitrary: fc.integer({ min: -3, max: 9 }) },
  fc.double(),
  awkwardText,
  fc.constantFrom(null, true, false, NaN, Infinity, [1, 2], { deep: 1 }, "long ".repeat(20)),
);

export const attributeName = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom("weight", "length", "capacity", "label", "demand", "key") },
  awkwardText,
);

export const anyAttributes = fc.array(fc.tuple(attributeName, anyValue), { maxLength: 3 }).map(Object.fromEntries);

/** Small graphs of every kind, with loops, parallels and awkward names. */
export const anyGraph = fc
  .record({
    directed: fc.boolean(),
    multigraph: fc.boolean(),
    nodes: fc.uniqueArray(fc.tuple(awkwardText, anyAttributes), { selector: ([id]) => id, minLength: 1, maxLength: 6 }),
    links: fc.array(fc.tuple(fc.nat(), fc.nat(), anyAttributes), { maxLength: 9 }),
  })
  .map(({ links, ...rest }) => {
    const idAt = (pick: number) => rest.nodes[pick % rest.nodes.length][0];
    return createGraph({ ...rest, edges: links.map(([u, v, attributes]) => [idAt(u), idAt(v), attributes]) });
  });

/** The graph as lists of plain records, to compare with a model. */
export const recordsOf = (graph: ReturnType<typeof createGraph>) => ({
  nodes: graph.nodeIds.map((id, node) => ({ id, values: new Map(Object.entries(nodeAttributes(graph, node))) })),
  edges: Array.from(graph.edgeIds, (id, edge) => ({
    id,
    source: graph.nodeIds[graph.sources[edge]],
    target: graph.nodeIds[graph.targets[edge]],
    values: new Map(Object.entries(edgeAttributes(graph, edge))),
  })),
});
