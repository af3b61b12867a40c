import { expect, test } from "vitest";
import { readPlain, sketch, workbook } from "./sketch.ts";

const HEAD = ["from", "to", "weight"];
const SHEET = "xl/worksheets/sheet1.xml";
const replacing = (path, old, text) => (parts) => ({ ...parts, [path]: parts[path].replace(old, text) });

/** Style 0 is plain, and each further one has a format: its code, or the number of a built-in one. */
const styled =
  (...formats) =>
  (parts) => {
    const ids = formats.map((format, at) => (typeof format === "number" ? format : 164 + at));
    const codes = formats.map((code, at) => `<numFmt numFmtId="${164 + at}" formatCode='${code}'/>`);
    const styles = [0, ...ids].map((id) => `<xf numFmtId="${id}"/>`);
    const sheet = `<styleSheet><numFmts>${codes.join("")}</numFmts><cellXfs>${styles.join("")}</cellXfs></styleSheet>`;
    return { ...parts, "xl/styles.xml": sheet };
  };
const merging = (...ranges) =>
  replacing(
    SHEET,
    "</sheetData>",
    `$&<mergeCells>${ranges.map((ref) => `<mergeCell ref="${ref}"/>`).join("")}</mergeCells>`,
  );

test("a chart sheet is passed over", async () => {
  const asChart = replacing("xl/_rels/workbook.xml.rels", '/worksheet"', '/chartsheet"');
  const { summary } = await readPlain(workbook({ Chart: [], Roads: [HEAD, ["a", "b", 1]] }, asChart));
  expect(summary.table.sheets).toEqual(["Roads"]);
});

test("a hidden sheet is read only when it is chosen", async () => {
  const hide = replacing("xl/workbook.xml", 'name="Old"', '$& state="veryHidden"');
  const book = workbook({ Old: [HEAD, ["a", "b", 1]], New: [["x", "y", 2]] }, hide);
  expect([await sketch(book), await sketch(book, { table: { sheet: "Old" } })]).toEqual(["x~y:2", "a~b:1"]);
  await expect(sketch(workbook({ Old: [HEAD], New: [] }, hide))).rejects.toThrow('Choose the sheet "Old"');
});

test("a merged cell counts for each of its rows, but a title or a tall heading does not", async () => {
  const rows = [["Roads"], HEAD, [null, null, "(km)"], ["a", "b", 1], [null, "c", null], ["c", "d", 3]];
  expect(await sketch(workbook({ rows }, merging("A1:C1", "A2:A3", "B2:B3", "A4:A5", "C4:C5")))).toBe(
    "a~b:1, a~c:1, c~d:3",
  );
  const costs = [
    [null, "x", "y"],
    ["a", 4, null],
    ["b", 1, 2],
  ];
  expect(await sketch(workbook({ costs }, merging("B2:C2")))).toBe("a~x:4, a~y:4, b~x:1, b~y:2");
});

test.each([
  ["00000", 1067, "01067"],
  ["00000", 123456, "123456"],
  ["00000\\-0000", 21341000, "02134-1000"],
  ['"Stop "000;@', 7, "Stop 007"],
  ["[$-407]000", 7, "007"],
  ["#,##0.00", 1234, "1234"],
  ['0 "days"', 7, "7"],
  ["General", 7, "7"],
  ["dd/mm/yyyy", 45292, "2024-01-01"],
  [14, 45292.5, "2024-01-01T12:00:00"],
  ["h:mm AM/PM", 0.75, "18:00:00"],
])("in the format %s, %d names the node %s", async (format, number, id) => {
  const { edges } = await readPlain(workbook({ S: [HEAD, [[number, 1], "b", 5]] }, styled(format)));
  expect(edges).toEqual([{ source: id, target: "b", weight: 5 }]);
});

test("numbers typed as text follow the decimal mark of their column", async () => {
  const rows = [HEAD, ["a", "b", "1.340,25"], ["b", "c", "3.200"], ["c", "d", 1.125]];
  expect(await sketch(workbook({ rows }))).toBe("a~b:1340.25, b~c:3200, c~d:1.125");
});

test("a padded length stays a number", async () => {
  const { edges } = await readPlain(
    workbook(
      {
        S: [
          ["from", "to", "km"],
          ["a", "b", [5, 1]],
        ],
      },
      styled("000"),
    ),
  );
  expect(edges[0].km).toBe(5);
});

test.each([
  ["[h]:mm", [1.5 / 24, 26 / 24], "a~b:90, b~c:1560", "minutes"],
  [20, [7 / 1440, 0], "a~b:7, b~c:0", "minutes"],
  ["mm:ss", [80 / 86_400, 2 / 1440], "a~b:80, b~c:120", "seconds"],
])("durations in the format %s become numbers", async (format, [first, second], expected, unit) => {
  const book = workbook({ S: [HEAD, ["a", "b", [first, 1]], ["b", "c", [second, 1]]] }, styled(format));
  expect(await sketch(book)).toBe(expected);
  expect((await readPlain(book)).summary.assumptions).toContain(`Times are read as a number of ${unit}.`);
});

test("shared strings, cells with no address, hidden rows and formulas with no result", async () => {
  const cells = '<c t="s"><v>0</v></c><c t="str"><f>X</f><v>b</v></c><c><f>1+1</f></c>';
  const book = workbook({ S: [HEAD, ["b", "c", 2]] }, (parts) => ({
    ...replacing(SHEET, "</sheetData>", `<row hidden="1">${cells}</row>$&`)(parts),
    "xl/sharedStrings.xml": "<sst><si><r><t>東</t></r><r><t>京</t></r><rPh><t>トウキョウ</t></rPh></si></sst>",
  }));
  expect(await sketch(book)).toBe("b~c:2, 東京~b:null");
  expect((await readPlain(book)).warnings.join()).toMatch(/1 formula with no result, from row 3.*1 hidden row/);
});
