import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fullFlow } from "../../../src/families/flow/kernels/feasible.ts";
import { Simplex } from "../../../src/families/flow/kernels/simplex.ts";
import { networkOf } from "../../../src/families/flow/model/network.ts";
import { readProblem } from "../../../src/families/flow/model/problem.ts";
import * as flows from "../../../src/families/flow/public.ts";
import { createGraph } from "../../../src/graph/builder.ts";
import {
  bruteForce,
  byEdge,
  GOALS,
  graphOf,
  mediumProblem,
  network,
  refusalOf,
  score,
  smallProblems,
} from "./networks.ts";

const SOLVERS = {
  maximum: (graph) => flows.maximumFlow(graph, "s", "t")[1],
  "cheapest-maximum": (graph) => flows.maxFlowMinCost(graph, "s", "t"),
  demands: (graph) => flows.minCostFlow(graph),
};

describe.each(GOALS)("the goal %s", (goal) => {
  test("matches brute force in whole numbers, decimals and floats", () => {
    const outcomes = new Set();
    const property = fc.property(smallProblems(goal), (problem) => {
      const { code, value, cost } = bruteForce(problem);
      outcomes.add(code);
      const graphs = [
        graphOf(problem),
        graphOf(
          problem,
          (amount) => amount / 10,
          (price) => price / 100,
        ),
        graphOf(
          problem,
          (amount) => amount * Math.PI,
          (price) => price * Math.SQRT2,
        ),
      ];
      for (const graph of graphs) expect(refusalOf(() => SOLVERS[goal](graph))?.code).toBe(code);
      if (code) return;
      const [whole, decimal, float] = graphs.map((graph) => byEdge(graph, SOLVERS[goal](graph)));
      expect(score(problem, whole)).toMatchObject({ value, cost });
      expect(decimal).toEqual(whole.map((amount) => amount / 10));
      const rounded = float.map((amount) => Math.round(amount / Math.PI));
      expect(score(problem, rounded)).toMatchObject({ value, cost });
      float.forEach((amount, edge) => expect(amount).toBeCloseTo(rounded[edge] * Math.PI, 9));
    });
    fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 250) });
    expect(outcomes.size).toBe(goal === "maximum" ? 2 : 3);
  });
});

test("the minimum cut equals the maximum flow, and has the smallest side of the target", () => {
  const property = fc.property(smallProblems("maximum"), (problem) => {
    const { code, value } = bruteForce(problem);
    const graph = graphOf(problem);
    if (code) return void expect(refusalOf(() => flows.minimumCut(graph, "s", "t"))?.code).toBe(code);
    const [capacity, [near, far]] = flows.minimumCut(graph, "s", "t");
    const across = (isNear) =>
      problem.edges
        .filter(({ u, v }) => isNear(u) !== isNear(v) && (isNear(u) || !problem.directed))
        .reduce((total, edge) => total + edge.capacity, 0);
    const isNear = (node) => near.has(graph.nodeIds[node]);
    expect([capacity, flows.maximumFlowValue(graph, "s", "t"), across(isNear)]).toEqual([value, value, value]);
    expect([near.has("s"), far.has("t"), near.size + far.size]).toEqual([true, true, graph.nodeIds.length]);
    for (let moved = 2; moved < graph.nodeIds.length; moved++) {
      if (!isNear(moved)) expect(across((node) => node === moved || isNear(node))).toBeGreaterThan(value);
    }
  });
  fc.assert(property, { seed: 2, numRuns: 150 });
});

describe("numbers", () => {
  test("decimals are exact", () => {
    const graph = network("s a 0.1 0.1, s b 0.2 0.2, a c 1 0, b c 1 0, c t 0.3 0.7");
    expect(flows.maximumFlowValue(graph, "s", "t")).toBe(0.3);
    expect(flows.costOfFlow(graph, flows.maxFlowMinCost(graph, "s", "t"))).toBe(0.26);
    expect(flows.minCostFlowCost(network("a c 1 3, b c 1 3", { a: -0.1, b: -0.2, c: 0.3 }))).toBe(0.9);
  });

  test.each([1e9, 2 ** 53, 1e18, 1e300])("a capacity of %d does not drown the small ones", (huge) => {
    const graph = network(`s a ${huge} 1, a b 0.3 1, a t 1 5, b t ${huge} 1`);
    expect(flows.maximumFlowValue(graph, "s", "t")).toBe(1.3);
    expect(flows.costOfFlow(graph, flows.maxFlowMinCost(graph, "s", "t"))).toBe(6.9);
  });

  test.each([1e9, 1e15, 1e18, 1e30])("a penalty cost of %d does not drown the small ones", (huge) => {
    const graph = network(`s a 1 0, a t 1 ${huge}, a b 1 2, b t 1 1, a c 1 1, c t 1 1`);
    expect(flows.costOfFlow(graph, flows.maxFlowMinCost(graph, "s", "t"))).toBe(2);
  });

  test("penalties of several sizes keep their order", () => {
    const graph = network("s a 2 0, a t 1 1e30, a t 1 2e18, a b 2 1e18, b t 1 2, b t 1 1, b t 1 3");
    expect(byEdge(graph, flows.maxFlowMinCost(graph, "s", "t"))).toEqual([2, 0, 0, 2, 1, 1, 0]);
  });

  test("an unlimited cycle of floats that costs 0 is not unbounded", () => {
    for (let part = 1; part < 40; part++) {
      const [first, second] = [Math.PI * part, Math.E / part];
      expect(flows.minCostFlowCost(network(`a b - ${first}, b c - ${second}, c a - ${-first - second}`))).toBe(0);
    }
  });

  test("whole numbers stay exact past 2^32", () => {
    const graph = network("s a 5000000001 3, a t 7000000000 4");
    expect(flows.costOfFlow(graph, flows.maxFlowMinCost(graph, "s", "t"))).toBe(35000000007);
  });

  test("thirds that add up only roughly still balance", () => {
    const graph = network("a b - 1, a c - 1, a d - 1", { a: -1, b: 1 / 3, c: 1 / 3, d: 1 / 3 });
    expect(flows.minCostFlowCost(graph)).toBeCloseTo(1, 12);
  });

  test("scaling a larger problem by irrational factors scales its cost", () => {
    for (let seed = 0; seed < 10; seed++) {
      const problem = mediumProblem("demands", seed);
      const scaled = graphOf(
        problem,
        (amount) => amount * Math.E,
        (price) => price / Math.PI,
      );
      expect(flows.minCostFlowCost(scaled)).toBeCloseTo(
        (flows.minCostFlowCost(graphOf(problem)) * Math.E) / Math.PI,
        6,
      );
    }
  });
});

describe("a returned flow", () => {
  const spokes = Array.from({ length: 40 }, (_, at) => `s n${at} 1 ${at}, n${at} t 1 0`);
  const graph = network(spokes.join(", "));
  const flow = flows.maxFlowMinCost(graph, "s", "t");

  test("reads like nested maps, at nodes with few edges and with many", () => {
    expect([flow.size, flow.has("t"), flow.has("x"), flow.get("x")]).toEqual([42, true, false, undefined]);
    expect([...flow.keys()]).toEqual(graph.nodeIds);
    expect([[...flow.get("n3")], flow.get("n3").get("s"), flow.get("t").size]).toEqual([[["t", 1]], undefined, 0]);
    expect([...flow.get("s").values()]).toEqual(spokes.map(() => 1));
  });

  test("costs the same as a copy of it, and on a copy of the graph", () => {
    const copy = Object.fromEntries([...flow].map(([id, row]) => [id, new Map(row)]));
    const reordered = network(spokes.toReversed().join(", "));
    const costs = [flows.costOfFlow(graph, flow), flows.costOfFlow(graph, copy), flows.costOfFlow(reordered, flow)];
    expect(costs).toEqual([780, 780, 780]);
    expect(() => flows.costOfFlow(graph, flow, { weight: () => null })).toThrow(/s → n0, which the weight hides/);
  });
});

test("the simplex finds the same cost whether it mends a flow or starts afresh", () => {
  for (let seed = 0; seed < 40; seed++) {
    const problem = readProblem(graphOf(mediumProblem("demands", seed)), "demands", {});
    const costs = [false, true].map((afresh) => {
      const flow = fullFlow(networkOf(problem));
      new Simplex(networkOf(problem), flow, { afresh });
      return score(mediumProblem("demands", seed), flow).cost;
    });
    expect(costs[1]).toBe(costs[0]);
  }
});

describe("arguments", () => {
  const graph = network("s a 2 1, a t 2 1, s t 1 5", { s: -1, t: 1 });

  test("a weight of null hides an edge", () => {
    const flow = flows.maxFlowMinCost(graph, "s", "t", { weight: (u, v, edge) => (v === "a" ? null : edge.weight) });
    expect([flow.get("s").get("a"), flow.get("s").get("t")]).toEqual([0, 1]);
  });

  test("capacities and costs can be expressions", () => {
    expect(flows.maximumFlowValue(graph, "s", "t", { capacity: { expr: "capacity * 1.5" } })).toBe(4.5);
    expect(flows.minCostFlowCost(graph, { weight: { expr: "6 - weight" } })).toBe(1);
  });

  test("a flow from a source to a target ignores demands", () => {
    expect(flows.costOfFlow(graph, flows.maxFlowMinCost(graph, "s", "t"))).toBe(9);
  });

  test("an empty graph has an empty flow", () => {
    expect(flows.networkSimplex(createGraph({ directed: true }))[0]).toBe(0);
  });

  test("a chain of 30,000 nodes needs no deep recursion", () => {
    const edges = Array.from({ length: 30_000 }, (_, at) => [
      `${at}`,
      `${at + 1}`,
      { capacity: 2 + (at % 7), weight: 1 },
    ]);
    const chain = createGraph({ directed: true, edges });
    expect(flows.costOfFlow(chain, flows.maxFlowMinCost(chain, "0", "30000"))).toBe(60_000);
  });
});

test.each([
  ["Unbounded", network("s a - 1, a t - 1"), /s → a → t/, { path: ["s", "a", "t"] }],
  ["Unbounded", network("s t 1 1, a b - -2, b a - 1"), /costs -1 a unit/, { edges: { length: 2 } }],
  ["Infeasible", network("s a 1 0, a t 5 0 3"), /a must take in 3 .*only 1/, { nodes: ["a"] }],
  ["Infeasible", network("s t 1 0 2"), /at least 2, but its capacity is 1/, { edge: { index: 0 } }],
  ["InvalidWeight", network("s t -1 0"), /capacity of edge s → t is -1/, { edge: { index: 0 } }],
  ["NotDirected", network("s t 1 1", {}, false), /undirected/, undefined],
  ["NodeNotFound", network("s a 1 1"), /"t"/, undefined],
])("refuses with %s and a witness (%#)", (code, graph, message, witness) => {
  expect(refusalOf(() => flows.maxFlowMinCost(graph, "s", "t"))).toMatchObject({
    code,
    message: expect.stringMatching(message),
    witness,
  });
});
