import fc from "fast-check";
import { describe, expect, it } from "vitest";
import calls from "../../../src/families/matching/calls.ts";
import { anyProblem, fromMatrix } from "./cases.ts";

const verify = (graph, answer, top_nodes) => calls[0].entries[0].verify(graph, { top_nodes, weight: "weight" }, answer);
const bothWays = (pairs) =>
  Object.fromEntries(
    pairs.flatMap(([u, v]) => [
      [u, v],
      [v, u],
    ]),
  );

describe("verifying a matching", () => {
  const graph = fromMatrix([
    [0.1, 0.2, null],
    [0.2, 0.9, 0.7],
  ]);

  it("accepts every tied optimum and rejects every other pairing", () => {
    const property = fc.property(anyProblem, ({ graph, top, weigh, pairings, least }) => {
      fc.pre(least < Infinity);
      const passing = pairings.filter((pairs) => verify(graph, bothWays(pairs), top).length === 0);
      expect(passing).toEqual(pairings.filter((pairs) => weigh(pairs) === least));
    });
    fc.assert(property, { seed: 2, numRuns: 150 });
  });

  it.each([
    [{ r0: "c1", r1: "c0", c2: null }],
    [
      new Map([
        ["c1", "r0"],
        ["c0", "r1"],
      ]),
    ],
    [
      [
        ["r0", "c1"],
        ["c0", "r1"],
      ],
    ],
  ])("accepts pairs listed from one end: %j", (answer) => expect(verify(graph, answer)).toEqual([]));

  it("shows the swap that improves a matching", () => {
    const [problem] = verify(graph, { r0: "c0", r1: "c1" });
    expect(problem.message).toBe(
      "Swapping r0 – c0 and r1 – c1 (weight 1) for r1 – c0 and r0 – c1 (weight 0.4) saves 0.6. This matching weighs 1 and the best 0.4.",
    );
    expect(problem.witness.cycle).toEqual(["r0", "c0", "r1", "c1"]);
    expect(verify(graph, { r0: "c0", r1: "c2" })[0].witness.path).toEqual(["c1", "r0", "c0", "r1", "c2"]);
  });

  it.each([
    [null, "malformed", /partner/],
    [7, "malformed", /partner/],
    [["r0", "c1"], "malformed", /partner/],
    [{ r0: ["c1"] }, "malformed", /partner/],
    [{ r0: "toString" }, "unknown-node", /"toString"/],
    [{ r0: "c2", r1: "c0" }, "missing-edge", /no edge joins/],
    [{ r0: "r1" }, "missing-edge", /same side/],
    [{ r0: "c0", r1: "c0" }, "matched-twice", /c0 is paired with r0 and r1/],
    [{ r0: "c0" }, "not-full", /r1 has no partner/],
    [{ r0: "c1", c1: "r0", r1: "c0" }, "one-sided-pair", /c0 is not paired with r1/],
  ])("finds the fault in %j", (answer, rule, message) => {
    expect(verify(graph, answer)[0]).toMatchObject({ rule, message: expect.stringMatching(message) });
  });
});
