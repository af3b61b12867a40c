import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readCases, readGraph } from "../../../src/formats/read.ts";
import { parseShape } from "../../../src/formats/shape/shape.ts";
import { writeShape } from "../../../src/formats/shape/write.ts";
import { createGraph } from "../../../src/graph/builder.ts";
import { toNodeLink } from "../../../src/graph/node-link.ts";

const RUNS = Number(process.env.FUZZ_RUNS ?? 60);

/** Small graphs are the hard ones: their sizes, nodes and weights are all alike. Loops and parallel edges come up too. */
const problems = ({ simple = false, tree = false, least = 2 } = {}) =>
  fc
    .record({
      size: fc.integer({ min: least, max: 9 }),
      draws: fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(), fc.nat()), {
        minLength: tree ? 8 : 1,
        maxLength: 14,
        size: "max",
      }),
      most: fc.constantFrom(3, 9, 100, 1e9),
      ends: fc.tuple(fc.nat(), fc.nat()),
    })
    .map(({ size, draws, most, ends }) => {
      const all = (tree ? draws.slice(0, size - 1) : draws).map(([u, v, w, c], at) => [
        tree ? u % (at + 1) : u % size,
        tree ? at + 1 : simple ? ((u % size) + 1 + (v % (size - 1))) % size : v % size,
        { weight: 1 + (w % most), capacity: 1 + (c % most), lower: c % 2 },
      ]);
      const edges = all.filter(([u, v], at) => !simple || all.findIndex(([a, b]) => a === u && b === v) === at);
      const nodes = Array.from({ length: size }, (_, at) => [at, { demand: at === 0 ? -3 : at === size - 1 ? 3 : 0 }]);
      return {
        graph: createGraph({ directed: true, nodes, edges }),
        source: `${ends[0] % size}`,
        target: `${ends[1] % size}`,
      };
    });

const ATTRIBUTES = { w: "weight", c: "capacity", l: "lower" };

/** The nodes and edges as they are numbered in the text, with the values that the shape holds. */
function contentOf(graph, input, shift = 0) {
  const { nodes, edges } = toNodeLink(graph);
  const kept = Object.entries(ATTRIBUTES).filter(([field]) => input.split(/\W+/).includes(field));
  return {
    nodes: nodes.map(({ id, demand }) => [+id + shift, /\b[bd]\b/.test(input) ? demand : 0]),
    edges: edges
      .map((edge) => [+edge.source + shift, +edge.target + shift, ...kept.map(([, name]) => edge[name])].join())
      .sort(),
  };
}

/** Each layout, and the graphs that it can hold. */
const LAYOUTS = [
  ["n m; m * u v w"],
  ["n m; m * u v"],
  ["n; m; m * u v w"],
  ["n m s; m * u v w"],
  ["n m s t; m * u v w"],
  ["n m; m * u v w; s t"],
  ["n m; m * u v w; s"],
  ["n m; s t; m * u v w"],
  ["n m; m * u v w; q; q * s t"],
  ["n m q; m * u v w; q * s t"],
  ["n m s t; m * u v c w"],
  ["n m; n * b; m * u v l c w"],
  ["cases; n m; m * u v w"],
  ["cases; n m; m * u v"],
  ["cases; n m; m * u v w; s t"],
  ["cases; n m s t; m * u v w"],
  ["n; n-1 * u v w", { tree: true }],
  ["n; n-1 * u v", { tree: true }],
  ["n; n * n * w", { simple: true, least: 3 }],
  ["cases; n; n * n * w", { simple: true, least: 3 }],
  ["n; n * u k k * v w", { least: 3 }],
];

describe.each(LAYOUTS)("%s", (input, kind = {}) => {
  const shape = parseShape(input);
  const written = fc.tuple(
    fc.array(problems(kind), { minLength: 1, maxLength: shape.counted ? 3 : 1 }),
    fc.constantFrom(0, 1),
  );
  const expected = (cases, first) => cases.map(({ graph }) => contentOf(graph, input, first));

  test("is read back by its shape, wherever the lines break", async () => {
    const property = fc.asyncProperty(written, fc.constantFrom("\n", " "), async ([cases, firstNode], gap) => {
      const text = writeShape(shape, cases, firstNode).replace(/\s+/g, gap);
      const read = await readCases(text, { input, firstNode, directed: true });
      expect(read.map(({ graph }) => contentOf(graph, input))).toEqual(expected(cases, firstNode));
      if (!input.includes("s t")) return;
      const ends = cases.map(({ source, target }) => [+source + firstNode, +target + firstNode].join());
      expect(read.map(({ terminals }) => [terminals.source, terminals.target].join())).toEqual(ends);
    });
    await fc.assert(property, { seed: 12, numRuns: RUNS });
  });

  test("is read back with no shape given, or else the right reading is named and at hand", async () => {
    let doubted = 0;
    const property = fc.asyncProperty(written, async ([cases, firstNode]) => {
      const text = writeShape(shape, cases, firstNode);
      const options = { firstNode, directed: true, needs: { capacityAndCost: input.includes("c w") } };
      const contents = async (more) =>
        (await readCases(text, { ...options, ...more })).map(({ graph }) => contentOf(graph, input));
      const wanted = expected(cases, firstNode);
      if (JSON.stringify(await contents()) === JSON.stringify(wanted)) return;
      doubted++;
      const { alternatives } = (await readGraph(text, options)).summary;
      const close = alternatives.find((other) => other.close);
      expect(close, text).toBeDefined();
      expect(await contents(close.options), text).toEqual(wanted);
    });
    await fc.assert(property, { seed: 12, numRuns: RUNS });
    expect(doubted).toBeLessThanOrEqual(RUNS / 100);
  });
});

test.each(["n1 n2 m; m * u v w", "n m; n * m * w", "n; n * n * w"])(
  "two sides are read back from %s",
  async (input) => {
    const costs = fc.array(fc.array(fc.nat(20), { minLength: 4, maxLength: 4 }), {
      minLength: input[1] === ";" ? 4 : 2,
      maxLength: 4,
    });
    const property = fc.asyncProperty(costs, async (rows) => {
      const side = (letter, count, bipartite) =>
        Array.from({ length: count }, (_, at) => [letter + (at + 1), { bipartite }]);
      const graph = createGraph({
        nodes: [...side("r", rows.length, 0), ...side("c", 4, 1)],
        edges: rows.flatMap((row, at) => row.map((cost, column) => [`r${at + 1}`, `c${column + 1}`, cost + 2])),
      });
      const text = writeShape(parseShape(input), [{ graph }]);
      for (const options of [{ input }, {}])
        expect(toNodeLink((await readGraph(text, { ...options, needs: { sides: true } })).graph), text).toEqual(
          toNodeLink(graph),
        );
    });
    await fc.assert(property, { seed: 12, numRuns: RUNS });
  },
);

test.each(["n * i-1 * w", "n * i * w", "n * n-i * w", "n * n-i+1 * w"])(
  "a triangle is read back from %s",
  async (part) => {
    const pairs = [1, 2, 3, 4, 5].flatMap((u) => [1, 2, 3, 4, 5].filter((v) => v > u).map((v) => [u, v, 10 * u + v]));
    const text = writeShape(parseShape(`n; ${part}`), [{ graph: createGraph({ edges: pairs }) }]);
    for (const options of [{ input: `n; ${part}` }, { firstNode: 1 }]) {
      const { directed, edges } = toNodeLink((await readGraph(text, options)).graph);
      const found = edges.map(({ source, target, weight }) => [...[+source, +target].sort(), weight]).sort();
      expect([directed, found]).toEqual([false, pairs]);
    }
  },
);
