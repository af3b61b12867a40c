// @vitest-environment jsdom
import { act, screen, within } from "@testing-library/react";
import { expect, test, vi } from "vitest";
import { createGraph } from "../../src/graph/builder.ts";
import { addNode } from "../../src/store/commands/draw.ts";
import { ACTIONS } from "../../src/ui/actions/registry.ts";
import { useApp } from "../../src/ui/context.ts";
import { Boundary } from "../../src/ui/kit/boundary.tsx";
import { Explanation } from "../../src/ui/player/explanation.tsx";
import { Player } from "../../src/ui/player/player.tsx";
import { ResultsPanel } from "../../src/ui/result/results-panel.tsx";
import { TaskPanel } from "../../src/ui/task/task-panel.tsx";
import { renderWith } from "../support/render.tsx";

const panels = (
  <>
    <TaskPanel />
    <Explanation />
    <Player />
    <ResultsPanel />
  </>
);
const result = () => screen.getByRole("region", { name: "Result" });

test("searching a name sets the target, and a cutoff can put it out of reach", async () => {
  const { user, settle } = await renderWith("shortest-path", panels);
  await user.clear(screen.getByRole("combobox", { name: "To" }));
  await user.keyboard("woo{Enter}");
  await settle();
  expect(result()).toHaveTextContent("Harbour → Marsh → Wood");
  await user.type(screen.getByRole("textbox", { name: "Cutoff" }), "20{Enter}");
  await settle();
  expect(within(result()).getByRole("alert")).toHaveTextContent("No path");
});

test("the obvious attribute is preselected, and counting hops is said aloud", async () => {
  const graph = createGraph({ edges: [["a", "b", { lanes: 2, dist: 7 }]] });
  const { user, settle } = await renderWith({ graph }, panels);
  expect(screen.getByRole("combobox", { name: "Weight" })).toHaveDisplayValue("dist");
  await user.selectOptions(screen.getByRole("combobox", { name: "Weight" }), "1 for every edge");
  await settle();
  expect(result()).toHaveTextContent("Weight: 1 for every edge. Edges go both ways.");
});

test("pointing at a row points at its node, and the other way round", async () => {
  const { user, store } = await renderWith("shortest-path", panels);
  await user.hover(screen.getByRole("row", { name: /^Abbey/ }));
  expect(store.getState().doc.graph.nodeIds[store.getState().pointed.node]).toBe("Abbey");
  act(() => store.getState().point({ node: store.getState().doc.graph.nodeIds.indexOf("Lake") }));
  expect(screen.getByRole("row", { name: /^Lake/ })).toHaveClass("lit");
});

test("the player's buttons move the explanation", async () => {
  const { user } = await renderWith("shortest-path", panels);
  await user.click(screen.getByRole("button", { name: "Jump to the start" }));
  await user.dblClick(screen.getByRole("button", { name: "Step forward" }));
  expect(screen.getByRole("slider", { name: "Step" })).toHaveValue("2");
  expect(screen.getByRole("region", { name: "Explanation" })).toHaveTextContent("Via Harbour");
});

test("an error in one panel leaves the others alive, and it recovers after the next edit", async () => {
  function Fragile() {
    if (useApp((state) => state.doc.graph.nodeIds.length) === 12) throw new Error("a bug");
    return <p>Working again</p>;
  }
  vi.spyOn(console, "error").mockImplementation(() => {});
  const { store, settle } = await renderWith(
    "shortest-path",
    <>
      <Boundary name="Fragile">
        <Fragile />
      </Boundary>
      <ResultsPanel />
    </>,
  );
  expect(screen.getByRole("alert")).toHaveTextContent("“Fragile” ran into a problem: a bug");
  expect(result()).toHaveTextContent("42");
  act(() => void addNode(store, { x: 0, y: 0 }));
  await settle();
  expect(screen.getByText("Working again")).toBeInTheDocument();
});

test("no two actions share an id, or a key in the same place", () => {
  const keys = ACTIONS.filter(({ onCanvas }) => !onCanvas).flatMap(({ keys = [] }) => keys);
  for (const list of [ACTIONS.map(({ id }) => id), keys])
    expect(list.filter((item, at) => list.indexOf(item) !== at)).toEqual([]);
});
