import { expect, test } from "vitest";
import { checkPrinted } from "../../../src/checking/check-printed.ts";
import { formsForCall } from "../../../src/checking/forms.ts";
import { writeResult } from "../../../src/codegen/result.ts";
import { call, requireEntry } from "../../../src/families/catalog.ts";
import { graphOf } from "./graphs.ts";

const CASES = {
  search: ["dfs_preorder_nodes", graphOf("a b, a c, a d, b e, b c, f a", true)],
  finish: ["dfs_postorder_nodes", graphOf("1 2, 2 3, 1 4", false)],
  sort: ["topological_sort", graphOf("1 2, 1 3, 3 2, 2 4, 5", true)],
  cyclic: ["topological_sort", graphOf("1 2, 2 3, 3 4, 4 2", true)],
  strong: ["strongly_connected_components", graphOf("1 2, 2 3, 3 2, 1 4, 4 3, 4 5, 5 4", true)],
  pieces: ["connected_components", graphOf("A B, C B, D", false)],
  bridges: ["bridges", graphOf("1 2, 2 3, 3 1, 3 4, 4 5, 4 5, 6 7", false)],
  ring: ["bridges", graphOf("1 2, 2 3, 3 1", false)],
  points: ["articulation_points", graphOf("1 2, 2 3, 3 1, 3 4, 4 5, 5 3, 5 6", false)],
  star: ["articulation_points", graphOf("a b, a c, c d", false)],
  path: ["dag_longest_path", graphOf("a b 5, c d 4, a e 1, e c 7, b d 1", true)],
  length: ["dag_longest_path_length", graphOf("a b 5, c d 4, a e 1, e c 7, b d 1", true)],
  later: ["dag_longest_path_length", graphOf("a b 1, c b 5", true)],
};

function verdictOn(key, text) {
  const [name, graph] = CASES[key];
  return checkPrinted(graph, formsForCall(requireEntry(name), {}), text).verdict;
}

test.each([
  ["search", "a b e c d f"],
  ["search", "DFS order: a -> b -> e -> c -> d -> f"],
  ["finish", "3\n2\n4\n1"],
  ["sort", "5 1 3 2 4"],
  ["sort", "5\n1 3 2 4 5"],
  ["cyclic", "IMPOSSIBLE"],
  ["cyclic", "-1"],
  ["cyclic", "The graph has a cycle"],
  ["cyclic", "Cycle: 2 3 4 2"],
  ["strong", "3"],
  ["strong", "1\n2 3\n5 4"],
  ["strong", "3\n1\n2 3\n4 5"],
  ["strong", "3\n1 2 2 3 3"],
  ["strong", "3\n1 1\n2 4 5\n2 3 2"],
  ["strong", "[{2, 3}, {4, 5}, {1}]"],
  ["strong", "{1: 0, 2: 1, 3: 1, 4: 2, 5: 2}"],
  ["strong", "Component 1: 2 3\nComponent 2: 4 5\nComponent 3: 1"],
  ["pieces", "A B C\nD"],
  ["bridges", "2"],
  ["bridges", "4 3\n6 7"],
  ["bridges", "2\n3 - 4\n6 - 7"],
  ["bridges", "[(3, 4), (6, 7)]"],
  ["ring", "0"],
  ["ring", "No bridges"],
  ["points", "5 3"],
  ["points", "2\n3 5"],
  ["star", "{'a', 'c'}"],
  ["path", "a e c d"],
  ["path", "12\na e c d"],
  ["path", "4\na e c d"],
  ["later", "5"],
])("%s is right as %j", (key, text) => expect(verdictOn(key, text)).toMatchObject({ verdict: "right", problems: [] }));

test.each(Object.keys(CASES).filter((key) => key !== "cyclic"))("%s reads back its own result", (key) => {
  const [name, graph] = CASES[key];
  const written = (format) => writeResult(call(graph, name), requireEntry(name).shape({}), format);
  for (const format of ["json", "csv"]) expect(verdictOn(key, written(format)).problems).toEqual([]);
});

test.each([
  ["search", "a b c d e f", "not-depth-first", "breadth-first"],
  ["search", "a b e c d", "missing-node", "one-piece-only"],
  ["finish", "1 2 3 4", "not-depth-first", "preorder"],
  ["sort", "5 4 2 3 1", "edge-leads-backwards", "not-reversed"],
  ["sort", "1 2 4 3 5", "edge-leads-backwards", "preorder"],
  ["sort", "1 3 2 4", "missing-node", "isolated-nodes-dropped"],
  ["sort", "There is a cycle", "false-claim", undefined],
  ["cyclic", "1 2 3 4", "has-cycle", "cycle-ignored"],
  ["cyclic", "Cycle: 1 2 3 1", "not-a-cycle", undefined],
  ["strong", "2 3\n1 4 5", "not-connected", "no-stack-test"],
  ["strong", "[[1, 2, 3, 4, 5]]", "not-connected", "weak-components"],
  ["strong", "[[2, 3], [4, 5]]", "missing-node", "single-nodes-dropped"],
  ["strong", "[[1], [2], [3], [4, 5]]", "component-split", undefined],
  ["pieces", "3", "wrong-count", "forwards-only"],
  ["bridges", "3 4\n4 5\n6 7", "not-a-bridge", "parent-by-node"],
  ["bridges", "1\n3 4", "bridge-missed", "one-piece-only"],
  ["bridges", "No bridges", "bridge-missed", undefined],
  ["points", "1 3 5", "not-an-articulation-point", "root-always"],
  ["points", "[5]", "articulation-point-missed", "low-for-index"],
  ["star", "c", "articulation-point-missed", "root-never"],
  ["path", "a b d", "not-longest", "greedy"],
  ["length", "8", "wrong-length", "unsorted"],
  ["path", "13\na e c d", "wrong-length", undefined],
  ["path", "a c d", "missing-edge", undefined],
  ["later", "1", "wrong-length", "one-start-only"],
])("%s is wrong as %j", (key, text, rule, slip) => {
  const { verdict, problems, slips = [] } = verdictOn(key, text);
  expect([verdict, problems[0].rule]).toEqual(["wrong", rule]);
  if (slip) expect(slips.map(({ name }) => name)).toContain(slip);
});

test("a stack that marks nodes as it pushes them is named", () => {
  const { slips } = checkPrinted(
    graphOf("a b, a c, a d, b d, b e", true),
    formsForCall(requireEntry("dfs_preorder_nodes"), {}),
    "a b e c d",
  ).verdict;
  expect(slips.map(({ name }) => name)).toEqual(["marked-when-pushed"]);
});

test("a search that takes its neighbours in another order is not called wrong", () =>
  expect(verdictOn("search", "a d c b e f")).toMatchObject({
    verdict: "unclear",
    remedy: expect.stringMatching(/any depth-first order/),
  }));
