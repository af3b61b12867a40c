import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { gunzip } from "../../src/formats/bytes/gunzip.ts";
import { readPlain, sketch } from "./sketch.ts";

const gexf = (edges, meta = "") =>
  `<gexf>${meta}<graph defaultedgetype="directed"><nodes><node id="a"/><node id="b"/></nodes><edges>${edges}</edges></graph></gexf>`;
const edge = (rest = "") => `<edge source="a" target="b" ${rest}/>`;
const dense = (size, values, symmetry = "general") =>
  `%%MatrixMarket matrix array real ${symmetry}\n% 7 is no value\n${size}\n${values.replaceAll(" ", "\n")}`;
const jgf = (graph) => JSON.stringify({ graph: { nodes: { a: {}, b: {}, c: {} }, ...graph } });
const [ab, bc] = [
  { source: "a", target: "b" },
  { source: "b", target: "c" },
];

test.each([
  ["GEXF's default weight", gexf(edge() + edge('weight="5"')), "a>b:1, a>b:5"],
  ["GEXF with no weights", gexf(edge() + edge()), "a>b, a>b"],

  ["a strict graph", "strict digraph { a -> b [weight=3]; a -> b [weight=5]; b -> a; a -> a }", "a>b:5, b>a, a>a"],
  ["a strict undirected graph", "STRICT graph { a -- b [weight=3]; edge [weight=9]; b -- a }", "a~b:3"],
  ["DOT's keys", "digraph { a -> b [key=x, weight=1]; a -> b [key=y]; a -> b [key=x, weight=2] }", "a>b:2, a>b"],
  ["a default key, which is none", "digraph { edge [key=x]; a -> b; a -> b }", "a>b, a>b"],
  ["a reopened subgraph", "graph { subgraph s { edge [weight=5] } a -- b subgraph s { c -- d } }", "a~b, c~d:5"],
  ["a default set before reopening", "graph { subgraph s { a } edge [weight=2] subgraph s { b -- c } }", "b~c:2, a"],
  ["a subgraph's name used twice", "digraph { { subgraph s { a } } x -> subgraph s { b } }", "x>b, a"],
  ["an address as a graph's name", 'graph "http://example.org/g" { a -- b }', "a~b"],

  ...[..."><^v", "BR"].map((way) => [`Mermaid's direction ${way}`, `graph ${way}\nA-->B`, "A>B"]),
  ["links that begin lines", "flowchart LR\nA\n --> B\n %% on\n\n -- 2 --> C\n ==>\n |3| D", "A>B, B>C:2, C>D:3"],
  ["a node called x that begins a line", "graph TD\na-->b\nx-->y", "a>b, x>y"],
  ["a link's text on its own line", "graph TD\na --\n 4\n --> b", "a>b:4"],
  ["links with two heads", "graph TD\na <--> b\n x--x c o--o d", "a~b, b~c, c~d"],
  ["a link with unlike heads", "graph TD\na o--> b", "a>b"],
  ["styles for any name", "flowchart LR\nÉly --> 東京\nstyle 東京 fill:#f9f\nclass Ély big", "Ély>東京"],

  ["JSON Graph's default direction", jgf({ edges: [ab, { ...bc, metadata: { weight: 2 } }] }), "a>b, b>c:2"],
  ["an undirected JSON Graph", jgf({ directed: false, edges: [ab, bc] }), "a~b, b~c"],
  ["a JSON Graph edge's own direction", jgf({ edges: [ab, { ...bc, directed: false }] }), "a>b, b>c, c>b"],
  ["the first of several JSON Graphs", JSON.stringify({ graphs: [{ edges: [ab] }, { edges: [bc] }] }), "a>b"],

  ["zeros in a dense cost table", dense("1 3", "0 4 0"), "r1~c1:0, r1~c2:4, r1~c3:0"],
  ["zeros in a dense pattern", dense("1 3", "0 1.0 0"), "r1~c2:1, c1, c3"],
  ["zeros in a dense adjacency matrix", dense("2 2", "0 4 0 0"), "2>1:4"],
])("reads %s", async (_, text, expected) => expect(await sketch(text)).toBe(expected));

test("a square Matrix Market file may be a cost table", async () => {
  const table = { layout: "costs" };
  expect((await readPlain(dense("2 2", "3 0 1 2"))).warnings).toEqual([expect.stringContaining("cost table")]);
  expect(await sketch(dense("2 2", "3 0 1 2"), { table })).toBe("r1~c1:3, r2~c1:0, r1~c2:1, r2~c2:2");
  expect(await sketch(dense("2 2", "0 5 2", "symmetric"), { table })).toBe("r1~c1:0, r2~c1:5, r1~c2:5, r2~c2:2");
  expect(await sketch(dense("2 2", "0 4 0 0"), { table: { zeroIsEdge: true } })).toBe("2>1:4, 1>2:0");
});

describe("gzip", () => {
  const noise = (length) => Buffer.from(Array.from({ length }, (_, at) => Math.sin(at) * 1e6));
  const member = fc.tuple(fc.oneof(fc.nat(3), fc.integer({ min: 16_340, max: 16_390 }), fc.nat(50_000)), fc.nat(9));

  test("gives all of its members, wherever they end and however the file is padded", () => {
    const property = fc.property(fc.array(member, { minLength: 1, maxLength: 4 }), fc.nat(30), (members, padding) => {
      const packed = members.map(([length, level]) => gzipSync(noise(length), { level }));
      const whole = gunzip(Buffer.concat([...packed, Buffer.alloc(padding)]));
      return Buffer.concat(members.map(([length]) => noise(length))).equals(whole);
    });
    fc.assert(property, { seed: 3, numRuns: Number(process.env.FUZZ_RUNS ?? 40) });
  });

  test("is refused if any member is cut short or changed", () => {
    const [first, second] = [gzipSync("a b 1\n", { level: 0 }), gzipSync("b c 2\n")];
    const both = Buffer.concat([first, second]);
    for (let length = 2; length < both.length; length++) {
      if (length !== first.length) expect(() => gunzip(both.subarray(0, length)), `${length}`).toThrow("cut short");
    }
    both[both.indexOf("a b 1") + 4]++;
    expect(() => gunzip(both)).toThrow("damaged");
  });
});
