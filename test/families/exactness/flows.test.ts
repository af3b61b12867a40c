import { expect, test } from "vitest";
import { requireEntry } from "../../../src/families/catalog.ts";
import { call } from "../../../src/index.ts";
import { findLesson, runLesson } from "../../support/lessons.ts";
import {
  codeOf,
  fits,
  graphOf,
  least,
  nearest,
  pairsOf,
  randomFrom,
  routesFrom,
  RUNS,
  sum,
  tenths,
  verdictOf,
} from "./oracle.ts";

const SIZE = 5;
const NODES = [...Array(SIZE).keys()];
const ENDS = { source: "0", target: "4" };
const SIDES = [...Array(2 ** SIZE).keys()].map((mask) => NODES.filter((node) => (mask >> node) & 1));

const cutOf = (edges, side, directed = true) =>
  sum(
    edges
      .filter(({ u, v }) => side.includes(u) !== side.includes(v) && (side.includes(u) || !directed))
      .map(({ capacity }) => tenths(capacity)),
  );
const amountsOf = (edges, flow, directed = true) =>
  edges.map(({ u, v }) => tenths(flow[u][v]) - (directed ? 0n : tenths(flow[v][u])));
const inflowOf = (edges, amounts, node) =>
  sum(edges.map(({ u, v }, edge) => amounts[edge] * BigInt((v === node) - (u === node))));

test("maximum flows and cuts are exact where they fit, say where they do not, and are judged without rounding", async () => {
  const seen = new Set();
  for (let seed = 0; seed < RUNS; seed++) {
    const [random, directed, at] = [randomFrom(seed), seed % 3 > 0, `seed ${seed}`];
    const edges = pairsOf(random, SIZE, directed, 60).map((pair) => ({ ...pair, capacity: random.number() }));
    const graph = graphOf(SIZE, edges, { directed });
    const sides = SIDES.filter((side) => side.includes(0) && !side.includes(4));
    const most = least(sides.map((side) => cutOf(edges, side, directed)));
    const result = call(graph, "maximum_flow", ENDS);
    const [capacity, [near]] = call(graph, "minimum_cut", ENDS);
    expect([result[0], capacity, call(graph, "maximum_flow_value", ENDS)], at).toEqual(Array(3).fill(nearest(most)));
    expect(cutOf(edges, near.map(Number), directed), at).toBe(most);

    const note = requireEntry("maximum_flow").rounding(graph, ENDS, result);
    seen.add(note === undefined);
    if (!fits(most)) expect(note, at).toContain("may be rounded");
    if (fits(most) && (most < 1e15 || edges.every((edge) => edge.capacity % 1 === 0))) expect(note, at).toBeUndefined();
    if (note) expect(verdictOf(graph, "maximum_flow", ENDS, result), at).not.toBe("wrong");
    else {
      const amounts = amountsOf(edges, result[1], directed);
      expect(
        NODES.map((node) => inflowOf(edges, amounts, node)),
        at,
      ).toEqual([-most, 0n, 0n, 0n, most]);
      expect(
        edges.every((edge, place) => amounts[place] <= tenths(edge.capacity)),
        at,
      ).toBe(true);
      expect(verdictOf(graph, "maximum_flow", ENDS, result), at).toBe("right");
    }
    expect(verdictOf(graph, "maximum_flow_value", ENDS, nearest(most)), at).toBe(fits(most) ? "right" : "unclear");
    if (fits(most)) expect(verdictOf(graph, "maximum_flow_value", ENDS, nearest(most - 10n)), at).toBe("wrong");
    for (const side of sides) {
      const across = cutOf(edges, side, directed);
      const lists = [side, NODES.filter((node) => !side.includes(node))].map((nodes) => nodes.map(String));
      const verdict = verdictOf(graph, "minimum_cut", ENDS, [nearest(across), lists]);
      expect(verdict, at).not.toBe(across === most ? "wrong" : "right");
      if (fits(across)) expect(verdict, at).not.toBe("unclear");
    }

    for (const id of ["edmonds-karp", "push-relabel"]) {
      const { lesson, context, answer, error } = await runLesson(findLesson(id), graph, ENDS);
      expect([error, answer.value, lesson.check(context, answer)], at).toEqual([undefined, nearest(most), []]);
      if (!fits(most)) expect(lesson.present(context, answer, []).warnings.join(), at).toContain("may be rounded");
    }
  }
  expect(seen.size).toBe(2);
});

test("cheapest flows are exact where they fit, and say where they do not", async () => {
  const seen = new Set();
  for (let seed = 0; seed < RUNS; seed++) {
    const [random, at] = [randomFrom(seed), `seed ${seed}`];
    const [capacityOf, costOf] = [seed % 3 === 0, seed % 3 === 1].map((small) =>
      small ? () => random.below(6) : random.number,
    );
    const edges = pairsOf(random, SIZE, true, 60).map((pair) => ({
      ...pair,
      capacity: capacityOf(),
      weight: (random.below(8) === 0 ? -1 : 1) * costOf() + 0,
    }));
    const [first, second] = [capacityOf(), random.below(3)];
    const demands = [-first, -second, 0, second, first];
    const graph = graphOf(SIZE, edges, { demands });
    const isFeasible = SIDES.every((side) => -sum(side.map((node) => tenths(demands[node]))) <= cutOf(edges, side));
    const ids = ["successive-shortest-paths", "cycle-cancelling", "network-simplex"];
    const runs = await Promise.all(ids.map((id) => runLesson(findLesson(`demands-${id}`), graph)));
    if (!isFeasible) {
      const codes = [codeOf(() => call(graph, "network_simplex")), ...runs.map(({ error }) => error?.code)];
      expect(codes, at).toEqual(Array(4).fill("Infeasible"));
      expect(verdictOf(graph, "min_cost_flow_cost", {}, null), at).toBe("right");
      continue;
    }
    const result = call(graph, "network_simplex");
    const note = requireEntry("network_simplex").rounding(graph, {}, result);
    seen.add(note === undefined);
    for (const { lesson, context, answer, error } of runs) {
      expect([error, answer.cost, lesson.check(context, answer)], at).toEqual([undefined, result[0], []]);
      edges.forEach((_, edge) => expect(lesson.whyNot(context, answer, edge), at).not.toMatch(/NaN|undefined/));
    }
    const verdicts = [
      verdictOf(graph, "network_simplex", {}, result),
      verdictOf(graph, "min_cost_flow_cost", {}, result[0]),
    ];
    expect(verdicts, at).not.toContain("wrong");
    if (note) continue;
    expect(verdicts[0], at).toBe("right");
    const amounts = amountsOf(edges, result[1]);
    expect(
      NODES.map((node) => inflowOf(edges, amounts, node)),
      at,
    ).toEqual(demands.map(tenths));
    expect(Number(`${sum(edges.map(({ weight }, edge) => amounts[edge] * tenths(weight)))}e-2`), at).toBe(result[0]);
    const residual = edges.flatMap(({ u, v, capacity, weight }, edge) => {
      expect(amounts[edge] >= 0n && amounts[edge] <= tenths(capacity), at).toBe(true);
      return [
        ...(amounts[edge] < tenths(capacity) ? [{ u, v, weight }] : []),
        ...(amounts[edge] > 0n ? [{ u: v, v: u, weight: -weight }] : []),
      ];
    });
    expect(
      NODES.some((node) => routesFrom(residual, node).hasNegativeCycle),
      at,
    ).toBe(false);
    if (verdicts[1] === "right") expect(verdictOf(graph, "min_cost_flow_cost", {}, result[0] - 1), at).toBe("wrong");
  }
  expect(seen.size).toBe(2);
});

test("a cycle that costs nothing carries nothing, however wide it is", () => {
  const edges = [
    { u: 0, v: 1, capacity: 1e18, weight: -4e15 - 1 },
    { u: 1, v: 0, capacity: 1e18, weight: 4e15 + 1 },
  ];
  expect(call(graphOf(2, edges, { demands: [-1, 1] }), "network_simplex")).toEqual([
    -4e15 - 1,
    { 0: { 1: 1 }, 1: { 0: 0 } },
  ]);
});

test("a float elsewhere leaves large whole flows exact", () => {
  const capacities = [
    [0, 1, 2e15 + 1],
    [1, 4, 3e15],
    [0, 4, 3],
    [2, 3, Math.PI],
  ];
  const graph = graphOf(
    5,
    capacities.map(([u, v, capacity]) => ({ u, v, capacity })),
  );
  const result = call(graph, "maximum_flow", ENDS);
  expect(result).toMatchObject([2e15 + 4, { 0: { 1: 2e15 + 1, 4: 3 }, 1: { 4: 2e15 + 1 } }]);
  expect([2e15 + 4, 2e15 + 3].map((value) => verdictOf(graph, "maximum_flow_value", ENDS, value))).toEqual([
    "right",
    "wrong",
  ]);
});
