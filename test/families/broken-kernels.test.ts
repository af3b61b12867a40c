/** With a bug in every kernel, `verify` still knows a true answer from the kernel's false one. */
import { expect, onTestFinished, test, vi } from "vitest";
import { formsOf } from "../../src/checking/forms.ts";
import { judge } from "../../src/checking/judge.ts";
import { requireEntry } from "../../src/families/catalog.ts";
import { Heap } from "../../src/graph/heap.ts";
import { call, createGraph, verify } from "../../src/index.ts";

const bugs = vi.hoisted(() => ({ on: false, reached: 0 }));
const { spoil, blindTo, withoutArcs } = vi.hoisted(() => ({
  /** Replaces one export by a function that changes its arguments while the bugs are on. */
  spoil: (name, change) => async (original) => {
    const real = await original();
    const isClass = /^[A-Z]/.test(name);
    function spoiled(...given) {
      bugs.reached++;
      const args = bugs.on ? change(...given) : given;
      return isClass ? new real[name](...args) : real[name](...args);
    }
    return { ...real, [name]: spoiled };
  },
  withoutArcs: ({ arcs, ...pairing }, ...rest) => [
    { ...pairing, arcs: { ...arcs, offsets: arcs.offsets.map(() => 0) } },
    ...rest,
  ],
  blindTo: (network, ...rest) => [{ ...network, lengths: network.lengths.with(0, Infinity) }, ...rest],
}));

vi.mock("../../src/families/paths/kernels/dial.ts", spoil("nearestFirst", blindTo));
vi.mock("../../src/families/paths/kernels/dijkstra.ts", spoil("dijkstra", blindTo));
vi.mock("../../src/families/paths/kernels/astar.ts", spoil("aStar", blindTo));
vi.mock("../../src/families/paths/kernels/bellman-ford.ts", spoil("bellmanFord", blindTo));
vi.mock(
  "../../src/families/flow/kernels/push-relabel.ts",
  spoil("PushRelabel", (index, rooms, ...rest) => [index, rooms.with(0, 0), ...rest]),
);
vi.mock(
  "../../src/families/flow/kernels/simplex.ts",
  spoil("Simplex", (network, ...rest) => [{ ...network, cost: network.cost.map((cost) => -cost) }, ...rest]),
);
vi.mock(
  "../../src/families/matching/kernels/hungarian.ts",
  spoil("Hungarian", (assignment, duals) => [
    { ...assignment, entries: { ...assignment.entries, costs: assignment.entries.costs.map((cost) => -cost) } },
    duals,
  ]),
);
vi.mock("../../src/families/matching/kernels/karp-sipser.ts", spoil("karpSipser", withoutArcs));
vi.mock("../../src/families/matching/kernels/hopcroft-karp.ts", spoil("hopcroftKarp", withoutArcs));
vi.mock("../../src/families/matching/kernels/blossom.ts", spoil("blossom", withoutArcs));
vi.mock(
  "../../src/families/contraction/kernels/stoer-wagner.ts",
  spoil("cheapestSide", (problem, ...rest) => [{ ...problem, weights: problem.weights.with(1, 0) }, ...rest]),
);

const diamond = (first, demand = 0) =>
  createGraph({
    directed: true,
    nodes: [["s", { demand: -demand }], "a", "b", ["t", { demand }]],
    edges: [
      ["s", "a", { weight: first, capacity: 2 }],
      ["s", "b", { weight: 4, capacity: 3 }],
      ["a", "t", { weight: 1, capacity: 1 }],
      ["b", "t", { weight: 2, capacity: 3 }],
    ],
  });
const jobs = () =>
  createGraph({
    edges: [
      ["p", "x", 1],
      ["p", "y", 5],
      ["q", "x", 4],
      ["q", "y", 2],
    ],
  });
const ENDS = { source: "s", target: "t" };
const refusalAsNull = (action) => {
  try {
    return action();
  } catch (error) {
    if (!error.code) throw error;
    return null;
  }
};

test.each([
  ["dijkstra_path", () => diamond(1), ENDS],
  ["dijkstra_path_length", () => diamond(1), ENDS],
  ["single_source_dijkstra", () => diamond(1), { source: "s" }],
  ["astar_path", () => diamond(1), ENDS],
  ["all_pairs_dijkstra_path", () => diamond(1), {}],
  ["all_shortest_paths", () => diamond(5), { ...ENDS, weight: "weight" }],
  ["bellman_ford_path_length", () => diamond(-1), ENDS],
  ["all_pairs_bellman_ford_path_length", () => diamond(-1), {}],
  ["maximum_flow", () => diamond(1), ENDS],
  ["maximum_flow_value", () => diamond(1), ENDS],
  ["minimum_cut", () => diamond(1), ENDS],
  ["max_flow_min_cost", () => diamond(1), ENDS],
  ["min_cost_flow_cost", () => diamond(1, 3), {}],
  ["network_simplex", () => diamond(1, 3), {}],
  ["min_cost_flow", () => diamond(1, 3), {}],
  ["minimum_weight_full_matching", jobs, {}],
  ["hopcroft_karp_matching", jobs, {}],
  ["maximum_cardinality_matching", jobs, {}],
  ["stoer_wagner", jobs, {}],
])("%s", (name, make, args) => {
  bugs.on = false;
  const truth = call(make(), name, args);
  bugs.on = true;
  const spoilt = refusalAsNull(() => call(make(), name, args));
  expect(spoilt).not.toEqual(truth);
  bugs.reached = 0;
  expect(verify(make(), name, args, truth).ok).toBe(true);
  expect(bugs.reached).toBe(0);
  // The search for slips may ask a solver, but its answer must not sway the verdict.
  expect(verify(make(), name, args, spoilt).verdict).toBe("wrong");
});

test.each([
  ["dijkstra_path", () => diamond(1), ENDS, 2],
  ["max_flow_min_cost", () => diamond(1), ENDS, 20],
  ["minimum_weight_full_matching", jobs, {}, 3],
])("a bare total for %s", (name, make, args, total) => {
  bugs.on = true;
  const [form] = formsOf(requireEntry(name), args);
  expect([total, total + 1, null].map((answer) => judge(form.entry, make(), form.args, answer).ok)).toEqual([
    true,
    false,
    false,
  ]);
});

test("a bug in the check's own search is an internal error, and no verdict", () => {
  const { push } = Heap.prototype;
  const spy = vi.spyOn(Heap.prototype, "push").mockImplementation(function (item, key) {
    if (item !== 1) push.call(this, item, key);
  });
  onTestFinished(() => spy.mockRestore());
  expect(() => verify(diamond(1), "dijkstra_path_length", ENDS, 6)).toThrow("could not prove");
});
