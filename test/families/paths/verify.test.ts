import { expect, test } from "vitest";
import { argsFor, readArgs } from "../../../src/contracts/params.ts";
import { PATH_ENTRIES } from "../../../src/families/paths/entries.ts";
import { createGraph } from "../../../src/graph/builder.ts";
import {
  bruteDistances,
  bruteShortest,
  forAll,
  reachesNegativeCycle,
  simplePaths,
  smallGraphs,
} from "./brute-force.ts";

function verify(graph, name, args, answer) {
  const entry = PATH_ENTRIES.find((each) => each.name === name);
  return entry.verify(graph, readArgs(name, entry.params, args), answer);
}
const rulesOf = (...args) => verify(...args).map(({ rule }) => rule);

test("a path passes exactly when it is one of the shortest", () =>
  forAll(smallGraphs(-1, 3), 200, (sample) => {
    if (reachesNegativeCycle(sample, "a")) return;
    const target = sample.ids.at(-1);
    const shortest = bruteShortest(sample, "a", target).map(String);
    for (const path of [...simplePaths(sample, "a"), sample.ids, ["a", "a", target]]) {
      const problems = verify(sample.graph, "bellman_ford_path", { source: "a", target }, path);
      expect(problems.length === 0).toBe(shortest.includes(String(path)));
    }
  }));

test("distances pass, and fail with any one changed, added or left out", () =>
  forAll(smallGraphs(0, 3), 200, (sample) => {
    const args = { source: "a", cutoff: sample.worth(4) };
    const truth = new Map([...bruteDistances(sample, ["a"])].filter(([, units]) => units <= 4));
    const judge = (units) =>
      verify(
        sample.graph,
        "single_source_dijkstra_path_length",
        args,
        Object.fromEntries([...units].map(([id, count]) => [id, sample.worth(count)])),
      );
    expect(judge(truth)).toEqual([]);
    for (const id of sample.ids) {
      for (const value of [-1, 0, 1, 2, 3, 4, 5, 6, Infinity]) {
        expect(judge(new Map(truth).set(id, value)).length === 0).toBe(value === (truth.get(id) ?? Infinity));
      }
    }
  }));

test("a list of paths passes in any order, and fails with one left out or listed twice", () =>
  forAll(smallGraphs(0, 1), 150, (sample) => {
    const args = { source: "a", target: sample.ids.at(-1), weight: "weight" };
    const all = bruteShortest(sample, "a", args.target).reverse();
    expect(rulesOf(sample.graph, "all_shortest_paths", args, all)).toEqual([]);
    if (all.length === 0) return;
    expect(rulesOf(sample.graph, "all_shortest_paths", args, [...all, all[0]])).toEqual(["path-listed-twice"]);
    expect(verify(sample.graph, "all_shortest_paths", args, all.slice(1))).toMatchObject([
      { rule: "path-left-out", witness: { path: all[0] } },
    ]);
  }));

const roads = createGraph({
  directed: true,
  nodes: ["z"],
  edges: [
    ["s", "a", 0.1],
    ["a", "b", 0.2],
    ["s", "b", 0.5],
    ["b", "t", 1],
    ["s", "t", { weight: null }],
  ],
});
const ends = { source: "s", target: "t" };

test.each(PATH_ENTRIES)("$name accepts its own answer, and calls nonsense malformed", (entry) => {
  for (const target of entry.params.target?.required === false ? ["t", undefined] : ["t"]) {
    const args = readArgs(entry.name, entry.params, argsFor(entry.params, { source: "s", sources: ["s"], target }));
    expect(entry.verify(roads, args, entry.run(roads, args))).toEqual([]);
    for (const answer of [undefined, "text", NaN, true, [{}, 1, 2], { z: "far" }]) {
      expect(entry.verify(roads, args, answer).map(({ rule }) => rule)).toContain("malformed");
    }
  }
});

test.each([
  ["missing-edge", ["s", "a", "t"], "The path goes from a to t, but no edge joins them."],
  [
    "missing-edge",
    ["s", "b", "a", "b", "t"],
    "The path goes from b to a, but the edge between them goes the other way.",
  ],
  ["hidden-edge", ["s", "t"], "The path goes from s to t, but the weight hides that edge."],
  ["wrong-start", ["t", "b", "s"], "The path t → b → s does not start at s."],
  ["wrong-end", ["s", "a"], "The path s → a does not end at t."],
  ["unknown-node", ["s", 7], 'The answer names "7", which is not a node of the graph.'],
  ["path-left-out", [], "The answer has no path to t, but s → a → b → t costs 1.3."],
  ["path-not-shortest", ["s", "b", "t"], "The path s → b → t costs 1.5. It reaches b at 0.5. But s → a → b costs 0.3."],
])("%s: %j", (rule, path, message) =>
  expect(verify(roads, "dijkstra_path", ends, path)).toMatchObject([{ rule, message }]),
);

test("nodes marked done when pushed: the first problem is the edge that was missed", () => {
  const [first] = verify(
    roads,
    "single_source_dijkstra_path_length",
    { source: "s" },
    { s: 0, a: 0.1, b: 0.5, t: 1.5 },
  );
  expect(first).toMatchObject({
    message: "Edge a → b can still be relaxed: b is given 0.5, but via a it costs 0.1 + 0.2 = 0.3.",
    witness: { edge: { source: "a", target: "b", index: 1 } },
  });
});

test("float noise passes, and a real difference does not", () => {
  const judge = (answer) => rulesOf(roads, "dijkstra_path_length", { source: "s", target: "b" }, answer);
  expect([0.1 + 0.2, 0.3001, 0.2].map(judge)).toEqual([[], ["distance-too-high"], ["distance-too-low"]]);
});

test("where there is no path, only an answer that says so passes", () => {
  const judge = (args, answer) => rulesOf(roads, "dijkstra_path_length", args, answer);
  expect([Infinity, null, 4].map((answer) => judge({ source: "s", target: "z" }, answer))).toEqual([
    [],
    [],
    ["unreachable"],
  ]);
  expect(judge({ ...ends, cutoff: 1 }, 1.3)).toEqual(["past-cutoff"]);
});

test("a fault in a table names its row", () => {
  const table = PATH_ENTRIES.find(({ name }) => name === "floyd_warshall").run(roads, { weight: "weight" });
  const { z, ...rest } = table;
  expect(verify(roads, "floyd_warshall", {}, { ...table, a: { ...table.a, t: 1 } })[0].message).toMatch(
    /^From a: t is given 1,/,
  );
  expect(rulesOf(roads, "floyd_warshall", {}, rest)).toEqual(["row-left-out"]);
});
