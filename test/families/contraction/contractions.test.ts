import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { call, contractedEdge, contractedNodes, createGraph, quotientGraph, toNodeLink } from "../../../src/index.ts";
import { anyCombine, anyGraph } from "./graphs.ts";

const rows = (graph) => toNodeLink(graph).edges.map(({ source, target, weight }) => `${source}${target} ${weight}`);
const triangle = createGraph({
  nodes: [
    ["a", { team: 1 }],
    ["b", { team: 1, size: 4 }],
    ["c", { team: "1" }],
  ],
  edges: [
    ["a", "b", 5],
    ["b", "c", 0.1],
    ["a", "c", 0.2],
  ],
});

describe("contracting two nodes", () => {
  it("keeps u's edge, and notes what was absorbed", () => {
    const { nodes, edges } = toNodeLink(contractedNodes(triangle, "a", "b"));
    expect(nodes[0]).toEqual({ id: "a", team: 1, contraction: { b: { team: 1, size: 4 } } });
    expect(edges).toEqual([
      { source: "a", target: "a", weight: 5 },
      { source: "a", target: "c", weight: 0.2, contraction: [{ source: "b", target: "c", weight: 0.1 }] },
    ]);
  });

  it.each([
    ["min", ["ac 0.1"]],
    ["max", ["ac 0.2"]],
    ["sum", ["ac 0.3"]],
    ["parallel", ["ac 0.1", "ac 0.2"]],
  ])("combines by %s", (combine, expected) => {
    const graph = contractedEdge(triangle, ["a", "b"], { selfLoops: false, combine });
    expect(rows(graph)).toEqual(expected);
    expect(graph.multigraph).toBe(combine === "parallel");
  });

  it("answers to both names", () => {
    const args = { u: "a", v: "c" };
    expect(call(triangle, "identified_nodes", args)).toEqual(call(triangle, "contracted_nodes", args));
  });

  const arrow = createGraph({
    directed: true,
    edges: [
      ["a", "b"],
      ["a", "c", { weight: "far" }],
      ["b", "c", 1],
    ],
  });
  it.each([
    ["contracted_nodes", { u: "a", v: "a" }, "InvalidArgument", /itself/],
    ["contracted_nodes", { u: "a", v: "z" }, "NodeNotFound", /"z"/],
    ["contracted_nodes", { u: "a", v: "b", combine: "sum" }, "InvalidWeight", /a → c is “far”/],
    ["contracted_edge", { edge: ["b", "a"] }, "EdgeNotFound", /one from a to b/],
    ["quotient_graph", { partition: [["a", "b"], ["b"]] }, "InvalidArgument", /groups 1 and 2/],
    ["quotient_graph", { by: "team" }, "InvalidArgument", /"team"/],
    ["quotient_graph", {}, "InvalidArgument", /partition/],
  ])("refuses %s with %j", (name, args, code, message) => {
    expect(() => call(arrow, name, args)).toThrow(
      expect.objectContaining({ code, message: expect.stringMatching(message) }),
    );
  });
});

describe("a quotient", () => {
  it("groups by an attribute, adds weights and measures each group", () => {
    const graph = quotientGraph(triangle, "team");
    expect(rows(graph)).toEqual(["ac 0.3"]);
    expect(toNodeLink(graph).nodes).toMatchObject([
      { id: "a", nnodes: 2, nedges: 1, density: 1 },
      { id: "c", nnodes: 1, nedges: 0, density: 0 },
    ]);
  });

  const COMBINED = { min: Math.min, max: Math.max, sum: (...all) => all.reduce((a, b) => a + b) };

  it("joins exactly the groups that an edge joined, with the combined weight", () => {
    const labels = fc.array(fc.nat(2), { minLength: 7, maxLength: 7 });
    const property = fc.property(anyGraph, labels, anyCombine, fc.boolean(), (graph, label, combine, selfLoops) => {
      const before = toNodeLink(graph);
      const groups = [0, 1, 2].map((group) => graph.nodeIds.filter((_, node) => label[node] === group));
      const home = (id) => groups.find((group) => group.includes(id))[0];
      const byPair = (edges, place) => {
        const pairs = new Map();
        for (const { source, target, weight = 1 } of edges) {
          const ends = [place(source), place(target)];
          const pair = String(graph.directed ? ends : ends.toSorted());
          pairs.set(pair, [...(pairs.get(pair) ?? []), Math.round(weight * 10)]);
        }
        return pairs;
      };
      const kept = before.edges.filter(({ source, target }) => selfLoops || home(source) !== home(target));
      const wanted = byPair(kept, home);
      const after = toNodeLink(quotientGraph(graph, groups, { combine, selfLoops }));
      const got = byPair(after.edges, (id) => id);

      expect(toNodeLink(graph)).toEqual(before);
      expect(after.nodes.map(({ id }) => id)).toEqual(graph.nodeIds.filter((id) => home(id) === id));
      expect([...got.keys()].sort()).toEqual([...wanted.keys()].sort());
      for (const [pair, weights] of wanted) {
        if (combine === "parallel" || (combine === "first" && graph.multigraph)) expect(got.get(pair)).toEqual(weights);
        else if (combine === "first") expect(weights.map((weight) => [weight])).toContainEqual(got.get(pair));
        else expect(got.get(pair)).toEqual([COMBINED[combine](...weights)]);
      }
    });
    fc.assert(property, { seed: 3, numRuns: 500 });
  });
});
