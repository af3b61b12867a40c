import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { beforeEach, expect, vi } from "vitest";
import { openStored } from "../../src/store/saving/stored.ts";
import { createAppStore } from "../../src/store/store.ts";
import { newStore } from "../support/store.ts";

beforeEach(() => {
  globalThis.indexedDB = new IDBFactory();
  const items = new Map();
  vi.stubGlobal("localStorage", {
    getItem: (name) => items.get(name) ?? null,
    setItem: (name, text) => items.set(name, text),
    removeItem: (name) => items.delete(name),
    key: (at) => [...items.keys()][at],
    get length() {
      return items.size;
    },
  });
});

/** For tests in which runs are beside the point: its workers never answer. */
export const idleStore = () => createAppStore(() => ({ postMessage() {}, terminate() {} }));

/** A store that saves, like one tab. Tabs of one test share their storage. */
export function newTab() {
  const store = newStore();
  const saving = store.getState().autosave;
  saving.start();
  const names = async () => (await saving.flush(), await saving.library.list()).map(({ name }) => name).sort();
  return { store, saving, names, state: store.getState, status: () => store.getState().saveState };
}

/** A new tab with this stored graph open. */
export async function stored(key) {
  const tab = newTab();
  expect(await openStored(tab.store, key)).toEqual({ outcome: "opened" });
  return tab;
}

/** Everything that a document holds, in a form that also compares the order of columns. */
export function contentOf({ name, graph, positions, setup, labels, comparison, edgeList }) {
  const args = Object.entries(setup.args).filter(([, value]) => value !== undefined);
  const columns = { nodeColumns: [...graph.nodeColumns], edgeColumns: [...graph.edgeColumns] };
  return {
    name,
    graph: { ...graph, ...columns },
    positions,
    lesson: setup.lesson,
    args: new Map(args),
    labels,
    comparison,
    edgeList,
  };
}
