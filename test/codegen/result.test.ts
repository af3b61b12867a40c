import { expect, test } from "vitest";
import { writeResult } from "../../src/codegen/result.ts";
import { CATALOG } from "../../src/families/catalog.ts";

const SHAPES = CATALOG.flatMap((entry) => [entry.shape({}), entry.shape({ target: "t" })]);
const shapeOf = (id) => SHAPES.find((shape) => shape.id === id);

test.each([
  ["number", 3, "value\n3"],
  ["path", ["a", "b"], "step,node\n0,a\n1,b"],
  ["paths", [["a", "b"], ["a"]], "path\na → b\na"],
  ["distances", { "=a": 0 }, "node,distance\n'=a,0"],
  ["pathsByTarget", { b: ["a", "b"] }, "node,path\nb,a → b"],
  ["distanceAndPath", [2, ["a", "b"]], "distance,path\n2,a → b"],
  ["distancesAndPaths", [{ b: 2 }, { b: ["a", "b"] }], "node,distance,path\nb,2,a → b"],
  ["distanceMatrix", { a: { a: 0, b: 2 } }, "source,target,distance\na,a,0\na,b,2"],
  ["pathMatrix", { a: { b: ["a", "b"] } }, "source,target,path\na,b,a → b"],
  ["flow", { a: { b: { 0: 1, 1: 2 } }, b: {} }, "source,target,key,flow\na,b,0,1\na,b,1,2"],
  ["valueAndFlow", [3, { a: { b: 3, c: 0 } }], "source,target,flow,total\na,b,3,3\na,c,0,"],
  ["cut", [3, [["a"], ["b"]]], "node,side,total\na,source,3\nb,target,"],
  ["matching", { a: "x", x: "a" }, "node,partner\na,x"],
  [
    "graph",
    { nodes: [{ id: "a" }, { id: "b" }], edges: [{ source: "a", target: "a", w: 1 }] },
    "source,target,w\na,a,1\nb",
  ],
])("a result of shape %s", (shape, result, csv) => {
  expect(writeResult(result, shapeOf(shape), "csv")).toBe(`${csv}\n`);
  expect(JSON.parse(writeResult(result, shapeOf(shape), "json"))).toEqual(result);
});

test("a result's nodes can be given their names", () => {
  expect(shapeOf("pathsByTarget").rows({ b: ["a", "b"] }, (id) => id.toUpperCase())[1]).toEqual(["B", "A → B"]);
});
