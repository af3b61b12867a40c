import { describe, expect, test } from "vitest";
import { readPlain, sketch, workbook } from "./sketch.ts";

describe("a gap in a table's weights", () => {
  test.each(["", "n/a", "NaN", "NA", "-", "#N/A", "null"])("closes the edge where the cell is %j", async (cell) => {
    const { edges, warnings } = await readPlain(`from,to,km,lanes\na,b,4,\nb,c,3,2\na,c,${cell},1\n`);
    expect(edges.map(({ km }) => km)).toEqual([4, 3, null]);
    expect(edges[0]).not.toHaveProperty("lanes");
    expect(warnings).toEqual([expect.stringMatching(/^1 edge has no number in "km" \(.+\)\. It is closed\.$/)]);
  });

  test("is found in short rows, in lists and in workbooks", async () => {
    const rows = [
      ["from", "to", "weight"],
      ["a", "b", 4],
      ["b", "c"],
    ];
    for (const input of [rows.join("\n"), workbook({ rows }), "a b 4\nb c nan"])
      expect(await sketch(input)).toBe("a~b:4, b~c:null");
  });

  test("is not a line of an edge list that gives no weight", async () => {
    expect(await sketch("a b 4\nb c\nc d 2")).toBe("a~b:4, b~c, c~d:2");
  });

  test("closes the edge under each column that may be the weight, and leaves a capacity unlimited", async () => {
    const { edges, warnings } = await readPlain("from,to,alpha,beta,capacity\na,b,,1,2\nb,c,3,,2\nc,d,1,1,\n");
    expect(edges.map(({ alpha, beta, capacity }) => [alpha, beta, capacity])).toEqual([
      [null, 1, 2],
      [3, null, 2],
      [1, 1, undefined],
    ]);
    expect(warnings.at(-1)).toMatch(/"capacity".*unlimited/);
  });

  test("can be given a number instead", async () => {
    const text = "from,to,weight\na,b,4\nb,c,n/a\n";
    expect(await sketch(text, { gaps: 0 })).toBe("a~b:4, b~c:0");
    await expect(sketch(text, { gaps: "zero" })).rejects.toMatchObject({ code: "InvalidArgument" });
  });
});

describe("a unit beside each number", () => {
  test("is taken off where it is always the same", async () => {
    const { edges, summary } = await readPlain("from;to;length\na;b;1,5 km\nb;c;n/a\nc;d;30km\n");
    expect(edges.map(({ length }) => length)).toEqual([1.5, null, 30]);
    expect(summary.assumptions).toContain('The unit "km" is taken off the numbers in "length".');
  });

  test("is no cause for a warning", async () => {
    const { edges, warnings } = await readPlain("from,to,weight\na,b,2 kg\n");
    expect([edges[0].weight, warnings]).toEqual([2, []]);
  });

  test("gets a warning where it varies", async () => {
    const { warnings } = await readPlain("from,to,length\na,b,2 km\nb,c,800 m\n");
    expect(warnings).toEqual(['"length" holds text such as "2 km", so it cannot be the weight.']);
  });
});

describe("names", () => {
  test("that differ only in case stay apart, with a warning", async () => {
    const { nodes, warnings } = await readPlain("from,to\nkiln,Weir\nKiln,ÉLY\nÉly,Weir\n");
    expect(nodes).toHaveLength(5);
    expect(warnings).toEqual([
      '"kiln" and "Kiln" differ only in case, and are two nodes. The same goes for 1 other name.',
    ]);
  });

  test.each([
    'graph [ node [ id 1 label "2" ] node [ id 2 label "3" ] edge [ source 1 target 2 ] ]',
    "*Vertices 2\n1 2\n2 3\n*Edges\n1 2",
  ])("that are one node's id and another's label are pointed out, and the ids stay", async (text) => {
    const { nodes, warnings } = await readPlain(text);
    expect(nodes.map(({ id }) => id)).toEqual(["1", "2"]);
    expect(warnings).toEqual([
      expect.stringContaining('"2" is one node\'s id and the label of another, whose id is "1"'),
    ]);
  });

  test("that are their own node's label get no warning", async () => {
    expect((await readPlain("*Vertices 2\n1 1\n2 Ulm\n*Edges\n1 2")).warnings).toEqual([]);
  });
});
