import { expect, test, vi } from "vitest";
import { EXAMPLES } from "../../src/families/examples.ts";
import { writeDocument } from "../../src/formats/document/write.ts";
import { createGraph } from "../../src/graph/builder.ts";
import { addNode } from "../../src/store/commands/draw.ts";
import { deleteStored, duplicateStored, openStored, renameStored } from "../../src/store/saving/stored.ts";
import { contentOf, newTab, stored } from "./support.ts";

/** A tab with a drawing of one node, stored under this name. */
async function drawn(name) {
  const tab = newTab();
  tab.state().open({ name });
  addNode(tab.store, undefined);
  await tab.saving.flush();
  return { ...tab, key: tab.status().key };
}

const nodesIn = async (key) => (await stored(key)).state().doc.graph.nodeIds;

test("a blank page and an example with another target are not kept, but an edited example is, by itself", async () => {
  const { store, state, names, status } = newTab();
  state().open({});
  state().openExample(EXAMPLES[0]);
  state().setArgs({ target: state().doc.graph.nodeIds[2] });
  expect([await names(), status().status]).toEqual([[], "unneeded"]);
  addNode(store, undefined);
  expect(status().status).toBe("saving");
  await vi.waitUntil(() => status().status === "saved");
  expect(contentOf((await stored(status().key)).state().doc)).toEqual(contentOf(state().doc));
});

test("an edit that is undone while it is being written is undone in storage too", async () => {
  const { store, state, saving, status } = newTab();
  state().openExample(EXAMPLES[0]);
  const { nodeIds } = state().doc.graph;
  addNode(store, undefined);
  const writing = saving.flush();
  await Promise.resolve();
  state().undo();
  await Promise.all([writing, saving.flush()]);
  expect(await nodesIn(status().key)).toEqual(nodeIds);
});

test("opening something else keeps the last edit, and undo goes back to the same entry", async () => {
  const { store, state, names, key } = await drawn("Mine");
  addNode(store, undefined);
  state().openExample(EXAMPLES[0]);
  await names();
  expect(await nodesIn(key)).toEqual(["A", "B"]);
  state().undo();
  addNode(store, undefined);
  expect([await names(), await nodesIn(key)]).toEqual([["Mine"], ["A", "B", "C"]]);
});

test("a file opened twice is kept once, and editing the second leaves the first alone", async () => {
  const { store, state, names, status } = newTab();
  for (let times = 0; times < 2; times++) {
    await state().openFile("a b 1\nb c 2", { name: "roads.txt" });
    expect([await names(), status().status]).toEqual([["roads"], "saved"]);
  }
  const { key } = status();
  addNode(store, undefined);
  expect([await names(), await nodesIn(key)]).toEqual([
    ["roads", "roads"],
    ["a", "b", "c"],
  ]);
});

test("when two tabs change one graph, both versions are kept and the later tab is told", async () => {
  const first = await drawn("Ours");
  const second = await stored(first.key);
  addNode(first.store, undefined);
  await first.saving.flush();
  second.state().edit("Replace", () => ({ graph: createGraph({ nodes: ["x"] }) }));
  await second.saving.flush();
  expect(second.state().notices[0].text).toMatch(/changed in another tab/);
  expect(second.state().doc.name).toBe("Ours (copy)");
  expect(await second.names()).toEqual(["Ours", "Ours (copy)"]);
  expect([await nodesIn(first.key), await nodesIn(second.status().key)]).toEqual([["A", "B"], ["x"]]);
});

test("a graph that another tab deleted is stored again by the next edit", async () => {
  const first = await drawn("Ours");
  await deleteStored(newTab().store, first.key);
  expect(await first.names()).toEqual([]);
  addNode(first.store, undefined);
  expect(await first.names()).toEqual(["Ours"]);
});

test("renames, duplicates and deletes, whether the graph is open or not", async () => {
  const other = await drawn("Other");
  const { store, state, names, key } = await drawn("Open");
  await renameStored(store, key, "Here");
  await renameStored(store, other.key, "There");
  await duplicateStored(store, other.key);
  expect([state().doc.name, (await stored(other.key)).state().doc.name]).toEqual(["Here", "There"]);
  await deleteStored(store, key);
  expect([await names(), state().doc.graph.nodeIds]).toEqual([["There", "There (copy)"], []]);
  state().undo();
  expect(await names()).toContain("Here");
});

test("a failed write is reported, harms nothing, and is tried again", async () => {
  const { store, saving, status, key } = await drawn("Mine");
  const put = vi.spyOn(IDBObjectStore.prototype, "put").mockImplementation(() => {
    throw new DOMException("", "QuotaExceededError");
  });
  addNode(store, undefined);
  await saving.flush();
  expect(status()).toMatchObject({ status: "failed", problem: "This browser's storage is full." });
  expect(await nodesIn(key)).toEqual(["A"]);
  put.mockRestore();
  await saving.flush();
  expect([status().status, await nodesIn(key)]).toEqual(["saved", ["A", "B"]]);
});

test.each([
  ['{"format":"edgewise","vers', true, /set aside/],
  ['{"format":"edgewise","version":99}', false, /newer Edgewise/],
])("the record %s is refused and left as it is", async (content, damaged, message) => {
  const { store, saving } = newTab();
  await saving.library.write({ entry: { key: "k", name: "Odd", nodes: 1, edges: 0, revision: 1 }, content });
  expect(await openStored(store, "k")).toMatchObject({ outcome: "refused", text: expect.stringMatching(message) });
  expect(await saving.library.read("k")).toMatchObject({ entry: { damaged, revision: 1 }, content });
});

test("a large graph goes to the worker in parts, and comes back whole", async () => {
  const { state, saving, status } = newTab();
  const graph = createGraph({
    edges: Array.from({ length: 21_000 }, (_, at) => [`${at}`, `${at + 1}`, { road: `r${at}` }]),
  });
  state().open({ graph, positions: new Float64Array(42_002).map((_, at) => at / 3) });
  await saving.flush();
  expect((await saving.library.read(status().key)).content).toBeInstanceOf(Blob);
  expect(writeDocument((await stored(status().key)).state().doc) === writeDocument(state().doc)).toBe(true);
});
