import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createGraph } from "../../src/graph/builder.ts";
import { addEdges, addNodes } from "../../src/graph/edits.ts";
import { carryPositions, pointOf } from "../../src/graph/positions.ts";
import { forceLayout } from "../../src/layout/force.ts";
import { generate } from "../../src/layout/generators.ts";
import { crosses, distance } from "../../src/layout/geometry.ts";
import { placeMissing } from "../../src/layout/place.ts";
import { chooseLayout, initialPositions, runLayout } from "../../src/layout/run.ts";
import { anyGraph, SEEDED } from "../graph/arbitraries.ts";
import { edgeLengths, leastClearance, leastGap } from "./measures.ts";

function crossings({ sources, targets }: ReturnType<typeof createGraph>, at: Float64Array) {
  let count = 0;
  for (let e = 0; e < sources.length; e++) {
    for (let f = 0; f < e; f++) count += Number(crosses(at, sources[e], targets[e], sources[f], targets[f]));
  }
  return count;
}

test.each(["auto", "force", "layered", "circle", "grid"] as const)(
  "%s gives every node its own place",
  async (kind) => {
    const property = fc.asyncProperty(anyGraph, async (graph) => {
      const at = await runLayout(graph, { kind, source: "a", target: "b" });
      expect(at.filter(Number.isFinite)).toHaveLength(2 * graph.nodeIds.length);
      expect(leastGap(at)).toBeGreaterThan(55);
      expect(await runLayout(graph, { kind, source: "a", target: "b" })).toEqual(at);
    });
    await fc.assert(property, { ...SEEDED, numRuns: 40 });
    expect(await runLayout(createGraph(), { kind })).toHaveLength(0);
  },
);

describe.each(["force", "layered"] as const)("a small graph in the %s layout", (kind) => {
  test.each([1, 2, 3, 4, 5, 6, 7, 8])("has room for labels and no edge through a node (seed %i)", async (seed) => {
    const { graph } = generate("random", { seed, directed: true, values: { nodes: 5 + seed, edges: 7 + 2 * seed } });
    const at = await runLayout(graph, { kind, source: "A" });
    expect(Math.min(...edgeLengths(graph, at))).toBeGreaterThan(90);
    expect(leastClearance(graph, at)).toBeGreaterThan(25);
  });
});

describe("the force layout", () => {
  test("draws a large grid flat and even", () => {
    const { graph } = generate("grid", { values: { rows: 25, columns: 30 } });
    const at = forceLayout(graph);
    const lengths = edgeLengths(graph, at);
    expect(crossings(graph, at)).toBe(0);
    expect(Math.max(...lengths) / Math.min(...lengths)).toBeLessThan(2);
  });

  test("opens out a large tree, and shows whole pictures on the way", () => {
    const { graph } = generate("tree", { values: { nodes: 900 } });
    const shares: number[] = [];
    const at = forceLayout(graph, (share, picture) => {
      if (shares.push(share) % 40 === 1) expect(picture().filter(Number.isFinite)).toHaveLength(1800);
    });
    expect(shares.length).toBeGreaterThan(20);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(crossings(graph, at)).toBeLessThan(90);
    expect(leastGap(at)).toBeGreaterThan(55);
  });

  test("keeps many components apart", () => {
    expect(leastGap(generate("random", { values: { nodes: 300, edges: 140 } }).positions)).toBeGreaterThan(55);
  });
});

test.each([2, 30])("a flow network of %i layers runs from left to right", async (layers) => {
  const { graph } = generate("flow", { values: { layers } });
  const at = await runLayout(graph, { kind: "layered", source: "s", target: "t" });
  expect(graph.sources.every((u, edge) => at[2 * u] < at[2 * graph.targets[edge]])).toBe(true);
});

test("two columns hold the two sides, and refuse an odd cycle", async () => {
  const ring = (nodes: number) => generate("cycle", { values: { nodes } }).graph;
  const at = await runLayout(ring(4), { kind: "columns", topNodes: ["B", "D"] });
  expect([0, 1, 2, 3].map((node) => at[2 * node] > 0)).toEqual([true, false, true, false]);
  await expect(runLayout(ring(5), { kind: "columns" })).rejects.toMatchObject({ code: "NotBipartite" });
});

test("the automatic layout suits the graph", () => {
  expect(["flow", "bipartite", "grid"].map((id) => chooseLayout(generate(id).graph))).toEqual([
    "layered",
    "columns",
    "force",
  ]);
});

describe("coordinates", () => {
  const CITIES = { Hamburg: [9.99, 53.55], Munich: [11.58, 48.14], Cologne: [6.96, 50.94], Dresden: [13.74, 51.05] };
  const mapOf = (places: Record<string, number[]>, write: (lon: number, lat: number) => object) =>
    createGraph({ nodes: Object.entries(places).map(([id, [lon, lat]]) => [id, { ...write(lon, lat) }]) });

  test.each([
    (lon: number, lat: number) => ({ Longitude: lon, Latitude: lat }),
    (lon: number, lat: number) => ({ x: `${lon}`, y: `${lat}` }),
    (lon: number, lat: number) => ({ pos: [lon, lat] }),
  ])("degrees make a map with north up and true proportions (%#)", (write) => {
    const at = initialPositions(mapOf(CITIES, write))!;
    const [hamburg, munich, cologne, dresden] = [0, 1, 2, 3].map((node) => pointOf(at, node));
    expect([hamburg.y < munich.y, cologne.x < dresden.x]).toEqual([true, true]);
    expect(distance(at, 0, 1) / distance(at, 2, 3)).toBeCloseTo(612 / 474, 1);
  });

  test("a map across the date line stays in one piece", () => {
    const at = initialPositions(mapOf({ Suva: [178.4, -18.1], Apia: [-171.8, -13.8] }, (lon, lat) => ({ lon, lat })))!;
    expect(at[0]).toBeLessThan(at[2]);
  });

  test("a drawing with twins and gaps is completed, and one with every node on one spot is ignored", () => {
    const { graph } = generate("path", { values: { nodes: 4 } });
    expect(leastGap(initialPositions(graph, Float64Array.of(0, 0, 0, 0, 1, 0, NaN, NaN))!)).toBeGreaterThan(40);
    expect(initialPositions(graph, new Float64Array(8))).toBeUndefined();
  });

  test("missing attributes are refused by name", async () => {
    await expect(
      runLayout(
        mapOf(CITIES, (lon) => ({ lon })),
        { kind: "attributes", x: "lon", y: "up" },
      ),
    ).rejects.toThrow('"up"');
  });
});

test.each([1, 400])("%i new nodes get free places while the others stay put", (count) => {
  const { graph, positions } = generate("grid");
  const nodes = Array.from({ length: count }, (_, node) => ({ id: `new ${node}` }));
  const grown = addEdges(addNodes(graph, nodes), [{ source: 0, target: 20 }]);
  const at = placeMissing(grown, carryPositions(graph, positions, grown));
  expect(at.slice(0, 40)).toEqual(positions);
  expect(leastGap(at)).toBeGreaterThan(70);
  expect(distance(at, 0, 20)).toBeLessThan(200);
  expect(placeMissing(grown, at)).toBe(at);
});
