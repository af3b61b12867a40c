import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { argsFor, readArgs } from "../../../src/contracts/params.ts";
import { PATH_ENTRIES } from "../../../src/families/paths/entries.ts";
import { MANY_PATH_EXAMPLES } from "../../../src/families/paths/examples-many-paths.ts";
import PATH_EXAMPLES from "../../../src/families/paths/examples.ts";
import { networkOf } from "../../../src/families/paths/model/network.ts";
import { methodForCall } from "../../../src/families/registry.ts";
import { createGraph } from "../../../src/graph/builder.ts";
import { toFailure } from "../../../src/graph/errors.ts";
import { eventName, SKIP } from "../../../src/trace/events.ts";
import { expectTeachable, runLesson, sceneAsData, sheetAsData, shownAt } from "../../support/lessons.ts";
import { gridGraph, smallGraphs } from "./brute-force.ts";

const LESSONS = Object.values(
  import.meta.glob("../../../src/families/paths/lessons/*.lesson.ts", { eager: true, import: "default" }),
)
  .flat()
  // The two that give paths and no distances are tested in route-lessons.test.ts.
  .filter(({ id }) => id !== "bidirectional-dijkstra" && id !== "k-shortest-paths");
const EXAMPLES = [...PATH_EXAMPLES, ...MANY_PATH_EXAMPLES];

function run(id, graph, args = {}, cap = undefined, tools = {}) {
  const lesson = LESSONS.find((each) => each.id === id);
  return runLesson(lesson, graph, argsFor(lesson.params, args), cap, tools);
}

function runExample(id, lesson = undefined, args = {}) {
  const example = EXAMPLES.find((each) => each.id === id);
  const { graph, positions } = example.build();
  return run(lesson ?? example.lesson, graph, { ...example.args, ...args }, undefined, { positions });
}

const presented = ({ lesson, context, answer }, focus = []) => lesson.present(context, answer, focus);
const problemsOf = ({ lesson, context, answer }) => lesson.check(context, answer);
const fixesOf = ({ lesson, context, error }) => lesson.fixes(context, toFailure(error));

/** Everything that is shown of a finished run, as text. */
function resultText(done) {
  const { lesson, context, answer } = done;
  const parts = [presented(done), lesson.prove(context, answer)].flatMap(
    ({ scene, sheets = [], sentence, paragraphs, warnings }) => [
      sentence,
      paragraphs,
      warnings,
      sceneAsData(context.graph, scene),
      sheets.map(sheetAsData),
    ],
  );
  return JSON.stringify([parts, Array.from(context.graph.sources, (_, edge) => lesson.whyNot(context, answer, edge))]);
}

test.each([
  ["shortest-path", "has length 42: Harbour → Market → Abbey → Ford → Lake → Castle."],
  ["nearest-depot", "Paths from D1, D2 and D3 reach every node."],
  ["cutoff", "reach 8 of 11 nodes within 10. The farthest is G, at 10."],
  ["red-edges", "has length 4: S → A → C → E → T."],
  ["a-star", "has length 56: S → G → H → T. A* settled 5 of 18 nodes."],
  ["fewest-hops", "has 2 edges: S → A → T."],
  ["negative-edge", "has length 4: S → B → A → C → T."],
  ["city-blocks", "There are 10 shortest paths"],
  ["zero-weight-tail", "There are 2 shortest paths"],
  ["big-grid", "There are 30,067,266,499,541,040 shortest paths"],
  ["all-pairs", "from Ash to Yew, is 21"],
  ["floyd-warshall", "from D to C, is 10"],
])("the example %s makes its point", async (id, words) => {
  const done = await runExample(id);
  expect(presented(done).sentence).toContain(words);
  expect(problemsOf(done)).toEqual([]);
});

const reopening = createGraph({
  directed: true,
  nodes: ["s", "a", "b", "t"].map((id) => [id, { h: id === "a" ? 4 : 0 }]),
  edges: [
    ["s", "a", 1],
    ["s", "b", 3],
    ["a", "b", 1],
    ["b", "t", 3],
    ["s", "t", 9],
    ["b", "s", 1],
  ],
});

/** Runs that between them have every kind of step. */
const TELLING = {
  dijkstra: () => [runExample("cutoff"), runExample("negative-edge", "dijkstra", { run_anyway: true })],
  astar: () => [run("astar", reopening, { source: "s", target: "t", heuristic: "h", cutoff: 7 })],
  bfs: () => [runExample("fewest-hops", "bfs", { cutoff: 1 })],
  "bellman-ford": () => [runExample("negative-edge"), runExample("negative-cycle")],
  "all-shortest-paths": () => [
    runExample("zero-weight-tail"),
    runExample("shortest-path", "all-shortest-paths", { source: "Mill" }),
  ],
  "all-pairs-dijkstra": () => [runExample("all-pairs")],
  "all-pairs-bellman-ford": () => [runExample("floyd-warshall", "all-pairs-bellman-ford")],
  "floyd-warshall": () => [runExample("floyd-warshall"), runExample("negative-cycle", "floyd-warshall")],
};

describe.each(LESSONS)("$id", (lesson) => {
  test("tells every kind of step, the same going back as going forward", async () => {
    const told = new Set();
    for (const done of await Promise.all(TELLING[lesson.id]())) {
      expectTeachable(done);
      const { trace, cursor, context } = done;
      for (let index = 0; index < trace.length; index++) {
        const step = trace.stepAt(index);
        told.add(eventName(lesson.events, step.kind));
        const question = index > 0 && lesson.question(context, cursor.seek(index - 1), step);
        if (question) expect(question.explain(0)).toMatch(/^(?!.*(undefined|NaN)).*\.$/);
        if (question?.expects === "node") expect(question.right).toContain(step.node);
      }
      const rows = trace.rounds.map((start, round) =>
        lesson.iterations.row(context, cursor.seek((trace.rounds[round + 1] ?? trace.length) - 1), trace.stepAt(start)),
      );
      expect(new Set(rows.filter(Boolean).map((row) => row.length))).toEqual(
        new Set([lesson.iterations.columns(context).length]),
      );
    }
    // `row` belongs to large graphs, which have their own test.
    expect(lesson.events.names.filter((name) => !told.has(name) && name !== "row")).toEqual([]);
  });

  test("agrees with its catalog call, passes its check, and replays to its answer", () =>
    fc.assert(
      fc.asyncProperty(smallGraphs(-1, 9), fc.boolean(), async ({ graph, ids }, withTarget) => {
        const target = withTarget || lesson.params.target?.required ? ids.at(-1) : undefined;
        const done = await run(lesson.id, graph, { source: "a", sources: ids.slice(0, 2), target, weight: "weight" });
        const call = lesson.toCall(done.context.args);
        const entry = PATH_ENTRIES.find(({ name }) => name === call.name);
        const solve = () => entry.run(graph, readArgs(call.name, entry.params, call.args));
        expect(readArgs(lesson.id, lesson.params, methodForCall(call, lesson.id).args)).toEqual(done.context.args);
        if (done.error) return void expect(solve).toThrow(expect.objectContaining({ code: done.error.code }));
        expect(solve).not.toThrow();
        expect(problemsOf(done)).toEqual([]);
        expect(resultText(done)).not.toMatch(/undefined|NaN|Infinity/);
        const { state } = done.cursor.seek(done.trace.length - 1);
        const { matrix, distance } = done.answer;
        const scale = networkOf(graph, done.context.args.weight ?? null).scale;
        if (matrix) expect(state.matrix).toEqual(matrix);
        else distance.forEach((value, node) => value < Infinity && expect(state.distance[node]).toBe(value / scale));
      }),
      { seed: 11, numRuns: 80 },
    ));

  test("its check rejects a spoilt answer", async () => {
    for (const change of [-1, 1]) {
      const done = await runExample("shortest-path", lesson.id, { source: "Harbour" });
      (done.answer.matrix ?? done.answer.distance)[2] += change;
      expect(problemsOf(done)).not.toEqual([]);
    }
  });

  test("can show the coarse steps of a trace that hit its cap", async () => {
    const done = await run(
      lesson.id,
      gridGraph(7),
      { source: "0", sources: ["0"], target: "48" },
      lesson.task === "all-pairs" ? 120_000 : 14_000,
    );
    const coarse = Array.from({ length: done.trace.length }, (_, index) => index).find(
      (index) => done.trace.stepAt(index).kind === SKIP,
    );
    expect(JSON.stringify(shownAt(done, coarse))).not.toMatch(/undefined|NaN/);
  });
});

test("Dijkstra refuses a negative edge, and goes wrong if run anyway", async () => {
  const [use, anyway] = fixesOf(await runExample("negative-edge", "dijkstra"));
  expect(use).toEqual({ label: "Use Bellman-Ford", lesson: "bellman-ford", args: { source: "S" } });
  const done = await runExample("negative-edge", "dijkstra", anyway.args);
  expect(presented(done)).toMatchObject({
    wrong: true,
    warnings: [expect.stringContaining("T at 5, but Bellman-Ford finds 4")],
  });
  expect(problemsOf(done)[0].witness.edge).toMatchObject({ source: "B", target: "A" });
  const looping = await runExample("negative-cycle", "dijkstra", anyway.args);
  expect(presented(looping).warnings[0]).toContain("a negative cycle");
});

test("run anyway, one source may undercut another", async () => {
  const graph = createGraph({ directed: true, edges: [["a", "b", -2]] });
  const done = await run("dijkstra", graph, { sources: ["a", "b"], run_anyway: true });
  expect([presented(done).wrong, problemsOf(done)]).toEqual([false, []]);
});

test("run anyway, a cutoff can hide a shorter path, and the check says so", async () => {
  const done = await runExample("negative-edge", "dijkstra", { cutoff: 5, run_anyway: true });
  expect([presented(done).wrong, problemsOf(done)[0].rule]).toEqual([true, "distance-too-high"]);
});

test("each source colours its own nodes, and hidden edges fade", async () => {
  const depots = await runExample("nearest-depot");
  expect(presented(depots).scene.node(depots.context.graph.nodeIds.indexOf("e")).group).toBe(2);
  const red = await runExample("red-edges");
  expect(
    sceneAsData(red.context.graph, presented(red).scene).edges.filter(([mark]) => mark?.role === "hidden"),
  ).toHaveLength(6);
});

test("A* measures in the drawing when asked, and warns when its estimate is too high", async () => {
  const drawn = presented(await runExample("a-star", "astar", { straight_line: "drawing" }));
  expect(drawn).toMatchObject({ basis: expect.stringContaining("in the drawing"), warnings: [], wrong: false });
  const greedy = await runExample("a-star", "astar", { heuristic: "5 * hypot(x - target.x, y - target.y)" });
  expect(presented(greedy)).toMatchObject({ wrong: true, warnings: [expect.stringContaining("too high at 17 nodes")] });
  expect(problemsOf(greedy)[0].rule).toBe("path-not-shortest");
});

test("any of the tied nodes is a right prediction", async () => {
  const { lesson, context, cursor, trace } = await run("dijkstra", gridGraph(2), { sources: ["0"] });
  const second = trace.rounds[1];
  expect(lesson.question(context, cursor.seek(second - 1), trace.stepAt(second)).right).toEqual([1, 2]);
});

test("why not: the saving that would put an edge on the path, and none for a dead end", async () => {
  const graph = createGraph({
    edges: [
      ["s", "t", 5],
      ["s", "a", 3],
      ["a", "t", 4],
      ["s", "spur", 1],
    ],
  });
  const { lesson, context, answer } = await run("dijkstra", graph, { sources: ["s"], target: "t" });
  expect(lesson.whyNot(context, answer, 2)).toContain("It must be 2 cheaper, at 2, to tie.");
  expect(lesson.whyNot(context, answer, 3)).toContain("whatever it weighs");
});

test("the pager turns through every path once, and the check notices a tight edge left out", async () => {
  const done = await runExample("city-blocks");
  const pages = Array.from({ length: 10 }, (_, page) => presented(done, [page]));
  expect(new Set(pages.map(({ sentence }) => sentence.split(" is ")[1])).size).toBe(10);
  expect(presented(done, [50]).pager).toEqual({ page: 9, label: "Path 10 of 10", hasNext: false });
  done.answer.tight.offsets[12]--;
  expect(problemsOf(done)[0].rule).toBe("tight-edge-left-out");
});

test("a cell of the table shows its path", async () => {
  expect(presented(await runExample("floyd-warshall"), [0, 3]).sentence).toBe(
    "The distance from A to D is 3: A → B → C → D.",
  );
});

test("a large graph fills its table row by row, and one too large offers another method", async () => {
  const done = await run("all-pairs-dijkstra", gridGraph(21));
  expect(shownAt(done, 1).sentence).toBe("A search from 0 fills its row. It reaches 441 nodes, the farthest at 40.");
  expect(problemsOf(done)).toEqual([]);
  expect(fixesOf(await run("floyd-warshall", gridGraph(21)))[0].lesson).toBe("all-pairs-bellman-ford");
  expect(fixesOf(await run("all-pairs-dijkstra", gridGraph(71)))[0].lesson).toBe("dijkstra");
});

test("Bellman-Ford does not wait for pass n on a large graph", async () => {
  const { error, trace } = await run(
    "bellman-ford",
    gridGraph(10, () => -1),
    { source: "0" },
  );
  expect([error.code, trace.rounds.length]).toEqual(["NegativeCycle", 1]);
});

test.each(LESSONS.filter(({ task }) => task === "all-pairs"))(
  "$id copes with no nodes, and with no edges",
  async ({ id }) => {
    for (const nodes of [[], ["a", "b"]]) {
      const done = await run(id, createGraph({ nodes }));
      expectTeachable(done);
      expect(resultText(done)).not.toMatch(/undefined|NaN/);
    }
  },
);

test.each(["dijkstra", "bellman-ford", "astar"])(
  "%s shows its result without working out the weights again",
  async (id) => {
    const lesson = LESSONS.find((each) => each.id === id);
    const graph = createGraph({
      edges: [
        ["a", "b", 0.1],
        ["b", "c", 0.2],
        ["a", "c", 9],
      ],
    });
    const args = { source: "a", sources: ["a"], target: "c", weight: { expr: "weight < 9 ? weight : null" } };
    const { context, answer } = await runLesson(lesson, graph, argsFor(lesson.params, args));
    const unreadable = { graph, args: { ...context.args, weight: { expr: "(" } } };
    const { sentence, scene, sheets } = lesson.present(unreadable, answer, []);
    expect(sentence).toContain("has length 0.3: a → b → c.");
    expect(sceneAsData(graph, scene).edges.map(([mark]) => mark.role)).toEqual(["answer", "answer", "hidden"]);
    expect(sheetAsData(sheets[0]).at(-1).cells).toEqual(["c", "0.3", "b"]);
  },
);
