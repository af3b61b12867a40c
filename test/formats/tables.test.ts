import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { addNodeTable } from "../../src/formats/node-table.ts";
import { readGraph } from "../../src/formats/read.ts";
import { createGraph } from "../../src/graph/builder.ts";
import { toNodeLink } from "../../src/graph/node-link.ts";
import { SAMPLES } from "./samples.ts";
import { readPlain, sketch, workbook } from "./sketch.ts";

const FLIGHTS = "Flights,,,\ncarrier,origin,destination,miles\nAA,JFK,LAX,2475\nUA,SFO,JFK,2586\n";

describe("the mapping", () => {
  test("comes with a preview", async () => {
    const { table, weight } = (await readGraph(FLIGHTS)).summary;
    expect(weight).toBe("miles");
    expect(table).toMatchObject({
      rowCount: 4,
      columns: ["carrier", "origin", "destination", "miles"],
      mapping: { layout: "edges", headerRow: 1, source: 1, target: 2, weight: null, delimiter: "," },
    });
    expect(table.rows[2]).toEqual(["AA", "JFK", "LAX", "2475"]);
  });

  test("gives the same graph when it is handed back", async () => {
    for (const [name, text, expected] of [...SAMPLES.csv, ...SAMPLES.matrix, ...SAMPLES["edge-list"]]) {
      expect(await sketch(text, { table: (await readGraph(text)).summary.table?.mapping }), name).toBe(expected);
    }
  });

  test.each([
    [FLIGHTS, { source: 0, target: 1, weight: 3 }, "AA~JFK:2475, UA~SFO:2586"],
    ["3 2\n1 2\n1 3", { headerRow: null }, "3~2, 1~2, 1~3"],
    ["a;b;1.250", { decimalMark: "," }, "a~b:1250"],
    ["a:b:2", { delimiter: ":" }, "a~b:2"],
    [",a,b\na,0,0\nb,2,0", { zeroIsEdge: true }, "a>b:0, b>a:2"],
    ["1 2\n3 0", { layout: "costs" }, "r1~c1:1, r1~c2:2, r2~c1:3, r2~c2:0"],
    ["0 1 5\n1 0 3\n2 1 0", { layout: "edges" }, "0>1:5, 1>0:3, 2>1:0"],
  ])("can be overridden: %j with %j", async (text, table, expected) => {
    expect(await sketch(text, { table })).toBe(expected);
  });

  test.each([{ source: 9 }, { source: 2 }, { headerRow: 50 }])("refuses %j", async (table) => {
    await expect(readGraph(FLIGHTS, { table })).rejects.toMatchObject({ code: "InvalidArgument" });
  });
});

test("a number that could be read two ways is pointed out", async () => {
  expect((await readGraph("a;b;1,250")).summary.assumptions).toContain('"1,250" is read as 1.25.');
  expect((await readGraph("a\tb\t1,250")).summary.assumptions).toContain('"1,250" is read as 1250.');
});

test("a weight that is not a number is reported with its line", async () => {
  const { edges, warnings } = await readPlain('source,target,weight\n"a\nb",b,1\nb,c,#DIV/0!\nc,d,about 3\n');
  expect(edges.map(({ weight }) => weight)).toEqual([1, null, "about 3"]);
  expect(warnings).toEqual([expect.stringContaining("line 5"), expect.stringContaining("line 4")]);
});

test("a column that only starts late is kept", async () => {
  const rows = Array.from({ length: 6000 }, (_, at) => `${at} ${at + 1}`);
  expect((await readPlain(`${rows.join("\n")}\n1 5 2.5`)).edges.at(-1).weight).toBe(2.5);
});

describe("a workbook", () => {
  const book = workbook({
    Nodes: [
      ["Id", "Size"],
      ["a", 1],
      ["b", 2],
      ["c", 3],
      ["d", 4],
      ["e", 5],
      ["f", 6],
    ],
    Edges: [["Roads"], [], ["Source", "Target", "Weight"], ["a", 7, 1.234], ["007", "a", 0.1 + 0.2]],
    Costs: [[], [null, null, "A", "B"], [null, "x", 0, null], [null, "y", 2, 3]],
  });

  test("opens on its sheet of edges", async () => {
    expect(await sketch(book)).toBe("a~7:1.234, 007~a:0.3");
    expect((await readGraph(book)).summary).toMatchObject({
      format: "xlsx",
      table: { sheets: ["Nodes", "Edges", "Costs"] },
    });
  });

  test("opens on a chosen sheet", async () => {
    expect(await sketch(book, { table: { sheet: "Costs" } })).toBe("x~A:0, y~A:2, y~B:3");
    await expect(readGraph(book, { table: { sheet: "No" } })).rejects.toThrow("Nodes, Edges and Costs");
  });

  test("is refused when one far cell would fill the memory", async () => {
    const parts = unzipSync(workbook({ S: [["a", "b", 1]] }));
    const sheet = strFromU8(parts["xl/worksheets/sheet1.xml"]).replace(
      "</sheetData>",
      '<row r="999999"><c r="XFD999999"><v>1</v></c></row>$&',
    );
    await expect(readGraph(zipSync({ ...parts, "xl/worksheets/sheet1.xml": strToU8(sheet) }))).rejects.toMatchObject({
      code: "TooLarge",
    });
  });

  test("serves as a node table", async () => {
    const { graph } = await addNodeTable((await readGraph(book)).graph, book, { addMissing: false });
    expect(toNodeLink(graph).nodes).toEqual([{ id: "a", Size: 1 }, { id: "7" }, { id: "007" }]);
  });
});

describe("a node table", () => {
  const graph = createGraph({ nodes: [["1", { label: "Köln" }]], edges: [["1", "2"]] });

  test("finds its column of names, matches labels, and adds new nodes", async () => {
    const result = await addNodeTable(graph, "Cities;;\nDemand;City;zip\n-2,5;KÖLN;050\n2,5;2;1\n;Bonn;\n");
    expect(toNodeLink(result.graph).nodes).toEqual([
      { id: "1", label: "Köln", demand: -2.5, zip: "050" },
      { id: "2", demand: 2.5, zip: "1" },
      { id: "Bonn" },
    ]);
    expect(result).toMatchObject({ idColumn: 1, warnings: [expect.stringContaining("Bonn")] });
  });

  test("is refused when it names no node", async () => {
    await expect(addNodeTable(graph, "id,x\nq,a\n")).rejects.toMatchObject({ code: "InvalidFile" });
  });
});
