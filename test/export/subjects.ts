import { readArgs } from "../../src/contracts/params.ts";
import { EXAMPLES } from "../../src/families/examples.ts";
import { createGraph } from "../../src/graph/builder.ts";
import { seededRandom } from "../../src/graph/random.ts";
import { effectiveArgs, findNeed, withNodesRenamed } from "../../src/store/setup.ts";
import writeCode from "../../src/worker/jobs/write-code.ts";
import { findLesson, LESSONS } from "../support/lessons.ts";
import { newStore, settled } from "../support/store.ts";

export const AWKWARD = [
  "__proto__",
  `"); import os #'''`,
  "back\\slash\\",
  "two\nlines\r",
  "</text><script>&amp;",
  "100% $x_1^2$ #{~}",
  "=SUM(A1)",
  "nul\0 \x1b\x7f\x85\u2028",
  "`${1}` */ a|b",
  "Zoë [*] --",
  "constructor",
  "007",
];

const callOf = (graph, setup) => {
  const lesson = findLesson(setup.lesson);
  return lesson.toCall(readArgs(lesson.id, lesson.params, effectiveArgs(graph, setup)));
};

export const codeOf = async (graph, call, format) => (await writeCode({ ...call, format }, { graph })).blob.text();

/** The app's state once this document is open and has run. */
export function opened(doc) {
  const store = newStore();
  store.getState().open(doc);
  return settled(store);
}

/** The example with every node renamed. */
export function awkwardly(example) {
  const { graph, positions } = example.build();
  const nodeIds = graph.nodeIds.map((id, node) => AWKWARD[node] ?? `${id}\ud800😀`);
  const renamed = new Map(graph.nodeIds.map((id, node) => [id, nodeIds[node]]));
  const setup = withNodesRenamed({ lesson: example.lesson, args: example.args }, renamed);
  return { graph: { ...graph, nodeIds }, positions, setup };
}

/** Each example under each method of its task. */
export const exampleCalls = () =>
  EXAMPLES.flatMap((example) => {
    const { graph, setup } = awkwardly(example);
    return LESSONS.filter(({ task }) => task === findLesson(example.lesson).task)
      .map(({ id }) => ({ ...setup, lesson: id }))
      .filter((each) => !findNeed(graph, each))
      .map((each) => ({ title: `${example.id} by ${each.lesson}`, graph, setup: each, call: callOf(graph, each) }));
  });

/** Every lesson on small graphs with decimals, parallel edges, self-loops, gaps, lower bounds and formulas. */
export function randomCalls(rounds) {
  const random = seededRandom(7);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const ids = AWKWARD.slice(0, 5);
  const some = (entries) => Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  return Array.from({ length: rounds }).flatMap((_, round) =>
    LESSONS.flatMap(({ id: lesson, task, params }) => {
      const sided = "top_nodes" in params;
      const ends = Array.from({ length: pick([5, 9, 14]) }, () =>
        sided ? [pick(ids.slice(0, 2)), pick(ids.slice(2))].sort(() => pick([1, 1, 1, -1])) : [pick(ids), pick(ids)],
      );
      const simple = [...new Map(ends.map((pair) => [pair.toSorted().join(), pair])).values()];
      const bounded = random() < 0.5;
      const supply = pick([0.3, 1]);
      const graph = createGraph({
        directed: "lower" in params || random() < 0.5,
        nodes: ids.map((id, node) => [id, { height: node % 3, demand: [-supply, supply][node] ?? 0 }]),
        edges: (round % 2 ? ends : simple).map((pair) => [
          ...pair,
          some([
            ["weight", pick([0, 0.1, 0.2, 0.3, 2, undefined])],
            ["capacity", pick([0.5, 1, 2.2, 3, 3, undefined])],
            ["lower", bounded ? pick([0.2, undefined, undefined, undefined]) : undefined],
            ["__proto__", pick(["red", "blue", "blue"])],
          ]),
        ]),
      });
      const formulas = ['edge["__proto__"] == "red"\n? null : weight * 3', "weight + source.height / 10"];
      const args = {
        source: ids[0],
        target: params.target?.required || random() < 0.5 ? ids[1] : undefined,
        cutoff: pick([undefined, undefined, 0.3, 1.5]),
        top_nodes: ids.slice(0, 2),
        weight:
          params.weight?.kind === "weight"
            ? pick(["weight", "weight", null, ...formulas.map((expr) => ({ expr }))])
            : undefined,
        heuristic: "height * 0",
        u: ids[0],
        v: ids[1],
        edge: simple.find(([u, v]) => u !== v),
        partition: [ids.slice(0, 2), ids.slice(2, 4)],
      };
      const setup = { lesson, args };
      return findNeed(graph, setup)
        ? []
        : [{ title: `${task} ${lesson} ${round}`, graph, setup, call: callOf(graph, setup) }];
    }),
  );
}
