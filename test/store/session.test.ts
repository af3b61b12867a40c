import { describe, expect, test, vi } from "vitest";
import { findExample } from "../../src/families/examples.ts";
import { edgesBetween } from "../../src/graph/adjacency.ts";
import { createGraph } from "../../src/graph/builder.ts";
import { findNode } from "../../src/graph/graph.ts";
import { edgeName } from "../../src/graph/names.ts";
import { changesOf } from "../../src/store/changes.ts";
import { copySelection, pasteText } from "../../src/store/commands/clipboard.ts";
import { addNode, freeNodeId } from "../../src/store/commands/draw.ts";
import { setEdgeValue, setNodeId, typedNumber } from "../../src/store/commands/values.ts";
import { presentationOf } from "../../src/store/run.ts";
import { newStore, settled } from "../support/store.ts";

async function opened(id) {
  const store = newStore();
  store.getState().openExample(findExample(id));
  await settled(store);
  const edge = (u, v) => {
    const { graph } = store.getState().doc;
    return edgesBetween(graph, findNode(graph, u), findNode(graph, v))[0];
  };
  return { store, edge, now: store.getState };
}

const mainMeasure = ({ run }) => presentationOf(run.outcome).measures[0].value;

describe("runs", () => {
  test("an edit runs again, and the change names the edges that joined and left", async () => {
    const { store, edge } = await opened("shortest-path");
    setEdgeValue(store, edge("Mine", "Castle"), "length", 2);
    const { baseline, run, doc } = await settled(store);
    const { measures, joined, left } = changesOf(baseline, run.outcome);
    expect(measures[0]).toEqual({ name: "distance", from: "42", to: "35" });
    expect([...joined].sort()).toEqual([edge("Abbey", "Mine"), edge("Mine", "Castle")].sort());
    expect([...left].map((each) => edgeName(doc.graph, each)).sort()).toEqual([
      "Abbey – Ford",
      "Ford – Lake",
      "Lake – Castle",
    ]);
  });

  test("of a burst of edits, only the last one's answer is ever shown", async () => {
    const { store, edge } = await opened("shortest-path");
    const shown = new Set();
    store.subscribe((state) => state.run?.outcome?.context.graph === state.doc.graph && shown.add(mainMeasure(state)));
    for (const length of [1, 2, 3]) setEdgeValue(store, edge("Lake", "Castle"), "length", length);
    await settled(store);
    expect([...shown]).toEqual([37]);
  });

  test("moving a node runs nothing", async () => {
    const { now } = await opened("shortest-path");
    const { run } = now();
    now().edit("Move", ({ positions }) => ({ positions: positions.map((value) => value + 1) }));
    expect(now().run).toBe(run);
  });

  test("after a slow run, an edit waits to be asked", async () => {
    const { store, edge, now } = await opened("shortest-path");
    store.setState({ lastOutcome: { ...now().lastOutcome, milliseconds: 60_000 } });
    setEdgeValue(store, edge("Lake", "Castle"), "length", 1);
    expect([now().outdated, now().run]).toEqual([true, undefined]);
    now().runNow();
    expect(mainMeasure(await settled(store))).toBe(35);
  });

  test("renaming the source keeps it the source", async () => {
    const { store, now } = await opened("shortest-path");
    setNodeId(store, findNode(now().doc.graph, "Harbour"), "__proto__");
    expect(presentationOf((await settled(store)).run.outcome).sentence).toContain("__proto__ → Market");
    expect(setNodeId(store, 0, "Castle")).toBe(false);
    expect(now().notices[0].text).toContain('already a node "Castle"');
  });
});

describe("history", () => {
  test("holds more than 200 entries, and opening a file is one of them", async () => {
    const { store, now } = await opened("shortest-path");
    const first = now().doc;
    await now().openFile("p sp 2 1\na 1 2 5\n", { name: "tiny.gr" });
    for (let count = 0; count < 250; count++) addNode(store, { x: count, y: 0 });
    for (let count = 0; count < 250; count++) now().undo();
    expect([now().doc.name, now().doc.graph.nodeIds]).toEqual(["tiny", ["1", "2"]]);
    now().undo();
    expect(now().doc).toEqual(first);
  });

  test("a refused file leaves the document alone", async () => {
    const { now } = await opened("shortest-path");
    const { doc } = now();
    expect(await now().openFile("p sp 2 1\na 1 oops\n", { name: "bad.gr" })).toBe(false);
    expect(now().doc).toBe(doc);
    expect(now().notices[0].text).toMatch(/Could not open bad\.gr\. .*line 2/i);
  });
});

describe("playback", () => {
  test("plays to the end, and by round stops once for each settled node", async () => {
    const { now } = await opened("shortest-path");
    now().setUnit("round");
    now().seek(0);
    let stops = 0;
    for (; now().step !== "end"; stops++) now().stepBy(1);
    expect(stops).toBe(now().run.trace.rounds.filter((start) => start > 1).length + 1);
    now().setSpeed(64);
    now().play();
    expect(now().step).toBe(0);
    await vi.waitUntil(() => !now().playing, { timeout: 10_000 });
    expect(now().step).toBe("end");
  });

  test("predict mode takes any tied answer", async () => {
    const edges = [
      ["s", "a", 1],
      ["s", "b", 1],
    ];
    for (const guess of [1, 2]) {
      const store = newStore();
      store.getState().open({ graph: createGraph({ edges }) });
      (await settled(store)).setPredicting(true);
      while (store.getState().quiz.question?.right.length !== 2) {
        store.getState().answerQuestion(undefined);
        store.getState().stepBy(1);
        expect(store.getState().step).not.toBe("end");
      }
      store.getState().answerQuestion(guess);
      expect(store.getState().quiz).toMatchObject({ right: 1, verdict: { right: true } });
    }
  });
});

describe("editing", () => {
  test("a copy pastes into another tab with its attributes", async () => {
    const [from, to] = [await opened("shortest-path"), await opened("min-cost-flow")];
    from.now().select({ edges: [from.edge("Lake", "Castle")] });
    await pasteText(to.store, copySelection(from.store));
    const { graph } = to.now().doc;
    expect([graph.nodeIds.slice(-2), graph.edgeColumns.get("length").at(-1)]).toEqual([["Lake", "Castle"], 8]);
  });

  test.each([
    [[], "A"],
    [["a", "c"], "b"],
    [["7", "3"], "4"],
    [["4", "3"], "5"],
    [[..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"], "A1"],
  ])("after %j comes %s", (nodes, id) => expect(freeNodeId(createGraph({ nodes }))).toBe(id));

  test.each([
    ["2,5", 2.5],
    ["1,250", 1250],
    ["0,125", 0.125],
    [" −3 ", -3],
    ["inf", Infinity],
    ["1e3", 1000],
    ["0x10", undefined],
    ["", undefined],
  ])("%j is typed for %s", (text, value) => expect(typedNumber(text)).toBe(value));
});
