// @vitest-environment jsdom
import { screen } from "@testing-library/react";
import { expect, test } from "vitest";
import { currentStage } from "../../src/canvas/current-stage.ts";
import { createGraph } from "../../src/graph/builder.ts";
import { inReadingOrder } from "../../src/ui/kit/reading-order.ts";
import { ResultsPanel } from "../../src/ui/result/results-panel.tsx";
import { TaskPanel } from "../../src/ui/task/task-panel.tsx";
import { renderWith } from "../support/render.tsx";

const panels = (
  <>
    <TaskPanel />
    <ResultsPanel />
  </>
);
const chooseTask = (user, title) => user.selectOptions(screen.getByRole("combobox", { name: "Task" }), title);

test.each([
  [[], true],
  [[["a", "b"]], false],
])("a flow task directs a graph only before it has edges: %j", async (edges, directed) => {
  const { user, store, settle } = await renderWith({ graph: createGraph({ directed: false, edges }) }, panels);
  await chooseTask(user, "Cheapest maximum flow");
  await settle();
  expect(store.getState().doc.graph.directed).toBe(directed);
});

test("a typed setting that is missing says what to type", async () => {
  const { user } = await renderWith("min-cost-flow", panels);
  await chooseTask(user, "Cost of a given flow");
  expect(screen.getByRole("region", { name: "Result" })).toHaveTextContent("Fill in “Flow”. The flow on each edge");
});

test("merging groups asks for their nodes, rather than refusing", async () => {
  const { user, store } = await renderWith("shortest-path", panels);
  await chooseTask(user, "Merge nodes");
  await user.selectOptions(screen.getByRole("combobox", { name: "Method" }), "Merge groups");
  expect(screen.getByRole("region", { name: "Result" })).toHaveTextContent("Choose the nodes to merge");
  expect(store.getState().picking).toBe("partition");
});

test("a wrong answer does not carry the name of a NetworkX function", async () => {
  const { user, settle } = await renderWith("greedy-assignment", panels);
  expect(screen.queryByText(/^nx\./)).toBeNull();
  await user.selectOptions(screen.getByRole("combobox", { name: "Method" }), "Hungarian method");
  await settle();
  expect(screen.getByText("nx.bipartite.minimum_weight_full_matching")).toBeInTheDocument();
});

test("a bottleneck is labelled with the capacities that its message adds up", async () => {
  const { store } = await renderWith("unmet-demand", panels);
  const { edgeLabel } = currentStage(store.getState()).main.picture;
  expect(screen.getByRole("alert")).toHaveTextContent("can carry only 6");
  expect([edgeLabel(1), edgeLabel(3)]).toEqual(["2", "4"]);
});

test("right-to-left names keep their order in a path, and other text is left alone", () => {
  expect(inReadingOrder("חיפה → عكا 2 → Tyre")).toBe("חיפה\u200e → عكا 2\u200e → Tyre");
  expect(inReadingOrder("Via A, B: A → B")).toBe("Via A, B: A → B");
});
