import fc from "fast-check";
import { expect, test } from "vitest";
import { edgesBetween, incoming } from "../../src/graph/adjacency.ts";
import { createGraph } from "../../src/graph/builder.ts";
import { edgeKeys, findNode } from "../../src/graph/graph.ts";
import { edgeName, resolveNodeName } from "../../src/graph/names.ts";
import { toNodeLink } from "../../src/graph/node-link.ts";
import { obviousWeight } from "../../src/graph/obvious.ts";
import { anyGraph, SEEDED } from "./arbitraries.ts";

test("adjacency lists exactly the edges between two nodes", () => {
  const property = fc.property(anyGraph, (graph) => {
    const { sources, targets, nodeIds, directed } = graph;
    const into = incoming(graph);
    for (const u of nodeIds.keys()) {
      for (const v of nodeIds.keys()) {
        const leads = (edge: number, from: number, to: number) => sources[edge] === from && targets[edge] === to;
        const expected = [...sources.keys()].filter((edge) => leads(edge, u, v) || (!directed && leads(edge, v, u)));
        expect(edgesBetween(graph, u, v)).toEqual(expected);
        const arcs = [...into.edges].filter(
          (_, arc) => arc >= into.offsets[v] && arc < into.offsets[v + 1] && into.heads[arc] === u,
        );
        expect(arcs).toEqual(expected);
      }
    }
  });
  fc.assert(property, SEEDED);
});

test("a node is found the same way before and after its index is built", () => {
  const graph = createGraph({ nodes: ["", "__proto__", "1"] });
  for (let round = 0; round < 10; round++) {
    expect(["", "__proto__", "1", "constructor"].map((id) => findNode(graph, id))).toEqual([0, 1, 2, -1]);
  }
});

test("an edge's data must be a number or attributes", () => {
  expect(() => createGraph({ edges: [["a", "b", "3" as never]] })).toThrow('from a to b has "3"');
});

test("parallel edges get distinct keys, keeping the given ones", () => {
  const graph = createGraph({
    edges: [{}, { key: 0 }, { key: "0" }, { key: "x" }].map((data) => ["a", "b", data as never]),
  });
  expect(edgeKeys(graph)).toEqual([1, 0, 2, "x"]);
});

test("node-link data keeps an attribute named __proto__", () => {
  const graph = createGraph({ nodes: [["a", { ["__proto__"]: 1, id: "other" }]] });
  expect(JSON.stringify(toNodeLink(graph).nodes)).toBe('[{"id":"a","__proto__":1}]');
});

test("a node is named by its id first, then by a unique label", () => {
  const labels = ["Ulm", "Twin", "Twin", "0"];
  const graph = createGraph({ nodes: labels.map((Label, id) => [`${id}`, { Label }]), edges: [["0", "x"]] });
  expect(["Ulm", "0"].map((name) => resolveNodeName(graph, name))).toEqual(["0", "0"]);
  expect(() => resolveNodeName(graph, "Twin")).toThrow("by its id: 1 and 2");
  expect(() => resolveNodeName(graph, "constructor")).toThrow(expect.objectContaining({ code: "NodeNotFound" }));
  expect(edgeName(graph, 0)).toBe("Ulm – x");
});

test.each([
  [{ cost: 1, Length: 2 }, "Length"],
  [{ toll: 1, capacity: 2, id: 3, weight: "heavy" }, "toll"],
  [{ toll: 1, lanes: 2 }, undefined],
])("the obvious weight of %j is %s", (attributes, name) => {
  expect(obviousWeight(createGraph({ edges: [["a", "b", attributes]] }))).toBe(name);
});
