import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { argsFor } from "../../src/contracts/params.ts";
import { CATALOG } from "../../src/families/catalog.ts";
import { call, verify } from "../../src/index.ts";
import { graphOf, JOBS, ROADS } from "./graphs.ts";

const RUNS = { seed: 6, numRuns: 25 };
const NODES = [..."sabt"];
const nodes = NODES.map((id) => ({ id }));
const ENDS = { source: "s", target: "t" };
const edgeLists = (number, maxLength, more = fc.constant({})) =>
  fc.uniqueArray(fc.tuple(fc.constantFrom(...NODES), fc.constantFrom(...NODES), number, more), {
    selector: ([u, v]) => u + v,
    minLength: 3,
    maxLength,
  });
const product = (choices) =>
  choices.reduce((all, options) => all.flatMap((some) => options.map((one) => [...some, one])), [[]]);
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

/** `score` is Infinity for a candidate that is not allowed. Just those with the least score must pass. */
function expectOptima(candidates, score, passes) {
  const scores = candidates.map(score);
  const best = Math.min(...scores);
  expect(candidates.filter(passes)).toEqual(candidates.filter((_, at) => scores[at] === best && best < Infinity));
  return best;
}

describe("verify accepts every tied optimum and nothing else", () => {
  test("paths, lengths and lists of paths", () => {
    const walks = [1, 2, 3, 4].flatMap((length) => product(Array(length).fill(NODES)));
    fc.assert(
      fc.property(edgeLists(fc.nat(2), 9), fc.boolean(), (edges, directed) => {
        const graph = graphOf(edges, { directed, nodes });
        const joins = (u, v) => (edge) =>
          (edge[0] === u && edge[1] === v) || (!directed && edge[0] === v && edge[1] === u);
        const cost = (walk) =>
          walk[0] !== "s" || walk.at(-1) !== "t" || new Set(walk).size < walk.length
            ? Infinity
            : sum(walk.slice(1).map((v, at) => Math.min(...edges.filter(joins(walk[at], v)).map((edge) => edge[2]))));
        const candidates = walks.filter((walk) => walk[0] === "s" || walk.length < 3);
        const best = expectOptima(candidates, cost, (walk) => verify(graph, "dijkstra_path", ENDS, walk).ok);
        for (const length of [0, 1, 2, 3, 4, Infinity])
          expect(verify(graph, "bellman_ford_path_length", ENDS, length).ok).toBe(length === best);
        const all = walks.filter((walk) => cost(walk) === best && best < Infinity);
        const passes = (paths) => verify(graph, "all_shortest_paths", { ...ENDS, weight: "weight" }, paths).ok;
        expect(passes(all.toReversed())).toBe(true);
        if (all.length > 0) expect([passes(all.slice(1)), passes([...all, all[0]])]).toEqual([false, false]);
      }),
      RUNS,
    );
  });

  test("flows and cuts", () => {
    fc.assert(
      fc.property(
        edgeLists(fc.integer({ min: 1, max: 2 }), 5, fc.record({ weight: fc.integer({ min: -1, max: 2 }) })),
        (edges) => {
          const graph = graphOf(edges, { attribute: "capacity", nodes });
          const flows = product(edges.map(([, , capacity]) => [0, 1, 2].slice(0, capacity + 1)));
          const gain = (flow, node) => sum(edges.map(([u, v], at) => flow[at] * ((v === node) - (u === node))));
          const loss = (flow) => (gain(flow, "a") === 0 && gain(flow, "b") === 0 ? -gain(flow, "t") : Infinity);
          const json = (flow) =>
            Object.fromEntries(
              NODES.map((node) => [
                node,
                Object.fromEntries(edges.flatMap(([u, v], at) => (u === node ? [[v, flow[at]]] : []))),
              ]),
            );
          expectOptima(flows, loss, (flow) => verify(graph, "maximum_flow", ENDS, [gain(flow, "t"), json(flow)]).ok);
          const priced = (flow) => 1000 * loss(flow) + sum(edges.map((edge, at) => flow[at] * edge[3].weight));
          expectOptima(flows, priced, (flow) => verify(graph, "max_flow_min_cost", ENDS, json(flow)).ok);

          const sides = product(NODES.map((node) => [[], [node]])).map((side) => side.flat());
          const across = (side) =>
            sum(edges.map(([u, v, capacity]) => (side.includes(u) && !side.includes(v) ? capacity : 0)));
          expectOptima(
            sides,
            (side) => (side.includes("s") && !side.includes("t") ? across(side) : Infinity),
            (side) =>
              verify(graph, "minimum_cut", ENDS, [across(side), [side, NODES.filter((node) => !side.includes(node))]])
                .ok,
          );
        },
      ),
      RUNS,
    );
  });

  test("matchings", () => {
    const [rows, columns] = [[..."pq"], [..."xyz"]];
    fc.assert(
      fc.property(fc.array(fc.option(fc.nat(2), { freq: 3 }), { minLength: 6, maxLength: 6 }), (costs) => {
        const edges = product([rows, columns]).flatMap((pair, at) =>
          costs[at] === null ? [] : [[...pair, costs[at]]],
        );
        const graph = graphOf(edges, { directed: false, nodes: [...rows, ...columns].map((id) => ({ id })) });
        const passes = (answer) => verify(graph, "minimum_weight_full_matching", { top_nodes: rows }, answer).ok;
        const cost = (row, column) => edges.find(([u, v]) => u === row && v === column)?.[2] ?? Infinity;
        const best = expectOptima(
          product(rows.map(() => [...columns, null])),
          ([first, second]) => (first === second ? Infinity : cost("p", first) + cost("q", second)),
          ([p, q]) => passes({ p, q }),
        );
        expect(passes(null)).toBe(best === Infinity);
      }),
      RUNS,
    );
  });
});

test("every call on a directed graph passes its own answer, and has a problem for any junk", () => {
  const graph = graphOf(
    [
      ["s", "a", 1, { capacity: 2 }],
      ["s", "b", 2, { capacity: 2 }],
      ["t", "a", 2, { capacity: 1 }],
      ["t", "b", 1, { capacity: 3 }],
    ],
    {
      nodes: [
        { id: "s", demand: -1 },
        { id: "a", demand: 1 },
      ],
    },
  );
  const given = { source: "s", sources: ["s"], target: "a", flow: { s: { a: 1 } }, top_nodes: ["s", "t"] };
  // Here `true` is no junk for has_path, and there is no negative cycle to find.
  const checkable = CATALOG.filter(
    ({ name, verify, undirected }) => verify && !undirected && !/has_path|find_negative/.test(name),
  );
  expect(checkable.length).toBeGreaterThan(30);
  for (const { name, params } of checkable) {
    const args = argsFor(params, given);
    expect(verify(graph, name, args, call(graph, name, args)), name).toEqual({
      ok: true,
      verdict: "right",
      problems: [],
    });
    for (const junk of [
      undefined,
      null,
      "s",
      NaN,
      true,
      [[]],
      [null, null],
      { s: "x" },
      { s: { a: [] } },
      [1, 2, 3],
      () => 1,
    ])
      expect(verify(graph, name, args, junk).problems.length, `${name} ${JSON.stringify(junk)}`).toBeGreaterThan(0);
  }
});

test.each([
  ["unreachable", "t s 1", "dijkstra_path_length", 3],
  ["unreachable", "t s 1", "single_source_dijkstra", [1, null]],
  ["missing-edge", "t s 1", "all_shortest_paths", [["s", "t"]]],
  ["negative-cycle", "s a 1, a s -2, a t 1", "bellman_ford_path", ["s", "a", "t"]],
  ["negative-weight", "s t -1", "dijkstra_path", ["s", "t"]],
  ["unbounded", "s t 1", "maximum_flow_value", 1],
])("where a call has no answer, only null is right: %s", (rule, edges, name, answer) => {
  expect(verify(graphOf(edges), name, ENDS, answer).problems).toMatchObject([{ rule, witness: {} }]);
  expect(verify(graphOf(edges), name, ENDS, null).ok).toBe(true);
});

test("a malformed call throws", () => {
  const graph = graphOf(ROADS);
  expect(() => verify(graph, "dijkstra_path", { source: "s", target: "nowhere" }, null)).toThrow(/no node "nowhere"/);
  expect(() => verify(graph, "contracted_nodes", { u: "s", v: "t" }, {})).toThrow(/no check for contracted_nodes/);
});

const DISTANCES = "single_source_dijkstra_path_length";
test.each([
  ["undirected", graphOf("s a 4, b s 1, a b 1"), DISTANCES, { source: "s" }, { s: 0, a: 2, b: 1 }],
  ["reversed", graphOf("s a 4, b s 1, a b 7"), DISTANCES, { source: "s" }, { s: 0, a: 8, b: 1 }],
  ["one-way", graphOf("s a 4, b s 1", { directed: false }), DISTANCES, { source: "s" }, { s: 0, a: 4 }],
  ["weights-ignored", graphOf("s a 4, a b 3"), DISTANCES, { source: "s" }, { s: 0, a: 1, b: 2 }],
  ["weights-truncated", graphOf("s a 4.5, a b 3.7"), DISTANCES, { source: "s" }, { s: 0, a: 4, b: 7 }],
  ["zero-is-no-edge", graphOf("s a 0, s b 3"), DISTANCES, { source: "s" }, { s: 0, b: 3 }],
  ["other-attribute", graphOf([["s", "t", 2, { time: 9 }]]), "dijkstra_path_length", ENDS, 9],
  ["last-parallel-edge", graphOf("s t 3, s t 2, s t 7"), "dijkstra_path_length", ENDS, 7],
  ["first-parallel-edge", graphOf("s t 3, s t 2, s t 7"), "dijkstra_path_length", ENDS, 3],
  ["parallel-edges-added", graphOf("s t 3, s t 2, s t 7"), "dijkstra_path_length", ENDS, 12],
  ["last-parallel-edge", graphOf("s t 3, s t 7", { attribute: "capacity" }), "maximum_flow_value", ENDS, 7],
  ["cutoff-ignored", graphOf("s a 2, a b 2"), DISTANCES, { source: "s", cutoff: 2 }, { s: 0, a: 2, b: 4 }],
  ["cutoff-exclusive", graphOf("s a 2, a b 2"), DISTANCES, { source: "s", cutoff: 4 }, { s: 0, a: 2 }],
  ["first-source-only", graphOf("s a 2"), "multi_source_dijkstra_path_length", { sources: ["s", "a"] }, { s: 0, a: 2 }],
  ["off-by-one", graphOf("1 2 5, 2 3 5"), "dijkstra_path", { source: "1", target: "3" }, [0, 1, 2]],
  ["off-by-one", graphOf("1 2 5, 2 3 5"), DISTANCES, { source: "1" }, { 1: 0, 2: 5 }],
  ["maximised", graphOf(JOBS), "minimum_weight_full_matching", {}, { ann: "x", bob: "y" }],
  ["dijkstra-on-negative-weights", graphOf("s t 2, s a 3, a t -2"), "bellman_ford_path_length", ENDS, 2],
  [
    "lower-bounds-ignored",
    graphOf([
      ["s", "t", 2, { lower: 1 }],
      ["t", "s", 2],
    ]),
    "min_cost_flow_cost",
    {},
    0,
  ],
])("names the slip %s", (slip, graph, name, args, answer) => {
  expect(verify(graph, name, args, answer).slips?.map((each) => each.name)).toContain(slip);
});

test("an answer that no slip explains has none", () => {
  expect(verify(graphOf(ROADS), "dijkstra_path_length", ENDS, 77)).not.toHaveProperty("slips");
});
