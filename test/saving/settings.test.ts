/** What belongs to a document comes back with it, and ends with it. */
import { expect, test } from "vitest";
import { EXAMPLES } from "../../src/families/examples.ts";
import { writeDocument } from "../../src/formats/document/write.ts";
import { setEdgeValues } from "../../src/graph/edits.ts";
import { renameColumn } from "../../src/store/commands/attributes.ts";
import { noteworthyExample } from "../../src/store/saving/example-link.ts";
import { settled } from "../support/store.ts";
import { idleStore, newTab, stored } from "./support.ts";

test("a comparison and its settings come back from storage, from a file and with Undo", async () => {
  const { state, saving, status } = newTab();
  const comparison = { lesson: "dijkstra", args: { weight: null } };
  state().openExample(EXAMPLES[0]);
  state().setComparison(comparison);
  await saving.flush();
  const later = await stored(status().key);
  expect((await settled(later.store)).comparisonRun.context.args.weight).toBe(null);
  const file = writeDocument(state().doc);
  state().open({});
  expect([state().doc.comparison, state().comparisonRun]).toEqual([undefined, undefined]);
  state().undo();
  expect(state().doc.comparison).toEqual(comparison);
  await later.state().openFile(file, {});
  expect(later.state().doc.comparison).toEqual(comparison);
});

test("a comparison's weight follows a renamed column", async () => {
  const { store, state } = newTab();
  await state().openFile("from,to,km,minutes\na,b,1,2", { name: "roads.csv" });
  state().setComparison({ lesson: "dijkstra", args: { weight: "minutes" } });
  renameColumn(store, "edges", "minutes", "time");
  expect(state().doc.comparison.args).toEqual({ weight: "time" });
});

test("typed text comes back to the letter, and only a document that needs version 2 is written in it", async () => {
  const { state, saving, status } = newTab();
  state().open({});
  state().typeEdgeList("a b 1\n");
  expect(JSON.parse(writeDocument(state().doc)).version).toBe(1);
  const text = "# mine\na   b 1\nb c oops\nc d 2";
  state().typeEdgeList(text);
  expect(JSON.parse(writeDocument(state().doc)).version).toBe(2);
  await saving.flush();
  expect((await stored(status().key)).state().doc.edgeList).toBe(text);
});

test("a notice ends with its document, unless it is about the app or came before any", () => {
  const state = idleStore().getState;
  const texts = () => state().notices.map(({ text }) => text);
  state().notify({ tone: "error", text: "bad link" });
  state().openExample(EXAMPLES[0]);
  state().notify({ tone: "warning", text: "not saved", lasting: true });
  expect(texts()).toEqual(["bad link", "not saved"]);
  for (const text of "abcde") state().notify({ tone: "error", text });
  expect(texts()).toEqual(["not saved", ..."bcde"]);
  state().openExample(EXAMPLES[1]);
  expect(texts()).toEqual(["not saved"]);
});

test("an example's note lasts through moves and other methods, and goes with a new weight or target", () => {
  const state = idleStore().getState;
  const noted = () => noteworthyExample(state().doc);
  for (const example of EXAMPLES.toReversed()) {
    state().openExample(example);
    expect(noted()).toBe(example);
  }
  state().edit("Move", ({ positions }) => ({ name: "Mine", positions: positions.map((value) => value + 5) }));
  state().setSetup({ ...state().doc.setup, lesson: "bellman-ford" });
  expect(noted()).toBe(EXAMPLES[0]);
  state().edit("Change", ({ graph }) => ({ graph: setEdgeValues(graph, [...graph.edgeColumns.keys()][0], [[0, 99]]) }));
  expect(noted()).toBeUndefined();
  state().undo();
  expect(noted()).toBe(EXAMPLES[0]);
  state().setArgs({ target: "Wood" });
  expect(noted()).toBeUndefined();
});
