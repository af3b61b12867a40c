import { describe, expect, test, vi } from "vitest";
import { unlessRefused } from "../../../src/checking/judge.ts";
import { breach, rulesFor } from "../../../src/checking/stress/rules.ts";
import { sampleOf } from "../../../src/checking/stress/sample.ts";
import { search, shrinkInput } from "../../../src/checking/stress/search.ts";
import { questionOf, readingOf } from "../../../src/checking/stress/trial.ts";
import { callArgs } from "../../../src/cli/call-flags.ts";
import { Given } from "../../../src/cli/flags.ts";
import { call, requireEntry } from "../../../src/families/catalog.ts";
import { readGraph } from "../../../src/formats/read.ts";
import { assignment, bellmanFord, cheapestFlow, dijkstra, floyd, kruskal, maxFlow, prim } from "./programs.ts";

const PLAN = { seed: 1, runs: 1500 };
/** Graphs have their full size after 200 runs. */
const TWIN_RUNS = 400;
vi.setConfig({ testTimeout: 60_000 });
const [EDGES, MATRIX] = ["n m; m * u v w", "n; n * n * w"];
const DISTANCES = "single_source_dijkstra_path_length";
const DIRECTED = { input: EDGES, directed: true };

function benchFor(name, limits, program, more = {}) {
  const entry = requireEntry(name);
  const given = new Given([`--input=${limits.input}`], {});
  return {
    entry,
    rules: rulesFor(entry, limits),
    program: async (input) => ({ output: await program(input) }),
    argsOf: (read) => callArgs(read, entry, given, () => {}),
    ...more,
  };
}

/** Each bug has the most edges that its shrunk input may keep. */
const SUITE = [
  [
    dijkstra,
    DISTANCES,
    DIRECTED,
    { "done when pushed": 3, "greatest first": 3, "zero is no edge": 1, "last parallel edge wins": 2 },
  ],
  [dijkstra, DISTANCES, { ...DIRECTED, weights: [1, 1e9] }, { "32 bits": 3 }],
  [
    bellmanFord,
    "single_source_bellman_ford_path_length",
    { ...DIRECTED, weights: [-9, 20] },
    { "a pass too few": 2, "relaxes from infinity": 1, "no test for cycles": 2 },
  ],
  [floyd, "floyd_warshall", { input: MATRIX, directed: true }, { "middle node innermost": 4 }],
  [
    maxFlow,
    "maximum_flow_value",
    { input: "n m; m * u v c" },
    { "no reverse arcs": 8, "parallel edges overwrite": 2, "opposite edge is wiped": 2 },
  ],
  [
    cheapestFlow,
    "max_flow_min_cost",
    { input: "n m; m * u v c w" },
    { "reverse arcs cost the same": 7, "reverse arcs are free": 7 },
  ],
  [assignment, "minimum_weight_full_matching", { input: MATRIX, nodes: 6 }, { greedy: 4, "only swaps pairs": 9 }],
  [
    assignment,
    "minimum_weight_full_matching",
    { input: MATRIX, nodes: 6, weights: [0, 1e9] },
    { "infinity too small": 4 },
  ],
  [
    kruskal,
    "minimum_spanning_tree",
    { input: EDGES },
    { "sorts as text": 3, "joins nodes, not roots": 4, "looks one level up": 4 },
  ],
  [prim, "minimum_spanning_tree", { input: EDGES, connected: true, simple: true }, { "keys are distances": 3 }],
];

describe.each(SUITE.map(([program, ...rest]) => [program.name, program, ...rest]))(
  "%s",
  (_, program, name, limits, bugs) => {
    test.each(Object.entries(bugs))("%s: caught and shrunk", async (bug, most) => {
      const { failure } = await search(
        benchFor(name, limits, (input) => program(input, bug)),
        PLAN,
      );
      const { input, output, kind, cases } = failure.smallest;
      expect(kind).toBe("wrong");
      expect(output).not.toBe(program(input));
      expect(cases[0].read.graph.sources.length).toBeLessThanOrEqual(most);
    });

    test("its right twin is never blamed", async () => {
      const { failure, runs, unjudged } = await search(benchFor(name, limits, program), { seed: 1, runs: TWIN_RUNS });
      expect(failure?.smallest.input).toBeUndefined();
      expect(unjudged && [unjudged.first.input, unjudged.first.output, unjudged.first.verdict]).toBeUndefined();
      expect(runs).toBe(TWIN_RUNS);
    });
  },
);

test("the result does not depend on which runs end first", async () => {
  let turn = 0;
  const faulty = (input) => dijkstra(input, "done when pushed");
  const uneven = (input) => new Promise((resolve) => setTimeout(() => resolve(faulty(input)), turn++ % 3));
  const alone = await search(benchFor(DISTANCES, DIRECTED, faulty), PLAN);
  const together = await search(benchFor(DISTANCES, DIRECTED, uneven, { lanes: 4 }), PLAN);
  expect([together.runs, together.failure.smallest.input]).toEqual([alone.runs, alone.failure.smallest.input]);
});

test.each([
  [{ simple: true }, ["loops", "parallel edges"]],
  [{ connected: true }, ["unreachable parts"]],
  [{ acyclic: true }, ["loops", "opposite edges", "negative cycles"]],
  [{ noNegativeCycle: true }, ["negative cycles"]],
  [{}, []],
])("%o rules out %j, and nothing else", async (limits, absent) => {
  const bench = benchFor(
    "single_source_bellman_ford_path_length",
    { ...DIRECTED, weights: [-9, 9], ...limits },
    bellmanFord,
  );
  const { traits } = (await search(bench, { seed: 2, runs: 150 })).coverage;
  expect(
    Object.keys(traits)
      .filter((name) => traits[name] === 0)
      .sort(),
  ).toEqual(absent.sort());
});

test("a source that is given as an argument reaches every node, and is not the target", async () => {
  const asked = [];
  const limits = { ...DIRECTED, connected: true };
  const argsOf = ({ terminals }) => ({ source: "2", target: terminals.target });
  const program = (input) => (asked.push(input), "1000");
  const bench = benchFor("dijkstra_path_length", limits, program, { argsOf });
  expect((await search(bench, PLAN)).failure.smallest.input).toMatch(/^3 /);
  for (const input of asked) {
    const { graph } = await readGraph(input, readingOf(bench.rules));
    expect(Object.keys(call(graph, DISTANCES, { source: "2" }))).toHaveLength(graph.nodeIds.length);
  }
});

test("shrinking keeps to the limits", async () => {
  const limits = { input: EDGES, simple: true, connected: true, weights: [3, 30] };
  const inputs = [];
  const bench = benchFor(
    "minimum_spanning_tree",
    limits,
    (input) => (inputs.push(input), kruskal(input, "sorts as text")),
  );
  const { failure } = await search(bench, PLAN);
  expect(failure.smallest.input).toMatch(/^3 3\n/);
  for (const input of inputs)
    expect(breach(bench.rules, sampleOf(await readGraph(input, readingOf(bench.rules))))).toBeUndefined();
});

test("a large failing input is shrunk in few runs", async () => {
  const rows = Array.from(
    { length: 2000 },
    (_, at) => `${1 + (at % 400)} ${1 + ((at * at + 7 * (at >> 3) + 1) % 400)} ${1 + ((at * 7919) % 997)}`,
  );
  const bench = benchFor(DISTANCES, DIRECTED, (input) => dijkstra(input, "done when pushed"));
  const { failure } = await shrinkInput(bench, `400 2000\n${rows.join("\n")}\n`, false);
  expect(failure.smallest.cases[0].read.graph.sources.length).toBeLessThanOrEqual(4);
  expect(failure.runs).toBeLessThan(1500);
});

test("what one test case leaves behind for the next is found", async () => {
  const neverCleared = (input) => {
    let total = 0;
    return input
      .split(/\n(?=\d+ \d+\n)/)
      .slice(1)
      .map((each) => (total += Number(kruskal(each))))
      .join("\n");
  };
  const { failure } = await search(benchFor("minimum_spanning_tree", { input: `cases; ${EDGES}` }, neverCleared), PLAN);
  expect(failure.smallest.input).toMatch(/^2\n2 1\n. . 1\n2 1\n. . 0\n$/);
  expect(failure.smallest.at).toBe(1);
});

test.each([
  ["dijkstra_path", { input: "n m s t; m * u v w", firstNode: 0 }],
  ["dijkstra_path_length", { input: "n m s; m * u v w" }],
  ["dijkstra_path_length", { input: "n; n-1 * u v w" }],
  ["min_cost_flow_cost", { input: "n m; n * d; m * u v l c w" }],
  ["minimum_weight_full_matching", { input: "n m; n * m * w" }],
  ["hopcroft_karp_matching", { input: "n1 n2 m; m * u v" }],
  ["topological_sort", { input: "n m; m * u v" }],
  ["stoer_wagner", { input: EDGES }],
])("the library's own answer to %s passes on %o", async (name, limits) => {
  const bench = benchFor(name, limits, async (input) => {
    const [{ read, args }] = (await questionOf(bench, input)).cases;
    return JSON.stringify(unlessRefused(() => call(read.graph, name, args)) ?? null);
  });
  const { failure, runs, coverage } = await search(bench, { seed: 3, runs: 100 });
  expect(failure?.smallest.verdict).toBeUndefined();
  expect(runs).toBe(100);
  expect(coverage.nodes).toBeGreaterThan(3);
});
