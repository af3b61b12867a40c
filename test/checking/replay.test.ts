import { expect, test } from "vitest";
import { graphOf, JOBS, replayed, ROADS } from "./graphs.ts";

const ENDS = { source: "s", target: "t" };
const SEARCH = [graphOf(ROADS), "single_source_dijkstra", ENDS];
const flows = (edges, options) => [graphOf(edges, { attribute: "capacity", ...options }), "maximum_flow", ENDS];
const FLOW = flows("s a 3, a t 2");
const MATCHING = [graphOf(JOBS, { directed: false }), "minimum_weight_full_matching", {}];
const lines = (log) => log.replaceAll("; ", "\n");

test.each([
  [SEARCH, "visit s; visit q", 1, "unknown-node"],
  [SEARCH, "edge s a; edge a s", 1, "missing-edge"],
  [SEARCH, "dist a 1; dist b 4", 1, "distance-not-achieved"],
  [SEARCH, "dist b 2; dist b 5", 1, "distance-rose"],
  [SEARCH, "visit s 0; visit b 5", 1, "settled-at-wrong-distance"],
  [SEARCH, "noise; ; visit s; visit b", 3, "settled-out-of-order"],
  [SEARCH, "path s a t", 0, "path-not-shortest"],
  [SEARCH, "dist s 0; dist a 1", -1, "path-left-out"],
  [[graphOf("s a 1, a s -2"), "single_source_bellman_ford", { source: "s" }], "dist s 0", -1, "no-answer"],
  [FLOW, "flow s a 3; flow t a 1", 1, "negative-flow"],
  [FLOW, "flow s a 3; flow a t 2", -1, "flow-not-conserved"],
  [flows("s t 3, s t 2"), "flow s t 5; flow s t 6", 1, "capacity-exceeded"],
  [MATCHING, "match ann bob", 0, "missing-edge"],
  [MATCHING, "match ann x; match bob x", -1, "not-full"],
])("finds the first fault: %#", (task, log, line, rule) => {
  expect(replayed(...task, lines(log)).fault).toMatchObject({ line, problem: { rule } });
});

test.each([
  [
    "stand-ins for infinity and stale visits",
    SEARCH,
    "dist t 2147483647; dist c -1; visit a 1; visit b 2; visit a; visit c; visit t 4",
  ],
  [
    "Bellman-Ford's visits in any order",
    [SEARCH[0], "single_source_bellman_ford", ENDS],
    "dist b 5; visit b; dist b 2; dist c 6; dist t 4",
  ],
  ["A*'s visits in any order", [SEARCH[0], "astar_path", ENDS], "visit b 5; visit a 1; visit t 4"],
  ["six printed digits", [graphOf("s t 0.123456789"), "single_source_dijkstra", ENDS], "visit t 0.123457"],
  ["mirrored flows", FLOW, "flow s a 2; flow a s -2; flow t a -2; path t a s"],
  [
    "flow against the written order of an undirected edge",
    flows("a s 2, t a 2", { directed: false }),
    "flow s a 2; flow a t 2",
  ],
  ["parallel edges", flows("s t 3, s t 2"), "flow s t 5"],
  ["rows and columns from 0", MATCHING, "match 0 1; match 1 0"],
  ["rows and columns from 1", MATCHING, "match 1 2; match 2 1"],
  ["pairs that are undone", MATCHING, "match ann x; match x bob; match ann y"],
  [
    "names with spaces",
    [
      graphOf([
        ["s", "New York", 1],
        ["New York", "t", 1],
      ]),
      "single_source_dijkstra",
      ENDS,
    ],
    'dist New York 1; edge "New York" t; DIST[t] = 2',
  ],
])("accepts %s", (_, task, log) => {
  expect(replayed(...task, lines(log))).toMatchObject({ fault: undefined, skipped: 0, ending: { ok: true } });
});

test("says when a node waits because the log has it too far away", () => {
  const { fault } = replayed(...SEARCH, lines("dist b 5; visit a 1; visit c"));
  expect(fault.problem.message).toMatch(/b, at 2, is nearer and still waiting. The log still has it at 5.$/);
});

test("skips and counts other lines, even those that begin like a step", () => {
  const log = "visiting s\r\nvisit s\r\n\r\npath not found\r\nflow is 23\r\ndist a\r\nnote anything at all\r\n";
  const { played, skipped, stepOfLine, fault } = replayed(...SEARCH, log);
  expect([played, skipped, [...stepOfLine], fault]).toEqual([2, 4, [0, 1, 0, 0, 0, 0, 2], undefined]);
});

test("does not judge the end of a log that is too long to keep", () => {
  expect(replayed(...SEARCH, lines("dist s 0; dist a 1; dist b 2"), 2)).toMatchObject({
    played: 2,
    cut: true,
    fault: undefined,
  });
});
