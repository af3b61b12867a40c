import fc from "fast-check";
import { openDB } from "idb";
import { afterEach, expect, test, vi } from "vitest";
import { EXAMPLES } from "../../src/families/examples.ts";
import { createGraph } from "../../src/graph/builder.ts";
import { removeNodes, setEdgeValues } from "../../src/graph/edits.ts";
import { deleteColumn, renameColumn } from "../../src/store/commands/attributes.ts";
import { addNode } from "../../src/store/commands/draw.ts";
import { bounded, MOST_VERSION_BYTES, MOST_VERSIONS } from "../../src/store/saving/earlier.ts";
import { deleteStored, openVersion, restoreVersion } from "../../src/store/saving/stored.ts";
import { settled } from "../support/store.ts";
import { contentOf, newTab, stored } from "./support.ts";

afterEach(() => (vi.useRealTimers(), vi.restoreAllMocks()));

const pathText = (name, length) => Array.from({ length }, (_, at) => `${name}${at} ${name}${at + 1} ${at}`).join("\n");
const pathOf = (length) => createGraph({ edges: Array.from({ length }, (_, at) => [`v${at}`, `v${at + 1}`, at]) });

/** A tab with a stored path of this many edges. */
async function working(length = 30) {
  const tab = newTab();
  tab.state().open({ name: "Path", graph: pathOf(length) });
  await tab.saving.flush();
  const versions = async () => (await tab.saving.flush(), tab.saving.library.versions(tab.status().key));
  const losses = async () => (await versions()).filter(({ beforeLoss }) => beforeLoss);
  return { ...tab, key: tab.status().key, versions, losses };
}

test("a paste over the edge list is taken back in a later visit, and so is the taking back", async () => {
  const { store, state, key, losses } = await working();
  state().typeEdgeList(`${pathText("v", 31)}\nnot yet saved`);
  const before = contentOf(state().doc);
  state().typeEdgeList("x y 1");
  const pasted = contentOf((await settled(store)).doc);
  const [version] = await losses();
  expect(version).toMatchObject({ nodes: 32, edges: 31, reason: "Before 32 nodes and 31 edges were removed" });

  const later = newTab();
  await restoreVersion(later.store, key, version.digest);
  expect(contentOf((await stored(key)).state().doc)).toEqual(before);
  await restoreVersion(later.store, key, (await later.saving.library.versions(key))[0].digest);
  expect([contentOf(later.state().doc), await later.names()]).toEqual([pasted, ["Path"]]);
});

test("an example that is pasted over can be had back, although it was never stored", async () => {
  const { state, saving, status } = newTab();
  state().openExample(EXAMPLES[0]);
  const { nodeIds } = state().doc.graph;
  state().typeEdgeList("");
  await saving.flush();
  expect(await saving.library.versions(status().key)).toMatchObject([{ nodes: nodeIds.length, beforeLoss: true }]);
});

test.each([
  ["a deleted column", ({ store }) => deleteColumn(store, "edges", "weight"), /values of “weight”/],
  [
    "new weights on the same edges",
    ({ state }) => state().typeEdgeList(pathText("v", 30).replace(/\d+$/gm, "7")),
    /values/,
  ],
  [
    "many small deletions",
    ({ state }) =>
      [1, 2, 3, 4, 5, 6, 7, 8].map(() => state().edit("Delete", ({ graph }) => ({ graph: removeNodes(graph, [0]) }))),
    /7 nodes and 7 edges/,
  ],
])("%s is a loss", async (_, act, reason) => {
  const tab = await working();
  act(tab);
  expect(await tab.losses()).toMatchObject([{ nodes: 31, edges: 30, reason: expect.stringMatching(reason) }]);
});

test("so is a text of lines that could not be read", async () => {
  const { state, saving, status } = newTab();
  state().open({});
  state().typeEdgeList("a b c d\ne f g h\ni j k l");
  state().typeEdgeList("");
  await saving.flush();
  const [{ digest }] = await saving.library.versions(status().key);
  expect((await saving.library.read(status().key, digest)).content).toContain("e f g h");
});

test("typing a graph key by key, or renaming a column, loses nothing", async () => {
  const { store, state, losses } = await working(2);
  const text = "Harbour Mill 12\nMill Castle 7 toll=2\nCastle Wood 3\n";
  for (let length = 1; length <= text.length; length++)
    state().typeEdgeList(`${text.slice(0, length)}\n${pathText("v", 2)}`);
  renameColumn(store, "edges", "weight", "km");
  expect(await losses()).toEqual([]);
});

test("small edits keep the graph as it was opened, then one version in ten minutes, and one before a layout", async () => {
  const { store, state, versions } = await working();
  vi.useFakeTimers({ toFake: ["Date"] });
  for (let minute = 0; minute < 15; minute++) {
    addNode(store, undefined);
    vi.advanceTimersByTime(60_000);
  }
  state().edit("Lay out", ({ positions }) => ({ positions: positions.map((value) => 2 * value + 1) }));
  expect((await versions()).map(({ nodes, reason }) => [nodes, reason])).toEqual([
    [46, "Before the nodes were rearranged"],
    [41, "Kept while you worked"],
    [31, "As it was opened"],
  ]);
});

async function storedKeys() {
  const database = await openDB("edgewise");
  return database.getAllKeys("contents").finally(() => database.close());
}

test("a run of small replacements never pushes out the large graph, and a deleted graph leaves nothing", async () => {
  const { store, state, key, versions } = await working();
  for (let round = 0; round < 30; round++) {
    state().edit("Replace", () => ({ graph: createGraph({ edges: [[`a${round}`, `b${round}`]] }) }));
    await versions();
  }
  expect((await versions()).map(({ edges }) => edges)).toEqual([...Array(MOST_VERSIONS - 1).fill(1), 30]);
  expect(await storedKeys()).toHaveLength(MOST_VERSIONS + 2);
  await deleteStored(store, key);
  expect(await storedKeys()).toEqual([]);
});

test("any versions are cut to the bounds, but for the latest and the largest before a loss", () => {
  const version = fc.record({ nodes: fc.nat(99), edges: fc.constant(0), bytes: fc.nat(2e7), beforeLoss: fc.boolean() });
  const property = fc.property(fc.array(version, { maxLength: 40, size: "max" }), (versions) => {
    const kept = bounded(versions);
    const losses = versions.filter(({ beforeLoss }) => beforeLoss);
    const largest = losses.find(({ nodes }) => losses.every((other) => other.nodes <= nodes));
    for (const vital of losses.length > 0 ? [losses[0], largest] : []) expect(kept).toContain(vital);
    expect(kept.length).toBeLessThanOrEqual(MOST_VERSIONS);
    expect(kept.reduce((sum, { bytes }) => sum + bytes, 0)).toBeLessThanOrEqual(MOST_VERSION_BYTES);
  });
  fc.assert(property, { seed: 5 });
});

test("when storage is full, routine versions make room, and a loss is not stored without its version", async () => {
  const { store, state, key, status, versions } = await working();
  addNode(store, undefined);
  expect(await versions()).toHaveLength(1);
  const { put } = IDBObjectStore.prototype;
  let refusals = 1;
  vi.spyOn(IDBObjectStore.prototype, "put").mockImplementation(function (value, place) {
    if (refusals-- > 0 || place.length === 2) throw new DOMException("", "QuotaExceededError");
    return put.call(this, value, place);
  });
  state().edit("Change", ({ graph }) => ({ graph: setEdgeValues(graph, "weight", [[0, 9]]) }));
  expect([await versions(), status().status]).toEqual([[], "saved"]);
  state().edit("Clear", () => ({ graph: createGraph() }));
  expect([await versions(), status().status]).toEqual([[], "failed"]);
  expect((await stored(key)).state().doc.graph.nodeIds).toHaveLength(32);
});

test("an earlier version of a damaged graph opens as a graph of its own", async () => {
  const { store, saving, key, versions } = await working();
  addNode(store, undefined);
  const [{ digest }] = await versions();
  const { entry } = await saving.library.read(key);
  await saving.library.write({ entry, content: "{" });
  const later = newTab();
  await restoreVersion(later.store, key, digest);
  expect([later.state().doc.graph.nodeIds.length, await later.names()]).toEqual([31, ["Path", "Path (earlier)"]]);
});

test("a copy of an earlier version opens beside the present one", async () => {
  const { store, state, key, versions, names } = await working();
  addNode(store, undefined);
  await openVersion(store, key, (await versions())[0].digest);
  expect([state().doc.graph.nodeIds.length, await names()]).toEqual([31, ["Path", "Path (earlier)"]]);
  expect((await stored(key)).state().doc.graph.nodeIds).toHaveLength(32);
});

test("a large graph's version is made in the worker, and comes back whole", async () => {
  const { store, state, key, losses } = await working(21_000);
  const { graph } = state().doc;
  state().edit("Delete", () => ({ graph: removeNodes(graph, [...Array(30).keys()]) }));
  await restoreVersion(store, key, (await losses())[0].digest);
  expect(state().doc.graph.nodeIds).toEqual(graph.nodeIds);
});
