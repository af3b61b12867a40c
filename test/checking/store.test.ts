import { expect, test, vi } from "vitest";
import { EXAMPLES, findExample } from "../../src/families/examples.ts";
import { SAMPLE } from "../../src/families/paths/sample.ts";
import { setEdgeValues } from "../../src/graph/edits.ts";
import { call } from "../../src/index.ts";
import { openTool } from "../../src/store/debug-slice.ts";
import { readAnswerAs, setAnswer } from "../../src/store/debugging/answer.ts";
import { conditionFault, runToBreakpoint, toggleBreakpoints } from "../../src/store/debugging/breakpoints.ts";
import { setLog } from "../../src/store/debugging/log.ts";
import { frameOf } from "../../src/store/playback.ts";
import { sentenceOf } from "../../src/teaching/explain.ts";
import reread from "../../src/worker/jobs/reread.ts";
import { newStore, settled } from "../support/store.ts";
import { graphOf, JOBS } from "./graphs.ts";

async function opened(example = SAMPLE.example) {
  const store = newStore();
  store.getState().openExample(findExample(example));
  await settled(store);
  const report = async () => {
    await vi.waitUntil(() => !store.getState().debug.checking, { interval: 2, timeout: 20_000 });
    return store.getState().debug.check?.report;
  };
  const told = () => {
    const { run, step } = store.getState();
    return sentenceOf(run.lesson, run.context, frameOf(run, step));
  };
  return { store, report, told };
}

test("a wrong answer is drawn beside a right one, and checked again after an edit", async () => {
  const { store, report } = await opened();
  openTool(store, "answer");
  await setAnswer(store, SAMPLE.answer);
  const { verdict, readAs } = await report();
  expect([readAs, verdict.slips[0].name]).toEqual(["distances", "done-when-pushed"]);
  const { doc, spotlight } = store.getState();
  const [castle, edge] = [doc.graph.nodeIds.indexOf("Castle"), verdict.problems[0].witness.edge.index];
  expect([spotlight.scene.badge(castle), spotlight.beside.scene.badge(castle)]).toEqual(["47", "42"]);
  expect(spotlight.scene.edge(edge)).toEqual({ role: "fault" });

  store.getState().edit("Lengthen", ({ graph }) => ({ graph: setEdgeValues(graph, "length", [[edge, 13]]) }));
  expect((await report()).verdict.ok).toBe(true);
  await readAnswerAs(store, "path");
  expect((await report()).verdict.problems[0].rule).toBe("malformed");
});

test("a run that plays by itself goes to its end when a check is drawn", async () => {
  const { store } = await opened();
  store.getState().play("by itself");
  openTool(store, "answer");
  await setAnswer(store, SAMPLE.answer);
  expect(store.getState()).toMatchObject({ step: "end", playing: false, spotlight: { title: "Your answer" } });
});

test("the canvas goes back to the run when the panel closes", async () => {
  const { store } = await opened();
  openTool(store, "answer");
  await setAnswer(store, "Harbour Marsh Wood Castle");
  store.getState().setView({ sidebar: "task" });
  expect(store.getState().spotlight).toBeUndefined();
  store.getState().setView({ sidebar: "debug" });
  expect(store.getState().spotlight.title).toBe("Your answer");
});

test("both panes stay while an edit is checked, unless the user has closed them", async () => {
  const { store, report } = await opened();
  const reweigh = (length) =>
    store.getState().edit("Reweigh", ({ graph }) => ({ graph: setEdgeValues(graph, "length", [[0, length]]) }));
  openTool(store, "answer");
  await setAnswer(store, "Harbour Marsh Wood Castle");
  await reweigh(11);
  expect([store.getState().debug.checking, store.getState().spotlight.beside.title]).toEqual([true, "A right answer"]);
  await report();
  store.getState().setView({ spotlight: undefined });
  reweigh(12);
  await report();
  expect(store.getState().spotlight).toBeUndefined();
});

test("each example's own answer passes", async () => {
  const { store, report } = await opened();
  let passed = 0;
  for (const example of EXAMPLES.filter(({ id }) => id !== "big-grid")) {
    store.getState().openExample(example);
    const { run, doc } = await settled(store);
    if (run.failure) continue;
    const { name, args } = run.lesson.toCall(run.context.args);
    await setAnswer(store, JSON.stringify(call(doc.graph, name, args)));
    if (run.lesson.task === "contraction") expect(store.getState().debug.check.obstacle).toMatch(/cannot be checked/);
    else expect((await report()).verdict.problems, example.id).toEqual([]);
    passed++;
  }
  expect(passed).toBeGreaterThan(15);
});

test("a log plays in place of the run, opens on its fault, follows the task, and goes with its document", async () => {
  const { store, told } = await opened();
  setLog(store, SAMPLE.log);
  const { run } = await settled(store);
  expect(told()).toMatch(/^First fault: Castle is settled at 47/);
  expect(run.replay.ending.slips.map(({ name }) => name)).toEqual(["done-when-pushed"]);
  store.getState().seek(3);
  expect(told()).toBe("Mill gets the distance 10.");

  store.getState().setArgs({ source: "Mill" });
  expect((await settled(store)).run.replay.fault.line).toBe(1);
  store.getState().openExample(findExample("undo-flow"));
  expect((await settled(store)).run.lesson.id).toBe("edmonds-karp");
  expect(store.getState().debug.log).toBe("");
});

test("a flow's log tells and draws each step", async () => {
  const { store, told } = await opened("undo-flow");
  setLog(store, "path s a b t\nedge s a\nflow s a 4\nnote half way\nflow s q 1");
  const { run } = await settled(store);
  const seen = Array.from({ length: run.steps }, (_, step) => {
    store.getState().seek(step);
    const scene = run.lesson.scene(run.context, frameOf(run, step));
    return [told(), scene.edge(0)?.role, scene.edgeLabel(0)];
  });
  expect(seen).toEqual([
    ["Your log has 5 steps.", undefined, "0/4"],
    ["Your program reports a path from s to t.", "frontier", "0/4"],
    ["Your program looks at the edge from s to a.", "current", "0/4"],
    ["The flow from s to a is now 4.", "current", "4/4"],
    ["half way", "answer", "4/4"],
    ['First fault: The graph has no node "q".', "answer", "4/4"],
    ["The log ends. Its answer is wrong.", "answer", "4/4"],
  ]);
});

test("a swap shows the pairs to drop apart from the pairs to take", async () => {
  const store = newStore();
  store.getState().open({ graph: graphOf(JOBS, { directed: false }), setup: { lesson: "hungarian", args: {} } });
  openTool(store, "answer");
  await setAnswer(store, "ann x\nbob y");
  const { scene } = store.getState().spotlight;
  expect([0, 1, 2, 3].map((edge) => scene.edge(edge).role)).toEqual(["fault", "frontier", "frontier", "fault"]);
});

test("a file that is read again keeps the ids of the edges that it still has", async () => {
  const old = graphOf("a b 1, b c 1, b c 2");
  const content = "source,target,weight\nc,d,1\nb,c,5\nb,c,6\nb,a,1";
  const { graph } = await reread({ content, options: { name: "g.csv", directed: true } }, { graph: old });
  expect([[...graph.edgeIds], graph.nextEdgeId]).toEqual([[3, 1, 2, 4], 5]);
});

async function stops(store, direction) {
  const found = [];
  for (;;) {
    const before = store.getState().step;
    await runToBreakpoint(store, direction);
    if (store.getState().step === before) return found;
    found.push(store.getState().step);
  }
}

test("breakpoints of each kind stop at just their steps, either way", async () => {
  const { store } = await opened();
  const { run, doc, seek } = store.getState();
  const steps = Array.from({ length: run.steps - 2 }, (_, at) => at + 1);
  const kinds = [
    [{ kind: "node", id: "Ford" }, ({ step }) => doc.graph.nodeIds[step.node] === "Ford"],
    [{ kind: "edge", id: doc.graph.edgeIds[2] }, ({ step }) => step.edge === 2],
    [{ kind: "line", lesson: "dijkstra", line: 8 }, ({ step }) => step.kind === run.lesson.events.kind.improve],
    [{ kind: "condition", text: "weight > 15" }, ({ step }) => doc.graph.edgeColumns.get("length")[step.edge] > 15],
  ];
  for (const [breakpoint, meets] of kinds) {
    const wanted = steps.filter((step) => meets(frameOf(run, step)));
    expect(wanted.length).toBeGreaterThan(0);
    toggleBreakpoints(store, breakpoint);
    seek("end");
    expect(await stops(store, -1)).toEqual(wanted.toReversed());
    seek(0);
    expect(await stops(store, 1)).toEqual(wanted);
    toggleBreakpoints(store, breakpoint);
  }
});

test("Play pauses at a breakpoint, at any speed", async () => {
  const { store, told } = await opened();
  toggleBreakpoints(store, { kind: "node", id: "Abbey" });
  store.getState().setSpeed(640);
  store.getState().play();
  await vi.waitUntil(() => !store.getState().playing, { timeout: 20_000 });
  expect(told()).toMatch(/Market, Abbey costs 8 \+ 9 = 17/);
});

test("a long search gives the page back, and still finds its step", async () => {
  const { store } = await opened();
  setLog(store, "note\n".repeat(2000));
  await settled(store);
  toggleBreakpoints(store, { kind: "condition", text: "line == 1900" });
  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => (now += 20));
  const search = runToBreakpoint(store, 1);
  expect(store.getState().debug.seeking).toBe(true);
  await search;
  clock.mockRestore();
  expect(store.getState().step).toBe(1900);
});

test("a condition that cannot be used says why", async () => {
  const { run } = (await opened()).store.getState();
  expect(conditionFault(run, "dist > 10 && queued < 3")).toBeUndefined();
  expect(conditionFault(run, "flow > 1")).toMatch(/no “flow”. It has dist/);
  expect(conditionFault(run, "dist >")).toMatch(/Cannot read/);
});
