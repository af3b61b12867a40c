import fc from "fast-check";
import { expect, test } from "vitest";
import { marksOf } from "../../src/checking/marks.ts";
import { checked, graphOf, JOBS } from "./graphs.ts";

const ENDS = { source: "s", target: "t" };
const ROUTE = [graphOf("s a 1, a t 2, s t 9, x s 1"), "single_source_dijkstra", ENDS];
const NUMBERED = [graphOf("1 3 1, 3 2 2, 4 1 1"), "single_source_dijkstra", { source: "1", target: "2" }];
const PAIRS = [graphOf("0 1 1, 1 2 2"), "floyd_warshall", {}];
const FLOW = [graphOf("s a 3, a t 2, s t 1, a b 5, b t 0", { attribute: "capacity" }), "maximum_flow", ENDS];
const PARALLEL = [graphOf("s t 3, s t 2", { attribute: "capacity" }), "maximum_flow", ENDS];
const MATCHING = [graphOf(JOBS, { directed: false }), "minimum_weight_full_matching", {}];
const named = (...ids) => [
  graphOf([
    [ids[0], ids[1], 1],
    [ids[1], ids[2], 2],
  ]),
  "single_source_dijkstra",
  { source: ids[0], target: ids[2] },
];
const labelled = (...labels) => [
  graphOf("0 1 1, 1 2 2", { nodes: labels.map((label, id) => ({ id: String(id), label })) }),
  "single_source_dijkstra",
  { source: "0", target: "2" },
];

const RIGHT = [
  [ROUTE, "number", ["3", "3.0\n", "Shortest distance: 3", "np.float64(3.0)", "dist = 3"]],
  [
    ROUTE,
    "path",
    [
      "s a t",
      "s -> a -> t",
      "s->a->t",
      "s-a-t",
      "s\na\nt",
      "['s', 'a', 't']",
      "Path: [s, a, t]",
      "[('s', 'a'), ('a', 't')]",
      "deque(['s', 'a', 't'])",
      "best = ['s', 'a', 't']",
    ],
  ],
  [ROUTE, "distanceAndPath", ["(3, ['s', 'a', 't'])", "3\ns a t", "['s', 'a', 't'] 3", "Path: s -> a -> t\nCost: 3"]],
  [
    ROUTE,
    "distances",
    [
      '{"s": 0, "a": 1, "t": 3, "x": null}',
      "{'s': 0, 'a': 1, 't': 3, 'x': inf}",
      "{'s': 0, 'a': np.int64(1), 't': 3, 'x': float('inf')}",
      "defaultdict(<function f.<locals>.<lambda> at 0x7f3>, {'s': 0, 'a': 1, 't': 3})",
      "defaultdict(<class 'int'>, {'s': 0, 'a': 1, 't': 3})",
      "OrderedDict([('s', 0), ('a', 1), ('t', 3)])",
      "Map(4) { 's' => 0, 'a' => 1, 't' => 3, 'x' => Infinity }",
      "{s=0, a=1, t=3, x=2147483647}",
      "map[a:1 s:0 t:3]",
      "node,distance\r\ns,0\r\na,1\r\nt,3\r\n",
      "s: 0\na: 1\nt: 3\nx: INF",
      "dist[s] = 0\ndist[a] = 1\ndist[t] = 3\ndist[x] = -1",
      "Distance to s is 0\nDistance to a is 1\nDistance to t is 3",
      "array([ 0.,  1.,  3., inf], dtype=float32)",
      "s 0 a 1 t 3",
    ],
  ],
  [
    ROUTE,
    "pathsByTarget",
    [
      "{'s': ['s'], 'a': ['s', 'a'], 't': ['s', 'a', 't']}",
      "{'s': None, 'a': 's', 't': 'a', 'x': None}",
      "s: s\na: s a\nt: s a t",
      "s\ns a\ns a t",
    ],
  ],
  [ROUTE, "distancesAndPaths", ["({'s': 0, 'a': 1, 't': 3}, {'a': 's', 't': 'a'})", "s 0 None\na 1 s\nt 3 a"]],
  [NUMBERED, "number", ["Case #1: 3", "The shortest distance from 1 to 2 is 3.", "3\nElapsed: 0.2 ms"]],
  [NUMBERED, "distanceAndPath", ["Shortest path from 1 to 2: 1 -> 3 -> 2 (cost 3)"]],
  [
    NUMBERED,
    "distances",
    [
      "3 1 -1",
      "d[1]=0 d[2]=3 d[3]=1",
      "Shortest distances from node 1:\nNode 1: 0\nNode 2: 3\nNode 3: 1",
      "Distance from 1 to 1 is 0\nDistance from 1 to 2 is 3\nDistance from 1 to 3 is 1",
      "visit 1\ndist 3 1\nvisit 3\n[0, 3, 1, inf]",
    ],
  ],
  [NUMBERED, "path", ["Path: 2 <- 3 <- 1", "1 3 2", "[1, 3, 2]"]],
  [
    NUMBERED,
    "distances",
    ["0 3 1 -1", "[inf, 0, 3, 1, inf]", "0\n3\n1\n1000000000000000000", "{1: 0, 3: 1, 2: 3}", "1 0\n2 3\n3 1"],
  ],
  [
    PAIRS,
    "distanceMatrix",
    [
      "[[ 0.  1.  3.]\n [inf  0.  2.]\n [inf inf  0.]]",
      "0 1 3\nINF 0 2\nINF INF 0",
      "[(0, {0: 0, 1: 1, 2: 3}), (1, {1: 0, 2: 2}), (2, {2: 0})]",
    ],
  ],
  [FLOW, "number", ["Max flow: 3", "The maximum possible flow is 3"]],
  [
    FLOW,
    "flow",
    [
      "{'s': {'a': 2, 't': 1}, 'a': {'t': 2}, 't': {}}",
      "{('s', 'a'): 2, ('a', 't'): 2, ('s', 't'): 1}",
      "s -> a: 2/3\na -> t: 2/2\ns -> t: 1/1",
      "f[s][a] = 2 / 3\nf[a][t] = 2 / 2\nf[s][t] = 1 / 1",
      "2 2 1 0 0",
      "0 2 1 0\n-2 0 2 0\n-1 -2 0 0\n0 0 0 0",
    ],
  ],
  [FLOW, "valueAndFlow", ["(3, {'s': {'a': 2, 't': 1}, 'a': {'t': 2}, 't': {}})", "s a 2\na t 2\ns t 1\ntotal 3"]],
  [
    FLOW,
    "cut",
    ["(3, ({'s', 'a', 'b'}, {'t'}))", "frozenset({'s', 'a', 'b'})", "3\ns a b\nt", "a t\ns t\nb t", "3\ns a b"],
  ],
  [PARALLEL, "flow", ["s t 3\ns t 2", "s t 1 2\ns t 0 3", '{"s": {"t": {"0": 3, "1": 2}}}']],
  [
    MATCHING,
    "matching",
    [
      "{'ann': 'y', 'bob': 'x', 'y': 'ann', 'x': 'bob'}",
      "{('y', 'ann'), ('bob', 'x')}",
      "ann - y\nbob - x",
      "ann y 2\nbob x 2\nTotal: 4",
      "[1, 0]",
      "[(0, 1), (1, 0)]",
      "Worker 1 assigned to job 2\nWorker 2 assigned to job 1\nTotal cost: 4",
      "y x",
      "2 1",
    ],
  ],
  [
    [graphOf("a x 1, a y 5, b y 5, b z 1, c y 1, c x 5", { directed: false }), "minimum_weight_full_matching", {}],
    "matching",
    ["(array([0, 1, 2]), array([0, 2, 1]))"],
  ],
  [MATCHING, "number", ["4"]],
  [
    named("New York", "Washington, DC", "a->b"),
    "path",
    ["New York -> Washington, DC -> a->b", '"New York" "Washington, DC" "a->b"'],
  ],
  [
    named("__proto__", "constructor", "path"),
    "distances",
    ["__proto__ 0\nconstructor 1\npath 3", "{'__proto__': 0, 'constructor': 1, 'path': 3}"],
  ],
  [named("(0, 0)", "(0, 1)", "(1, 1)"), "path", ["[(0, 0), (0, 1), (1, 1)]", "(0, 0) -> (0, 1) -> (1, 1)"]],
  [
    named("(0, 0)", "(0, 1)", "(1, 1)"),
    "distances",
    ["{(0, 0): 0, (0, 1): 1, (1, 1): 3}", "(0, 0) 0\n(0, 1) 1\n(1, 1) 3"],
  ],
  [named("007", "7", "O'Hare"), "path", ["007 7 O'Hare", `['007', '7', "O'Hare"]`]],
  [labelled("Köln", "Bad Ems", "Ulm"), "path", ["Köln, Bad Ems, Ulm", '["K\\u00f6ln", 1, "Ulm"]']],
  [
    [ROUTE[0], "single_source_dijkstra", { source: "s", target: "x" }],
    "number",
    ["None", "inf", "-1", "No path found"],
  ],
  [[ROUTE[0], "all_shortest_paths", ENDS], "paths", ["[['s', 't']]", "s t"]],
].flatMap(([task, shape, texts]) => texts.map((text) => [text, shape, task]));

test.each(RIGHT)("%j is right, read as %s", (text, shape, task) => {
  const { form, verdict } = checked(...task, text);
  expect([form?.shape.id, verdict.problems]).toEqual([shape, []]);
});

test.each([
  [ROUTE, "s t", "path", "path-not-shortest"],
  [ROUTE, "s x t", "path", "missing-edge"],
  [ROUTE, "s 0\na 1\nt 9", "distances", "edge-can-be-relaxed"],
  [ROUTE, "s 0\na 1\nt 3\nq 4", "distances", "unknown-node"],
  [ROUTE, "None", "number", "path-left-out"],
  [ROUTE, "[]", "path", "path-left-out"],
  [ROUTE, "[['s', 'a', 't'], ['s', 'a', 't']]", "paths", "path-listed-twice"],
  [NUMBERED, "0 4 1 -1", "distances", "edge-can-be-relaxed"],
  [NUMBERED, "1 2", "path", "missing-edge"],
  [FLOW, "s a 3\na t 2\ns t 1", "flow", "flow-not-conserved"],
  [FLOW, "{'s'}", "cut", "cut-not-minimum"],
  [MATCHING, "ann x\nbob x", "matching", "matched-twice"],
  [labelled("Ulm", "Twin", "Twin"), "Ulm Twin Twin", "path", "unknown-node"],
])("a wrong answer is read as what it is: %#", (task, text, shape, rule) => {
  const { form, verdict } = checked(...task, text);
  expect([form?.shape.id, verdict.problems[0]?.rule]).toEqual([shape, rule]);
});

test.each([
  ["{'s': 0,\n 'a': 1", /Line 2, column 8: The file ends early/],
  ["[0, 1, ..., 3]", /left out part/],
  ["s 0\na 1\na 2\nt 3", /lists "a" twice/],
  ["{'s': 0, 'a': 1, 't': nan}", /Expected a number, but found "nan"/],
  ["  ", /empty/],
])("says why %j cannot be read", (text, message) => {
  expect(checked(...ROUTE, text).verdict.problems).toEqual([
    { rule: "malformed", message: expect.stringMatching(message) },
  ]);
});

test("says what it assumed, and takes a large number as it is where a path could be that long", () => {
  expect(checked(...NUMBERED, "0 3 1 -1").notes).toEqual([
    "The values are taken in the order of the nodes: 1, 2, 3, …",
    "-1 is taken to mean that there is no path.",
  ]);
  expect(checked(graphOf("s t 1000000000"), "dijkstra_path_length", ENDS, "1000000000").verdict.ok).toBe(true);
  expect(checked(graphOf("s t -1"), "bellman_ford_path_length", ENDS, "-1").verdict.ok).toBe(true);
});

test("any text gets a verdict and a picture without an error", () => {
  const piece = fc.constantFrom(
    ..."sat012[](){}:,\n \n'",
    "None",
    "inf",
    "ann",
    "x",
    "-1",
    "->",
    "source",
    "__proto__",
  );
  fc.assert(
    fc.property(
      fc.array(piece, { maxLength: 12 }),
      fc.constantFrom("", " "),
      fc.constantFrom(ROUTE, NUMBERED, PAIRS, FLOW, PARALLEL, MATCHING),
      (pieces, gap, task) => {
        const { form, answer, verdict } = checked(...task, pieces.join(gap));
        expect(verdict.ok).toBe(verdict.problems.length === 0);
        if (form) marksOf(task[0], form, answer);
      },
    ),
    { seed: 6, numRuns: 600 },
  );
});
