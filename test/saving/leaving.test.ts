import { openDB } from "idb";
import { afterEach, expect, test, vi } from "vitest";
import { createGraph } from "../../src/graph/builder.ts";
import { addNode } from "../../src/store/commands/draw.ts";
import { recoverRescued } from "../../src/store/saving/rescue.ts";
import { newTab, stored } from "./support.ts";

afterEach(() => (vi.useRealTimers(), vi.restoreAllMocks()));

async function drawn() {
  const tab = newTab();
  tab.state().open({ name: "Mine", graph: createGraph({ nodes: ["x", "y", "z"] }) });
  await tab.saving.flush();
  return { ...tab, key: tab.status().key };
}
const nodesIn = async (key) => (await stored(key)).state().doc.graph.nodeIds.join("");

function leave({ saving }) {
  expect(saving.rescue()).toBe(true);
  saving.library.connection.suspend();
}

async function nextVisit() {
  const tab = newTab();
  await recoverRescued(tab.saving.library);
  return tab;
}

test("leaving during a save aborts it, and the next visit has the edit and the version before it", async () => {
  const tab = await drawn();
  const { put } = IDBObjectStore.prototype;
  vi.spyOn(IDBObjectStore.prototype, "put").mockImplementationOnce(function (...args) {
    queueMicrotask(() => leave(tab));
    return put.apply(this, args);
  });
  tab.state().edit("Replace", () => ({ graph: createGraph({ nodes: ["q"] }) }));
  await tab.saving.flush();
  expect([await nodesIn(tab.key), tab.status().problem]).toEqual(["xyz", undefined]);
  const next = await nextVisit();
  expect([await nodesIn(tab.key), await next.names(), localStorage.length]).toEqual(["q", ["Mine"], 0]);
  expect(await next.saving.library.versions(tab.key)).toMatchObject([{ nodes: 3, beforeLoss: true }]);
});

test("a page that comes back goes on saving to the same graph, even if another visit has stored its edit", async () => {
  const tab = await drawn();
  addNode(tab.store, undefined);
  leave(tab);
  await nextVisit();
  tab.saving.library.connection.resume();
  addNode(tab.store, undefined);
  expect([await tab.names(), await nodesIn(tab.key)]).toEqual([["Mine"], "xyzab"]);
});

test("what was set aside never replaces another tab's work, nor its own page's later edits", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  const tab = await drawn();
  addNode(tab.store, undefined);
  tab.saving.rescue();
  const item = [localStorage.key(0), localStorage.getItem(localStorage.key(0))];
  vi.advanceTimersByTime(100);
  addNode(tab.store, undefined);
  await tab.saving.flush();
  expect(localStorage.length).toBe(0);
  localStorage.setItem(...item);
  expect([await (await nextVisit()).names(), await nodesIn(tab.key)]).toEqual([["Mine"], "xyzab"]);

  const other = await stored(tab.key);
  addNode(other.store, undefined);
  await other.saving.flush();
  localStorage.setItem(...item);
  expect([await (await nextVisit()).names(), await nodesIn(tab.key)]).toEqual([["Mine", "Mine (copy)"], "xyzabc"]);
});

test("an edit of a large graph cannot be set aside, so that leaving is questioned", () => {
  const { store, state, saving } = newTab();
  const nodes = Array.from({ length: 8000 }, (_, at) => `${at}`);
  state().open({ graph: createGraph({ nodes }), positions: new Float64Array(16_000) });
  addNode(store, undefined);
  expect(saving.rescue()).toBe(false);
  saving.library.connection.suspend();
});

test("a database that another page has locked is reported, and saving goes on by itself once it is free", async () => {
  const tab = await drawn();
  const locker = await openDB("edgewise");
  const { store } = locker.transaction("entries", "readwrite");
  let locked = true;
  void (async () => {
    while (locked) await store.count();
  })();
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval", "setTimeout", "clearTimeout"] });
  addNode(tab.store, undefined);
  await vi.advanceTimersByTimeAsync(6000);
  expect(tab.status()).toMatchObject({ status: "failed", problem: expect.stringContaining("does not answer") });
  locked = false;
  await vi.advanceTimersByTimeAsync(10_000);
  vi.useRealTimers();
  await vi.waitUntil(() => tab.status().status === "saved");
  expect([await tab.names(), await nodesIn(tab.key)]).toEqual([["Mine"], "xyza"]);
});

test("an open tab lets a newer Edgewise upgrade the database, and goes on saving", async () => {
  const tab = await drawn();
  (await openDB("edgewise", 2, { upgrade: (database) => database.createObjectStore("newer") })).close();
  addNode(tab.store, undefined);
  expect([await tab.names(), await nodesIn(tab.key)]).toEqual([["Mine"], "xyza"]);
});
