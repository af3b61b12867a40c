import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkPrinted } from "../../src/checking/check-printed.ts";
import { formsForCall, formsOf } from "../../src/checking/forms.ts";
import { requireEntry } from "../../src/families/catalog.ts";
import { call } from "../../src/index.ts";
import { graphOf } from "./graphs.ts";
import * as print from "./printers.ts";

const RUNS = Number(process.env.EDGEWISE_RUNS ?? 20);
const MARKED = /«(.*?)»/g;
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const range = (length) => Array.from({ length }, (_, at) => at);

/** With `unique`, no two sets of edges weigh the same, so that there is just one right answer. */
const weightOf = ({ unique }, at, small) => (unique ? 2 ** at : small);

const networks = (unique) =>
  fc
    .record({
      size: fc.integer({ min: 2, max: 6 }),
      first: fc.constantFrom(0, 1, "A"),
      directed: fc.boolean(),
      standIn: fc.constantFrom(...print.STAND_INS),
      picks: fc.array(fc.tuple(fc.nat(29), fc.nat(29), fc.nat(4), fc.nat(3)), {
        minLength: 2,
        maxLength: 9,
        size: "max",
      }),
    })
    .map((drawn) => {
      const nodes = range(drawn.size).map((at) => (drawn.first === "A" ? "ABCDEF"[at] : String(at + drawn.first)));
      const edges = drawn.picks.map(([u, gap, small, cost], at) => {
        const ends = [u, u + 1 + (gap % (drawn.size - 1))].map((node) => nodes[node % drawn.size]);
        return [...ends, weightOf({ unique }, at, small), cost];
      });
      return { ...drawn, nodes, edges, source: nodes[0], target: nodes.at(-1) };
    });

const build = ({ nodes, edges, directed }, attribute) =>
  graphOf(
    edges.map(([u, v, number, cost]) => [u, v, number, attribute ? { weight: cost } : {}]),
    { directed, attribute, nodes: nodes.map((id) => ({ id })) },
  );

function search(drawn) {
  const { nodes, source, target, standIn } = drawn;
  const graph = build(drawn);
  const [distances, paths] = call(graph, "single_source_dijkstra", { source });
  const table = nodes.map((node) => [node, distances[node] ?? standIn, paths[node]?.at(-2), paths[node]]);
  return { ...drawn, graph, table, args: { source }, distance: distances[target] ?? standIn, path: paths[target] };
}

const toTarget = (drawn) => ({
  ...search(drawn),
  args: { source: drawn.source, target: drawn.target, weight: "weight" },
});

function flowing(drawn, priced) {
  const { source, target } = drawn;
  const [graph, args] = [build({ ...drawn, directed: true }, "capacity"), { source, target }];
  const [value, most] = call(graph, "maximum_flow", args);
  const flow = priced ? call(graph, "max_flow_min_cost", args) : most;
  const earlier = (at) =>
    drawn.edges.slice(0, at).filter(([u, v]) => u === drawn.edges[at][0] && v === drawn.edges[at][1]).length;
  const edges = drawn.edges.map(([u, v, capacity], at) => [
    u,
    v,
    graph.multigraph ? flow[u][v][earlier(at)] : flow[u][v],
    capacity,
  ]);
  const between = (u, v) => sum(edges.map((edge) => (edge[0] === u && edge[1] === v ? edge[2] : 0)));
  const total = priced ? sum(edges.map((edge, at) => edge[2] * drawn.edges[at][3])) : value;
  const [, sides] = call(graph, "minimum_cut", args);
  const across = edges.filter(([u, v]) => sides[0].includes(u) && sides[1].includes(v));
  return { ...drawn, graph, args, edges, between, value, total, sides, across };
}

const tables = (unique) =>
  fc
    .tuple(
      fc.integer({ min: 2, max: 4 }),
      fc.integer({ min: 2, max: 4 }),
      fc.shuffledSubarray(range(16), { minLength: 16 }),
    )
    .map(([height, width, order]) => ({
      width,
      costs: range(height).map((row) =>
        range(width).map((column) => weightOf({ unique }, order[4 * row + column], order[4 * row + column] % 5)),
      ),
    }));

function assigning({ costs, width }) {
  const graph = graphOf(
    costs.flatMap((row, r) => row.map((cost, c) => [`r${r}`, `c${c}`, cost])),
    { directed: false },
  );
  const args = { top_nodes: costs.map((_, r) => `r${r}`) };
  const partners = call(graph, "minimum_weight_full_matching", args);
  const columns = args.top_nodes.map((row) => Number(partners[row]?.slice(1) ?? -1));
  const pairs = columns.flatMap((column, row) => (column < 0 ? [] : [[row, column, costs[row][column]]]));
  return { graph, args, columns, width, pairs, total: sum(pairs.map((pair) => pair[2])) };
}

function spanning(drawn) {
  const graph = build({ ...drawn, directed: false });
  const edges = call(graph, "minimum_spanning_tree").edges.map(({ source, target, weight }) => [
    source,
    target,
    weight,
  ]);
  return { graph, args: {}, edges, total: sum(edges.map((edge) => edge[2])) };
}

const withPath = (solve) => (drawn) => (toTarget(drawn).path ? solve(toTarget(drawn)) : undefined);
const TASKS = [
  ["dijkstra_path_length", print.DISTANCE, networks, toTarget],
  ["dijkstra_path", print.PATH, networks, withPath((solved) => solved)],
  ["single_source_dijkstra_path_length", print.DISTANCES, networks, search],
  ["single_source_dijkstra_path", print.TREE, networks, search],
  [
    "all_shortest_paths",
    print.EVERY_PATH,
    networks,
    withPath((solved) => ({ ...solved, paths: call(solved.graph, "all_shortest_paths", solved.args) })),
  ],
  [
    "floyd_warshall",
    print.MATRIX,
    networks,
    (drawn) => ({
      ...drawn,
      graph: build(drawn),
      args: {},
      matrix: drawn.nodes.map((source) => search({ ...drawn, source }).table.map((row) => row[1])),
    }),
  ],
  ["maximum_flow", print.MAXIMUM_FLOW, networks, (drawn) => flowing(drawn, false)],
  ["max_flow_min_cost", print.CHEAPEST_FLOW, networks, (drawn) => flowing(drawn, true)],
  ["minimum_cut", print.CUT, networks, (drawn) => flowing(drawn, false)],
  ["minimum_weight_full_matching", print.MATCHING, tables, assigning],
  ["minimum_spanning_tree", print.SPANNING_TREE, networks, spanning],
];

/** The text with each marked number changed in turn. A stand-in is moved as a negative edge would move it. */
function mutations(marked) {
  return [...marked.matchAll(MARKED)].flatMap(({ 0: all, 1: word, index }) => {
    const changes = word.includes("e") ? [] : print.STAND_INS.includes(word) ? [-5n] : [1n, 37n];
    return changes.map((change) => marked.slice(0, index) + (BigInt(word) + change) + marked.slice(index + all.length));
  });
}

describe.each(TASKS)("%s", (name, printers, inputs, solve) => {
  const samples = (unique) =>
    fc.sample(inputs(unique), { seed: 12, numRuns: RUNS, unbiased: true }).map(solve).filter(Boolean);
  const verdictOn = ({ graph, args }, text, forms = formsForCall) =>
    checkPrinted(graph, forms(requireEntry(name), args), text.replace(MARKED, "$1"));
  const describeCase = (solved, text, { verdict, notes }) =>
    JSON.stringify([
      text.replace(MARKED, "$1"),
      solved.directed,
      solved.edges ?? solved.pairs,
      verdict.problems[0]?.message,
      notes,
    ]);
  const [tied, unique] = [samples(false), samples(true)];
  const forms = Object.entries(printers).filter(([, printer]) => printer);

  test.each(forms)("a right answer printed as %s is never called wrong, and mostly right", (_, printer) => {
    const all = [...tied, ...unique];
    const misjudged = { wrong: [], unclear: [] };
    for (const solved of all) {
      const text = printer(solved);
      const [byCommand, byApp] = [verdictOn(solved, text), verdictOn(solved, text, formsOf)];
      misjudged[byCommand.verdict.verdict]?.push(describeCase(solved, text, byCommand));
      if (byApp.verdict.verdict === "wrong") misjudged.wrong.push(describeCase(solved, text, byApp));
    }
    expect(misjudged.wrong.length, misjudged.wrong.slice(0, 3).join("\n")).toBe(0);
    expect(misjudged.unclear.length, misjudged.unclear.slice(0, 3).join("\n")).toBeLessThan(all.length / 4);
  });

  test.each(forms)("with any one number changed, an answer printed as %s is never called right", (_, printer) => {
    const passed = unique.slice(0, RUNS / 4).flatMap((solved) =>
      mutations(printer(solved)).flatMap((text) => {
        const checked = verdictOn(solved, text);
        return checked.verdict.ok ? [describeCase(solved, text, checked)] : [];
      }),
    );
    expect(passed.length, passed.slice(0, 3).join("\n")).toBe(0);
  });
});
