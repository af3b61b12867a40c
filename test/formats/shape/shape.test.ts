import { expect, test } from "vitest";
import { readGraph } from "../../../src/formats/read.ts";
import { parseShape } from "../../../src/formats/shape/shape.ts";
import { writeShape } from "../../../src/formats/shape/write.ts";
import { createGraph } from "../../../src/graph/builder.ts";
import { readPlain, sketch } from "../sketch.ts";

test.each([
  ["N M; M * (U V W)", "3 1 1 2 5", "1~2:5, 3"],
  ["n, m; m*u v w;", "3 1\n[[0, 2, 1.5]]", "0~2:1.5, 1"],
  ["u v w", "3 2 1\n1 2 4", "3~2:1, 1~2:4"],
  ["m; m * u v", "2 a b b c", "a~b, b~c"],
  ["n m; m * w u v", "2 1 -7 1 2", "1>2:-7"],
  ["n; n * (k; k * v w)", "3  2 2 5 3 6  0  1 2 7", "1~2:5, 1~3:6, 3~2:7"],
  ["n m; n * u; m * u v", "3 1 10 20 30 10 30", "10~30, 20"],
  ["n; n * n * w", "2 0 3 0 0", "1>2:3"],
  ["n; n * n * w", "2 0 3 inf 0", "1>2:3"],
  ["n m; m * u v w", "2 1 1 2 1,5", "1~2:1.5", { table: { decimalMark: "," } }],
  ["n m; m * u v w", "3 1 1 2 5", "1~2:5, 0", { firstNode: 0 }],
  ["n; n * n * w", "2 0 3 4 1", "r1~c1:0, r1~c2:3, r2~c1:4, r2~c2:1", { table: { layout: "costs" } }],
])("%s reads %j", async (input, text, expected, options = {}) => {
  expect(await sketch(text, { input, ...options })).toBe(expected);
});

test("fields become attributes, terminals and a task", async () => {
  const read = await readPlain("2 1 2 1\n4 0 7 -4 3 9\n2 1 1 5 3 8 0", {
    input: "n m s t; n * d x y; m * u v l c w toll _",
  });
  expect(read.nodes).toEqual([
    { id: "1", demand: 4, x: 0, y: 7 },
    { id: "2", demand: -4, x: 3, y: 9 },
  ]);
  expect(read.edges).toEqual([{ source: "2", target: "1", lower: 1, capacity: 5, weight: 3, toll: 8 }]);
  expect(read).toMatchObject({
    directed: true,
    positions: [0, -7, 3, -9],
    suggestion: { name: "min_cost_flow" },
    warnings: [],
  });
  expect(read.terminals).toEqual({ source: "2", target: "1", basis: "stated" });
  expect((await readGraph("3 0", { input: "n m; m * u v" })).terminals).toEqual({
    source: "1",
    target: "3",
    basis: "usual",
  });
});

test("what is left over gets a warning with its line", async () => {
  const { warnings } = await readGraph("3 1\n1 2 5\n2 3 4\n", { input: "n m; m * u v w" });
  expect(warnings).toEqual([expect.stringContaining("from line 3")]);
});

test.each([
  ["3 2\n1 2 5", /^Line 2.*after 1 of the 2/],
  ["3 1\n1 2 far", /^Line 2.*"w" must be a number, not "far"/],
  ["3.5 1\n1 2 5", /^Line 1.*"n" must be a whole number/],
  ["3 2\n1 2 5\n1 4 5", /^Line 3.*no node 4: the 3 nodes are numbered from 1/],
  ["3 2\n0 2 5\n1 3 5", /^Line 3.*no node 3: the 3 nodes are numbered from 0/],
])("input that does not fit is refused: %j", async (text, message) => {
  await expect(readGraph(text, { input: "n m; m * u v w" })).rejects.toMatchObject({
    code: "InvalidFile",
    message: expect.stringMatching(message),
  });
});

test.each([
  ["2000000 0", "n m; m * u v"],
  ["5 9000000 1 2", "n m; m * u v"],
  ["4000000 0", "n m; n * m * w"],
])("sizes past a limit are refused at once: %s", async (text, input) => {
  await expect(readGraph(text, { input })).rejects.toMatchObject({ code: "TooLarge" });
});

test.each([
  ["", "neither edges"],
  ["n m; m * p q z", "neither edges"],
  ["n m; m * a b w", '"b" outside any edge'],
  ["n; m * u v", 'repeats by "m"'],
  ["n m; m * v w", 'no "u"'],
  ["n m; m *", 'nothing after a "*"'],
  ["n m; m * (u v", "never closed"],
  ["n m; m * u u v", '"u" twice'],
  ["n m; m * u v 3", 'cannot hold "3"'],
  ["n m cases; m * u v", "first part"],
  ["u v; s t", "needs a count"],
  ["n m; m * u v; n * n * w", "not both"],
])("the shape %j is refused", (input, cause) => {
  expect(() => parseShape(input)).toThrow(
    expect.objectContaining({ code: "InvalidArgument", message: expect.stringContaining(cause) }),
  );
});

test("a graph is written with a line for each part and edge", () => {
  const graph = createGraph({
    directed: true,
    edges: [
      ["a", "b", { weight: -2, capacity: 7 }],
      ["b", "c"],
    ],
  });
  const write = (input, ...more) => writeShape(parseShape(input), [{ graph }], ...more);
  expect(write("cases; n m s t; m * u v c w")).toBe("1\n3 2 1 3\n1 2 7 -2\n2 3 0 1\n");
  expect(write("n m; m * u v; s t", 0)).toBe("3 2\n0 1\n1 2\n0 2\n");
  expect(write("n; n * n * w")).toBe("3\n0 -2 0\n0 0 1\n0 0 0\n");
  expect(() => write("n; n * u v")).toThrow("holds 3 edges, but there are 2");
});
