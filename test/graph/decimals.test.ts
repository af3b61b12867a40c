import fc from "fast-check";
import { expect, test } from "vitest";
import * as decimals from "../../src/graph/decimals.ts";
import { formatNumber } from "../../src/graph/values.ts";
import { createGraph, dijkstraPathLength } from "../../src/index.ts";
import { SEEDED } from "./arbitraries.ts";

const written = (digits: bigint, places: number) => Number(`${digits}e-${places}`);
const decimal = (most: bigint, places: number) => fc.tuple(fc.bigInt(-most, most), fc.nat(places));

test("arithmetic on decimals agrees with big integers", () => {
  const property = fc.property(decimal(10n ** 7n, 6), decimal(10n ** 7n, 6), ([a, p], [b, q]) => {
    const [x, y] = [written(a, p), written(b, q)];
    const [wideA, wideB] = [a * 10n ** BigInt(6 - p), b * 10n ** BigInt(6 - q)];
    expect(decimals.addExactly(x, y)).toBe(written(wideA + wideB, 6));
    expect(decimals.subtractExactly(x, y)).toBe(written(wideA - wideB, 6));
    expect(decimals.multiplyExactly(x, y) + 0).toBe(written(a * b, p + q));
    if (b === 0n) return;
    expect(decimals.divideExactly(x, y)).toBe(Number(wideA) / Number(wideB));
    expect(decimals.remainderExactly(x, y)).toBe(written(wideA % wideB, 6));
  });
  fc.assert(property, { ...SEEDED, numRuns: 2000 });
});

test("scaling is exact right up to 15 digits, whatever the order", () => {
  const property = fc.property(fc.bigInt(10n ** 12n, 10n ** 13n - 1n), (tenths) => {
    const values = Float64Array.of(0.001, written(tenths, 1));
    for (const list of [values, values.toReversed()]) {
      expect(decimals.findScaling([list])).toEqual({ scale: 1000, exact: true });
    }
    expect([...decimals.applyScaling(values, { scale: 1000, exact: true })]).toEqual([1, Number(tenths * 100n)]);
  });
  fc.assert(property, SEEDED);
});

test("decimals stay exact beside a weight that takes the sum past 15 digits", () => {
  const graph = createGraph({
    edges: [
      ["a", "b", 0.1],
      ["b", "c", 0.2],
      ["a", "z", 8e14],
    ],
  });
  expect(dijkstraPathLength(graph, "a", "c")).toBe(0.3);
});

test("numbers that are no decimals, or too large in sum, are left as floats", () => {
  expect(decimals.findScaling([[1, Math.PI]])).toEqual({ scale: 1, exact: false });
  expect(decimals.findScaling([[0.5], [9e13, Infinity]]).exact).toBe(true);
  expect(decimals.findScaling([[0.5], [9e13]], 20).exact).toBe(false);
  expect(decimals.divideExactly(1e308, 2.5)).toBe(4e307);
});

test.each([
  [0.1 + 0.2, "0.3"],
  [1 / 3, "0.3333333"],
  [1234.5678, "1234.5678"],
  [1234567890123.45, "1234567890123.45"],
  [-Infinity, "-∞"],
  [-0, "0"],
])("%d is shown as %s", (value, text) => expect(formatNumber(value)).toBe(text));
