import { expect, test } from "vitest";
import { EXAMPLES } from "../../src/families/examples.ts";
import { syllabus } from "../../src/ui/gallery/syllabus.ts";

const found = (query) => syllabus(query).flatMap(({ entries }) => entries.map(({ example }) => example.id));

test("the gallery lists every example, and finds one by its method, its call or its words", () => {
  expect(found(" ")).toEqual(EXAMPLES.map(({ id }) => id));
  expect(found("BORUVKA")).toEqual(["boruvka"]);
  expect(found("minimum_spanning_tree")).toEqual(["kruskal", "prim", "boruvka"]);
  expect(found("bellman ford cycle")).toContain("negative-cycle");
  expect(found("no such thing as this")).toEqual([]);
});

test.each([
  ["MST", "prim"],
  ["union find", "kruskal"],
  ["SCC", "strong-components"],
  ["cut vertex", "bridges"],
  ["PERT", "critical-path"],
  ["blocking flow", "dinic"],
  ["bipartite", "hopcroft-karp"],
  ["konig", "hopcroft-karp"],
  ["Tutte", "blossom"],
  ["min cut", "stoer-wagner"],
])("the textbooks' term %s finds %s", (query, id) => expect(found(query)).toContain(id));
