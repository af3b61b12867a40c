import { describe, expect, test } from "vitest";
import { verify } from "../../src/index.ts";
import { edgewise, folderWith } from "../cli/shell.ts";
import { graphOf } from "./graphs.ts";

/** Rows are an output, its verdict, and perhaps its first rule or a slip that it must be told. */
const verdicts = (title, call, graph, flags, rows) =>
  describe(title, () => {
    test.each(rows)("%j is %s", async (text, verdict, reason?) => {
      const file = folderWith({ "graph.txt": graph })("graph.txt");
      const { code, out } = await edgewise(
        ["check", call, file, "-", "--json", ...flags.split(" ").filter(Boolean)],
        text,
      );
      const { problems, slips = [], ...found } = JSON.parse(out);
      expect([found.verdict, found.ok, code], out).toEqual([verdict, verdict === "right", verdict === "right" ? 0 : 1]);
      expect(found.remedy !== undefined).toBe(verdict === "unclear");
      if (reason) expect([problems[0].rule, ...slips.map(({ name }) => name)]).toContain(reason);
    });
  });

const [DISTANCE, DISTANCES] = ["bellman_ford_path_length", "single_source_bellman_ford_path_length"];
const [FROM_0, ENDS] = ["--source 0 --directed", "--source 1 --target 4 --directed"];
const CHAIN = "4 4\n1 2 1\n2 3 1\n3 4 5\n1 4 9\n";

verdicts("a distance", "dijkstra_path_length", CHAIN, ENDS, [
  ["The shortest distance between 1 and 4 is 7.", "right"],
  ["Source: 1\nTarget: 4\nDistance: 7 km", "right"],
  ["No negative cycle\n7", "right"],
  ["1 -> 4: 7", "right"],
  ["9", "wrong", "distance-too-high"],
  ["NO", "wrong", "path-left-out"],
  ["Negative cycle detected", "wrong", "false-claim"],
  ["Visited 5 nodes", "unclear", "stray-line"],
  ["7\n8", "unclear"],
  ["7,0", "unclear"],
  ["IndexError at line 7", "unclear", "malformed"],
]);

verdicts("a path", "dijkstra_path", CHAIN, ENDS, [
  ["7\n4\n1 2 3 4", "right"],
  ["1 2 1\n2 3 1\n3 4 5", "right"],
  ["1 2 1\n2 3 2\n3 4 5", "wrong", "wrong-weight"],
  ["Cost: 4\n1 2 3 4", "wrong", "distance-too-low"],
  ["1 2 3", "wrong", "wrong-end"],
  ["4\n1 2 3 4", "unclear", "ambiguous"],
  ["4 3 2 1", "unclear", "path-backwards"],
  ["7", "unclear", "other-kind"],
]);
verdicts("a kind that is chosen", "dijkstra_path", CHAIN, `${ENDS} --as path`, [["4\n1 2 3 4", "right"]]);

verdicts("no path", DISTANCE, "4 2\n1 2 1\n2 3 1\n", ENDS, [
  ...["NO", "-1", "There is no path from 1 to 4.", "1000000007", "1.79769e+308", "(inf, [])"].map((text) => [
    text,
    "right",
  ]),
  ["negative cycle", "wrong", "false-claim"],
  ["21845", "wrong", "unreachable"],
  ["-2147483647", "wrong", "overflow"],
  ["777000", "unclear", "ambiguous"],
]);

verdicts("a negative cycle", DISTANCE, "4 4\n1 2 1\n2 3 -4\n3 2 1\n3 4 1\n", ENDS, [
  ...["null", "None", "ValueError: the graph has a negative-weight cycle", "Negative cycle: 2 3 2"].map((text) => [
    text,
    "right",
  ]),
  ["Negative cycle: 1 2 1", "wrong", "not-a-negative-cycle"],
  ["no path", "wrong", "false-claim"],
  ["-1", "unclear", "ambiguous"],
  ["INF", "wrong", "negative-cycle"],
]);
verdicts("a cycle out of reach", DISTANCE, "4 3\n1 4 1\n2 3 -4\n3 2 1\n", ENDS, [
  ["negative cycle", "unclear", "other-question"],
]);
verdicts("a cycle off the way", DISTANCE, "4 4\n1 4 1\n1 2 1\n2 3 -4\n3 2 1\n", ENDS, [
  ["1", "unclear", "cycle-off-the-way"],
  ["2", "wrong"],
]);
verdicts("Dijkstra with a negative weight", "dijkstra_path_length", "4 3\n1 4 2\n1 2 3\n2 4 -2\n", ENDS, [
  ["1", "unclear", "negative-weights-allowed"],
  ["2", "wrong", "dijkstra-on-negative-weights"],
]);

verdicts("infinity", DISTANCES, "4 2\n0 1 4\n2 3 -1\n", FROM_0, [
  ["0 4 1000000000 1000000000", "right"],
  ["0: 0\n1: 4\n2: -\n3: -", "right"],
  ["0 4 1000000000 999999999", "wrong", "infinity-drifts"],
  ["0 4 1000000000000000000 999999999999999999", "wrong", "infinity-drifts"],
  ["0 4 INF 99998", "wrong", "infinity-drifts"],
  ["0 4 21845 32767", "wrong"],
  ["0 1 2 3\n0 4 INF INF", "right"],
  ["0 4 ? ?", "unclear"],
]);
verdicts("-1 as a distance", DISTANCES, "4 2\n0 1 -1\n1 2 5\n", FROM_0, [
  ["0 -1 4 INF", "right"],
  ["0 -1 4 -1", "unclear", "ambiguous"],
]);
verdicts("large distances", DISTANCES, "4 2\n0 1 1234567\n1 2 2147000000\n", FROM_0, [
  ["0 1234567 -2146732729 -1", "wrong", "overflow"],
  ["0 1234567 1000000000 1000000000", "wrong", "infinity-too-small"],
  ["0 1234567 INF INF", "wrong", "infinity-too-small"],
  ["0 1.23457e+06 2.14823e+09 1e+18", "unclear", "rounded"],
  ["0 1.23458e+06 2.14823e+09 1e+18", "wrong"],
]);
verdicts("past 2^53", "dijkstra_path_length", "1 -> 2 1000000000000000000\n2 -> 4 1\n", ENDS, [
  ["1000000000000000001", "unclear"],
  ["2000000000000000000", "wrong"],
]);

const PRICED = "source,target,capacity,weight\n1,2,2,3\n2,4,2,4\n1,4,1,9\n";
verdicts("a cheapest flow", "max_flow_min_cost", PRICED, ENDS, [
  ...["3 23", "23", "cost = 23, flow = 3", "1 -> 2 flow 2 cost 3\n2 -> 4 flow 2 cost 4\n1 -> 4 flow 1 cost 9"].map(
    (text) => [text, "right"],
  ),
  ["4 23", "wrong", "wrong-value"],
  ["3 22", "wrong", "wrong-cost"],
  ["infeasible", "wrong", "false-claim"],
  ["None", "wrong", "answer-exists"],
  ["3", "unclear", "unfinished-answer"],
  ["23 3", "unclear", "ambiguous"],
]);

verdicts("an assignment", "minimum_weight_full_matching", "[[4,1,3],[2,0,5],[3,2,2]]", "", [
  ...["5", "5\n2 1 3", "([1, 0, 2], 5)", "(0, 1) -> 1\n(1, 0) -> 2\n(2, 2) -> 2\ntotal cost: 5"].map((text) => [
    text,
    "right",
  ]),
  ["6\n2 1 3", "wrong", "wrong-cost"],
  ["[1, 0, -1]", "wrong", "not-full"],
  ["no perfect matching", "wrong", "false-claim"],
]);
verdicts("a graph in pieces", "minimum_spanning_tree", "4 2\n1 2 5\n3 4 6\n", "", [
  ["11", "right"],
  ["parent: -1 1 -1 3", "right"],
  ["IMPOSSIBLE", "unclear", "tree-not-forest"],
]);

const LOG = "visit 1 0\ndist 2 1\ndist 4 9\nvisit 2\ndist 3 2\nvisit 3\ndist 4 7\nvisit 4";
verdicts("a log", "dijkstra_path_length", CHAIN, ENDS, [
  [LOG, "right"],
  [`${LOG}\nDistance: 7`, "right"],
  [`${LOG}\nDistance: 9`, "wrong", "distance-too-high"],
  [LOG.replace("visit 2", "visit 4"), "wrong", "settled-at-wrong-distance"],
  [`${LOG.replace("dist 3 2", "dist 3 1")}\n7`, "unclear", "distance-not-achieved"],
  ["visit 1\nedge 1 2", "unclear", "unfinished-log"],
]);
verdicts("a flow's log", "maximum_flow", PRICED, ENDS, [
  ["path 1 4\nflow 1 4 1\npath 1 2 4\nflow 1 2 2\nflow 2 4 2", "right"],
  ["flow 1 2 1\nflow 2 4 1\nflow 1 2 3", "wrong", "capacity-exceeded"],
]);

const DIAMOND = "4 4\n1 2 5\n2 4 4\n1 3 2\n3 4 9\n";
verdicts("as many edges as nodes", "maximum_flow", DIAMOND, ENDS, [
  ["1->2 flow=4 cap=5\n2->4 flow=4 cap=4\n1->3 flow=2 cap=2\n3->4 flow=2 cap=9\nmax flow = 6", "right"],
  ["Residual graph:\n0 1 0 0\n4 0 0 0\n2 0 0 7\n0 4 2 0\nMax flow: 6", "right"],
]);
verdicts("edges that could be sides", "minimum_cut", DIAMOND, ENDS, [["2 - 4\n1 - 3", "right"]]);

const NO_DIRECTION = ["dijkstra_path_length", "a b 1\nc b 1\na c 7\n"];
verdicts("a direction that was guessed", ...NO_DIRECTION, "--source a --target c", [
  ["2", "right"],
  ["7", "unclear", "input-in-doubt"],
  ["3", "wrong"],
]);
verdicts("a direction that was given", ...NO_DIRECTION, "--source a --target c --undirected", [
  ["7", "wrong", "one-way"],
]);
verdicts("a weight that was guessed", "dijkstra_path_length", "from,to,km,time\na,b,4,6\n", "--source a --target b", [
  ["6", "unclear", "input-in-doubt"],
  ["5", "wrong"],
]);

test("verify is unclear about a malformed answer, and takes null wherever there is no answer", () => {
  const ask = (edges, answer) => verify(graphOf(edges), DISTANCE, { source: "s", target: "t" }, answer);
  expect(ask("s t 1", "one")).toMatchObject({
    ok: false,
    verdict: "unclear",
    remedy: expect.stringContaining("shape"),
  });
  expect([ask("t s 1", null), ask("s t 1, t s -2", null), ask("s t 1", null)].map(({ verdict }) => verdict)).toEqual([
    "right",
    "right",
    "wrong",
  ]);
});

const ROUTES = "5 6\n1 2 2\n2 5 5\n2 3 4\n1 4 1\n4 3 3\n3 5 1\n";

verdicts("numbers and names around a path", "dijkstra_path", ROUTES, "--source 1 --target 5", [
  ["1 --(1)--> 4 --(3)--> 3 --(1)--> 5", "right"],
  ["Path: 1 -[1]-> 4 -[3]-> 3 -[1]-> 5\nCost: 5", "right"],
  ["1 --(1)--> 4 --(2)--> 3 --(1)--> 5", "wrong", "wrong-weight"],
  ["1 --(2)--> 2 --(5)--> 5", "wrong", "path-not-shortest"],
  ["1(0) -> 4(1) -> 3(4) -> 5(5)", "right"],
  ["1 -> 4 -> 3 -> 5 = 5", "right"],
  ["1 -> 4 -> 3 -> 5 (6)", "wrong", "distance-too-high"],
  ["1 -> 5: 1 4 3 5", "right"],
  ["1 to 5 (5): 1 4 3 5", "right"],
  ["A -> D -> C -> E", "right"],
  ["The shortest distance from 1 to 5 is 4\nPath: 1 4 3 5", "wrong", "distance-too-low"],
]);

verdicts("rows of distances in other layouts", DISTANCES, "4 3\n0 1 9\n0 2 2\n3 0 1\n", FROM_0, [
  ["Distance to A: 0\nDistance to C: 2\nDistance to B: 9\nDistance to D: inf", "right"],
  ["Distance to A: 0\nDistance to C: 9\nDistance to B: 2\nDistance to D: inf", "wrong"],
  ["[(0, 0), (2, 2), (9, 1)]", "right"],
  ["1 0\n2 9\n3 2\n4 INF", "unclear", "ambiguous"],
  ["0: 0\n1: 9\n2: 2\nNo path from 0 to 3", "right"],
  ["Enter the source vertex: 0\nDistance of node1=9\nPath=1<-0\nDistance of node2=2\nPath=2<-0", "right"],
  ["Distance of node1=9\nPath=1<-0\nDistance of node2=3\nPath=2<-0", "wrong"],
  ["Vertex: 0 1 2 3\nDistance: 0 9 3 INF", "wrong"],
  ["0 9 2 INF\nProcess exited after 0.03 seconds with return value 0", "right"],
  ["0 9 2 INF\nProcess exited after 0.03 seconds with return value 3221225477", "unclear"],
]);

verdicts("a negative cycle that is denied", DISTANCES, "3 3\n0 1 1\n1 2 -3\n2 0 1\n", FROM_0, [
  ["No negative cycle found", "wrong", "false-claim"],
]);

verdicts(
  "a tree in other layouts",
  "minimum_spanning_tree",
  "5 7\n0 1 2\n0 3 6\n1 2 3\n1 3 8\n1 4 5\n2 4 7\n3 4 9\n",
  "",
  [
    ["{0: [1, 3], 1: [2, 4]}", "right"],
    ["{0: [1, 3], 2: [1, 4]}", "wrong", "swap-improves"],
    ["{0: {1: 2, 3: 6}, 1: {0: 2, 2: 3, 4: 5}, 2: {1: 3}, 3: {0: 6}, 4: {1: 5}}", "right"],
    ["{0: {1: 2, 3: 6}, 1: {0: 7, 2: 3, 4: 5}, 2: {1: 3}, 3: {0: 6}, 4: {1: 5}}", "wrong"],
    ["{1: (0, 2), 2: (1, 3), 3: (0, 6), 4: (1, 5)}", "right"],
    ["0 1\n1 0\n1 2\n2 1\n0 3\n3 0\n1 4\n4 1", "right"],
    ["0 1\n1 0\n1 2\n0 3\n1 4", "wrong", "edge-listed-twice"],
    ["0 2 0 6 0\n2 0 3 0 5\n0 3 0 0 0\n6 0 0 0 0\n0 5 0 0 0", "right"],
    ["0 <-> 1 2\n1 <-> 2 3\n0 <-> 3 6\n1 <-> 4 5", "right"],
    ["0 --(2)-- 1\n1 --(3)-- 2\n1 --(5)-- 4\n0 --(6)-- 3", "right"],
    ["Edge 1: 0 - 1\nEdge 2: 1 - 2\nEdge 3: 1 - 4\nEdge 4: 0 - 3", "right"],
    ["1 edge (0,1) =2\n2 edge (1,2) =3\n3 edge (1,4) =5\n4 edge (0,3) =6\nMinimum cost = 17", "wrong", "wrong-cost"],
    ["Node Parent Key\n0 -1 0\n1 0 2\n2 1 3\n3 0 6\n4 1 5", "right"],
    ["16\n1 3 5 2", "unclear"],
  ],
);

verdicts("workers that are printed as letters", "minimum_weight_full_matching", "3\n9 2 7\n3 4 8\n5 8 1\n", "", [
  ["Worker C -> Job 2\nWorker A -> Job 1\nWorker B -> Job 0", "right"],
  ["Worker B -> Job 1\nWorker A -> Job 0\nWorker C -> Job 2", "wrong", "swap-improves"],
  ["0,1 1,0 2,2\ncost: 6", "right"],
  ["0 2 1 3", "right"],
  ["0 1 2 3", "wrong", "swap-improves"],
  ["0\n2 1 3", "wrong", "wrong-cost"],
]);

verdicts("a cut as marks", "minimum_cut", CHAIN, ENDS, [
  ["[True, False, False, False]", "right"],
  ["[True, True, True, False]", "wrong", "cut-not-minimum"],
]);

test("the last line is judged alone where the progress before it is not understood", async () => {
  const file = folderWith({ "graph.txt": CHAIN })("graph.txt");
  const progress = "Round 1 pushed 9\nRound 2 pushed 1\n";
  const said = async (total) =>
    (await edgewise(["check", "maximum_flow_value", file, "-", ...ENDS.split(" ")], `${progress}Max flow: ${total}`))
      .out;
  expect(await said(10)).toMatch(/cannot be judged[^]*the last line is right/);
  expect(await said(11)).toMatch(/cannot be judged[^]*the last line is wrong[^]*wrong-value/);
});

test("a distance to a node out of reach is quoted as it was printed", async () => {
  const file = folderWith({ "graph.txt": "4 2\n0 1 4\n2 3 -5\n" })("graph.txt");
  const { out } = await edgewise(
    ["check", DISTANCES, file, "-", ...FROM_0.split(" ")],
    "0 4 1000000000000000000 999999999999999995",
  );
  expect(out).toContain("3 is given 999999999999999995, but no path leads there at all.");
});

verdicts(
  "a flow as its paths",
  "maximum_flow",
  "4 5\n0 1 1\n1 2 1\n2 3 1\n0 2 1\n1 3 1\n",
  "--source 0 --target 3 --directed",
  [
    ["0 -> 1 -> 3 : 1\n0 -> 2 -> 3 : 1", "right"],
    ["Path: 0 1 2 3, flow 1\nPath: 0 2 1 3, flow 1\nMax flow 2", "right"],
    ["Path: 0 1 3, flow 1\nPath: 0 2 3, flow 1\nMax flow 3", "wrong", "wrong-value"],
    ["Path: 0 1 2 3, flow 1\nMax flow 1", "wrong", "no-reverse-edges"],
    ["[[0, 0, 0, 0], [1, 0, 1, 0], [1, 0, 0, 0], [0, 1, 1, 0]]", "right"],
    ["Residual graph:\n0 0 1 0\n1 0 0 1\n0 1 0 0\n0 0 1 0", "wrong", "no-reverse-edges"],
    ["0 -> 1 -> 3 : 2", "wrong", "capacity-exceeded"],
    ["0 1 3\n0 2 3", "unclear", "ambiguous"],
  ],
);

verdicts("what a terminal or a locale adds", DISTANCES, "3 2\n0 1 1500\n1 2 250.5\n", FROM_0, [
  ["0: 0\n1: 1,500\n2: 1,750.5", "unclear", "ambiguous"],
  ["0,0\n1,1500\n2,1700", "wrong"],
  ["$ ./a.out < in1.txt\n\u001b[32m0 1500 1750.5\u001b[0m", "right"],
]);
