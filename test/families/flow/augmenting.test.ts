import { expect, test } from "vitest";
import { findExample } from "../../../src/families/examples.ts";
import { dinic } from "../../../src/families/flow/kernels/dinic.ts";
import { fordFulkerson } from "../../../src/families/flow/kernels/ford-fulkerson.ts";
import { leastFlow, networkOf } from "../../../src/families/flow/model/network.ts";
import { readProblem } from "../../../src/families/flow/model/problem.ts";
import { maximumFlowValue } from "../../../src/index.ts";
import { findLesson, runLesson, shownAt } from "../../support/lessons.ts";
import { longPath } from "../../support/long-path.ts";
import { ENDS, graphOf, mediumProblem, network } from "./networks.ts";

const IN_TURN = { ...ENDS, edge_order: "in-turn" };
const thinMiddle = (size) => network(`s a ${size} 0, s b ${size} 0, a b 1 0, a t ${size} 0, b t ${size} 0`);
const countOf = ({ lesson, summary }, name) => summary.counts[lesson.events.kind[name]];
const warningsOf = ({ lesson, context, answer }) => lesson.present(context, answer, []).warnings;

function phasesOf({ lesson, context, cursor, trace }) {
  const opens = (at) => at < trace.length && trace.stepAt(at).kind === lesson.events.kind.phase;
  const starts = [...Array(trace.length).keys()].filter(opens);
  return starts.map((start, at) =>
    lesson.iterations.row(context, cursor.seek((starts[at + 1] ?? trace.length) - 1), trace.stepAt(start)),
  );
}

test("the thin middle edge costs Ford-Fulkerson a path for each unit, and Edmonds-Karp two in all", async () => {
  const { build, args } = findExample("ford-fulkerson");
  const runs = await Promise.all([
    runLesson(findLesson("ford-fulkerson"), build().graph, args),
    runLesson(findLesson("ford-fulkerson"), thinMiddle(1000), IN_TURN),
    runLesson(findLesson("edmonds-karp"), thinMiddle(1000), ENDS),
  ]);
  expect(runs.map((run) => [countOf(run, "bottleneck"), warningsOf(run)])).toEqual([
    [20, []],
    [2000, []],
    [2, []],
  ]);
});

test("on huge capacities Ford-Fulkerson stops early, says so, and still ends at the maximum", async () => {
  const run = await runLesson(findLesson("ford-fulkerson"), thinMiddle(1e12), IN_TURN);
  expect([run.answer.value, run.lesson.check(run.context, run.answer)]).toEqual([2e12, []]);
  expect([countOf(run, "path"), countOf(run, "shortestPath")]).toEqual([2500, 2]);
  expect(warningsOf(run)).toEqual([expect.stringContaining("stopped after 2,500 paths")]);
  expect(shownAt(run, run.trace.length - 10).sentence).toMatch(/^After 2,500 paths the flow is 2500/);
});

test("Dinic's example has the phases that its note gives", async () => {
  const { build, args } = findExample("dinic");
  expect(phasesOf(await runLesson(findLesson("dinic"), build().graph, args))).toEqual([
    ["1", "3", "3", "14", "14"],
    ["2", "4", "1", "5", "19"],
    ["3", "∞", "0", "0", "19"],
  ]);
});

test.each([1, 2, 3, 4, 5])(
  "on network %i, each phase needs longer paths, and taking turns loses nothing",
  async (seed) => {
    const graph = graphOf(mediumProblem("maximum", seed));
    const levels = phasesOf(await runLesson(findLesson("dinic"), graph, ENDS)).map(([, level]) => Number(level));
    expect(levels.slice(0, -1)).toEqual([...new Set(levels.slice(0, -1))].sort((a, b) => a - b));
    const { answer } = await runLesson(findLesson("ford-fulkerson"), graph, IN_TURN);
    expect(answer.value).toBe(maximumFlowValue(graph, "s", "t"));
  },
);

test("both kernels survive a path of a million nodes", () => {
  const long = networkOf(readProblem(longPath(), "maximum", { source: "0", target: "999999", capacity: null }));
  const [byLevels, byDepth] = [leastFlow(long), leastFlow(long)];
  dinic(long, byLevels);
  fordFulkerson(long, byDepth, { inTurn: false, mostPaths: 2 });
  expect([byLevels, byDepth].map((flow) => flow.every((amount) => amount === 1))).toEqual([true, true]);
}, 60_000);
