import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findExample } from "../../../src/families/examples.ts";
import { call, createGraph, hopcroftKarpMatching, maximumCardinalityMatching, verify } from "../../../src/index.ts";
import { checked, replayed } from "../../checking/graphs.ts";
import { expectTeachable, findLesson, runLesson, sceneAsData, sheetAsData, shownAt } from "../../support/lessons.ts";

const [BIPARTITE, GENERAL] = ["hopcroft_karp_matching", "maximum_cardinality_matching"];
const range = (length) => Array.from({ length }, (_, at) => at);
const idOf = (node) => ["__proto__", "0", "e e"][node] ?? `n${node}`;
const graphOf = (text) => createGraph({ edges: text.split(", ").map((edge) => edge.split(" ")) });

/** Multigraphs with loops and several pieces. With sides, the even nodes are on top and some graphs are directed. */
const problems = (name, most) =>
  fc
    .record({
      size: fc.integer({ min: 2, max: most }),
      directed: fc.boolean(),
      picks: fc.array(fc.tuple(fc.nat(999), fc.nat(999)), { maxLength: 2 * most, size: "max" }),
    })
    .map(({ size, picks, ...drawn }) => {
      const sided = name === BIPARTITE;
      const directed = sided && drawn.directed;
      const edges = picks.map((ends) => ends.map((end) => end % size)).filter(([u, v]) => !sided || (u + v) % 2);
      const nodes = range(size).map(idOf);
      return {
        graph: createGraph({ directed, multigraph: true, nodes, edges: edges.map((ends) => ends.map(idOf)) }),
        args: sided ? { top_nodes: nodes.filter((_, node) => node % 2 === 0) } : {},
        edges,
        usable: edges.filter(([u, v]) => u !== v && !(directed && u % 2)),
      };
    });

function everyMatching(edges) {
  const found = new Map([[0, []]]);
  for (const [u, v] of edges) {
    const ends = (1 << u) | (1 << v);
    for (const [used, pairs] of [...found]) if (!(used & ends)) found.set(used | ends, [...pairs, [u, v]]);
  }
  return [...found.values()];
}
const mostPairs = (edges) => Math.max(...everyMatching(edges).map(({ length }) => length));

describe.each([
  [BIPARTITE, "hopcroft-karp"],
  [GENERAL, "blossom"],
])("%s", (name, id) => {
  const lesson = findLesson(id);

  test("finds as many pairs as brute force, and verify accepts just those matchings", () =>
    fc.assert(
      fc.property(problems(name, 9), ({ graph, args, usable }) => {
        const [most, result] = [mostPairs(usable), call(graph, name, args)];
        expect([Object.keys(result).length, verify(graph, name, args, result).ok]).toEqual([2 * most, true]);
        for (const pairs of everyMatching(usable).slice(-25)) {
          const answer = pairs.map((pair) => pair.map(idOf));
          const { problems } = verify(graph, name, args, answer);
          expect(problems.map(({ rule }) => rule)).toEqual(pairs.length === most ? [] : ["not-largest"]);
          if (pairs.length === most) continue;
          const { path, edges } = problems[0].witness;
          const isPair = (at) => answer.some((pair) => pair.includes(path[at]) && pair.includes(path[at + 1]));
          expect(edges.map((edge, at) => edge.index >= 0 && isPair(at))).toEqual(edges.map((_, at) => at % 2 === 1));
          expect([new Set(path).size, answer.flat().includes(path[0]), answer.flat().includes(path.at(-1))]).toEqual([
            path.length,
            false,
            false,
          ]);
        }
      }),
      { seed: 3, numRuns: 120 },
    ));

  test("the library and the lesson prove the same size on graphs with nested blossoms and long paths", () =>
    fc.assert(
      fc.asyncProperty(problems(name, 80), async ({ graph, args }) => {
        const { context, answer } = await runLesson(lesson, graph, args);
        const results = [call(graph, name, args), lesson.toResult(context, answer)];
        expect([
          lesson.check(context, answer),
          ...results.map((each) => verify(graph, name, args, each).problems),
        ]).toEqual([[], [], []]);
        const size = Object.keys(results[0]).length / 2;
        expect(checked(graph, name, args, String(size)).verdict.verdict).toBe("right");
      }),
      { seed: 4, numRuns: 100 },
    ));

  test("teaches any graph, and knows which edges a largest matching can have", () =>
    fc.assert(
      fc.asyncProperty(problems(name, 10), async ({ graph, args, edges, usable }) => {
        const run = await runLesson(lesson, graph, args);
        const { context, answer } = run;
        const most = mostPairs(usable);
        expect(expectTeachable(run).at(-1).variables.pairs).toBe(most);
        const { scene, sheets, paragraphs } = lesson.prove(context, answer);
        expect(JSON.stringify([sceneAsData(graph, scene), sheets.map(sheetAsData), paragraphs])).not.toMatch(
          /undefined|NaN/,
        );
        const fits = (ends) =>
          usable.includes(ends) &&
          mostPairs(usable.filter((other) => !other.some((end) => ends.includes(end)))) === most - 1;
        expect(edges.map((_, edge) => / is in /.test(lesson.whyNot(context, answer, edge)))).toEqual(edges.map(fits));
      }),
      { seed: 5, numRuns: 30 },
    ));

  test("the lesson's check refuses a proof that does not fit", async () => {
    const { context, answer } = await runLesson(lesson, findExample(id).build().graph);
    expect(lesson.check(context, { ...answer, proof: answer.proof.map(() => 0) })).toMatchObject([
      { rule: "not-largest" },
    ]);
  });

  test("follows one augmenting path through 20,000 nodes", async () => {
    // The inner pairs come first and the two ends last, so the first pass leaves just those free.
    const inner = range(9999).map((at) => [2 * at + 1, 2 * at + 2]);
    const edges = [...inner, ...range(10_000).map((at) => [2 * at, 2 * at + 1])];
    const { context, answer } = await runLesson(lesson, createGraph({ edges }));
    expect([lesson.present(context, answer, []).measures[0].value, lesson.check(context, answer)]).toEqual([
      10_000,
      [],
    ]);
  });
});

test("both survive a path of a million nodes", () => {
  const sources = Int32Array.from(range(999_999));
  const graph = {
    ...graphOf("a b"),
    nodeIds: range(1e6).map(String),
    sources,
    targets: sources.map((node) => node + 1),
    edgeIds: sources,
  };
  expect([hopcroftKarpMatching(graph).size, maximumCardinalityMatching(graph).size]).toEqual([1e6, 1e6]);
}, 60_000);

test("a graph in pieces needs no sides, and an odd cycle is sent to the blossom method", async () => {
  expect(hopcroftKarpMatching(graphOf("a x, y b, y c")).size).toBe(4);
  const { lesson, context, error } = await runLesson(findLesson("hopcroft-karp"), graphOf("a b, b c, c a"));
  expect([error.code, lesson.fixes(context, error)[0].lesson]).toEqual(["NotBipartite", "blossom"]);
  expect(() => maximumCardinalityMatching(createGraph({ directed: true, edges: [["a", "b"]] }))).toThrow(/directed/);
});

test("the examples do what their notes say", async () => {
  const [phases, flower] = await Promise.all(
    ["hopcroft-karp", "blossom"].map((id) => runLesson(findLesson(id), findExample(id).build().graph)),
  );
  const sentences = (run) =>
    range(run.trace.length)
      .map((index) => shownAt(run, index).sentence)
      .join("\n");
  expect(sentences(phases).match(/(?<=paths have )\d/g)).toEqual(["1", "3", "5"]);
  expect(phases.lesson.prove(phases.context, phases.answer).paragraphs[0]).toContain("Ann, Ben, Cleo, Cook and Paint");
  expect(sentences(flower)).toMatch(/into one outer node, \{C,D,E,F,G\}[^]*is expanded.*C – G – F – E – D\./);
  expect(flower.lesson.prove(flower.context, flower.answer).paragraphs[0]).toMatch(
    /^Take out B, and the rest has 3 pieces/,
  );
});

describe("a program's output", () => {
  const path = graphOf("b c, a b, c d");
  const verdictOn = (graph, name, text) => checked(graph, name, {}, text).verdict;

  test.each([
    ["2", "right"],
    ["2\na b\nc d", "right"],
    ["{('a', 'b'), ('d', 'c')}", "right"],
    ["{'a': 'b', 'b': 'a', 'c': 'd', 'd': 'c'}", "right"],
    ["3\na b\nc d", "wrong"],
    ["a d", "wrong"],
    ["b c", "wrong"],
    ["not bipartite", "wrong"],
  ])("%j is %s", (text, verdict) => {
    expect([BIPARTITE, GENERAL].map((name) => verdictOn(path, name, text).verdict)).toEqual([verdict, verdict]);
  });

  test("may be an array of partners, or a log", () => {
    expect(verdictOn(graphOf("1 2, 2 3, 3 1, 3 4, 3 5"), GENERAL, "2\n2 1 4 3 0").verdict).toBe("right");
    const logged = (log) => replayed(path, GENERAL, {}, log).ending.ok;
    expect([logged("match a b\nmatch c d"), logged("match b c")]).toEqual([true, false]);
  });

  test.each([
    ["both-ends-counted", path, "4"],
    ["greedy", path, "1"],
    ["greedy", path, "b c"],
    ["visited-not-cleared", graphOf("a x, a y, b x"), "1"],
    ["no-blossoms", graphOf("a b, a c, b c, b d, d e, d f, e f"), "b c\nd e"],
  ])("is explained by the slip %s", (slip, graph, text) => {
    const name = slip === "no-blossoms" ? GENERAL : BIPARTITE;
    expect(verdictOn(graph, name, text).slips.map((each) => each.name)).toContain(slip);
  });
});
