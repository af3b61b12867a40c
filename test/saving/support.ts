import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { beforeEach } from "vitest";
import { savingOf } from "../../src/store/saving/saving.ts";
import { createAppStore } from "../../src/store/store.ts";
import { newStore } from "../support/store.ts";

beforeEach(() => void (globalThis.indexedDB = new IDBFactory()));

/** For tests in which runs are beside the point: its workers never answer. */
export const idleStore = () => createAppStore(() => ({ postMessage() {}, terminate() {} }));

/** A store that saves, like one tab. Tabs of one test share their storage. */
export function newTab() {
  const store = newStore();
  const saving = savingOf(store);
  saving.start();
  const names = async () => (await saving.flush(), await saving.library.list()).map(({ name }) => name).sort();
  return { store, saving, names, state: store.getState, status: () => saving.state.getState() };
}

/** Everything that a document holds, in a form that also compares the order of columns. */
export function contentOf({ name, graph, positions, setup, labels }) {
  const args = Object.entries(setup.args).filter(([, value]) => value !== undefined);
  const columns = { nodeColumns: [...graph.nodeColumns], edgeColumns: [...graph.edgeColumns] };
  return { name, graph: { ...graph, ...columns }, positions, lesson: setup.lesson, args: new Map(args), labels };
}
