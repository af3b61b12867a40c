import fc from "fast-check";
import { describe, expect, it } from "vitest";
import CONTRACTION_EXAMPLES from "../../../src/families/contraction/examples.ts";
import lessons from "../../../src/families/contraction/lessons/contraction.lesson.ts";
import { expandNode, heldNodes } from "../../../src/graph/contraction/reversible.ts";
import { addEdges, removeEdges, removeNodes, setEdgeValues } from "../../../src/graph/edits.ts";
import { toFailure } from "../../../src/graph/errors.ts";
import { nodeName } from "../../../src/graph/names.ts";
import { call, createGraph, toNodeLink } from "../../../src/index.ts";
import { eventName } from "../../../src/trace/events.ts";
import { expectTeachable, runLesson, sceneAsData, sheetAsData } from "../../support/lessons.ts";
import { anyCombine, anyGraph } from "./graphs.ts";

const [nodesLesson, edgeLesson, quotient] = lessons;
const shape = ({ nodes, edges }) => [
  nodes.map(({ id }) => id),
  edges.map(({ source, target, weight }) => [source, target, weight]),
];
const presented = ({ lesson, context, answer }) => lesson.present(context, answer, []);
const teams = createGraph({
  nodes: [..."abcd"].map((id, at) => [id, { team: at < 2 ? "Red" : "Blue" }]),
  edges: [
    ["a", "b", 1],
    ["a", "c", 0.1],
    ["b", "d", 0.2],
    ["c", "d", 4],
  ],
});

describe("the contraction lessons", () => {
  it.each([
    ["contract-cycle", 4, 4],
    ["merge-nodes", 6, 7],
    ["petersen", 5, 10],
  ])("take %s to %i nodes and %i edges", async (id, ...sizes) => {
    const { lesson, args, build } = CONTRACTION_EXAMPLES.find((example) => example.id === id);
    const run = await runLesson(
      lessons.find((each) => each.id === lesson),
      build().graph,
      args,
    );
    expectTeachable(run);
    expect(presented(run).measures.map(({ value }) => value)).toEqual(sizes);
  });

  it("lead step by step to the graph that the library gives", async () => {
    const kinds = new Set();
    const property = fc.asyncProperty(
      anyGraph,
      anyCombine,
      fc.boolean(),
      fc.boolean(),
      async (graph, combine, self_loops, whole) => {
        const { nodeIds: ids } = graph;
        const [lesson, nodes] = whole
          ? [quotient, { partition: [ids.slice(0, 2), ids.slice(2, 5).reverse()] }]
          : [nodesLesson, { u: ids[1], v: ids[0] }];
        const run = await runLesson(lesson, graph, { ...nodes, combine, self_loops });
        const { context, answer, trace, cursor } = run;
        const { name, args } = lesson.toCall(context.args);
        const wanted = shape(call(graph, name, args));
        const { scene, sheets } = presented(run);
        const told = expectTeachable(run);
        told.forEach((_, index) => kinds.add(eventName(lesson.events, trace.stepAt(index).kind)));

        expect(shape(toNodeLink(scene.derived.graph))).toEqual(wanted);
        expect(shape(toNodeLink(lesson.aside(context, cursor.seek(trace.length - 1)).scene.derived.graph))).toEqual(
          wanted,
        );
        expect(Array.from(scene.derived.origins, (node) => ids[node])).toEqual(wanted[0]);
        expect(
          sceneAsData(graph, lesson.prove(context, answer).scene).edges.map(([mark]) => mark?.role === "fault"),
        ).toEqual(told.at(-1).scene.edges.map(([mark]) => mark?.role === "fault"));
        expect(JSON.stringify(sheets.map(sheetAsData))).not.toContain("undefined");
        expect(lesson.check(context, answer)).toEqual([]);
      },
    );
    await fc.assert(property, { seed: 5, numRuns: 120 });
    expect(kinds).toEqual(new Set(quotient.events.names));
  });

  it("name groups by their attribute, and leave nodes that can be expanded", async () => {
    const { graph } = presented(await runLesson(quotient, teams, { by: "team" })).scene.derived;
    expect([nodeName(graph, 0), nodeName(graph, 1), heldNodes(graph, 0)]).toEqual(["Red", "Blue", ["b"]]);
    expect(toNodeLink(expandNode(expandNode(graph, 1).graph, 0).graph)).toEqual(toNodeLink(teams));
  });

  it("show the sum, and ask for it", async () => {
    const run = await runLesson(quotient, teams, { by: "team", weight: { expr: "2 * weight" } });
    const index = expectTeachable(run).findIndex(({ sentence }) => sentence.includes("0.1 + 0.2 = 0.3"));
    expect(quotient.question(run.context, run.cursor.seek(index - 1), run.trace.stepAt(index)).right).toEqual([0.3]);
    expect(quotient.whyNot(run.context, run.answer, 2)).toBe("b – d is combined with another edge between a and c.");
  });

  it("notice an edge lost far from the merge", async () => {
    const { context, answer } = await runLesson(nodesLesson, teams, { u: "a", v: "b" });
    const graph = removeEdges(answer.graph, [3]);
    expect(nodesLesson.check(context, { ...answer, graph })).toMatchObject([{ rule: "edge-lost" }]);
  });

  it("keep no record of a very large merge, and say so", async () => {
    const star = createGraph({ nodes: ["u"], edges: Array.from({ length: 10_001 }, (_, leaf) => ["v", `${leaf}`]) });
    const run = await runLesson(nodesLesson, star, { u: "u", v: "v" });
    expect(presented(run).warnings[0]).toMatch(/cannot be expanded/);
    expect(nodesLesson.check(run.context, run.answer)).toEqual([]);
  });

  it.each([
    ["wrong-nodes", (graph) => removeNodes(graph, [1])],
    ["edge-lost", (graph) => removeEdges(graph, [0])],
    ["edge-invented", (graph) => addEdges(graph, [{ source: 0, target: 0 }])],
    ["wrong-weight", (graph) => setEdgeValues(graph, "weight", [[0, 0.1]])],
  ])("reject an answer for %s", async (rule, spoil) => {
    const { context, answer } = await runLesson(quotient, teams, { by: "team" });
    expect(quotient.check(context, { ...answer, graph: spoil(answer.graph) })).toMatchObject([{ rule }]);
  });

  it.each([
    [edgeLesson, { ...teams, directed: true }, { edge: ["b", "a"] }, ["Contract a → b", "Merge the two nodes anyway"]],
    [quotient, teams, {}, ["Group by “team”"]],
    [quotient, teams, { by: "team", partition: [["a", "b"]] }, ["Use the groups", "Group by “team”"]],
    [quotient, setEdgeValues(teams, "weight", [[1, "far"]]), { by: "team" }, ["Keep the first edge instead"]],
  ])("offer fixes that work: %#", async (lesson, graph, args, labels) => {
    const { context, error } = await runLesson(lesson, graph, args);
    const fixes = lesson.fixes(context, toFailure(error));
    expect(fixes.map(({ label }) => label)).toEqual(labels);
    for (const fix of fixes) {
      const next = lessons.find(({ id }) => id === fix.lesson);
      expect((await runLesson(next ?? lesson, graph, { ...(!next && args), ...fix.args })).error).toBeUndefined();
    }
  });
});
