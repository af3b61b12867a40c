import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { call } from "../../../src/families/catalog.ts";
import FLOW_EXAMPLES from "../../../src/families/flow/examples.ts";
import { solveFlow } from "../../../src/families/flow/kernels/solve.ts";
import { readProblem } from "../../../src/families/flow/model/problem.ts";
import { setEdgeValues } from "../../../src/graph/edits.ts";
import { edgeAttribute } from "../../../src/graph/graph.ts";
import { sentenceOf } from "../../../src/teaching/explain.ts";
import { eventName, SKIP } from "../../../src/trace/events.ts";
import {
  expectTeachable,
  LESSONS as ALL_LESSONS,
  runLesson,
  sceneAsData,
  sheetAsData,
  shownAt,
} from "../../support/lessons.ts";
import { argsOf, bruteForce, ENDS, graphOf, mediumProblem, network, score, smallProblems } from "./networks.ts";

const LESSONS = ALL_LESSONS.filter((lesson) => lesson.goal);
const GOAL_OF = {
  "maximum-flow": "maximum",
  "cheapest-maximum-flow": "cheapest-maximum",
  "supply-and-demand": "demands",
};
const lessonOf = (id) => LESSONS.find((lesson) => lesson.id === id);
const kindsOf = ({ lesson, trace }) =>
  Array.from({ length: trace.length }, (_, at) => eventName(lesson.events, trace.stepAt(at).kind));

function runExample(id) {
  const { lesson, build, args } = FLOW_EXAMPLES.find((example) => example.id === id);
  return runLesson(lessonOf(lesson), build().graph, args);
}

/** Between them: flow taken back, a negative cycle, a lower bound, decimals, a dead end and a refusal. */
const TOURS = [
  network("s a 4 1, a b 4 1, b t 4 1, s c 3 2, c d 5 2, d b 3 2, a e 3 3, e f 5 3, f t 3 3", { s: -7, t: 7 }),
  network("s a 0.9 1, a t 0.2 9, a b 0.5 -0.3, b a 0.1 0.1, b t 0.4 1 0.1, s b 0.3 7, s x 1 0", { s: -0.5, t: 0.5 }),
  network("s a 5 1, a t 5 5, a b 2 1, b t 3 1", { s: -5, t: 5 }),
  network("s a - 1, a t - 1", { a: -1, s: 1 }),
];

describe.each(LESSONS.map((lesson) => [lesson.id, lesson]))("%s", (_, lesson) => {
  const goal = GOAL_OF[lesson.task];
  const run = (graph, cap) => runLesson(lesson, graph, argsOf(goal), cap);

  test("tells every kind of step, the same going back as going forward", async () => {
    const runs = await Promise.all(TOURS.map((graph) => run(graph)));
    runs.forEach(expectTeachable);
    // Ford-Fulkerson tells these only after thousands of paths.
    const usual = lesson.events.names.filter((name) => name !== "limit" && name !== "shortestPath");
    expect(new Set(runs.flatMap(kindsOf))).toEqual(new Set(usual));
    for (const line of lesson.pseudocode) expect(line.length).toBeLessThanOrEqual(48);
  });

  test("matches brute force, and its steps lead to its answer", async () => {
    const property = fc.asyncProperty(smallProblems(goal), async (problem) => {
      const { code, value, cost } = bruteForce(problem);
      const { answer, error, context, cursor, trace } = await run(graphOf(problem));
      expect(error && (error.code ?? error)).toBe(code);
      for (let at = 0; at < trace.length; at++) {
        expect(sentenceOf(lesson, context, cursor.seek(at))).not.toMatch(/undefined|NaN|Infinity/);
      }
      if (code) return;
      expect(score(problem, answer.flow)).toMatchObject({ value, cost });
      expect(lesson.check(context, answer)).toEqual([]);
      // The step before the closing one already shows the whole answer.
      const { state } = cursor.seek(trace.length - 2);
      expect([[...state.flow], state.cost[0]]).toEqual([[...answer.flow], answer.cost]);
    });
    await fc.assert(property, { seed: 6, numRuns: Number(process.env.RUNS ?? 50) });
  });

  test("agrees with the library on larger networks, in whole numbers and floats", async () => {
    for (let seed = 0; seed < Number(process.env.RUNS ?? 40) / 10; seed++) {
      const scale = seed % 2 ? Math.PI : 1;
      const graph = graphOf(
        mediumProblem(goal, seed),
        (amount) => amount * scale,
        (price) => price / scale,
      );
      const { answer, context, error } = await run(graph);
      if (error) expect(() => solveFlow(readProblem(graph, goal, argsOf(goal)))).toThrow(/No flow fits/);
      if (error) continue;
      const best = solveFlow(readProblem(graph, goal, argsOf(goal)));
      expect(answer.value).toBeCloseTo(best.value, 7);
      expect(answer.cost).toBeCloseTo(best.cost, 7);
      expect(lesson.check(context, answer)).toEqual([]);
    }
  });

  test("presents and proves its answer, and its check rejects a spoilt one", async () => {
    const { answer, context } = await run(TOURS[2]);
    const shown = [lesson.present(context, answer, []), lesson.prove(context, answer)];
    const data = shown.map(({ scene, sheets }) => [sceneAsData(context.graph, scene), sheets.map(sheetAsData)]);
    expect(JSON.stringify([shown, data])).not.toMatch(/undefined|NaN/);
    expect(shown[0].measures[0].value).toBe(goal === "maximum" ? 5 : 24);
    const rules = (changes) => lesson.check(context, { ...answer, ...changes }).map(({ rule }) => rule);
    expect(rules({ flow: answer.flow.with(0, 4) })).not.toEqual([]);
    expect(rules({ value: 6 })).toEqual(["wrong-value"]);
    if (goal !== "demands")
      expect(rules({ side: answer.side.with(context.graph.nodeIds.indexOf("b"), 1) })).toEqual(["cut-not-tight"]);
    if (goal !== "maximum")
      expect(rules({ flow: Float64Array.of(5, 5, 0, 0), cost: 30 })).toContain("negative-reduced-cost");
  });

  test("asks what the next step shows, and fills the iteration table", async () => {
    const { context, cursor, trace } = await run(TOURS[0]);
    let asked = 0;
    for (let at = 1; at < trace.length; at++) {
      const question = lesson.question(context, cursor.seek(at - 1), trace.stepAt(at));
      if (!question) continue;
      asked++;
      expect(question.prompt + question.explain(0)).not.toMatch(/undefined|NaN/);
      if (question.expects === "node") expect(question.right).toContain(trace.stepAt(at).node);
      else expect(sentenceOf(lesson, context, cursor.seek(at))).toContain(String(question.right[0]));
    }
    const ends = [...trace.rounds.slice(1), trace.length];
    const rows = trace.rounds.map((opening, round) =>
      lesson.iterations.row(context, cursor.seek(ends[round] - 1), trace.stepAt(opening)),
    );
    const widths = rows.filter(Boolean).map((row) => row.length);
    expect(new Set(widths)).toEqual(new Set([lesson.iterations.columns(context).length]));
    expect(asked + widths.length).toBeGreaterThan(1);
  });

  test("copes with coarse steps, and names a call that it can show", async () => {
    const coarse = await run(graphOf(mediumProblem(goal, 0)), 3000);
    const skipped = Array.from({ length: coarse.trace.length }, (_, at) => at).find(
      (at) => coarse.trace.stepAt(at).kind === SKIP,
    );
    expect(shownAt(coarse, skipped ?? coarse.trace.length - 1).scene.edges).toHaveLength(125);
    expect(coarse.cursor.seek(coarse.trace.length - 1).state.flow).toEqual(coarse.answer.flow);
    const named = lesson.toCall(coarse.context.args);
    expect(call(TOURS[2], named.name, named.args)).toBeTruthy();
    expect(lesson.fromCall(named)).toEqual(named.args);
  });
});

describe("the examples", () => {
  test.each([
    ["maximum-flow", { value: 15 }],
    ["undo-flow", { value: 7 }],
    ["min-cost-flow", { value: 28, cost: 373 }],
    ["cycle-cancelling", { value: 6, cost: 39 }],
    ["supply-and-demand", { value: 12, cost: 53 }],
  ])("%s gives %j", async (id, totals) => {
    expect((await runExample(id)).answer).toMatchObject(totals);
  });

  test("unmet-demand blames the two shops", async () => {
    const { error } = await runExample("unmet-demand");
    expect(error.message).toBe("No flow fits: S2 and S3 must take in 7, but the 2 edges into them can carry only 6.");
  });

  test("undo-flow shows flow being taken back in both pictures", async () => {
    const run = await runExample("undo-flow");
    const { scene, aside, sentence } = shownAt(run, kindsOf(run).indexOf("takeBack"));
    expect(sentence).toBe("Flow is taken back from a → b: it now carries 4 - 3 = 1.");
    expect(scene.edges[1]).toEqual([{ role: "fault", direction: -1, width: 1 }, "1/4"]);
    expect(aside.edges).toContainEqual([{ role: "fault" }, "1"]);
  });
});

test("an undirected edge can have its flow turned round", async () => {
  const graph = network("s a 1, a b 1, b t 1, s c 2, c d 2, d b 2, a e 2, e f 2, f t 2", {}, false);
  const sentences = expectTeachable(await runLesson(lessonOf("edmonds-karp"), graph, ENDS)).map(
    ({ sentence }) => sentence,
  );
  expect(sentences).toContain("Flow is taken back from a → b: its 1 is undone, and 1 goes the other way.");
  expectTeachable(await runLesson(lessonOf("push-relabel"), graph, ENDS));
});

test("the proof says so when a huge cost was worked as a smaller one", async () => {
  const graph = network("s a 2 0, a t 1 1e18, a t 1 2");
  const { lesson, context, answer } = await runLesson(lessonOf("successive-shortest-paths"), graph, ENDS);
  expect(lesson.check(context, answer)).toEqual([]);
  expect(lesson.prove(context, answer).paragraphs.at(-1)).toContain("is worked as 10.");
});

test.each([
  ["cycle-cancelling", 25, 1 / Math.PI],
  ["demands-cycle-cancelling", 19, 1 / Math.PI],
  ["successive-shortest-paths", 25, 0],
])("%s does not take turns on an edge that rounding left barely open", (id, seed, factor) => {
  const goal = GOAL_OF[lessonOf(id).task];
  const graph = graphOf(
    mediumProblem(goal, seed),
    (amount) => amount * Math.PI,
    (price) => price * factor,
  );
  let steps = 0;
  const tracer = { register: () => 0, set() {}, step: () => ++steps < 20_000 || expect.unreachable() };
  const context = { graph, args: argsOf(goal) };
  expect(lessonOf(id).check(context, lessonOf(id).solve(context, tracer, { progress() {} }))).toEqual([]);
});

test("progress is the share of the flow that has been sent", () => {
  const shares = [];
  const tracer = { register: () => 0, set() {}, step() {} };
  lessonOf("edmonds-karp").solve({ graph: TOURS[0], args: ENDS }, tracer, { progress: (share) => shares.push(share) });
  expect(shares).toEqual([4 / 7, 1]);
});

test("either of two equally near nodes may be settled next", async () => {
  const run = await runLesson(
    lessonOf("successive-shortest-paths"),
    network("s a 1 2, s b 1 2, a t 1 1, b t 1 1"),
    ENDS,
  );
  const at = kindsOf(run).indexOf("settle", kindsOf(run).indexOf("improve"));
  expect(run.lesson.question(run.context, run.cursor.seek(at - 1), run.trace.stepAt(at)).right).toEqual([1, 2]);
});

test("whyNot gives the very price at which an edge joins", async () => {
  let priced = 0;
  for (let seed = 0; seed < 3; seed++) {
    const graph = graphOf(mediumProblem("demands", seed, 8));
    const { lesson, context, answer } = await runLesson(lessonOf("demands-network-simplex"), graph);
    answer.flow.forEach((_, edge) => {
      const price = lesson.whyNot(context, answer, edge).match(/cheaper, at (\S+),/)?.[1];
      if (price === undefined || !edgeAttribute(graph, edge, "capacity")) return;
      priced++;
      const carried = (by) =>
        solveFlow(readProblem(setEdgeValues(graph, "weight", [[edge, Number(price) + by]]), "demands", {})).flow[edge];
      expect([carried(0.5), carried(-0.5) > 0]).toEqual([0, true]);
    });
  }
  expect(priced).toBeGreaterThan(10);
});

test.each([
  ["successive-shortest-paths", network("s a 2 1, t a 2 1", {}, false), "Make directed"],
  ["edmonds-karp", network("s t - 4"), "Use “weight” as the capacity"],
  ["cycle-cancelling", network("s t 1 1, a a - -1"), "Give every edge a capacity of 1"],
  ["demands-network-simplex", network("a b 9 1", { a: -5, b: 3 }), "Add a node that takes the spare 2"],
  ["demands-network-simplex", network("a b 9 1", { a: -3, b: 5 }), "Add a node that supplies the missing 2"],
  ["demands-cycle-cancelling", network("a b 1 1", { a: -3, b: 3 }), "Lift the capacity of the marked edge"],
  ["network-simplex", network("s t 1 1, a t 2 1 1"), "Remove the lower bounds"],
])("%s offers a fix that works (%#)", async (id, graph, label) => {
  const args = argsOf(GOAL_OF[lessonOf(id).task]);
  const { lesson, context, error } = await runLesson(lessonOf(id), graph, args);
  const [fix] = lesson.fixes(context, error);
  expect(fix.label).toBe(label);
  expect((await runLesson(lesson, fix.edit?.(graph) ?? graph, { ...args, ...fix.args })).error).toBeUndefined();
});
