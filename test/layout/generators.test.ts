import { describe, expect, test } from "vitest";
import { maxFlowMinCost } from "../../src/families/flow/public.ts";
import { generate, GENERATORS } from "../../src/layout/generators.ts";
import { piecesOf } from "../../src/layout/pieces.ts";
import { leastGap } from "./measures.ts";

describe.each(GENERATORS)("$id", ({ id, fields }) => {
  test.each([false, true])("is simple, seeded, within the weights and drawn apart (directed: %s)", (directed) => {
    const options = { seed: 5, directed, minWeight: -2, maxWeight: 40 };
    const made = generate(id, options);
    const { graph, positions } = made;
    expect(generate(id, options)).toEqual(made);
    expect(generate(id, { ...options, seed: 6 }).graph).not.toEqual(graph);
    expect(graph.multigraph).toBe(false);
    expect(graph.sources.some((u, edge) => u === graph.targets[edge])).toBe(false);
    const weights = [...(graph.edgeColumns.get("weight") as Float64Array)];
    expect(weights.filter((weight) => !Number.isInteger(weight) || weight < -2 || weight > 40)).toEqual([]);
    expect(positions).toHaveLength(2 * graph.nodeIds.length);
    expect(leastGap(positions)).toBeGreaterThan(60);
  });

  test("works at its smallest", () => {
    const { graph, positions } = generate(id, {
      values: Object.fromEntries(fields.map(({ name, min }) => [name, min])),
    });
    expect(positions.filter(Number.isFinite)).toHaveLength(2 * graph.nodeIds.length);
  });
});

test.each([
  ["path", { nodes: 30 }, 30, 29],
  ["cycle", { nodes: 30 }, 30, 30],
  ["complete", { nodes: 7 }, 7, 21],
  ["grid", { rows: 3, columns: 4 }, 12, 17],
  ["tree", { nodes: 200, children: 2 }, 200, 199],
  ["tree", { nodes: 9, children: 1 }, 9, 8],
  ["random", { nodes: 6, edges: 15 }, 6, 15],
  ["random", { nodes: 6000, edges: 5999 }, 6000, 5999],
  ["bipartite", { left: 5, right: 3, degree: 9 }, 8, 15],
  ["flow", { layers: 5, width: 4 }, 22, 40],
])("%s %j is connected, with %i nodes and %i edges", (id, values, nodes, edges) => {
  const { graph } = generate(id, { values });
  expect([graph.nodeIds.length, graph.sources.length, piecesOf(graph).length]).toEqual([nodes, edges, 1]);
});

test("a bipartite graph gives each node of the smaller side a partner of its own", () => {
  const { graph } = generate("bipartite", { values: { left: 40, right: 40, degree: 1 } });
  expect(new Set(graph.targets).size).toBe(40);
});

test("a flow network carries flow between the ends that it suggests", () => {
  const { graph, suggestion } = generate("flow");
  expect(suggestion).toEqual({ name: "max_flow_min_cost", args: { source: "s", target: "t" } });
  expect(() => maxFlowMinCost(graph, "s", "t")).not.toThrow();
  expect(Math.min(...(graph.edgeColumns.get("capacity") as Float64Array))).toBeGreaterThan(0);
});

test.each([
  ["star", {}, "There are path, cycle"],
  ["cycle", { values: { nodes: 2 } }, '"Nodes" must be a whole number from 3 to 100,000'],
  ["path", { values: { nodes: NaN } }, "whole number"],
  ["path", { minWeight: 5, maxWeight: 2 }, '"Greatest weight" must be a whole number from 5'],
  ["grid", { values: { rows: 400, columns: 400 } }, "160,000 nodes"],
  ["complete", { values: { nodes: 1000 }, directed: true }, "999,000 edges"],
  ["random", { values: { nodes: 4, edges: 7 } }, "room for 6 edges"],
])("%s %j is refused", (id, options, words) => expect(() => generate(id, options)).toThrow(words));
