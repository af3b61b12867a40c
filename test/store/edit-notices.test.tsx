// @vitest-environment jsdom
import { act, screen } from "@testing-library/react";
import { expect, test } from "vitest";
import { createGraph } from "../../src/graph/builder.ts";
import { renameColumn, setTyped } from "../../src/store/commands/attributes.ts";
import { addNode, deleteSelection, drawEdge } from "../../src/store/commands/draw.ts";
import { setEdgeValue, setNodeName } from "../../src/store/commands/values.ts";
import { ResultsPanel } from "../../src/ui/result/results-panel.tsx";
import { renderWith } from "../support/render.tsx";

const roads = () => ({
  graph: createGraph({
    directed: true,
    edges: [
      ["A", "B", 4],
      ["B", "C", 5],
    ],
  }),
});

function slide(store) {
  const gesture = {};
  for (const weight of [5, 6, 7]) setEdgeValue(store, 0, "weight", weight, gesture);
}

function drawAndType(store) {
  drawEdge(store, 2, { x: 0, y: 0 });
  setEdgeValue(store, 2, "weight", 8, store.getState().editor.gesture);
}

function deleteTwo(store) {
  store.getState().select({ nodes: [2], edges: [0] });
  deleteSelection(store);
}

test.each([
  ["Change weight of A → B from 4 to 7", slide],
  ["Change weight of B → C from 5 to nothing", (store) => setEdgeValue(store, 1, "weight", undefined)],
  ["Change weight of B → C from 5 to 2", (store) => setTyped(store, "edges", [1], "weight", "2")],
  ["Change weight of 2 edges to 2", (store) => setTyped(store, "edges", [0, 1], "weight", "2")],
  ["Add node D", (store) => addNode(store, undefined)],
  ["Add edge A → C", (store) => drawEdge(store, 0, 2)],
  ["Add node D and edge C → D", drawAndType],
  ["Rename B to Bridge", (store) => setNodeName(store, 1, "Bridge")],
  ["Rename the column weight to km", (store) => renameColumn(store, "edges", "weight", "km")],
  ["Delete C and A → B", deleteTwo],
])("the result and the undo entry name the edit: %s", async (label, edit) => {
  const { store, settle } = await renderWith(roads(), <ResultsPanel />);
  const result = screen.getByRole("region", { name: "Result" });
  expect(result).not.toHaveTextContent("Last edit");
  act(() => void edit(store));
  await settle();
  expect(result).toHaveTextContent(`Last edit: ${label}.`);
  act(() => store.getState().undo());
  await settle();
  expect(result).toHaveTextContent(`Last edit: ${label} (undone).`);
  expect(store.getState().announcement).toBe(`Undid: ${label}`);
});

test("a capacity and a cost typed together are both named", async () => {
  const { store } = await renderWith("min-cost-flow", null);
  const gesture = {};
  setEdgeValue(store, 0, "capacity", 99, gesture);
  setEdgeValue(store, 0, "weight", 77, gesture);
  expect(store.getState().lastEdit).toMatch(/^Change weight of .+ to 77, and capacity from \d+ to 99$/);
});
