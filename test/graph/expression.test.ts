import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createGraph } from "../../src/graph/builder.ts";
import { EdgewiseError } from "../../src/graph/errors.ts";
import { compileExpression, EvaluationError } from "../../src/graph/expression.ts";
import { edgeScope } from "../../src/graph/scopes.ts";
import { edgeWeights } from "../../src/graph/weights.ts";
import { SEEDED } from "./arbitraries.ts";

const graph = createGraph({
  nodes: [
    ["a", { height: 10 }],
    ["b", { height: 4 }],
  ],
  edges: [["a", "b", { length: 0.3, kind: "road", "top speed": 50, größe: 2, ["__proto__"]: 7 }]],
});
const evaluate = (text: string) => compileExpression(text, edgeScope(graph, 1))({ edge: 0, source: 0, target: 1 });

describe("expressions", () => {
  test.each([
    ["0.1 + 0.2 == length", true],
    ["length / 0.1", 3],
    ["length % 0.1", 0],
    ["5 % Infinity", 5],
    ["1 + 2 * 3 ** 2", 19],
    ["1 < größe < 10", true],
    ["1 < größe <= 1", false],
    ["9 > 5 > größe >= 2", true],
    ["(1 < größe) < 10", false],
    ["größe == 2 == 1 + 1", true],
    ["größe < 3 == 1 < 2", true],
    ["größe < 1 == false", true],
    ["20 + -größe ** 2", 16],
    ["(-größe) ** 2", 4],
    ["2 ** -größe ** 2", 0.0625],
    ["kind == 'road' ? source.height - target.height : null", 6],
    ['edge["top speed"] * größe', 100],
    ["max(1, min(5, 3), abs(-2)) + hypot(3, 4) + Math.floor(1.5)", 9],
    ["toll ?? weight", 1],
    ["toll > 0 || !toll && target.id", "b"],
    ["__proto__", 7],
    ["constructor", undefined],
    ["source.__proto__", undefined],
    ["target['constructor']", undefined],
  ])("%s is %j", (text, value) => expect(evaluate(text)).toBe(value));

  test.each([
    ["", "empty"],
    ["length 2", "operator missing"],
    ["length +", "Expected expression"],
    ["0 < größe == 2", "parentheses"],
    ["1 << 2", "no operator <<"],
    ["sqrt(1, 2)", "one number"],
    ["constructor(1)", "the functions are"],
    ["kind.constructor", "kind means nothing"],
    ["source.constructor.name", "write an attribute as"],
    ["1+".repeat(1500) + "1", "longer than"],
  ])("%.30s is refused", (text, words) => {
    expect(() => evaluate(text)).toThrow(
      expect.objectContaining({ code: "InvalidArgument", message: expect.stringContaining(words) }),
    );
  });

  test("the deepest expressions that fit are worked out", () => {
    expect(evaluate(`${"(".repeat(400)}1${")".repeat(400)}`)).toBe(1);
    expect(evaluate(`${"-".repeat(1999)}1`)).toBe(-1);
    expect(evaluate(`${"1+".repeat(999)}1`)).toBe(1000);
  });

  test("any text gives a value or one of the two known errors", () => {
    const words = "length kind source this null min 1 . , ; ( ) [ ] ? : ! - * < && ' __proto__".split(" ");
    const property = fc.property(fc.string({ unit: fc.constantFrom(...words), maxLength: 7 }), (text) => {
      try {
        return typeof evaluate(text) !== "function";
      } catch (error) {
        return error instanceof EdgewiseError || error instanceof EvaluationError;
      }
    });
    fc.assert(property, { ...SEEDED, numRuns: 3000 });
  });
});

describe("weights", () => {
  const chain = (...weights: unknown[]) =>
    createGraph({ edges: weights.map((weight, at) => [`n${at}`, `n${at + 1}`, { weight: weight as number }]) });

  test("a missing weight follows the rules, and null hides the edge", () => {
    expect([...edgeWeights(chain(2, undefined)).forward]).toEqual([2, 1]);
    expect([...edgeWeights(chain(2, undefined), "weight", { missing: 0, noun: "cost" }).forward]).toEqual([2, 0]);
    expect([...edgeWeights(chain(null, undefined)).forward]).toEqual([Infinity, 1]);
    expect([...edgeWeights(chain(5, "x"), null).forward]).toEqual([1, 1]);
  });

  test.each(["3", NaN, -Infinity, true, [1]])("%j is refused, naming the edge", (weight) => {
    const witness = { edge: { source: "n1", target: "n2", index: 1 } };
    expect(() => edgeWeights(chain(1, weight))).toThrow(expect.objectContaining({ code: "InvalidWeight", witness }));
  });

  test("a formula is worked out once for each direction", () => {
    const climb = edgeWeights(graph, { expr: "max(0, target.height - source.height)" });
    expect([climb.forward[0], climb.backward[0]]).toEqual([0, 6]);
    expect([...edgeWeights(graph, (u) => (u === "a" ? 1 : null)).backward]).toEqual([Infinity]);
  });

  test("a formula that fails names the edge and the attribute", () => {
    expect(() => edgeWeights(graph, { expr: "length / speed" })).toThrow(/a – b.*speed is not set/);
  });

  test("a written weight is compiled once, and a function every time", () => {
    expect(edgeWeights(graph, { expr: "length" })).toBe(edgeWeights(graph, { expr: "length" }));
    let toll = 1;
    const weight = () => toll;
    edgeWeights(graph, weight);
    toll = 2;
    expect(edgeWeights(graph, weight).forward[0]).toBe(2);
  });
});
