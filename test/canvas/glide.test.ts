import { afterEach, expect, test, vi } from "vitest";
import { pictureOf } from "../../src/canvas/stage.ts";
import { gliding } from "../../src/canvas/view/glide.ts";
import { createGraph } from "../../src/graph/builder.ts";
import { blankDocument } from "../../src/store/document.ts";

const doc = {
  ...blankDocument(),
  graph: createGraph({ nodes: ["a", "b"] }),
  positions: Float64Array.of(0, 0, 100, 50),
};
const derived = (nodes, more) => pictureOf(doc, { legend: [], derived: { graph: createGraph({ nodes }), ...more } });
const apart = derived(["a", "b"], { origins: [0, 1], homes: [0, 1] });
const merged = derived(["ab"], { origins: [0], homes: [0, 0] });

/** The x of b in each picture that is shown on the way from one picture to the other. */
function journey(from, to, moves = true) {
  vi.useFakeTimers();
  vi.stubGlobal("matchMedia", () => ({ matches: moves }));
  vi.stubGlobal("requestAnimationFrame", (callback) => setTimeout(callback, 100));
  vi.stubGlobal("cancelAnimationFrame", clearTimeout);
  const shown = [];
  [from, to].forEach(
    gliding(({ positions }) => shown.push(positions[2] && Math.round(positions[2])), new AbortController().signal),
  );
  vi.runAllTimers();
  return shown;
}

afterEach(() => vi.useRealTimers() && vi.unstubAllGlobals());

test("a node glides into the one that absorbs it, and out again when they part", () => {
  expect(journey(apart, merged)).toEqual([100, 100, 78, 34, 4, undefined]);
  expect(journey(merged, apart)).toEqual([undefined, 3, 25, 69, 99, 100]);
});

test("nothing glides for those who ask for less motion", () =>
  expect(journey(apart, merged, false)).toEqual([100, undefined]));

test("a derived graph's own places are shares of the drawing's extent", () =>
  expect([...derived(["a", "b"], { origins: [0, 1], positions: [1, 0.5, 0.25, 0.5] }).positions]).toEqual([
    100, 25, 25, 25,
  ]));
