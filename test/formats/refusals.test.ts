import fc from "fast-check";
import { gzipSync, strToU8 } from "fflate";
import { expect, test } from "vitest";
import { readGraph } from "../../src/formats/read.ts";
import { SAMPLES } from "./samples.ts";
import { graphml, workbook } from "./sketch.ts";

test.each([
  ['<graphml>\n<graph>\n<node id="a"/>\n<edge sou', 4, "cut short"],
  [graphml('\n<edge source="a"/>'), 2, '"target"'],
  [`<!DOCTYPE graphml [<!ENTITY a "b">]>\n${graphml('<node id="&a;"/>')}`, 2, "never expanded"],
  ["<!DOCTYPE html><html></html>", 1, "web page"],
  ["<svg></svg>", 1, "neither GraphML nor GEXF"],
  ["graph [\nnode [ id 1 ]\nedge [ source 1 ]\n]", 3, '"target"'],
  ["graph [\nnode [ id 1\n", 2, "ends early"],
  ["digraph {\na -> ;\n}", 2, "Expected a name"],
  ['digraph {\n\na [label="x]\n}', 3, "never closed"],
  ["*Vertices 2\n*Arcs\n1 3\n", 3, 'no vertex "3"'],
  ["*Vertices 2\n*Matrix\n0 1\n0", 4, "3 of its 4"],
  ["p sp 2 1\na 1 2 far\n", 2, '"far" is not a number'],
  ["p sp 2 1\na 1 9 1\n", 2, "no node 9"],
  ["%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 1\n", 3, "1 of its 2"],
  ["flowchart LR\na --> b\nb[x --> c", 3, "never closed"],
  ['{"nodes": [\n{"id": 1},\n{"id" 2}]}', 3, "Expected"],
  ['{"nodes": [\n{"id": 1}', 2, "ends early"],
  ['{"nodes": [\n{"id": 1},\n{"name": 2}]}', 3, 'node has no "id"'],
  ['{"graph": {"nodes": [1, 2],\n"links": [{"source": 1, "target": 2},\n\n{"source": 1}]}}', 4, 'no "target"'],
  ['{"nodes": [{"name": "a"}], "links": [\n{"source": 0, "target": 5}]}', 2, "position 5"],
  ['{"nodes": [], "edges": [[1, 2],\n7]}', 2, "not an object"],
  ['{"nodes": [{"id": 1}], "adjacency": [[\n{"w": 1}]]}', 2, 'no "id"'],
  ['{"source": 1, "target": 2}\n{"source": 2, "target": 3}\n{"source": 2}', 3, 'no "target"'],
  ['{"elements": [{"data": {"id": "a"}},\n{"group": "edges", "data": {"source": "a"}}]}', 2, 'no "target"'],
  ['{"nodes": [{"key": "a"}], "edges": [\n\n{"target": "a"}]}', 3, 'no "source"'],
  ["edges = [\n\n(1, 2),\n3]", 4, "not a list"],
  ["{'a': ['b'],\n'b': 3}", 2, 'neighbours of "b"'],
  ['[\n\n["","a","b"],\n["a",0,1],\n\n["b",1,0],\n7]', 7, "not a list"],
  ["version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12\n", 1, "Git LFS"],
  ["DL n=3\nformat = edgelist1\ndata:\n1 2 1\n", 1, "UCINET"],
  ["@nodes\nlabel\n0\n1\n@arcs\n", 1, "LEMON"],
  ['{"name": "x"}', 1, "not a graph"],
  ['source,target\na,b\n"c,d\ne,f\n', 3, "quote"],
  [",a,b,c\na,0,1,2\nb,1,0,3\nc,2,oops,0\n", 4, '"oops" is not a number'],
  ["a b 1\nb c 2\nNew York c 3\n", 3, "in quotes"],
  ["a -> b\nb ->\n", 2, "each side"],
  ["a b {'weight': 1}\nb c {'weight'", 2, "ends early"],
  ["Dear Ann, here is the file that you asked for.\nLet me know what you think\nBo", 2, "no graph format"],
  ["New York Boston {}", 1, "in quotes"],
  ["Id,Label\n1,a\n2,b", 1, "table of nodes"],
  ["hello", 1, "no graph format"],
  [" \n", 1, "empty"],
])("refuses %j with its line", async (text, line, cause) => {
  const message = expect.stringMatching(new RegExp(`^Line ${line}\\b.*${cause}`));
  await expect(readGraph(text)).rejects.toMatchObject({ code: "InvalidFile", message, witness: { line } });
});

test.each([
  ["damaged or cut short", gzipSync(strToU8("a b\n".repeat(50))).subarray(0, 20)],
  ["damaged or cut short", workbook({ S: [["a"]] }).subarray(0, 99)],
  ["picture", Uint8Array.of(0x89, 80, 78, 71, 13, 10)],
  ["not text", Uint8Array.from({ length: 300 }, (_, at) => (at * 7) % 31)],
])("refuses bytes: %s", async (cause, bytes) => {
  await expect(readGraph(bytes)).rejects.toMatchObject({
    code: "InvalidFile",
    message: expect.stringContaining(cause),
  });
});

const names = (prefix) => Array.from({ length: 2300 }, (_, at) => prefix + at).join(" ");

test.each([
  ["p sp 2000000 1\n", 1e6],
  ["p max 5 6000000\n", 5e6],
  ["*Vertices 99999999999\n", 1e6],
  ["%%MatrixMarket matrix coordinate real general\n9 9 7000000\n", 5e6],
  ["2000000 1\n1 2 3\n", 1e6],
  ["5 9000000\n1 2 3\n", 5e6],
  ["# Nodes: 4000000 Edges: 5\n1 2\n", 1e6],
  ['<gexf><graph><nodes count="2000000"/></graph></gexf>', 1e6],
  ['<graphml><graph parse.edges="6000000"/></graphml>', 5e6],
  [`digraph { {${names("a")}} -> {${names("b")}} }`, 5e6],
  ["1,".repeat(100_001), 100_000],
  ["[".repeat(100_000), 200],
  [`graph [ ${"a [ ".repeat(300)}`, 200],
  [`graph ${"{".repeat(300)}`, 200],
  [`<graphml>${"<a>".repeat(300)}`, 200],
])("refuses what is past a limit, case %#", async (text, limit) => {
  await expect(readGraph(text)).rejects.toMatchObject({ code: "TooLarge", witness: { limit } });
});

const texts = Object.values(SAMPLES).flatMap((samples) => samples.map(([, text]) => text));
const pieces = [..."[]{}()<>\"'\\,;:=|&#%*-\n\t 0", "-1", "1e999", "null", "->", "__proto__", "\ud800", "true"];
const edit = fc.tuple(fc.nat(), fc.nat(6), fc.oneof(fc.constant(""), fc.constantFrom(...pieces)));

/** Any outcome but a sound graph or one of the two refusals fails. */
async function expectGraphOrRefusal(input, options?) {
  const outcome = await readGraph(input, options).catch((error) => error);
  if (outcome instanceof Error) return expect(["InvalidFile", "TooLarge"], outcome.stack).toContain(outcome.code);
  const { nodeIds, sources, targets } = outcome.graph;
  expect(nodeIds.every((id) => typeof id === "string")).toBe(true);
  expect([...sources, ...targets].every((node) => nodeIds[node] !== undefined)).toBe(true);
}

test("a spoilt file gives a graph or a refusal", async () => {
  const spoil = (text, [place, length, piece]) =>
    text.slice(0, place % (text.length + 1)) + piece + text.slice((place % (text.length + 1)) + length);
  const property = fc.asyncProperty(
    fc.constantFrom(...texts),
    fc.array(edit, { minLength: 1, maxLength: 4 }),
    (text, edits) => expectGraphOrRefusal(edits.reduce(spoil, text)).then(() => {}),
  );
  await fc.assert(property, { seed: 5, numRuns: Number(process.env.FUZZ_RUNS ?? 2000) });
});

test("a file read as the wrong format gives a graph or a refusal", async () => {
  for (const format of Object.keys(SAMPLES)) for (const text of texts) await expectGraphOrRefusal(text, { format });
});

test("spoilt bytes give a graph or a refusal", async () => {
  const files = [gzipSync(strToU8(texts[0])), workbook({ S: [["a", "b", 1]] }), strToU8("a,b,1\nb,c,2\n")];
  const property = fc.asyncProperty(fc.constantFrom(...files), fc.nat(), fc.nat(255), async (file, place, byte) => {
    await expectGraphOrRefusal(file.with(place % file.length, byte));
  });
  await fc.assert(property, { seed: 5, numRuns: 200 });
});
