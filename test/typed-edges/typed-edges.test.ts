import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { applyEdgeList } from "../../src/formats/typed-edges/apply.ts";
import { printEdgeList } from "../../src/formats/typed-edges/print.ts";
import { createGraph } from "../../src/graph/builder.ts";
import { edgeAttributes, nodeAttributes } from "../../src/graph/graph.ts";
import { anyGraph, awkwardText, recordsOf, SEEDED } from "../graph/arbitraries.ts";

function typed(text: string, graph = createGraph()) {
  const result = applyEdgeList(graph, text);
  expect(result.problems).toEqual([]);
  return result.graph;
}

/** Types the text a character at a time, keeping the last good graph, as the pane does. */
function keyed(text: string, graph = createGraph(), before = "") {
  for (let length = 1; length <= text.length; length++) {
    const result = applyEdgeList(graph, before + text.slice(0, length));
    if (result.problems.length === 0) graph = result.graph;
  }
  return graph;
}

describe("reading", () => {
  test.each([
    ["a b 3", "a b 3\n"],
    ["a -> b weight=3 capacity=5", "a -> b 3 capacity=5\n"],
    ["a->b -2.5\r\nc<-b .5", "a -> b -2.5\nb -> c 0.5\n"],
    ["a → b: 3", "a -> b 3\n"],
    ["a,b,1e3", "a b 1000\n"],
    ["a - b\nb--c", "a b\nb c\n"],
    ["a -> b -> c 2", "a -> b 2\nb -> c 2\n"],
    ["a <-> b 2\nb -- c\nc d", "a -> b 2\nb -> a 2\nb -> c\nc -> b\nc -> d\n"],
    ["# roads\n\nlone // no edge\na b # short", "a b\nlone\n"],
    [`"New York" 'Le Mans' 3\n“St Ives” O'Hare`, `"New York" "Le Mans" 3\n"St Ives" O'Hare\n`],
    ['Saint-Denis C# color=#f00 open = true note="3"', `Saint-Denis C# color="#f00" open=true note="3"\n`],
    ["a -> b capacity=inf\na demand=-3", "a -> b capacity=Infinity\na demand=-3\n"],
    ["__proto__ constructor __proto__=x", "__proto__ constructor __proto__=x\n"],
  ])("%j, whole or key by key", (text, printed) => {
    expect(printEdgeList(typed(text))).toBe(printed);
    expect(printEdgeList(keyed(text))).toBe(printed);
  });

  test.each([
    ["a b\na ->", 2, 3, "other end"],
    ["-> b", 1, 1, "Start the line"],
    ['a "b', 1, 3, "quotation mark"],
    ["a b cap", 1, 5, "cap is not a number"],
    ["a b cap=", 1, 8, "Give cap a value"],
    ["a b cap= cost=2", 1, 8, "Give cap a value"],
    ["a b 3 5", 1, 7, "capacity=5"],
    ["a b -", 1, 5, "Finish the number"],
    ["New York -> Boston", 1, 10, "in quotes"],
    ["a b x=1 x=2", 1, 9, "twice"],
    ["a b 1 weight=2", 1, 1, "twice"],
  ])("%j is refused at its place", (text, line, column, words) => {
    const message = expect.stringContaining(words);
    expect(applyEdgeList(createGraph(), text).problems).toEqual([{ line, column, message }]);
  });

  test("the lines before, between and after bad ones count", () => {
    const { graph, problems } = applyEdgeList(createGraph(), 'a b 1\nx -> y z\nb c 2\np q 1 weight=2\n"open\nc d 3');
    expect(printEdgeList(graph)).toBe("a b 1\nb c 2\nc d 3\n");
    expect(problems.map(({ line }) => line)).toEqual([2, 4, 5]);
  });
});

describe("editing", () => {
  const roads = createGraph({
    nodes: [
      ["1", { label: "Ulm", lat: 48 }],
      ["2", { label: "Bonn" }],
    ],
    edges: [
      ["1", "2", { length: 4, shape: [1, 2] }],
      ["2", "3", { length: 5 }],
    ],
  });

  test("nodes go by label or id, and hidden attributes survive", () => {
    expect(printEdgeList(roads)).toBe("Ulm Bonn 4\nBonn 3 5\n");
    const edited = typed("x Ulm 1\n2 1 7", roads);
    expect(edited.nodeIds).toEqual(["1", "2", "x"]);
    expect([...edited.edgeIds]).toEqual([2, 0]);
    expect(edgeAttributes(edited, 1)).toEqual({ length: 7, shape: [1, 2] });
    expect(nodeAttributes(edited, 0)).toEqual({ label: "Ulm", lat: 48 });
  });

  test("a new weight shares the rest of the graph", () => {
    const edited = typed("Ulm Bonn 9\nBonn 3 5", roads);
    for (const part of ["nodeIds", "nodeColumns", "sources", "edgeIds"] as const)
      expect(edited[part]).toBe(roads[part]);
  });

  test("deleting a shown attribute removes it", () => {
    expect(edgeAttributes(typed("a b 3", typed("a b 3 color=red")), 0)).toEqual({ weight: 3 });
  });

  test("naming a weight on one line leaves the other lines' lengths alone", () => {
    const edited = keyed("3 x weight=25", roads, printEdgeList(roads));
    expect([0, 1, 2].map((edge) => edgeAttributes(edited, edge).length)).toEqual([4, 5, undefined]);
  });

  test("a bare number beside the obvious attribute is the weight", () => {
    expect(edgeAttributes(typed("a b 3 time=2", typed("a b time=2")), 0)).toEqual({ weight: 3, time: 2 });
  });

  test("deleting one of several parallels keeps the right ones", () => {
    expect([...typed("a b 2\na b 9", typed("a b 1\na b 2\na b 3")).edgeIds]).toEqual([1, 0]);
  });

  test("a line that repeats another for one keystroke leaves a simple graph", () => {
    expect(typed("a b\na b").multigraph).toBe(true);
    expect(keyed("a b\na bc").multigraph).toBe(false);
    expect(keyed("a b\nb c", createGraph({ multigraph: true })).multigraph).toBe(true);
  });

  test("arrows set the direction and plain lines keep it", () => {
    const directed = typed("a -> b 1");
    expect([typed("a b", directed).directed, typed("a -- b", directed).directed]).toEqual([true, false]);
    expect([...typed("b -> a 1", directed).edgeIds]).toEqual([0]);
  });
});

describe("on any graph", () => {
  test("unchanged text gives the identical graph", () => {
    fc.assert(
      fc.property(anyGraph, (graph) => void expect(typed(printEdgeList(graph), graph)).toBe(graph)),
      { ...SEEDED, numRuns: 600 },
    );
  });

  test("deleting a line removes that edge and changes no other", () => {
    const property = fc.property(anyGraph, fc.nat(), (graph, pick) => {
      const lines = printEdgeList(graph).split("\n");
      const gone = pick % graph.sources.length;
      fc.pre(gone >= 0 && lines.indexOf(lines[gone]) === lines.lastIndexOf(lines[gone]));
      const edited = typed(lines.toSpliced(gone, 1).join("\n"), graph);
      expect(recordsOf(edited).edges).toEqual(recordsOf(graph).edges.toSpliced(gone, 1));
    });
    fc.assert(property, SEEDED);
  });

  test("any text gives a graph that prints and reads back, and for each bad line a place inside the text", () => {
    const text = fc.array(awkwardText).map((words) => words.join(" "));
    const property = fc.property(anyGraph, text, (graph, text) => {
      const result = applyEdgeList(graph, text);
      expect(typed(printEdgeList(result.graph), result.graph)).toBe(result.graph);
      for (const { line, column } of result.problems) {
        expect(text.split(/\r\n?|\n/)[line - 1].length).toBeGreaterThanOrEqual(column);
      }
    });
    fc.assert(property, SEEDED);
  });
});
