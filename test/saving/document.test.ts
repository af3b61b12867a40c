import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { MOST_LINK_BYTES, packLink, unpackLink } from "../../src/formats/document/link.ts";
import { parseDocument } from "../../src/formats/document/read.ts";
import { writeDocument } from "../../src/formats/document/write.ts";
import { readGraph } from "../../src/formats/read.ts";
import { createGraph } from "../../src/graph/builder.ts";
import { contractReversibly } from "../../src/graph/contraction/reversible.ts";
import { contentOf } from "./support.ts";

const name = fc.oneof(
  fc.constantFrom(
    "id",
    "$id",
    "$$id",
    "source",
    "$target",
    "key",
    "__proto__",
    "$number",
    "$$number",
    "7",
    "",
    "\ud800",
  ),
  fc.string({ maxLength: 3, unit: "binary" }),
);
const recordOf = (value) => fc.array(fc.tuple(name, value), { maxLength: 4 }).map(Object.fromEntries);
const { value } = fc.letrec((again) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(null, true, NaN, Infinity, -Infinity, -0, 2 ** 53, 1e15 + 0.5, 0.1 + 0.2, "NaN", "007"),
    fc.double(),
    name,
    fc.array(again("value"), { maxLength: 2 }),
    recordOf(again("value")),
  ),
}));
const attributes = recordOf(value);
const documents = fc
  .record({
    directed: fc.boolean(),
    multigraph: fc.boolean(),
    attributes,
    nodes: fc.array(fc.tuple(name, attributes), { maxLength: 4 }),
    edges: fc.array(fc.tuple(name, name, attributes), { maxLength: 5 }),
  })
  .map((input) => createGraph(input))
  .chain((graph) =>
    fc.record({
      graph: fc.constant(graph),
      name,
      positions: fc.float64Array({
        minLength: 2 * graph.nodeIds.length,
        maxLength: 2 * graph.nodeIds.length,
        noNaN: true,
        noDefaultInfinity: true,
      }),
      setup: fc.record({ lesson: name, args: attributes }),
      labels: fc.constantFrom({}, { node: "id", edge: "none" }, { edge: { attribute: "__proto__" } }),
    }),
  );

const asFile = async (text) => {
  const { graph, positions, settings } = await readGraph(new TextEncoder().encode(text));
  return { graph, positions, ...settings };
};

test("any document comes back whole as a record, a file, a reformatted file and a link", async () => {
  const property = fc.asyncProperty(documents, async (document) => {
    const text = writeDocument(document);
    const link = await unpackLink(await packLink(text));
    const reformatted = JSON.stringify(JSON.parse(text), null, 2);
    for (const read of [parseDocument(text), await asFile(text), await asFile(reformatted), parseDocument(link)]) {
      expect(contentOf(read)).toEqual(contentOf(document));
      expect(writeDocument(read)).toBe(text);
    }
  });
  await fc.assert(property, { seed: 3, numRuns: 120 });
});

test("a node merged a hundred levels deep opens again", async () => {
  let graph = createGraph({ edges: Array.from({ length: 120 }, (_, at) => [`${at}`, `${at + 1}`, at]) });
  while (graph.nodeIds.length > 1) graph = contractReversibly(graph, 1, [0], { selfLoops: false, combine: "first" });
  expect((await asFile(writeDocument({ graph }))).graph).toEqual(graph);
});

test("its graph is node-link JSON that needs no Edgewise to read", () => {
  const { graph } = JSON.parse(writeDocument({ graph: createGraph({ edges: [["a", "b", 3]] }) }));
  const [nodes, edges] = [[{ id: "a" }, { id: "b" }], [{ source: "a", target: "b", weight: 3 }]];
  expect(graph).toEqual({ directed: false, multigraph: false, graph: {}, nodes, edges });
});

describe("refusals", () => {
  const good = JSON.parse(writeDocument({ graph: createGraph({ edges: [["a", "b"]] }) }));
  test.each([
    [{ version: 99 }, /newer Edgewise \(format 99/],
    [{ version: "1" }, /"version"/],
    [{ graph: undefined }, /"graph"/],
    [{ graph: { ...good.graph, directed: "yes" } }, /"graph.directed"/],
    [{ graph: { ...good.graph, nodes: [{ id: "a" }, null] } }, /Node number 2/],
    [{ graph: { ...good.graph, nodes: [{ id: "a" }, { id: "a" }] } }, /"a" is listed twice/],
    [{ graph: { ...good.graph, nodes: [{ id: "a" }] } }, /target of edge number 1/],
    [{ positions: [1, 2, 3] }, /"positions"/],
    [{ positions: [1, 2, 3, "x"] }, /"positions"/],
    [{ edgeIds: [5], nextEdgeId: 5 }, /"edgeIds"/],
    [{ edgeIds: [0], nextEdgeId: 2e9 }, /"nextEdgeId"/],
    [{ setup: { lesson: "dijkstra", args: [] } }, /"setup.args"/],
    [{ moment: { step: -1 } }, /"moment.step"/],
  ])("%j", async (change, message) => {
    const refusal = { code: "InvalidFile", message: expect.stringMatching(message) };
    await expect(readGraph(JSON.stringify({ ...good, ...change }))).rejects.toMatchObject(refusal);
  });

  test("a cut file, with its line", async () => {
    const text = writeDocument({ graph: createGraph({ edges: [["a", "b"]] }) });
    await expect(readGraph(text.slice(0, -9))).rejects.toMatchObject({ code: "InvalidFile", witness: { line: 7 } });
  });

  test("endless nesting", () => {
    const deep = "[".repeat(200_000) + "]".repeat(200_000);
    const text = JSON.stringify(good).replace('{"id":"a"', `{"id":"a","x":${deep}`);
    expect(() => parseDocument(text)).toThrow(/nested too deeply/);
  });
});

describe("a link", () => {
  const text = writeDocument({ graph: createGraph({ edges: [["a", "b", 3]] }) });

  test("that is cut anywhere, or has a letter changed, is refused", async () => {
    const link = await packLink(text);
    const changed = link.slice(0, 60) + (link[60] === "A" ? "B" : "A") + link.slice(61);
    for (const spoilt of [changed, ...Array.from(link, (_, length) => link.slice(0, length))]) {
      await expect(unpackLink(spoilt)).rejects.toThrow(/damaged or cut short/);
    }
  });

  test("survives the full stop of the sentence that it ends", async () => {
    expect(await unpackLink(`${await packLink(text)}).`)).toBe(text);
  });

  test("of a newer kind says so", () => expect(unpackLink("2.abc")).rejects.toThrow(/newer Edgewise/));

  test("is bounded both packed and unpacked", async () => {
    const swelling = `1.${gzipSync(Buffer.alloc(MOST_LINK_BYTES + 1)).toString("base64url")}`;
    await expect(unpackLink(swelling)).rejects.toMatchObject({ code: "TooLarge", witness: { limit: MOST_LINK_BYTES } });
    await expect(unpackLink(`1.${"A".repeat(600_000)}`)).rejects.toMatchObject({ code: "TooLarge" });
    const noise = fc.sample(fc.double({ min: 1, max: 2 }), { seed: 1, numRuns: 70_000 }).join();
    await expect(packLink(noise)).rejects.toThrow(/Send it as a file/);
  });
});
