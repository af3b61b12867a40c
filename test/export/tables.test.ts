import Papa from "papaparse";
import { expect, test } from "vitest";
import { readArgs } from "../../src/contracts/params.ts";
import { requireEntry } from "../../src/families/catalog.ts";
import { createGraph } from "../../src/graph/builder.ts";
import { effectiveArgs } from "../../src/store/setup.ts";
import { iterationTable, TABLE_WRITERS } from "../../src/ui/export/iteration-table.ts";
import writeResult from "../../src/worker/jobs/write-result.ts";
import { findLesson, runLesson } from "../support/lessons.ts";
import { AWKWARD, exampleCalls, randomCalls } from "./subjects.ts";

const { signal } = new AbortController();
const tableOf = async (run, format) => (await iterationTable(run, format, signal)).blob.text();

const RUNS = await Promise.all(
  [...exampleCalls(), ...randomCalls(4)].map(async ({ graph, setup, ...rest }) => ({
    ...rest,
    ...(await runLesson(findLesson(setup.lesson), graph, effectiveArgs(graph, setup))),
  })),
);

async function resultOf({ lesson, context: { graph, args }, answer }, format = "json") {
  const shown = { method: lesson.id, args, answer };
  const { blob, notes } = await writeResult({ ...lesson.toCall(args), format, labels: true, shown }, { graph });
  return { text: await blob.text(), notes };
}

test("Dijkstra's table has a row for each settled node", async () => {
  const edges = [
    ["a", "b", 1],
    ["a", "c", 5],
    ["b", "c", 2],
  ];
  const run = await runLesson(findLesson("dijkstra"), createGraph({ edges }), { sources: ["a"] });
  const rows = Papa.parse((await tableOf(run, "csv")).trim()).data;
  expect(rows[0]).toEqual(["Settled", "Distance", "a", "b", "c"]);
  expect(rows.slice(1).map((row) => [row[0], row[1], parseInt(row[4])])).toEqual([
    ["a", "0", 5],
    ["b", "1", 3],
    ["c", "3", 3],
  ]);
});

test("in every lesson, awkward names break no row or cell", async () => {
  for (const run of RUNS.filter(({ trace }) => trace.length > 0 && trace.length < 1000)) {
    const rows = Papa.parse((await tableOf(run, "csv")).slice(0, -1), { delimiter: ",", newline: "\n" }).data;
    const widths = rows.map(() => rows[0].length);
    const cellCounts = (lines, divider) => lines.map((line) => line.replace(/\\./g, "").split(divider).length);
    expect(
      rows.map(({ length }) => length),
      run.title,
    ).toEqual(widths);
    expect(rows.flat().filter((cell) => /^[=@]/.test(cell))).toEqual([]);
    const markdown = (await tableOf(run, "markdown")).trim().split("\n").toSpliced(1, 1);
    expect(
      cellCounts(markdown, "|").map((count) => count - 2),
      run.title,
    ).toEqual(widths);
    for (const part of (await tableOf(run, "latex")).split("\\medskip")) {
      const lines = part.split("\n").filter((line) => line.endsWith("\\\\"));
      expect(new Set(cellCounts(lines, "&")), run.title).toEqual(new Set([/\{(l+)\}/.exec(part)[1].length]));
    }
  }
});

test("Markdown leaves no markup live", () => {
  const text = TABLE_WRITERS.markdown([[...AWKWARD, "![x](http://a.b)", "**bold**"]]).split("\n")[0];
  expect(text.replace(/\\./g, "")).not.toMatch(/[<>[\]*_`$&\\\p{Cc}]|:\/\//u);
  expect(text).toContain("\\_\\_proto\\_\\_");
});

test("each lesson's exported answer is optimal, with no doubt about ties", async () => {
  const right = RUNS.filter(({ lesson, context, answer }) => answer && !lesson.present(context, answer, []).wrong);
  const small = right.filter(
    ({ call, context }) => call.name !== "all_shortest_paths" || context.graph.nodeIds.length < 20,
  );
  expect(small.length).toBeGreaterThan(100);
  for (const run of small) {
    const { text, notes } = await resultOf(run);
    const { name, params, verify } = requireEntry(run.call.name);
    expect(
      verify?.(run.context.graph, readArgs(name, params, run.call.args), JSON.parse(text)) ?? [],
      run.title,
    ).toEqual([]);
    expect(notes, run.title).toEqual([]);
  }
});

test("where flows tie, the export is the one that the method found", async () => {
  const edges = ["s a", "s b", "a m", "b m", "m t"].map((pair) => [...pair.split(" "), { capacity: 1 }]);
  const graph = createGraph({ directed: true, edges });
  const run = await runLesson(findLesson("edmonds-karp"), graph, { source: "s", target: "t" });
  for (const flow of [
    [1, 0, 1, 0, 1],
    [0, 1, 0, 1, 1],
  ]) {
    const { text } = await resultOf({ ...run, answer: { ...run.answer, flow: Float64Array.from(flow) } });
    expect(JSON.parse(text)[1].s).toEqual({ a: flow[0], b: flow[1] });
  }
});
