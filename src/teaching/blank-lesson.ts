import type { Lesson } from "../contracts/lesson.ts";
import type { Method } from "../contracts/method.ts";
import { memoize } from "../graph/memoize.ts";
import { defineEvents } from "../trace/events.ts";

const scene = { legend: [] };

/** A lesson with nothing to show. A run holds one until the real lesson has loaded, or if that fails to load. */
export const blankLesson = memoize((method: Method): Lesson => ({
  ...method,
  solve: () => undefined,
  check: () => [],
  present: () => ({ measures: [], sentence: "", basis: "", edges: [], scene, sheets: [] }),
  prove: () => ({ paragraphs: [], scene }),
  events: defineEvents({}),
  pseudocode: [],
  narration: {},
  roundName: "round",
  scene: () => scene,
  sheets: () => [],
  variables: () => ({}),
  iterations: { columns: () => [], row: () => undefined },
}));
