import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findExample } from "../../../src/families/examples.ts";
import { call } from "../../../src/index.ts";
import { expectTeachable, findLesson, runLesson, sceneAsData, sheetAsData, shownAt } from "../../support/lessons.ts";
import { gridGraph, smallGraphs } from "./brute-force.ts";

const runExample = (id) => runLesson(findLesson(id), findExample(id).build().graph, findExample(id).args);

const SECOND_ROW = {
  "bidirectional-dijkstra": ["backward", "T", "0", "12", "M"],
  "k-shortest-paths": ["2", "S → A → D → T", "8", "9 and 12"],
};

describe.each(["bidirectional-dijkstra", "k-shortest-paths"].map(findLesson))("$id", (lesson) => {
  test("teaches any graph, and ends with the call's own answer", () =>
    fc.assert(
      fc.asyncProperty(smallGraphs(0, 4), async ({ graph, ids }) => {
        const run = await runLesson(lesson, graph, { source: ids[0], target: ids.at(-1) });
        const { context, answer, error } = run;
        const { name, args } = lesson.toCall(context.args);
        expectTeachable(run);
        if (error) return void expect(() => call(graph, name, args)).toThrow(error.message);
        expect([lesson.toResult(context, answer), lesson.check(context, answer)]).toEqual([
          call(graph, name, args),
          [],
        ]);
        const said = [lesson.prove(context, answer), lesson.present(context, answer, [1])].map((shown) => [
          shown.paragraphs ?? shown.sentence,
          sceneAsData(graph, shown.scene),
          shown.sheets.map(sheetAsData),
        ]);
        expect(JSON.stringify(said)).not.toMatch(/undefined|NaN|Infinity/);
      }),
      { seed: 5, numRuns: 60 },
    ));

  test("tells every kind of step in its example, and fills the iteration table", async () => {
    const { context, trace, cursor, summary } = await runExample(lesson.id);
    expect(lesson.events.names.filter((name) => summary.counts[lesson.events.kind[name]] === 0)).toEqual([]);
    const row = lesson.iterations.row(context, cursor.seek(trace.rounds[2] - 1), trace.stepAt(trace.rounds[1]));
    expect(row).toEqual(SECOND_ROW[lesson.id]);
  });

  test("shows a run whose steps stand for many", async () => {
    const run = await runLesson(lesson, gridGraph(9), { source: "0", target: "80" }, 3000);
    expect(run.summary.coarseFrom).toBeGreaterThan(0);
    for (let at = 0; at < run.trace.length; at++) expect(shownAt(run, at).sentence).not.toMatch(/undefined|NaN/);
  });
});

test("the first meeting is not the answer, and the check would catch it", async () => {
  const { lesson, context, answer } = await runExample("bidirectional-dijkstra");
  expect(lesson.present(context, answer, []).sentence).toMatch(/length 11: S → A → B → T.*first met at M.*length 12/);
  expect(lesson.check(context, { ...answer, nodes: [0, 1, 2], length: 12 })[0].rule).toBe("path-not-shortest");
});

test("the pager turns through Yen's routes, and stops at the last", async () => {
  const { lesson, context, answer } = await runExample("k-shortest-paths");
  const pages = [0, 1, 2, 3, 99].map((page) => lesson.present(context, answer, [page]));
  expect(pages.map(({ sentence }) => Number(/length (\d+)/.exec(sentence)[1]))).toEqual([7, 8, 9, 10, 10]);
  expect(pages.map(({ pager }) => pager.hasNext)).toEqual([true, true, true, false, false]);
  expect(lesson.check(context, { ...answer, paths: answer.paths.slice(1) })[0].rule).toBe("path-left-out");
});
