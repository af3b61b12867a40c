/** What users have stored must open whole for ever. The fixtures are never changed; a new version adds its own. */
import { readFileSync } from "node:fs";
import { openDB } from "idb";
import { expect, test } from "vitest";
import { VERSION } from "../../src/formats/document/versions.ts";
import { edgeAttributes, findNode, nodeAttributes } from "../../src/graph/graph.ts";
import { expandContracted } from "../../src/store/commands/contract.ts";
import { openLink } from "../../src/store/links.ts";
import { presentationOf } from "../../src/store/run.ts";
import { recoverRescued } from "../../src/store/saving/rescue.ts";
import { openStored, restoreVersion } from "../../src/store/saving/stored.ts";
import { settled } from "../support/store.ts";
import { newTab } from "./support.ts";

const fixture = (name) => readFileSync(new URL(`../fixtures/documents/${name}`, import.meta.url), "utf8");

const WAYS = {
  file: (store, version) => store.getState().openFile(fixture(`v${version}.edgewise.json`), { name: "download.json" }),
  async link(store, version) {
    await openLink(store, new URL(fixture(`v${version}.link.txt`), "https://school.example/"));
    expect(await settled(store)).toMatchObject({ step: 3, doc: { comparison: { lesson: "bellman-ford" } } });
  },
  async storage(store, version) {
    const dump = JSON.parse(fixture(`v${version}.storage.json`));
    const database = await openDB(dump.database, dump.version, {
      upgrade(created) {
        for (const [name, records] of Object.entries(dump.stores)) {
          const objects = created.createObjectStore(name);
          // A key that is a list is spelt as JSON.
          for (const [key, value] of Object.entries(records))
            objects.put(value, key[0] === "[" ? JSON.parse(key) : key);
        }
      },
    });
    database.close();
    for (const [name, text] of Object.entries(dump.localStorage ?? {})) localStorage.setItem(name, text);
    await openStored(store, Object.keys(dump.stores.entries)[0]);
  },
};
const versions = Array.from({ length: VERSION }, (_, at) => at + 1);

test.each(versions.flatMap((version) => Object.keys(WAYS).map((way) => [way, version])))(
  "a %s of version %i opens whole",
  async (way, version) => {
    const { store, saving } = newTab();
    await WAYS[way](store, version);
    const { doc, run } = await settled(store);
    expect(doc).toMatchObject({ name: "Old town", labels: { edge: { attribute: "length" } } });
    expect(doc.graph).toMatchObject({ directed: true, attributes: { title: "Zürich" } });
    expect([...doc.positions]).toEqual([0, 0, 100.5, -40, 100, 200, 300, 0]);
    expect(presentationOf(run.outcome).measures[0].value).toBe(3);

    if (version >= 2) {
      expect(doc.comparison).toEqual({ lesson: "bellman-ford", args: { weight: "length" } });
      expect(doc.edgeList).toMatch(/^# survey of 1987\n[^]*\ns t ten\n$/);
    }

    expandContracted(store, findNode(doc.graph, "a"));
    const { graph } = store.getState().doc;
    const attributesOf = (id) => nodeAttributes(graph, findNode(graph, id));
    expect(["s", "b", "__proto__"].map(attributesOf)).toEqual([
      { id: 7, $id: "dollar" },
      { label: "Bridge" },
      { notes: { $number: "text", list: [NaN, -0, 2 ** 60] } },
    ]);
    const edgeAt = (source, edge) => [
      graph.nodeIds[source],
      graph.nodeIds[graph.targets[edge]],
      edgeAttributes(graph, edge),
    ];
    expect(Array.from(graph.sources, edgeAt)).toEqual([
      ["s", "a", { length: 0.1, source: "survey" }],
      ["a", "b", { length: 5 }],
      ["s", "b", { length: 4, key: "old" }],
      ["b", "t", { length: 0.2 }],
      ["s", "__proto__", { length: Infinity }],
      ["s", "t", { length: 9 }],
    ]);
    await saving.flush();
  },
);

test("storage of version 2 keeps its earlier versions, and what a closing page set aside", async () => {
  const { store, state, saving, status, names } = newTab();
  await WAYS.storage(store, 2);
  const versions = await saving.library.versions(status().key);
  expect(versions).toMatchObject([{ nodes: 4, edges: 4, reason: "As it was opened", beforeLoss: false }]);
  await restoreVersion(store, status().key, versions[0].digest);
  expect(state().doc).toMatchObject({ name: "Old town", edgeList: undefined });

  const [{ entry }] = await recoverRescued(saving.library);
  expect(await names()).toEqual(["Left in a hurry", "Old town"]);
  await openStored(store, entry.key);
  expect(state().doc.graph.nodeIds).toEqual(["p", "q"]);
});
