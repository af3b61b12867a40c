import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { toCsv } from "../../src/formats/csv-text.ts";
import { lossesOf } from "../../src/formats/losses.ts";
import { readGraph } from "../../src/formats/read.ts";
import { WRITERS } from "../../src/formats/write-formats.ts";
import { writeGraph } from "../../src/formats/write.ts";
import { createGraph } from "../../src/graph/builder.ts";
import { edgeAttributes, nodeAttributes } from "../../src/graph/graph.ts";
import { dijkstraPathLength } from "../../src/index.ts";

const AWKWARD = [
  "__proto__",
  "007",
  "7",
  "1.0",
  "-1",
  "graph",
  "end",
  "node",
  "source",
  "=1+1",
  "'@a",
  "東京",
  "😀",
  "a b",
  "->",
  "&amp;",
  "\\N",
  "# x",
  "true",
];
const signs = fc.string({ unit: fc.constantFrom(..."ab1 \n\t\"'\\,;:<>&#%|-=[]{}()/`é"), minLength: 1, maxLength: 5 });
const text = fc.oneof(fc.constantFrom(...AWKWARD), signs);
const word = fc.stringMatching(/^[a-z][a-z0-9]{0,3}$/);
const number = fc
  .oneof(fc.integer({ min: -3, max: 9 }), fc.double({ noNaN: true, noDefaultInfinity: true }))
  .map((value) => value + 0);
const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const weighted = some({ weight: number });
const flat = some({ weight: number, "a b": text, label: text, open: fc.boolean(), far: fc.constant(Infinity) });
const nested = some({
  weight: number,
  list: fc.array(fc.oneof(number, text), { maxLength: 2 }),
  mixed: fc.oneof(number, text, some({ x: number })),
});

const graphs = (ids, nodeData, edgeData) =>
  fc.uniqueArray(fc.tuple(ids, nodeData), { selector: ([id]) => id, minLength: 1, maxLength: 5 }).chain((nodes) => {
    const end = fc.constantFrom(...nodes.map(([id]) => id));
    const edges = fc.array(fc.tuple(end, end, edgeData), { minLength: 1, maxLength: 6 });
    return fc.record({ directed: fc.boolean(), nodes: fc.constant(nodes), edges }).map(createGraph);
  });

/** What must survive. The order of nodes, and a multigraph's keys, may change. */
function essence(graph, format) {
  const edges = Array.from(graph.sources, (source, edge) => {
    const { key, ...attributes } = edgeAttributes(graph, edge);
    const ends = [graph.nodeIds[source], graph.nodeIds[graph.targets[edge]]];
    return format === "matrix" ? [graph.directed ? ends : ends.sort(), attributes.weight ?? 1] : [ends, attributes];
  });
  const nodes = new Map(graph.nodeIds.map((id, node) => [id, nodeAttributes(graph, node)]));
  return { directed: graph.directed, nodes, edges: format === "matrix" ? new Set(edges) : edges };
}

const none = fc.constant({});
const rich = fc.oneof(flat, nested);
const prose = signs.map((each) => `a${each}b`);
const CASES = {
  "node-link": graphs(text, rich, rich),
  cytoscape: graphs(text, rich, rich),
  graphml: graphs(text, rich, rich),
  gexf: graphs(text, rich, rich),
  gml: graphs(
    text,
    some({ note: text, box: some({ x: number }) }),
    some({ weight: number, note: text, list: fc.array(number, { minLength: 1 }) }),
  ),
  dot: graphs(text, some({ label: prose, size: number }), some({ weight: number, "a b": prose, open: fc.boolean() })),
  mermaid: graphs(
    word.map((id) => `n${id}`),
    some({ label: prose.map((each) => each.replace(/\s+/g, " ")) }),
    weighted,
  ),
  "edge-list": graphs(text, none, weighted),
  csv: graphs(
    text.filter((id) => id === id.trim()),
    none,
    some({ weight: number, note: prose, open: fc.boolean() }),
  ).filter((graph) => !lossesOf(graph, "csv").join().includes("read back as closed")),
  matrix: graphs(
    text.filter((id) => id === id.trim()),
    none,
    weighted,
  ).filter((graph) => !/parallel|weight 0/.test(lossesOf(graph, "matrix").join())),
};

test.each(WRITERS)("$format round-trips", async ({ format }) => {
  const property = fc.asyncProperty(CASES[format], async (graph) => {
    const written = await writeGraph(graph, format);
    const back = await readGraph(written, format === "matrix" ? { directed: graph.directed } : {});
    expect(back.summary.format, written).toBe(format);
    expect(essence(back.graph, format), written).toEqual(essence(graph, format));
  });
  await fc.assert(property, { seed: 5, numRuns: Number(process.env.FUZZ_RUNS ?? 100) });
});

test.each(WRITERS)("in $format, a closed edge stays closed", async ({ format }) => {
  const graph = createGraph({
    edges: [
      ["a", "b", 4],
      ["b", "c", 3],
      ["a", "c", { weight: null }],
    ],
  });
  const back = await readGraph(await writeGraph(graph, format));
  expect(dijkstraPathLength(back.graph, "a", "c")).toBe(7);
});

test("GEXF has only what its schema allows, and keeps the name", async () => {
  const allowed = {
    gexf: "xmlns xmlns:viz version",
    graph: "defaultedgetype idtype mode",
    attributes: "class mode",
    attribute: "id title type",
    node: "id label",
    edge: "id source target type label weight",
    attvalue: "for value",
    "viz:position": "x y z",
  };
  const edges = [["a", "b", { weight: Infinity, label: "far", kind: "road" }]];
  const graph = createGraph({ attributes: { name: "R&D" }, edges });
  const written = await writeGraph(graph, "gexf", { positions: Float64Array.of(1, 2, 3, 4) });
  for (const [, element, rest] of written.matchAll(/<([\w:]+) ([^>]*)>/g))
    expect(allowed[element].split(" ")).toEqual(expect.arrayContaining(rest.match(/[\w:]+(?==")/g)));
  expect(written).toContain('weight="INF"');
  expect((await readGraph(written)).graph.attributes).toEqual({ name: "R&D" });
});

test("DOT keeps parallel edges that share a key", async () => {
  const graph = createGraph({
    edges: [
      ["a", "b", { key: 0 }],
      ["b", "a", { key: 0 }],
    ],
  });
  expect(await writeGraph(graph, "dot")).not.toContain("key");
  expect(lossesOf(graph, "dot")).toEqual([expect.stringContaining('"key" is left out')]);
});

test.each([
  ["edge-list", "C++"],
  ["edge-list", "Old Quay"],
  ["edge-list", "graph"],
  ["dot", "a\\b"],
  ["csv", "@ann"],
])("%s says that NetworkX would misread the id %s", (format, id) => {
  const [note] = lossesOf(createGraph({ edges: [[id, "plain"]] }), format);
  expect(note).toContain(`ids ${JSON.stringify(id)} `);
  expect(note).toContain("NetworkX");
});

test.each(["gexf", "gml", "dot", "cytoscape"])("%s keeps the drawing", async (format) => {
  const positions = Float64Array.of(1.5, -2, NaN, NaN);
  const written = await writeGraph(createGraph({ edges: [["a", "b"]] }), format, { positions });
  expect((await readGraph(written)).positions).toEqual(positions);
});

test.each(["node-link", "graphml"])("%s keeps the drawing as x and y", async (format) => {
  const written = await writeGraph(createGraph({ nodes: ["a"] }), format, { positions: Float64Array.of(1.5, -2) });
  expect(nodeAttributes((await readGraph(written)).graph, 0)).toEqual({ x: 1.5, y: -2 });
});

describe("losses", () => {
  const edges = [
    ["a b", "c", { weight: 1, capacity: 2, "is open": true }],
    ["a b", "c", 3],
  ];
  const graph = createGraph({ nodes: [["c", { label: "C" }]], edges });

  test.each([
    ["graphml", []],
    ["gml", ['"label" becomes "Label" and "is open" becomes "is_open"', "become 1 and 0"]],
    ["csv", ['node attribute "label" is left out']],
    ["mermaid", ['"capacity" and "is open" are left out', 'the ids "a b"']],
    ["matrix", ['"label"', '"capacity"', "leaves out 1 edge"]],
  ])("of %s", (format, parts) => {
    expect(lossesOf(graph, format)).toEqual(parts.map((part) => expect.stringContaining(part)));
  });

  test("follow the chosen weight", async () => {
    expect(await writeGraph(graph, "edge-list", { weight: "capacity" })).toContain('"a b" c 2\n');
    expect(lossesOf(graph, "edge-list", { weight: "capacity" })[1]).toContain('"weight"');
    await expect(writeGraph(graph, "edge-list", { weight: "cost" })).rejects.toThrow("weight, capacity");
  });
});

test("no CSV cell runs as a formula, and numbers stay numbers", () => {
  const cells = ["=A1", "+x", "-2+3", "@f", "\t=1", "a;=1", -2, "-2", 'say "x"', undefined];
  expect(toCsv([cells])).toBe(`'=A1,'+x,'-2+3,'@f,"'\t=1","a;=1",-2,-2,"say ""x""",\n`);
});
