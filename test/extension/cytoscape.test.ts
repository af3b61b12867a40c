import cytoscape from "cytoscape";
import { describe, expect, test } from "vitest";
import extension from "../../src/cytoscape.ts";
import { CATALOG } from "../../src/families/catalog.ts";
import { call, createGraph } from "../../src/index.ts";

cytoscape.use(extension);

const refusal = (code, words) => expect.objectContaining({ code, message: expect.stringContaining(words) });
const ids = ({ elements }) => elements.map((element) => element.id());
const DIRECTED = { directed: true };
const ENDS = { source: "s", target: "t" };

/** Nodes are ids or data, and edges `id: [source, target, data]`. */
const draw = (nodes, edges) =>
  cytoscape({
    elements: {
      nodes: nodes.map((node) => ({ data: typeof node === "string" ? { id: node } : node })),
      edges: Object.entries(edges).map(([id, [source, target, data]]) => ({ data: { id, source, target, ...data } })),
    },
  });

const roads = () =>
  draw(["t", "a", "s", "far"], {
    at: ["a", "t", { km: 1, capacity: 4 }],
    long: ["s", "a", { km: 5, capacity: 3 }],
    short: ["s", "a", { km: 2, capacity: 2 }],
    back: ["t", "s", { km: 9, capacity: 1 }],
  });

test.each(CATALOG)("$name gives what call gives, and leaves the elements alone", ({ name, params }) => {
  const nodes = [
    { id: "s", demand: -1 },
    { id: "t", demand: 1 },
  ];
  const edges = { dear: ["s", "t", { weight: 3, capacity: 1 }], cheap: ["s", "t", { weight: 2, capacity: 1 }] };
  const given = { ...ENDS, sources: ["s"], u: "s", v: "t", edge: ["s", "t"], partition: [["s", "t"]], flow: {}, k: 2 };
  const args = Object.fromEntries(Object.entries(given).filter(([key]) => key in params));
  if (name === "find_negative_cycle") args.weight = { expr: "0 - weight" };
  const cy = draw(nodes, edges);
  const before = structuredClone(cy.elements().jsons());
  const outcome = (run) => {
    try {
      return { result: run() };
    } catch ({ code }) {
      return { code };
    }
  };
  const outcomes = [true, false].map((directed) => {
    const listed = Object.entries(edges).map(([id, [source, target, data]]) => [source, target, { id, ...data }]);
    const ours = outcome(() => cy.elements().edgewise(name, args, { directed }).result);
    expect(ours).toEqual(outcome(() => call(createGraph({ directed, nodes, edges: listed }), name, args)));
    return ours;
  });
  expect(outcomes.some((each) => "result" in each)).toBe(true);
  expect(cy.elements().jsons()).toEqual(before);
});

describe("the elements", () => {
  const run = (name, args, options = DIRECTED) => roads().elements().edgewise(name, args, options);

  test("of a path come in order, with the parallel edge that the weight picks", () => {
    expect(ids(run("dijkstra_path", { ...ENDS, weight: "km" }))).toEqual(["s", "short", "a", "at", "t"]);
    const weight = (_u, _v, edge) => (edge.id === "short" ? null : edge.km);
    expect(ids(run("astar_path", { ...ENDS, weight }))).toEqual(["s", "long", "a", "at", "t"]);
    expect(ids(run("dijkstra_path", { source: "s", target: "s" }))).toEqual(["s"]);
  });

  test("are undirected by default, and an edge crossed backwards has a negative amount", () => {
    const cy = roads();
    const answer = cy.elements().edgewise("dijkstra_path", { source: "t", target: "s", weight: "km" });
    expect(ids(answer)).toEqual(["t", "at", "a", "short", "s"]);
    expect(cy.edges().map(answer.amount)).toEqual([-1, 0, -1, 0]);
  });

  test("of a search are its tree, or the nodes in reach", () => {
    const from = { source: "a", weight: "km" };
    expect(ids(run("single_source_dijkstra", from, {})).sort()).toEqual(["a", "at", "s", "short", "t"]);
    expect(ids(run("single_source_dijkstra_path_length", { ...from, cutoff: 1 }))).toEqual(["t", "a"]);
  });

  test("of a flow are the edges that carry some, each with its own amount", () => {
    const cy = roads();
    const answer = cy.elements().edgewise("max_flow_min_cost", { ...ENDS, weight: "km" }, DIRECTED);
    expect(ids(answer)).toEqual(["at", "long", "short"]);
    cy.$id("short").data("km", 7);
    const again = cy.elements().edgewise("max_flow_min_cost", { ...ENDS, weight: "km" }, DIRECTED);
    expect([answer, again].map(({ amount }) => cy.edges().map(amount))).toEqual([
      [4, 2, 2, 0],
      [4, 3, 1, 0],
    ]);
  });

  test("of a cut are the source's side and the edges that cross", () => {
    expect(ids(run("minimum_cut", ENDS)).filter((id) => id !== "far")).toEqual(["a", "s", "at"]);
  });

  test("are an empty collection for a number or a table", () => {
    const { result, elements } = run("maximum_flow_value", ENDS);
    expect([result, elements.addClass("answer").length]).toEqual([4, 0]);
    expect(ids(run("floyd_warshall", {}))).toEqual([]);
  });
});

describe("a part of the graph", () => {
  const route = (part) => ids(part.edgewise("dijkstra_path", { ...ENDS, weight: "km" }));

  test("loses the edges of a node that is left out", () => {
    expect(route(roads().elements().not("#a"))).toEqual(["s", "back", "t"]);
  });

  test("of edges alone brings their ends", () => {
    expect(route(roads().edges("[km != 2]"))).toEqual(["s", "long", "a", "at", "t"]);
  });

  test("leaves out what has been removed since", () => {
    const cy = roads();
    const all = cy.elements();
    cy.$id("short").remove();
    expect(route(all)).toEqual(["s", "long", "a", "at", "t"]);
  });

  test("may be empty", () => {
    expect(roads().collection().edgewise("floyd_warshall").result).toEqual({});
    expect(() => route(roads().collection())).toThrow(refusal("NodeNotFound", '"s"'));
  });
});

describe("compound nodes", () => {
  const inside = (parent, ...members) => [parent, ...members.map((id) => ({ id, parent }))];
  const jobs = () =>
    draw([...inside("people", "Ann", "Ben"), ...inside("jobs", "Cook", "Drive")], {
      ac: ["Ann", "Cook", { weight: 1 }],
      slow: ["Ann", "Drive", { weight: 4 }],
      ad: ["Ann", "Drive", { weight: 2 }],
      bc: ["Ben", "Cook", { weight: 2 }],
      bd: ["Ben", "Drive", { weight: 9 }],
    });

  test("are no nodes of an assignment", () => {
    expect(ids(jobs().elements().edgewise("minimum_weight_full_matching"))).toEqual([
      "Ann",
      "Ben",
      "Cook",
      "Drive",
      "ad",
      "bc",
    ]);
  });

  test("count once an edge or the call names them", () => {
    const cy = jobs();
    const route = () => cy.elements().edgewise("dijkstra_path", { source: "Ann", target: "jobs" }).result;
    expect(route).toThrow(refusal("NoPath", "jobs"));
    cy.add([{ data: { source: "Ann", target: "people" } }, { data: { source: "people", target: "jobs" } }]);
    expect(route()).toEqual(["Ann", "people", "jobs"]);
  });

  test("can group a quotient", () => {
    const { nodes, edges } = jobs().elements().edgewise("quotient_graph", { by: "parent", combine: "sum" }).result;
    expect([nodes.map((node) => node.parent), edges.map((edge) => edge.weight)]).toEqual([["people", "jobs"], [18]]);
  });

  test("nodes and edges may be given as elements", () => {
    const cy = jobs();
    const run = (name, args) => cy.elements().edgewise(name, args).result;
    const people = cy.$id("people").children();
    expect(run("minimum_weight_full_matching", { top_nodes: people }).Ann).toBe("Drive");
    expect(run("multi_source_dijkstra_path", { sources: [cy.$id("Ann"), "Ben"] }).Cook).toEqual(["Ann", "Cook"]);
    expect(run("contracted_edge", { edge: cy.$id("bc") }).nodes.map(({ id }) => id)).toEqual(["Ann", "Ben", "Drive"]);
    expect(run("quotient_graph", { partition: [people] }).nodes).toHaveLength(3);
    expect(() => run("single_source_dijkstra", { source: people })).toThrow(
      refusal("InvalidArgument", '"source" needs one node, but the collection has 2 nodes'),
    );
  });
});

test("an id may be anything, and a node's data may use an edge's field names", () => {
  const cy = draw([{ id: "#a b", source: "atlas", target: 1 }, "__proto__"], { e: ["#a b", "__proto__"] });
  const answer = cy.elements().edgewise("dijkstra_path", { source: "#a b", target: "__proto__" });
  expect(ids(answer)).toEqual(["#a b", "e", "__proto__"]);
});

test("a slip in the call is refused by name", () => {
  const all = roads().elements();
  expect(() => all.edgewise("dijkstra", ENDS)).toThrow(refusal("InvalidArgument", "dijkstra_path"));
  expect(() => all.edgewise("dijkstra_path", { ...ENDS, ...DIRECTED })).toThrow(
    refusal("InvalidArgument", "third argument"),
  );
  expect(() => all.edgewise("dijkstra_path", ENDS, { weight: "km" })).toThrow(refusal("InvalidArgument", "second"));
  expect(() => all.edgewise("dijkstra_path", ENDS, true)).toThrow(refusal("InvalidArgument", "{ directed }"));
});
