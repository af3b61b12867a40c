import fc from "fast-check";
import { describe, expect, it } from "vitest";
import MATCHING_EXAMPLES from "../../../src/families/matching/examples.ts";
import greedy from "../../../src/families/matching/lessons/greedy.lesson.ts";
import hungarian from "../../../src/families/matching/lessons/hungarian.lesson.ts";
import { methodForCall } from "../../../src/families/registry.ts";
import { toFailure } from "../../../src/graph/errors.ts";
import { seededRandom } from "../../../src/graph/random.ts";
import { call, createGraph } from "../../../src/index.ts";
import { eventName, SKIP } from "../../../src/trace/events.ts";
import { expectTeachable, runLesson, sceneAsData, sheetAsData, shownAt } from "../../support/lessons.ts";
import { anyProblem, fromMatrix } from "./cases.ts";

const example = (id) => MATCHING_EXAMPLES.find((each) => each.id === id).build().graph;
const stepsOf = ({ trace }) => Array.from({ length: trace.length }, (_, index) => trace.stepAt(index));
const kindsOf = (run) => stepsOf(run).map(({ kind }) => eventName(run.lesson.events, kind));
const presented = ({ lesson, context, answer }) => lesson.present(context, answer, []);
const lastFrame = ({ cursor, trace }) => cursor.seek(trace.length - 1);
const questionAt = ({ lesson, context, cursor, trace }, index) =>
  lesson.question(context, cursor.seek(index - 1), trace.stepAt(index));
const forAll = (numRuns, test) => fc.assert(fc.asyncProperty(anyProblem, test), { seed: 4, numRuns });

describe("the Hungarian lesson", () => {
  it("tells every kind of step on the examples", async () => {
    const runs = [
      await runLesson(hungarian, example("assignment")),
      await runLesson(hungarian, example("no-full-matching")),
    ];
    expect(new Set(runs.flatMap(kindsOf))).toEqual(new Set(hungarian.events.names));
    const [told] = runs.map(expectTeachable);
    expect(told[10].sentence).toMatch(
      /Ann – Drive comes closest, with a slack of 1\. Raise Ben and Ann and lower Cook by 1/,
    );
    expect(presented(runs[0]).sentence).toMatch(
      /weighs 15\. The pairs are Ann – Drive, Ben – Cook, Cleo – Paint and Dev – Sew/,
    );
    expect(runs[1].error.witness.nodes).toEqual(["Ann", "Ben", "Cleo"]);
  });

  it("replays to the best matching, with no slack ever below 0 and matched edges tight", () =>
    forAll(80, async ({ graph, top, least, divisor }) => {
      const run = await runLesson(hungarian, graph, { top_nodes: top });
      const shown = expectTeachable(run).slice(kindsOf(run).lastIndexOf("price"));
      for (const { text, role } of shown.flatMap(({ sheets }) => sheets[0].flat())) {
        expect(Number(text)).toBeGreaterThanOrEqual(0);
        if (role === "answer" || role === "settled" || role === "frontier") expect(text).toBe("0");
      }
      expect(run.error?.code).toBe(least === Infinity ? "NoFullMatching" : undefined);
      if (run.error) return;
      const { state } = lastFrame(run);
      expect([[...state.matched], [...state.dual]]).toEqual([[...run.answer.matched], [...run.answer.duals]]);
      expect(hungarian.check(run.context, run.answer)).toEqual([]);
      expect(presented(run).measures[0].value).toBeCloseTo(least / divisor, 12);
      expect(state.dualSum[0]).toBeCloseTo(least / divisor, 12);
    }));

  it("says how much cheaper an edge must be, as brute force does", () =>
    forAll(250, async ({ graph, top, rows, least, divisor, pairings, weigh, unitsOf }) => {
      fc.pre(least < Infinity && divisor !== 3);
      const { context, answer } = await runLesson(hungarian, graph, { top_nodes: top });
      graph.sources.forEach((source, edge) => {
        const ends = [graph.nodeIds[source], graph.nodeIds[graph.targets[edge]]];
        const weight = graph.edgeColumns.get("weight")[edge];
        const said = hungarian.whyNot(context, answer, edge);
        if (weight === null || (graph.directed && !top.includes(ends[0])))
          return expect(said).toMatch(/cannot be used/);
        const pair = String(rows.includes(ends[0]) ? ends : ends.toReversed());
        const forced = Math.min(...pairings.filter((pairs) => pairs.some((each) => String(each) === pair)).map(weigh));
        const extra = forced - unitsOf(...ends) + Math.round(weight * divisor) - least;
        if (extra === 0) expect(said).toMatch(/best matching\.|just as light/);
        else expect(said).toContain(extra === Infinity ? "No weight would help" : `must be ${extra / divisor} cheaper`);
      });
    }));

  it("rejects a spoilt answer", async () => {
    const { context, answer } = await runLesson(
      hungarian,
      fromMatrix([
        [1, 2, 9],
        [1, 5, 9],
      ]),
    );
    const rules = (spoilt) => hungarian.check(context, { ...answer, ...spoilt }).map(({ rule }) => rule);
    expect(rules({})).toEqual([]);
    expect(rules({ matched: Int32Array.of(0, 4, 0, 4, -1) })).toEqual(["matched-edge-not-tight"]);
    expect(rules({ matched: Int32Array.of(0, 3, 3, -1, -1) })).toEqual(["not-full"]);
    expect(rules({ duals: answer.duals.with(0, 7) })).toContain("duals-exceed-weight");
    expect(rules({ duals: answer.duals.with(4, -1) })).toEqual(["dual-out-of-range"]);
  });

  it("proves the answer by adding up the duals, and tabulates each round", async () => {
    const run = await runLesson(hungarian, example("assignment"));
    const proof = hungarian.prove(run.context, run.answer);
    expect(proof.paragraphs[1]).toContain("6 + 5 + 5 + 4 + (-3) + (-2) = 15");
    expect(sheetAsData(proof.sheets[0])[0].map(({ text }) => text)).toEqual(["0", "0", "", ""]);
    const { rounds } = run.trace;
    const row = hungarian.iterations.row(run.context, run.cursor.seek(rounds[2] - 1), run.trace.stepAt(rounds[1]));
    expect(row).toEqual(["Ben", "1", "Ben – Cook – Ann – Drive", ..."4 3 3 4 -1 0 0 0 13".split(" ")]);
    expect(hungarian.iterations.columns(run.context)).toHaveLength(row.length);
  });

  it("asks for the adjustment, and takes any tied column", async () => {
    const run = await runLesson(
      hungarian,
      fromMatrix([
        [1, 1, 5],
        [1, 4, 5],
        [1, 3, 9],
      ]),
    );
    expect(questionAt(run, kindsOf(run).indexOf("path")).right).toEqual([3, 4]);
    const adjustment = questionAt(run, kindsOf(run).indexOf("adjust"));
    expect([adjustment.right, adjustment.explain(5)]).toEqual([[2], expect.stringMatching(/Not 5.*r2 – c1/)]);
  });
});

describe("the greedy lesson", () => {
  it("goes wrong on its example, and shows the swap", async () => {
    const run = await runLesson(greedy, example("greedy-assignment"));
    expectTeachable(run);
    expect(new Set(kindsOf(run))).toEqual(new Set(greedy.events.names));
    expect(presented(run)).toMatchObject({ wrong: true, sentence: expect.stringMatching(/12, but the best weighs 8/) });
    const { edges } = sceneAsData(run.context.graph, greedy.prove(run.context, run.answer).scene);
    expect(edges.filter(([mark]) => mark?.role === "fault")).toHaveLength(3);
    expect(greedy.whyNot(run.context, run.answer, 1)).toMatch(/Ann – Cook was taken first.*less than 1/);
  });

  it("is marked wrong exactly when it is", () =>
    forAll(120, async ({ graph, top, rows, least, divisor }) => {
      fc.pre(least < Infinity);
      const run = await runLesson(greedy, graph, { top_nodes: top });
      const { wrong, measures } = presented(run);
      expect(wrong).toBe(measures[1].value < rows.length || Math.round(measures[0].value * divisor) > least);
      expect(greedy.check(run.context, run.answer).length > 0).toBe(wrong);
      expect(greedy.prove(run.context, run.answer).paragraphs[0].includes("not optimal")).toBe(wrong);
      expect([...lastFrame(run).state.matched]).toEqual([...run.answer.matched]);
    }));

  it("takes either end of any tied edge as the next", async () => {
    const run = await runLesson(
      greedy,
      fromMatrix([
        [1, 2, 2],
        [2, 2, 1],
      ]),
    );
    expect(questionAt(run, 1).right.toSorted()).toEqual([0, 1, 2, 4]);
  });
});

describe.each([hungarian, greedy])("$id", (lesson) => {
  it("draws steps that stand for many", async () => {
    const random = seededRandom(1);
    const graph = fromMatrix(
      Array.from({ length: 30 }, () => Array.from({ length: 30 }, () => Math.floor(random() * 99))),
    );
    const run = await runLesson(lesson, graph, {}, 40_000);
    const index = stepsOf(run).findIndex(({ kind }) => kind === SKIP);
    expect(shownAt(run, index).variables.pairs).toBeLessThanOrEqual(30);
  });

  it("stands for the catalog call, with no top side until one is picked", async () => {
    const { context } = await runLesson(lesson, example("assignment"), { top_nodes: [] });
    const { name, args } = lesson.toCall(context.args);
    expect(call(context.graph, name, args).Ann).toBe("Drive");
    expect([methodForCall({ name, args }, lesson.id).args, lesson.calls.find((call) => call !== name)]).toEqual([
      args,
      undefined,
    ]);
  });
});

describe("fixes", () => {
  const graphOf = (text, directed = false) =>
    createGraph({ directed, edges: text.split(" ").map((pair) => [...pair]) });

  it.each([
    [graphOf("ax by"), {}, "Put a and b on the top side"],
    [graphOf("xa xb yb"), { top_nodes: ["a"] }, "Put a and b on the top side"],
    [graphOf("ax ay"), { top_nodes: ["a", "x"] }, "Find the sides from the graph"],
    [graphOf("ab bc ca"), {}, "Delete c – a"],
    [graphOf("ax aa xx"), {}, "Delete the self-loops"],
    [graphOf("ax bx yb", true), {}, "Make undirected"],
    [example("no-full-matching"), {}, "Let one of them go without a partner"],
    [graphOf("ax bx cx cy cz cw"), { top_nodes: [..."xyzw"] }, "Let one of them go without a partner"],
    [example("no-full-matching"), { top_nodes: ["Ann", "Ben", "Cleo", "Dev"] }, "Delete Cleo"],
  ])("get past refusal %#", async (graph, args, label) => {
    const { context, error } = await runLesson(hungarian, graph, args);
    const fixes = hungarian.fixes(context, toFailure(error));
    expect(fixes.map((fix) => fix.label)).toContain(label);
    const fix = fixes.find((each) => each.label === label);
    expect((await runLesson(hungarian, fix.edit?.(graph) ?? graph, { ...args, ...fix.args })).error).toBeUndefined();
  });
});
