/** The library runs a tuned twin of some lessons' kernels. These graphs are large enough for the twins to take over. */
import { expect, test } from "vitest";
import { seededRandom } from "../../src/graph/random.ts";
import { call, createGraph } from "../../src/index.ts";
import { findLesson, runLesson } from "../support/lessons.ts";

const random = seededRandom(11);
const below = (count) => Math.floor(random() * count);

/** Shifting by a potential makes many weights negative, but no cycle. */
function sparseGraph(size, shift) {
  const potential = Array.from({ length: size }, () => below(shift));
  const ends = Array.from({ length: 4 * size }, (_, at) =>
    at < size ? [at, (at + 1) % size] : [below(size), below(size)],
  );
  const edges = ends.map(([u, v]) => [
    u,
    v,
    { weight: below(30) + potential[u] - potential[v], capacity: 1 + below(9) },
  ]);
  return createGraph({ directed: true, edges });
}

async function taught(id, graph, args) {
  const { lesson, context, answer } = await runLesson(findLesson(id), graph, args);
  const { measures } = lesson.present(context, answer, []);
  return { measures: measures.map(({ value }) => value), result: lesson.toResult(context, answer, { id: "" }) };
}

test.each([
  ["dijkstra", { sources: ["0"] }, 0, "single_source_dijkstra_path_length"],
  ["bellman-ford", { source: "0" }, 50, "single_source_bellman_ford_path_length"],
])("%s gives its twin's distances", async (id, args, shift, name) => {
  const graph = sparseGraph(600, shift);
  expect((await taught(id, graph, args)).result[0]).toEqual(call(graph, name, { source: "0" }));
});

test.each(["successive-shortest-paths", "cycle-cancelling", "network-simplex"])(
  "%s gives the library's cost",
  async (id) => {
    const [graph, ends] = [sparseGraph(80, 0), { source: "0", target: "40" }];
    const flow = call(graph, "max_flow_min_cost", ends);
    expect((await taught(id, graph, ends)).result[0]).toBe(call(graph, "cost_of_flow", { flow }));
  },
);

test("the Hungarian method gives the same weight with its head start as without", async () => {
  const points = Array.from({ length: 160 }, () => [below(1000), below(1000)]);
  const costOf = (row, column) =>
    Math.round(Math.hypot(...points[row].map((value, axis) => value - points[column][axis])));
  const rows = Array.from({ length: 80 }, (_, row) => row);
  const graph = createGraph({
    edges: rows.flatMap((row) => rows.map((other) => [row, 80 + other, costOf(row, 80 + other)])),
  });
  const args = { top_nodes: rows.map(String) };
  const partners = call(graph, "minimum_weight_full_matching", args);
  expect((await taught("hungarian", graph, args)).measures[0]).toBe(
    rows.reduce((sum, row) => sum + costOf(row, partners[row]), 0),
  );
});
