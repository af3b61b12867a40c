import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readArgs } from "../../../src/contracts/params.ts";
import { FLOW_ENTRIES } from "../../../src/families/flow/entries.ts";
import {
  argsOf,
  asAnswer,
  bruteForce,
  ENDS,
  GOALS,
  graphOf,
  IDS,
  mediumProblem,
  network,
  score,
  smallProblems,
} from "./networks.ts";

const entryOf = (name) => FLOW_ENTRIES.find((entry) => entry.name === name);
const verify = (graph, name, args, answer) =>
  entryOf(name).verify(graph, readArgs(name, entryOf(name).params, args), answer);
const rulesOf = (problems) => problems.map(({ rule }) => rule);

describe("a wrong flow", () => {
  const graph = network("s a 6 1, a c 6 5, a b 4 1, b c 5 1, c t 6 4");
  const judge = (flow) => verify(graph, "max_flow_min_cost", ENDS, asAnswer(graph, flow));

  test.each([
    [[6, 2, 4, 3, 5], "flow-not-conserved", "Flow is not conserved at b: 4 comes in and 3 goes out.", { nodes: ["b"] }],
    [
      [6, 1, 5, 5, 6],
      "capacity-exceeded",
      "Edge a → b carries 5, more than its capacity of 4.",
      { edge: { index: 2 } },
    ],
    [[2, -1, 3, 3, 2], "negative-flow", "a → c carries -1", { edge: { index: 1 } }],
    [[4, 0, 4, 4, 4], "augmenting-path", "2 more can go along s → a → c → t", { path: ["s", "a", "c", "t"] }],
    [[6, 6, 0, 0, 6], "cheaper-cycle", "would save 12", { cycle: expect.arrayContaining(["a", "b", "c"]) }],
  ])("%j breaks %s", (flow, rule, message, witness) => {
    expect(judge(flow)[0]).toMatchObject({ rule, message: expect.stringContaining(message), witness });
  });

  test("from a program with no reverse residual edges is shown the path that takes flow back", () => {
    const trap = network("s a 1, a b 1, b t 1, s b 1, a t 1");
    const [problem] = verify(trap, "maximum_flow", ENDS, [1, asAnswer(trap, [1, 1, 1, 0, 0])]);
    expect(problem.message).toContain("s → b → a → t (taking flow back from a → b)");
  });

  test("may miss a demand or a lower bound, or use an edge that is hidden or missing", () => {
    const shops = network("f a 5 1 2, f b 5 1, b a 5 1", { f: -3, a: 3 });
    const judged = (flow, args = {}) => rulesOf(verify(shops, "min_cost_flow", args, flow));
    expect(judged({ f: { a: 2 } })).toEqual(["demand-not-met", "demand-not-met"]);
    expect(judged({ f: { a: 1, b: 2 }, b: { a: 2 } })).toEqual(["below-lower-bound"]);
    expect(judged({ f: { a: 2, b: 1 }, b: { a: 1 } }, { weight: { expr: "lower > 0 ? 1 : null" } })[0]).toBe(
      "hidden-edge",
    );
    expect(judged({ a: { f: 1 } })).toEqual(["missing-edge"]);
    expect(judged({ x: {} })).toEqual(["unknown-node"]);
  });

  test("may come with the wrong total", () => {
    const best = asAnswer(graph, [6, 2, 4, 4, 6]);
    expect(rulesOf(verify(graph, "maximum_flow", ENDS, [7, best]))).toEqual(["wrong-value"]);
    expect(rulesOf(verify(graph, "maximum_flow_value", ENDS, 5))).toEqual(["wrong-value"]);
    expect(verify(graph, "cost_of_flow", { flow: best }, 47)[0].message).toBe(
      "The answer says 47, but the flow costs 48.",
    );
    const shop = network("f a 5 2", { f: -3, a: 3 });
    expect(rulesOf(verify(shop, "min_cost_flow_cost", {}, 5))).toEqual(["wrong-cost"]);
    expect(rulesOf(verify(shop, "network_simplex", {}, [5, { f: { a: 3 } }]))).toEqual(["wrong-cost"]);
  });
});

test("floating-point noise passes, but a last decimal place does not", () => {
  const graph = network("s a 0.1, s a 0.2, a t 0.5");
  const flow = (last) => [last, { s: { a: { 0: 0.1, 1: 0.2 } }, a: { t: last } }];
  expect(verify(graph, "maximum_flow", ENDS, flow(0.1 + 0.2))).toEqual([]);
  expect(rulesOf(verify(graph, "maximum_flow", ENDS, flow(0.31)))).toEqual(["flow-not-conserved"]);
});

test.each([
  [[3, [["s"], ["a", "t"]]], "cut-not-minimum", "cutting a → t takes only 2"],
  [[3, [["s", "a"], ["t"]]], "wrong-value", "add up to 2"],
  [[2, [["s"], ["t"]]], "not-a-partition", "neither side of the cut: a"],
  [
    [
      2,
      [
        ["s", "a"],
        ["a", "t"],
      ],
    ],
    "not-a-partition",
    "both sides of the cut: a",
  ],
  [[0, [["s", "a", "t"], []]], "cut-does-not-separate", "wrong side: t"],
])("the cut %j breaks %s", (answer, rule, message) => {
  const [problem] = verify(network("s a 3, a t 2"), "minimum_cut", ENDS, answer);
  expect(problem).toMatchObject({
    rule,
    message: expect.stringContaining(message),
    witness: { nodes: expect.any(Array) },
  });
});

describe.each(FLOW_ENTRIES.map(({ name }) => name))("%s", (name) => {
  const { params, run } = entryOf(name);
  const args = params.flow ? { flow: {} } : params.source ? ENDS : {};

  test("accepts its own answers", () => {
    for (let seed = 0; seed < 6; seed++) {
      const scale = [1, 0.5, Math.PI][seed % 3];
      const graph = graphOf(
        mediumProblem("demands", seed),
        (amount) => amount * scale,
        (price) => price / scale,
      );
      expect(verify(graph, name, args, run(graph, readArgs(name, params, args)))).toEqual([]);
    }
  });

  test("reports a malformed answer and never throws", () => {
    const graph = network("s t 2 1", { s: -2, t: 2 });
    for (const answer of [null, undefined, "2", NaN, [], [2], [2, 2], { s: 2 }, { s: { t: "2" } }, [2, [[{}], []]]]) {
      expect(rulesOf(verify(graph, name, args, answer))).toEqual(["malformed"]);
    }
    fc.assert(
      fc.property(fc.anything(), (answer) => Array.isArray(verify(graph, name, args, answer))),
      { seed: 3, numRuns: 40 },
    );
  });
});

test.each(GOALS)("for the goal %s, every tied optimum passes and nothing else does", (goal) => {
  const name = { maximum: "maximum_flow", "cheapest-maximum": "max_flow_min_cost", demands: "min_cost_flow" }[goal];
  let ties = 0;
  const property = fc.property(smallProblems(goal), (problem) => {
    const best = bruteForce(problem);
    if (best.code) return;
    const graph = graphOf(problem);
    const nudged = problem.edges.flatMap((_, edge) =>
      [-1, 1].map((by) => best.flows[0].flow.with(edge, best.flows[0].flow[edge] + by)),
    );
    const spread = best.flows.filter((_, at) => at < 6 || at % Math.ceil(best.flows.length / 12) === 0);
    for (const flow of [...spread.map((each) => each.flow), ...nudged]) {
      const scored = score(problem, flow);
      const optimal = scored?.value === best.value && scored.cost === best.cost;
      const answer = goal === "maximum" ? [best.value, asAnswer(graph, flow)] : asAnswer(graph, flow);
      expect(verify(graph, name, argsOf(goal), answer).length === 0).toBe(optimal);
      if (optimal && flow !== best.flows[0].flow) ties++;
    }
  });
  fc.assert(property, { seed: 4, numRuns: Number(process.env.RUNS ?? 80) });
  expect(ties).toBeGreaterThan(5);
});

test("every minimum cut passes and no other cut does", () => {
  const property = fc.property(smallProblems("maximum"), (problem) => {
    const { code, value } = bruteForce(problem);
    const ids = IDS.slice(0, problem.demands.length);
    for (let mask = 1; !code && mask < 2 ** ids.length; mask += 4) {
      const near = (node) => (mask >> node) & 1;
      const capacity = problem.edges
        .filter(({ u, v }) => near(u) !== near(v) && (near(u) || !problem.directed))
        .reduce((total, edge) => total + edge.capacity, 0);
      const sides = [1, 0].map((side) => ids.filter((_, node) => near(node) === side));
      expect(verify(graphOf(problem), "minimum_cut", ENDS, [capacity, sides]).length === 0).toBe(capacity === value);
    }
  });
  fc.assert(property, { seed: 5, numRuns: 60 });
});
