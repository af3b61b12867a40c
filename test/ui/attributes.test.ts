import fc from "fast-check";
import { expect, test } from "vitest";
import { printEdgeList } from "../../src/formats/typed-edges/print.ts";
import { createGraph } from "../../src/graph/builder.ts";
import { edgeAttribute } from "../../src/graph/graph.ts";
import { queryRows } from "../../src/graph/table.ts";
import * as attributes from "../../src/store/commands/attributes.ts";
import { makeKind, MOST_SWITCHED_AT_ONCE, toggleDirected, toggleMultigraph } from "../../src/store/commands/kind.ts";
import { newStore, settled } from "../support/store.ts";

const { compute, deleteColumn, editableText, MOST_ROWS_AT_ONCE, renameColumn, setTyped, typedValue } = attributes;

const roads = createGraph({
  nodes: [["n10", { x: 1 }]],
  edges: [
    ["n10", "n2", { km: 10, kind: "Motorway", _merge: "secret" }],
    ["n2", "c", { km: 2, kind: "a=b" }],
    ["c", "d", { kind: "lane" }],
    ["d", "n10", { km: Infinity }],
  ],
});

function opened(graph, args = {}) {
  const store = newStore();
  store.getState().open({ graph, setup: { lesson: "dijkstra", args } });
  return { store, doc: () => store.getState().doc, notice: () => store.getState().notices.at(-1)?.text };
}

test.each([
  ["2,5", 2.5],
  ["-∞", -Infinity],
  ["007", "007"],
  ['"12"', "12"],
  ["12345678901234567890", "12345678901234567890"],
  ["null", null],
  ["[1, 2]", [1, 2]],
  ["[draft", "[draft"],
  [" ", undefined],
])("typing %s", (text, value) => expect(typedValue(text)).toEqual(value));

test("any value reads back from the text that is offered for editing", () => {
  const number = fc.double({ noNaN: true }).map((value) => value + 0);
  const text = fc.oneof(fc.string(), number.map(String), fc.constantFrom("true", "=x", "a\nb"));
  const property = fc.property(fc.oneof(text, number, fc.boolean(), fc.array(fc.integer())), (value) => {
    expect(typedValue(editableText(value))).toEqual(value);
    expect(editableText(value)).not.toMatch(/^=/);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test.each([
  ["MOTOR n2", [0]],
  ["secret", []],
  ["km * 2 > 5", [0, 3]],
  ['kind = "a=b"', [1]],
  ['source == "c" || source.x >= 1', [0, 2]],
  ["km == null", [2]],
])("the filter %s", (filter, rows) => expect([...queryRows(roads, "edges", { filter })]).toEqual(rows));

test("a misspelt name in a filter is refused with the names that exist", () => {
  expect(() => queryRows(roads, "edges", { filter: "kms > 1" })).toThrow(/no “kms”.*km and kind/);
});

test("sorting is numeric or natural, with empty cells last both ways", () => {
  const sorted = (column, descending) => [...queryRows(roads, "edges", { filter: "", sort: { column, descending } })];
  expect(sorted({ name: "km" }, false)).toEqual([1, 0, 3, 2]);
  expect(sorted({ name: "km" }, true)).toEqual([3, 0, 1, 2]);
  expect(sorted({ name: "source", fixed: true }, false)).toEqual([2, 3, 1, 0]);
});

test("a formula changes only its rows, and one that fails names the row and changes nothing", () => {
  const { store, doc, notice } = opened(roads);
  expect(setTyped(store, "edges", [1, 2], "km", "=km + 0.1")).toBe(false);
  expect([doc().graph, notice()]).toEqual([roads, expect.stringContaining("For c – d, km is not set.")]);
  setTyped(store, "edges", [1, 2], "km", "=(km ?? 0.2) + 0.1");
  expect([...doc().graph.edgeColumns.get("km")]).toEqual([10, 2.1, 0.3, Infinity]);
});

test("a large column is computed in the worker", async () => {
  const edges = Array.from({ length: MOST_ROWS_AT_ONCE + 1 }, (_, at) => ["a", "b", at]);
  const { store, doc } = opened(createGraph({ multigraph: true, edges }));
  compute(store, { kind: "edges", name: "twice", formula: "2 * weight" });
  await settled(store);
  expect(edgeAttribute(doc().graph, MOST_ROWS_AT_ONCE, "twice")).toBe(2 * MOST_ROWS_AT_ONCE);
});

test("the task and the labels follow a renamed column, and let go of a deleted one", () => {
  const { store, doc } = opened(roads);
  store.getState().edit("Labels", () => ({ labels: { edge: { attribute: "km" } } }));
  renameColumn(store, "edges", "km", "miles");
  expect([doc().setup.args.weight, doc().labels.edge]).toEqual(["miles", { attribute: "miles" }]);
  deleteColumn(store, "edges", "miles");
  expect([doc().setup.args.weight, doc().labels.edge]).toEqual([undefined, undefined]);
});

const opposite = createGraph({
  directed: true,
  edges: [
    ["a", "b", 0.2],
    ["b", "c", 5],
    ["b", "a", 0.1],
  ],
});

test.each([
  ["first", "a b 0.2\nb c 5\n"],
  ["min", "a b 0.1\nb c 5\n"],
  ["max", "a b 0.2\nb c 5\n"],
  ["sum", "a b 0.3\nb c 5\n"],
  ["parallel", "a b 0.2\nb c 5\nb a 0.1\n"],
])("opposite edges merge by %s, after asking", (combine, text) => {
  const { store, doc } = opened(opposite);
  toggleDirected(store);
  expect([store.getState().dialog, doc().graph]).toEqual(["undirected", opposite]);
  makeKind(store, { to: "undirected", rule: { combine, weight: "weight" } });
  expect([printEdgeList(doc().graph), doc().graph.multigraph]).toEqual([text, combine === "parallel"]);
});

test("a switch that merges nothing happens at once", () => {
  const { store, doc } = opened(opposite);
  toggleMultigraph(store);
  toggleDirected(store);
  expect([store.getState().dialog, doc().graph.directed, doc().graph.sources.length]).toEqual([undefined, false, 3]);
});

test("a large graph is switched in the worker", async () => {
  const edges = Array.from({ length: MOST_SWITCHED_AT_ONCE + 1 }, () => ["a", "b", 1]);
  const { store, doc } = opened(createGraph({ multigraph: true, edges }));
  makeKind(store, { to: "simple", rule: { combine: "sum", weight: "weight" } });
  await settled(store);
  expect(printEdgeList(doc().graph)).toBe(`a b ${edges.length}\n`);
});

test("weights that are text cannot be added", () => {
  const edges = [1, "far"].map((weight) => ["a", "b", { weight }]);
  const { store, notice } = opened(createGraph({ multigraph: true, edges }));
  expect(makeKind(store, { to: "simple", rule: { combine: "sum", weight: "weight" } })).toBe(false);
  expect(notice()).toContain("“far”");
});
