import { gzipSync, strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { readGraph } from "../../src/formats/read.ts";
import { SAMPLES } from "./samples.ts";
import { graphml, readPlain, sketch, sketchOf } from "./sketch.ts";

const utf16 = (text) => Buffer.from(text, "utf16le");
const SAVINGS = {
  "a byte-order mark": (text) => strToU8(`\ufeff${text}`),
  "UTF-16": (text) => utf16(`\ufeff${text}`),
  "big-endian UTF-16 with no mark": (text) => utf16(text).swap16(),
  "Windows line ends": (text) => text.replaceAll("\n", "\r\n"),
  "old Mac line ends": (text) => text.replaceAll("\n", "\r"),
  "blank lines around it": (text) => `\n${text}\n \n\n`,
  "spaces after each line": (text) => text.replaceAll("\n", " \n"),
  gzip: (text) => gzipSync(strToU8(text)),
  zip: (text) => zipSync({ "README.txt": strToU8("x ".repeat(999)), "data/g": strToU8(text) }),
};

describe.each(Object.entries(SAMPLES))("%s", (format, samples) => {
  test.each(samples)("with %s", async (_, text, expected) => {
    const { graph, summary } = await readGraph(text, { name: "misleading.gml" });
    expect([sketchOf(graph), summary.format]).toEqual([expected, format]);
    expect(await sketch(text, { format }), "with the format given").toBe(expected);
    for (const [saving, save] of Object.entries(SAVINGS)) expect(await sketch(save(text)), saving).toBe(expected);
  });
});

describe("legacy code pages", () => {
  const encode = (text, label) => {
    const decoder = new TextDecoder(label);
    const codes = Array.from({ length: 0x8000 }, (_, at) => [0x80 + (at >> 8), at & 255]);
    const singles = Array.from({ length: 256 }, (_, byte) => [byte]);
    const spell = (bytes) => decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
    return Uint8Array.from(
      [...text].flatMap((sign) => singles.find((b) => spell(b) === sign) ?? codes.find((b) => spell(b) === sign)),
    );
  };
  test.each([
    ["windows-1252", "Köln", "São Paulo"],
    ["windows-1252", "Café €", "Besançon"],
    ["windows-1250", "Łódź", "Gdańsk"],
    ["windows-1252", "Tromsø Genève", "Málaga Cantù"],
    ["windows-1252", "Ísafjörður", "Þórshöfn"],
    ["windows-1250", "Třebíč", "Děčín"],
    ["windows-1250", "Győr Pécs", "Hódmezővásárhely"],
    ["windows-1254", "İstanbul", "İzmir"],
    ["windows-1254", "Muğla", "Eskişehir"],
    ["windows-1257", "Klaipėda", "Panevėžys"],
    ["windows-1257", "Rīga Liepāja", "Jēkabpils"],
    ["windows-1253", "Αθήνα", "Πάτρα"],
    ["windows-1253", "ΑΘΗΝΑ", "ΒΟΛΟΣ"],
    ["windows-1255", "ירושלים", "חיפה"],
    ["windows-1251", "Москва", "Тверь"],
    ["shift_jis", "東京", "さいたま"],
    ["gb18030", "北京", "上海"],
    ["euc-kr", "서울", "부산"],
  ])("%s: %s", async (label, from, to) => {
    const { graph, summary } = await readGraph(encode(`source,target\n${from},${to}\n`, label));
    expect(graph.nodeIds).toEqual([from, to]);
    expect(summary.assumptions[0]).toContain(label);
  });

  test("a close second is named", async () => {
    const { warnings, summary } = await readGraph(encode("Praha Plzeň 90", "windows-1250"));
    expect(warnings).toEqual(['If "Plzeò" should be "Plzeň", the encoding is windows-1250.']);
    expect(summary.alternatives).toContainEqual(expect.objectContaining({ options: { encoding: "windows-1250" } }));
  });

  test("a declared or chosen encoding wins", async () => {
    const xml = `<?xml version="1.0" encoding="ISO-8859-7"?>${graphml('<node id="Αθήνα"/>')}`;
    expect(await sketch(encode(xml, "iso-8859-7"))).toBe("Αθήνα");
    expect(await sketch(encode("Αθήνα b", "iso-8859-7"), { encoding: "iso-8859-7" })).toBe("Αθήνα~b");
  });

  test("one bad byte does not spoil UTF-8", async () => {
    const { nodes, warnings } = await readPlain(Uint8Array.of(...strToU8("Köln Düren\nb c"), 0xff));
    expect(nodes[0].id).toBe("Köln");
    expect(warnings[0]).toMatch(/^Line 2/);
  });
});

describe("what files carry besides edges", () => {
  test("yEd's labels, boxes and groups", async () => {
    const drawing = (label, x) =>
      `<data key="g"><y:ShapeNode><y:Geometry x="${x}" y="0" width="10" height="20"/><y:NodeLabel>${label}<y:LabelModel/></y:NodeLabel></y:ShapeNode></data>`;
    const body = `<node id="n0">${drawing("Group", 0)}<graph><node id="n0::n0">${drawing("In", 50)}</node></graph></node>`;
    const { nodes, positions } = await readPlain(graphml(body, '<key id="g" for="node" yfiles.type="nodegraphics"/>'));
    expect(nodes).toEqual([
      { id: "n0", label: "Group" },
      { id: "n0::n0", label: "In", parent: "n0" },
    ]);
    expect(positions).toEqual([5, 10, 55, 10]);
  });

  test("OSMnx's numbers typed as strings", async () => {
    const values = { length: "12.5", name: "66", oneway: "True", zip: "01234" };
    const keys = Object.keys(values).map(
      (name) => `<key id="${name}" for="edge" attr.name="${name}" attr.type="string"/>`,
    );
    const data = Object.entries(values).map(([name, value]) => `<data key="${name}">${value}</data>`);
    const { edges, summary } = await readPlain(
      graphml(`<edge source="a" target="b">${data.join("")}</edge>`, keys.join("")),
    );
    expect(edges[0]).toMatchObject({ length: 12.5, name: "66", oneway: true, zip: "01234" });
    expect(summary).toMatchObject({ weight: "length", direction: "stated" });
  });

  test("GEXF's declared attributes, colours and positions", async () => {
    const { nodes, positions } = await readPlain(`<gexf><graph><attributes class="node">
      <attribute id="0" title="rank" type="integer"><default>3</default></attribute></attributes><nodes>
      <node id="a" label="A"><viz:color r="255" g="0" b="16"/><viz:position x="1" y="2"/></node>
      <node id="b" pid="a"><attvalues><attvalue for="0" value="5"/></attvalues></node></nodes></graph></gexf>`);
    expect(nodes).toEqual([
      { id: "a", label: "A", rank: 3, color: "#ff0010" },
      { id: "b", rank: 5, parent: "a" },
    ]);
    expect(positions).toEqual([1, -2, NaN, NaN]);
  });

  test("labels become plain text", async () => {
    const labelOf = async (text) => (await readPlain(text)).nodes[0].label;
    expect(await labelOf("graph { a [label=<<b>x</b> &amp;<br/>y>] }")).toBe("x & y");
    expect(await labelOf('graph { a [label="\\N:\\nb"] }')).toBe("a: b");
    expect(await labelOf('graph [ node [ id 1 label "K&ouml;ln &#8364;" ] ]')).toBe("Köln €");
    expect(await labelOf('graph TD\na["x<br>#quot;y#quot;"]')).toBe('x "y"');
  });

  test("in DOT a label can be the weight, and a font size cannot", async () => {
    expect((await readPlain('graph { a -- b [label="3", fontsize=9] }')).summary.weight).toBe("label");
  });

  test("Pajek's sides, partitions and relations", async () => {
    const text = '*Vertices 2 1\n1 "a" 0.1 0.2 0.5 box ic Red\n*Edges :1 "met"\n1 2\n*Vector age\n*Vertices 2\n30\n40';
    const { nodes, edges, positions } = await readPlain(text);
    expect(nodes[0]).toEqual({ id: "1", label: "a", shape: "box", ic: "Red", bipartite: 0, age: 30 });
    expect([nodes[1].bipartite, edges[0].relation, positions[1]]).toEqual([1, "met", 0.2]);
  });

  test("DIMACS's ends, demands and bounds", async () => {
    const most = await readPlain("p max 2 1\nn 2 t\nn 1 s\na 1 2 5");
    expect(most.suggestion).toEqual({ name: "maximum_flow", args: { source: "1", target: "2" } });
    const cheapest = await readPlain("p min 2 1\nn 1 4\nn 2 -4\na 1 2 1 5 3");
    expect(cheapest.nodes.map(({ demand }) => demand)).toEqual([-4, 4]);
    expect(cheapest.edges[0]).toMatchObject({ lower: 1, capacity: 5, weight: 3 });
  });

  test("names that objects inherit", async () => {
    const { nodes, edges } = await readPlain("source,target,__proto__\n__proto__,constructor,1");
    expect(nodes.map(({ id }) => id)).toEqual(["__proto__", "constructor"]);
    expect(Object.entries(edges[0])).toContainEqual(["__proto__", 1]);
  });
});

describe("direction", () => {
  test("a mix gives a warning", async () => {
    expect((await readGraph("a -> b\nb -- c")).warnings).toEqual([expect.stringContaining("mixes directions")]);
  });

  test("a guess is stated, and can be overridden", async () => {
    expect((await readGraph("a b\nb a")).summary).toMatchObject({ directed: true, direction: "assumed" });
    expect((await readGraph("a b", { directed: true })).summary).toMatchObject({ directed: true, direction: "chosen" });
    expect(await sketch("digraph { a -> b -> a }", { directed: false })).toBe("a~b, b~a");
    expect(await sketch(",a,b\na,0,1\nb,1,0", { directed: true })).toBe("a>b:1, b>a:1");
  });
});

test("progress rises to 1", async () => {
  const shares = [];
  const text = Array.from({ length: 20_000 }, (_, at) => `${at} ${at + 1}`).join("\n");
  await readGraph(text, { onProgress: (share) => shares.push(share) });
  expect(shares.length).toBeGreaterThan(2);
  expect(shares).toEqual(shares.toSorted());
  expect(shares.at(-1)).toBe(1);
});
