import fc from "fast-check";
import { expect, test } from "vitest";
import { parseDocument } from "../../src/formats/document/read.ts";
import { writeDocument } from "../../src/formats/document/write.ts";
import { createGraph } from "../../src/graph/builder.ts";
import { heldNodes } from "../../src/graph/contraction/reversible.ts";
import { deleteColumn, renameColumn, setTyped } from "../../src/store/commands/attributes.ts";
import { copySelection, duplicateSelection, pasteCopy } from "../../src/store/commands/clipboard.ts";
import { confirmContraction, expandContracted } from "../../src/store/commands/contract.ts";
import { addNode, deleteSelection, drawEdge, moveNodes, reverseSelection } from "../../src/store/commands/draw.ts";
import { makeKind } from "../../src/store/commands/kind.ts";
import { setEdgeValue, setNodeId } from "../../src/store/commands/values.ts";
import { contentOf, idleStore } from "./support.ts";

const NAMES = ["weight", "id", "source", "key", "__proto__"];
const TEXTS = ["3", "0.1", "inf", "", "text", "=weight * 2"];
const RULES = ["first", "min", "max", "sum", "parallel"];
const among = (list, number) => list[number % list.length];
const mergedNodes = (graph) => [...graph.nodeIds.keys()].filter((node) => heldNodes(graph, node).length > 0);

/** Each takes the store, two nodes, an edge and a number to choose with. */
const EDITS = {
  addNode: (store, { n }) => addNode(store, n % 2 ? { x: n / 7, y: -n } : undefined),
  drawEdge: (store, { u, v }) => drawEdge(store, u, v),
  drawToNewNode: (store, { u, n }) => drawEdge(store, u, { x: n, y: n }),
  move: (store, { u, n }) => moveNodes(store, [u], store.getState().doc.positions, { x: n / 3, y: 1 }, {}),
  renameNode: (store, { u, n }) => setNodeId(store, u, among(NAMES, n)),
  setNodeCell: (store, { u, n }) => setTyped(store, "nodes", [u], among(NAMES, n), among(TEXTS, n)),
  setEdgeCell: (store, { edge, n }) => edge >= 0 && setTyped(store, "edges", [edge], among(NAMES, n), among(TEXTS, n)),
  setWeight: (store, { edge, n }) => edge >= 0 && setEdgeValue(store, edge, "weight", among([NaN, -Infinity, n], n)),
  deleteColumn: (store, { n }) => deleteColumn(store, "edges", among(NAMES, n)),
  renameColumn: (store, { n }) => renameColumn(store, "edges", among(NAMES, n), `column ${n}`),
  deleteSelection,
  reverseSelection,
  duplicateSelection,
  paste: (store) => (copySelection(store), pasteCopy(store)),
  direct: (store, { n }) =>
    store.getState().doc.graph.directed || makeKind(store, { to: "directed", bothWays: n % 2 === 0 }),
  undirect: (store, { n }) =>
    makeKind(store, { to: "undirected", rule: { combine: among(RULES, n), weight: "weight" } }),
  simplify: (store) => makeKind(store, { to: "simple", rule: { combine: "first", weight: "weight" } }),
  merge(store, { u, v, n }) {
    if (u === v) return;
    store
      .getState()
      .setPending({ contracting: [u, v], contractionChoices: { selfLoops: n % 2 === 0, combine: among(RULES, n) } });
    confirmContraction(store);
  },
  expand(store, { n }) {
    const node = among(mergedNodes(store.getState().doc.graph), n);
    if (node !== undefined) expandContracted(store, node);
  },
  rename: (store, { n }) => store.getState().edit("Rename", () => ({ name: `Graph ${n}` })),
  openAnother: (store) => store.getState().open(square()),
};

const square = () => ({
  graph: createGraph({
    edges: [
      ["a", "b", 1],
      ["b", "c", 2],
      ["c", "d", 3],
      ["d", "a", 4],
      ["a", "c", 5],
    ],
  }),
});

function apply(store, [kind, a, b, n]) {
  const { doc, select } = store.getState();
  const [nodes, edges] = [doc.graph.nodeIds.length, doc.graph.sources.length];
  if (nodes === 0) return addNode(store, undefined);
  const chosen = { u: a % nodes, v: b % nodes, edge: edges > 0 ? a % edges : -1, n };
  select({ nodes: [chosen.u], edges: edges > 0 ? [b % edges] : [] });
  EDITS[kind](store, chosen);
}

function storeWith(doc) {
  const store = idleStore();
  store.getState().open(doc);
  return store;
}
const shown = (store) => contentOf(store.getState().doc);

test("any sequence of edits undoes to the start, redoes to the end, and survives save and open", () => {
  const kinds = fc.constantFrom(...Object.keys(EDITS), "merge", "merge", "merge", "expand", "expand");
  const edits = fc.array(fc.tuple(kinds, fc.nat(50), fc.nat(50), fc.nat(50)), { maxLength: 25, size: "max" });
  let expansions = 0;
  const property = fc.property(edits, (sequence) => {
    const store = storeWith(square());
    const versions = [shown(store)];
    for (const edit of sequence) {
      apply(store, edit);
      versions[store.getState().past.length] = shown(store);
    }
    for (const version of versions.toReversed()) {
      expect(shown(store)).toEqual(version);
      store.getState().undo();
    }
    for (const version of versions) {
      expect(shown(store)).toEqual(version);
      store.getState().redo();
    }

    const reopened = storeWith(parseDocument(writeDocument(store.getState().doc)));
    expect(shown(reopened)).toEqual(shown(store));
    // A merged node expands after a reload just as it would have before.
    for (const node of mergedNodes(store.getState().doc.graph).slice(0, 1)) {
      for (const each of [store, reopened]) expandContracted(each, node);
      expect(shown(reopened)).toEqual(shown(store));
      expansions++;
    }
  });
  fc.assert(property, { seed: 11, numRuns: 150 });
  expect(expansions).toBeGreaterThan(20);
});
