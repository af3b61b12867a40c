import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checked, graphOf, JOBS, PIPES, replayed, ROADS, triples } from "./graphs.ts";
import { dijkstra, edmondsKarp, greedyMatching } from "./programs.ts";

const slipsOf = ({ slips = [] }) => slips.map(({ name }) => name);

/** The verdict on a program's answer, and the first fault in its log with the text of that line. */
function examine(graph, name, args, { answer, log }) {
  const report = replayed(graph, name, args, log);
  return { ...report, line: log.split("\n")[report.fault?.line], verdict: checked(graph, name, args, answer).verdict };
}

const search = (target, fault, edges = triples(ROADS)) =>
  examine(
    graphOf(edges, { nodes: [{ id: "s" }] }),
    "single_source_dijkstra",
    { source: "s", target },
    dijkstra(edges, "s", target, fault),
  );

const flow = (fault, edges = triples(PIPES)) =>
  examine(
    graphOf(edges, { attribute: "capacity", nodes: [{ id: "s" }, { id: "t" }] }),
    "maximum_flow",
    { source: "s", target: "t" },
    edmondsKarp(edges, "s", "t", fault),
  );

describe("the place of each classic fault is named", () => {
  test("nodes marked done when pushed", () => {
    const { verdict, fault, line, ending, skipped } = search(undefined, "done when pushed");
    expect(verdict.problems[0]).toMatchObject({
      rule: "edge-can-be-relaxed",
      witness: { edge: { source: "a", target: "b" } },
    });
    expect(slipsOf(verdict)).toEqual(["done-when-pushed"]);
    expect([line, skipped]).toEqual(["visit b", 1]);
    expect(fault.problem.message).toBe("b is settled at 5, but s → a → b costs 2.");
    expect(slipsOf(ending)).toEqual(["done-when-pushed"]);
  });

  test("a search stopped when the target is first seen", () => {
    const { verdict, fault, ending } = search("t", "stop when seen");
    expect(verdict.problems[0]).toMatchObject({
      rule: "path-not-shortest",
      witness: { edge: { source: "a", target: "t" } },
    });
    expect(slipsOf(verdict)).toContain("stopped-when-seen");
    expect(fault).toMatchObject({ line: -1, problem: { witness: { path: ["s", "a", "b", "c", "t"] } } });
    expect(slipsOf(ending)).toEqual(["stopped-when-seen"]);
  });

  test("a plain queue in place of a priority queue", () => {
    const { fault, line } = search(undefined, "plain queue", triples("s a 5, s b 1, a c 1"));
    expect([line, fault.problem.message]).toEqual([
      "visit a",
      "a, at 5, is settled out of order: b, at 1, is nearer and still waiting.",
    ]);
  });

  test("an edge's weight taken for the distance", () => {
    const { fault, line } = search(undefined, "weight alone");
    expect([line, fault.problem.rule]).toEqual(["dist b 1", "distance-not-achieved"]);
  });

  test("no reverse residual edge", () => {
    const { verdict, fault, ending } = flow("no reverse edge");
    for (const problem of [verdict.problems[0], fault.problem]) {
      expect(problem).toMatchObject({ rule: "augmenting-path", witness: { path: [..."scdbaeft"] } });
      expect(problem.message).toContain("taking flow back from a → b");
    }
    expect([slipsOf(verdict), slipsOf(ending)]).toEqual([["no-reverse-edges"], ["no-reverse-edges"]]);
  });

  test("a wrong bottleneck", () => {
    const { verdict, fault, line } = flow("first edge as bottleneck", triples("s a 5, a t 3"));
    expect([line, fault.problem.rule, verdict.problems[0].rule]).toEqual([
      "flow a t 5",
      "capacity-exceeded",
      "capacity-exceeded",
    ]);
  });

  test.each([
    ["lightest first", "ann x 3, ann y 8, bob x 1, bob y 2", "the lightest free pair"],
    ["by row", "ann x 2, ann y 3, bob x 1, bob y 9", "each node in turn"],
  ])("greedy matching, %s", (order, edges, words) => {
    const program = greedyMatching(triples(edges), order);
    const { verdict, fault } = examine(
      graphOf(edges, { directed: false }),
      "minimum_weight_full_matching",
      {},
      program,
    );
    for (const problem of [verdict.problems[0], fault.problem]) {
      expect(problem.rule).toBe("swap-improves");
      expect(problem.witness.edges).toHaveLength(4);
    }
    expect(verdict.slips.find(({ name }) => name === "greedy").message).toContain(words);
  });
});

test("a wrong matching that is not greedy is not called so", () => {
  const graph = graphOf(`${JOBS}, ann z 7, bob z 8`, { directed: false });
  expect(slipsOf(checked(graph, "minimum_weight_full_matching", {}, "ann z\nbob x").verdict)).toEqual([]);
});

test("right programs break no rule on any graph", () => {
  const node = fc.constantFrom(..."sabct");
  const edges = fc.uniqueArray(fc.tuple(node, node, fc.constantFrom(0, 1, 2, 3, 0.1, 0.2, 0.3)), {
    selector: ([u, v]) => u + v,
    maxLength: 12,
  });
  fc.assert(
    fc.property(edges, (list) => {
      for (const { verdict, fault } of [
        search(undefined, undefined, list),
        flow(undefined, [...list, ["t", "z", 1]]),
      ]) {
        expect(verdict.problems).toEqual([]);
        expect(fault).toBeUndefined();
      }
    }),
    { seed: 6, numRuns: 100 },
  );
});
