import { expect, test, vi } from "vitest";
import { currentStage, reportDrawingError } from "../../src/canvas/current-stage.ts";
import { createGraph } from "../../src/graph/builder.ts";
import { newStore, settled } from "../support/store.ts";

test("a lesson that fails to draw leaves the plain graph, and is reported once for each document", async () => {
  const store = newStore();
  const open = () => store.getState().open({ graph: createGraph({ edges: [["A", "B", 4]] }) });
  open();
  const state = await settled(store);
  const error = new Error("no such register");
  const scene = () => {
    throw error;
  };
  const { main, failure } = currentStage({
    ...state,
    step: 1,
    run: { ...state.run, lesson: { ...state.run.lesson, scene } },
  });
  expect(failure.error).toBe(error);
  expect([main.picture.graph, main.picture.scene, main.picture.edgeLabel(0)]).toEqual([
    state.doc.graph,
    undefined,
    "4",
  ]);

  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  reportDrawingError(store, error);
  expect(store.getState().notices).toMatchObject([
    { tone: "error", text: expect.stringContaining("no such register") },
  ]);
  store.getState().dismiss("drawing");
  reportDrawingError(store, error);
  expect([store.getState().notices, logged.mock.calls]).toEqual([[], [[error]]]);
  open();
  reportDrawingError(store, error);
  expect(logged).toHaveBeenCalledTimes(2);
  logged.mockRestore();
});
