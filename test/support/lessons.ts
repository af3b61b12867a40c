import { expect } from "vitest";
import { readArgs } from "../../src/contracts/params.ts";
import { loadLesson, METHODS } from "../../src/families/registry.ts";
import { lineOf, sentenceOf } from "../../src/teaching/explain.ts";
import { Cursor } from "../../src/trace/cursor.ts";
import { Recorder } from "../../src/trace/recorder.ts";
import { Trace } from "../../src/trace/trace.ts";

export const LESSONS = await Promise.all(METHODS.map(({ id }) => loadLesson(id)));
export const findLesson = (id) => LESSONS.find((lesson) => lesson.id === id);

/** Runs a lesson as the worker does. A refusal comes back as `error`, with the steps that led to it. */
export async function runLesson(lesson, graph, args = {}, cap = undefined, tools = {}) {
  const context = { graph, args: readArgs(lesson.id, lesson.params, args) };
  const trace = new Trace();
  const recorder = new Recorder((chunk) => trace.append(chunk), cap);
  let answer, error;
  try {
    answer = structuredClone(await lesson.solve(context, recorder, { progress() {}, ...tools }));
  } catch (thrown) {
    error = thrown;
  }
  const summary = recorder.finish();
  return { lesson, context, trace, summary, answer, error, cursor: new Cursor(trace) };
}

export function sheetAsData(sheet) {
  const rows = Array.from({ length: sheet.rowCount }, (_, row) => row);
  if (sheet.type === "table") return [sheet.columns, ...rows.map((row) => sheet.row(row))];
  return rows.map((row) => Array.from({ length: sheet.columnCount }, (_, column) => sheet.cell(row, column)));
}

export function sceneAsData(graph, scene) {
  const shown = scene.derived?.graph ?? graph;
  return {
    nodes: shown.nodeIds.map((_, node) => [scene.node?.(node), scene.badge?.(node)]),
    edges: Array.from(shown.sources, (_, edge) => [scene.edge?.(edge), scene.edgeLabel?.(edge)]),
  };
}

/** Everything that the app shows at one step, as plain data. */
export function shownAt({ lesson, context, cursor }, index) {
  const frame = cursor.seek(index);
  const aside = lesson.aside?.(context, frame);
  return {
    sentence: sentenceOf(lesson, context, frame),
    line: lineOf(lesson, frame.step.kind),
    scene: sceneAsData(context.graph, lesson.scene(context, frame)),
    aside: aside && sceneAsData(context.graph, aside.scene),
    sheets: lesson.sheets(context, frame).map(sheetAsData),
    variables: lesson.variables(context, frame),
  };
}

/** Checks that every step has a sentence and a pseudocode line, and looks the same going back as going forward, and that every question has an answer. */
export function expectTeachable(run) {
  const forward = Array.from({ length: run.trace.length }, (_, index) => shownAt(run, index));
  for (let index = forward.length - 1; index >= 0; index--) {
    expect(shownAt(run, index)).toEqual(forward[index]);
    expect(forward[index].sentence).toMatch(/\w.*[.!?]$/);
    expect(forward[index].sentence).not.toMatch(/undefined|NaN|Infinity/);
    expect(run.lesson.pseudocode[forward[index].line]).toBeTruthy();
  }
  for (let index = 1; index < forward.length; index++) {
    const question = run.lesson.question?.(run.context, run.cursor.seek(index - 1), run.trace.stepAt(index));
    if (!question) continue;
    expect(question.right).not.toEqual([]);
    expect(`${question.right} ${question.prompt} ${question.explain(0)}`).not.toMatch(/^ |undefined|NaN/);
  }
  return forward;
}
