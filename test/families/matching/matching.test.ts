import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkDuals } from "../../../src/families/matching/checks/optimality.ts";
import { solveAssignment } from "../../../src/families/matching/kernels/solve.ts";
import { readAssignment } from "../../../src/families/matching/model/assignment.ts";
import { seededRandom } from "../../../src/graph/random.ts";
import { call, createGraph, minimumWeightFullMatching } from "../../../src/index.ts";
import { anyProblem, fromMatrix, refusalOf } from "./cases.ts";

const graphOf = (text, more = {}) =>
  createGraph({ edges: text.split(" ").map(([u, v, ...weight]) => [u, v, Number(weight.join("") || 1)]), ...more });
const pairsOf = (graph, options) =>
  [...minimumWeightFullMatching(graph, options)]
    .filter(([u, v]) => u < v)
    .map((pair) => pair.join(""))
    .sort()
    .join(" ");

describe("minimumWeightFullMatching", () => {
  it("agrees with brute force, or shows nodes with too few partners", () => {
    const property = fc.property(anyProblem, ({ graph, top, rows, columns, unitsOf, weigh, least }) => {
      const run = () => minimumWeightFullMatching(graph, { topNodes: top });
      if (least === Infinity) {
        const { code, witness } = refusalOf(run);
        const partners = columns.filter((column) => witness.nodes.some((row) => unitsOf(row, column) < Infinity));
        expect(code).toBe("NoFullMatching");
        expect(rows).toEqual(expect.arrayContaining(witness.nodes));
        expect(partners.length).toBeLessThan(witness.nodes.length);
        return;
      }
      const partner = run();
      expect(partner.size).toBe(2 * rows.length);
      for (const [u, v] of partner) expect(partner.get(v)).toBe(u);
      expect(weigh(rows.map((row) => [row, partner.get(row)]))).toBe(least);
    });
    fc.assert(property, { seed: 1, numRuns: 600 });
  });

  const random = seededRandom(7);
  const whole = (limit) => Math.floor(random() * limit);
  it.each([
    ["uniform", () => whole(1e6)],
    ["tied", () => whole(4)],
    ["decimal", () => (whole(2000) - 1000) / 100],
    ["real", () => random()],
    ["product", (row, column) => row * column],
    ["real product", (row, column) => Math.sqrt(row * column)],
    ["falling", (row, column) => 1000 - column * (1 + (row % 5)) + whole(3)],
    ["cheap-column", (_, column) => 100 * column + whole(300)],
    ["uneven", (row) => (row % 3 === 0 && whole(3) > 0 ? null : whole(500))],
  ])("proves its answer on %s costs in rows too long to read whole", (_, cost) => {
    for (const [rows, columns] of [
      [90, 90],
      [70, 95],
      [95, 70],
    ]) {
      const matrix = Array.from({ length: rows }, (_, row) =>
        Array.from({ length: columns }, (_, column) => cost(row, column)),
      );
      const assignment = readAssignment(fromMatrix(matrix), {});
      expect(checkDuals(assignment, solveAssignment(assignment))).toEqual([]);
    }
  });

  /** 600 rows of five edges, one of them on the diagonal: enough work to bring in the auction. */
  const sparse = (cost, column = (row, at) => (at === 0 ? row : whole(600))) =>
    readAssignment(
      createGraph({
        nodes: Array.from({ length: 1200 }, (_, node) => [`${node}`, { bipartite: +(node >= 600) }]),
        edges: Array.from({ length: 3000 }, (_, at) => [
          `${at % 600}`,
          `${600 + column(at % 600, Math.floor(at / 600))}`,
          cost(),
        ]),
      }),
      {},
    );

  it.each([
    ["whole", () => whole(1e6)],
    ["tied", () => whole(3)],
    ["decimal", () => (whole(1e5) - 5e4) / 100],
    ["real", () => random()],
    ["partly prohibitive", () => (whole(10) === 0 ? 1e10 : whole(1000))],
  ])("proves its answer on sparse %s costs", (_, cost) => {
    const assignment = sparse(cost);
    expect(checkDuals(assignment, solveAssignment(assignment))).toEqual([]);
  });

  it("stops bidding for columns that are too few", () => {
    const assignment = sparse(random, (row, at) => (at === 0 ? row : whole(597)) % 597);
    expect(refusalOf(() => solveAssignment(assignment)).code).toBe("NoFullMatching");
  });

  it("finds a crowd among long rows", () => {
    const matrix = Array.from({ length: 80 }, (_, row) =>
      Array.from({ length: 80 }, (_, column) => (row <= 70 && column >= 70 ? null : whole(99))),
    );
    expect(refusalOf(() => minimumWeightFullMatching(fromMatrix(matrix))).witness.nodes).toHaveLength(71);
  });

  it("tells small costs apart beside huge ones", () => {
    const matrix = [
      [2, 1, 1e18],
      [1, 3, 1e18],
      [1e18, 1e18, 5],
    ];
    expect(pairsOf(fromMatrix(matrix))).toBe("c0r1 c1r0 c2r2");
  });

  it("evaluates a weight from the top side", () => {
    const graph = graphOf("ax ay xb yb");
    const weight = (u, v) => (u + v === "ay" || u + v === "xa" ? 0 : 5);
    expect(pairsOf(graph, { topNodes: ["a", "b"], weight })).toBe("ay bx");
    expect(pairsOf(graph, { topNodes: new Set(["x", "y"]), weight })).toBe("ax by");
  });

  it("takes an empty graph, and a node named __proto__ through call", () => {
    expect(minimumWeightFullMatching(createGraph()).size).toBe(0);
    const answer = call(createGraph({ edges: [["__proto__", "x"]] }), "minimum_weight_full_matching");
    expect(JSON.stringify(answer)).toBe('{"__proto__":"x","x":"__proto__"}');
  });
});

describe("sides", () => {
  const marked = (sides) => ({ nodes: Object.entries(sides).map(([id, bipartite]) => [id, { bipartite }]) });

  it("follow the top nodes of each call", () => {
    const graph = graphOf("ax by", { nodes: ["c"] });
    expect(pairsOf(graph, { topNodes: ["a", "b"] })).toBe("ax by");
    expect(refusalOf(() => pairsOf(graph, { topNodes: ["a", "x"] })).witness.edge).toMatchObject({
      source: "a",
      target: "x",
    });
  });

  it("come from the attribute, even as text, but a connected graph overrules it", () => {
    expect(pairsOf(graphOf("ax by", marked({ a: "0", b: 0, x: "1", y: true })))).toBe("ax by");
    expect(pairsOf(graphOf("ax1 ay2", marked({ a: 0, x: 0, y: 1 })))).toBe("ax");
    expect(refusalOf(() => pairsOf(graphOf("ax by", marked({ a: 0, x: 0, b: 0, y: 1 })))).code).toBe("NotBipartite");
  });

  it("put the tails of arcs on top", () => {
    expect(pairsOf(graphOf("ax3 ay1", { directed: true, nodes: ["x"] }))).toBe("ay");
  });

  it("are not spoilt by a hidden edge, nor lost with one", () => {
    const weight = { expr: "weight > 5 ? null : weight" };
    expect(pairsOf(graphOf("ax1 ay2 xy9"), { weight })).toBe("ax");
    expect(pairsOf(graphOf("ax1 ay9 by2"), { weight })).toBe("ax by");
  });

  it.each([
    ["ax by", {}, "AmbiguousSides", /2 pieces.*a and b/],
    ["ax aa", {}, "NotBipartite", /a has a self-loop/],
    ["ax", { topNodes: ["q"] }, "NodeNotFound", /"q"/],
    ["ax", { topNodes: "a" }, "InvalidArgument", /list/],
    ["ax bx cx cy cz", {}, "NoFullMatching", /a and b can only be paired with x/],
    ["ax", { weight: () => null }, "NoFullMatching", /Hidden edges/],
    ["ax", { weight: () => NaN }, "InvalidWeight", /a – x/],
  ])("%s with %j is refused", (edges, options, code, message) => {
    expect(refusalOf(() => pairsOf(graphOf(edges), options))).toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });

  it("show an odd cycle with its edges in order", () => {
    const { cycle, edges } = refusalOf(() => pairsOf(graphOf("sa ab bc cd de ea"))).witness;
    expect(cycle).toEqual(["a", "b", "c", "d", "e"]);
    expect(edges.map(({ index }) => index)).toEqual([1, 2, 3, 4, 5]);
  });
});
