import { expect, test } from "vitest";
import { requireEntry } from "../../../src/families/catalog.ts";
import { call } from "../../../src/index.ts";
import { findLesson, runLesson } from "../../support/lessons.ts";
import { fits, graphOf, isSafe, least, nearest, randomFrom, RUNS, sum, tenths, verdictOf } from "./oracle.ts";

const NAME = "minimum_weight_full_matching";
const ARGS = { top_nodes: ["0", "1", "2"], weight: "weight" };

const choices = (columns, count) =>
  count === 0
    ? [[]]
    : columns.flatMap((column) =>
        choices(
          columns.filter((each) => each !== column),
          count - 1,
        ).map((rest) => [column, ...rest]),
      );

test("assignments are exact where they fit, say where they do not, and are judged without rounding", async () => {
  const seen = new Set();
  for (let seed = 0; seed < 2 * RUNS; seed++) {
    const [random, columns, at] = [randomFrom(seed), [3, 4, 5, 6].slice(0, 3 + (seed % 2)), `seed ${seed}`];
    const weightOf = () => (random.below(8) === 0 ? -1 : 1) * random.number() + 0;
    const edges = [0, 1, 2].flatMap((u) => columns.map((v) => ({ u, v, weight: weightOf() })));
    const graph = graphOf(3 + columns.length, edges, { directed: false });
    const weightsOf = (partners) => edges.filter(({ u, v }) => Number(partners[u]) === v).map(({ weight }) => weight);
    const totalOf = (partners) => sum(weightsOf(partners).map(tenths));
    const all = choices(columns, 3);
    const best = least(all.map(totalOf));
    const isExact = all.every((partners) => totalOf(partners) > best || weightsOf(partners).every(isSafe));

    expect(totalOf(call(graph, NAME, ARGS)), at).toBe(best);
    const note = requireEntry(NAME).rounding(graph, ARGS);
    seen.add(note === undefined);
    if (isExact) expect(note === undefined, at).toBe(fits(best));
    for (const partners of all) {
      const verdict = verdictOf(
        graph,
        NAME,
        ARGS,
        partners.map((column, row) => [row, column]),
      );
      expect(verdict, at).not.toBe(totalOf(partners) === best ? "wrong" : "right");
      if (isExact && weightsOf(partners).every(isSafe)) expect(verdict, at).not.toBe("unclear");
    }
    const { lesson, context, answer } = await runLesson(findLesson("hungarian"), graph, ARGS);
    const { measures, warnings } = lesson.present(context, answer, []);
    expect([measures[0].value, lesson.check(context, answer)], at).toEqual([nearest(best), []]);
    if (!fits(best)) expect(warnings.join(), at).toContain("may be rounded");
  }
  expect(seen.size).toBe(2);
});
