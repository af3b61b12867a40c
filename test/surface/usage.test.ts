import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { CATALOG } from "../../src/families/catalog.ts";
import * as edgewise from "../../src/index.ts";

const { call, createGraph, toNodeLink, verify } = edgewise;
const camel = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
const refusal = (code, words) => expect.objectContaining({ code, message: expect.stringContaining(words) });

const graphOfKind = (directed, weight = 0.5) =>
  createGraph({
    directed,
    nodes: [
      ["__proto__", { demand: -1 }],
      [7, { demand: 1 }],
    ],
    edges: [["__proto__", 7, { weight, capacity: 2 }]],
  });
const ARGUMENTS = {
  source: "__proto__",
  sources: ["__proto__"],
  target: 7,
  u: "__proto__",
  v: 7,
  edge: ["__proto__", 7],
  partition: [["__proto__", 7]],
  flow: {},
};

describe.each(CATALOG)("the typed function for $name", ({ name, params, undirected }) => {
  const build = () => (name === "find_negative_cycle" ? graphOfKind(false, -1) : graphOfKind(!undirected));
  const run = edgewise[camel(name)];
  const names = Object.keys(params).filter((each) => params[each].required || each === "partition");
  const positional = names.map((each) => ARGUMENTS[each]);
  const args = Object.fromEntries(names.map((each) => [each, ARGUMENTS[each]]));

  test("takes the required arguments in order, leaves the graph alone, and passes verify", () => {
    const graph = build();
    const result = run(graph, ...positional);
    if ("u" in args || "edge" in args || "partition" in args)
      expect(toNodeLink(result)).toEqual(call(graph, name, args));
    else expect(verify(graph, name, args, result).problems).toEqual([]);
    expect(toNodeLink(graph)).toEqual(toNodeLink(build()));
  });

  test("takes a number for each id, even 0", () => {
    const renamed = (value, id) => JSON.parse(JSON.stringify(value).replaceAll('"__proto__"', id));
    const graph = createGraph(renamed(toNodeLink(build()), "0"));
    const shown = (id) => inspect(run(graph, ...renamed(positional, id)), { depth: null });
    expect(shown("0")).toBe(shown('"0"'));
    expect(call(graph, name, renamed(args, "0"))).toEqual(call(graph, name, renamed(args, '"0"')));
  });

  test("refuses options by position or in Python's spelling, and what is not a graph", () => {
    if (Object.keys(params).length > names.length || "partition" in params) {
      for (const options of ["length", 3, false, null, ["a"], new Set(), () => 1]) {
        expect(() => run(build(), ...positional, options)).toThrow(refusal("InvalidArgument", "by name"));
      }
      expect(() => run(build(), ...positional, { self_loops: false })).toThrow(refusal("InvalidArgument", "selfLoops"));
    }
    expect(() => run({ graph: build() }, ...positional)).toThrow(refusal("InvalidArgument", "must be a graph"));
    expect(() => call(undefined, name, args)).toThrow(refusal("InvalidArgument", "must be a graph"));
  });
});

test.each([
  [[["a", "b"]], "{ nodes, edges }"],
  [{ nodes: [{ name: "a" }] }, 'A node is {"name":"a"}'],
  [{ nodes: [null] }, "A node is null"],
  [{ nodes: [["a", "b"]] }, "[id, attributes]"],
  [{ nodes: "abc" }, "a list"],
  [{ edges: [{ from: "a", to: "b" }] }, "Edge 1"],
  [{ nodes: [{ id: "a" }], links: [] }, 'not "links"'],
  [{ edges: [["a", "b"], ["a"]] }, 'Edge 2 is ["a"]'],
  [{ edges: ["ab"] }, "Edge 1"],
])("createGraph refuses %j", (input, words) => {
  expect(() => createGraph(input)).toThrow(refusal("InvalidArgument", words));
});

test("an option that names nodes takes numbers too", () => {
  const graph = createGraph({ edges: [[0, 1, 5]] });
  expect(edgewise.singleSourceDijkstra(graph, 1, { target: 0 })).toEqual([5, ["1", "0"]]);
  expect(edgewise.singleSourceBellmanFord(graph, 1, { target: 0 })).toEqual([5, ["1", "0"]]);
  expect(edgewise.minimumWeightFullMatching(graph, { topNodes: [0] }).get("0")).toBe("1");
});

test("a weight that JSON cannot write is still refused by name", () => {
  const run = () => edgewise.dijkstraPath(graphOfKind(true), "__proto__", 7, { weight: () => 1n });
  expect(run).toThrow(refusal("InvalidWeight", "is 1n"));
});

test("a route of 30,000 edges overflows no stack", () => {
  const last = 30_000;
  const graph = createGraph({
    directed: true,
    nodes: [
      [0, { demand: -1 }],
      [last, { demand: 1 }],
    ],
    edges: Array.from({ length: last }, (_, node) => [node, node + 1, { weight: 1, capacity: 2 }]),
  });
  expect(edgewise.bellmanFordPath(graph, 0, last)).toHaveLength(last + 1);
  expect(edgewise.allShortestPaths(graph, 0, last).next().value).toHaveLength(last + 1);
  expect(edgewise.maximumFlowValue(graph, 0, last)).toBe(2);
  expect(edgewise.minCostFlowCost(graph)).toBe(last);
});
