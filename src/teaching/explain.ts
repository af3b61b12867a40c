import type { Context, Lesson } from "../contracts/lesson.ts";
import { plural } from "../graph/values.ts";
import type { Frame } from "../trace/cursor.ts";
import { eventName } from "../trace/events.ts";

/** The pseudocode line of a kind of step; -1 for a step that stands for many. */
export function lineOf(lesson: Lesson, kind: number): number {
  const name = eventName(lesson.events, kind);
  return name === undefined ? -1 : lesson.narration[name].line;
}

export function sentenceOf(lesson: Lesson, context: Context, frame: Frame): string {
  const name = eventName(lesson.events, frame.step.kind);
  if (name !== undefined) return lesson.narration[name].say(context, frame);
  return `${plural(frame.step.numbers.operations, "operation")} later. This run is too long to keep every step; its result is still exact.`;
}

/** The run's operation counts by name, from the recorder's counts by kind. */
export function operationCounts({ events }: Lesson, counts: ArrayLike<number>): Map<string, number> {
  const totals = new Map<string, number>();
  for (const name of events.names) {
    const operation = events.specs[name].counts;
    if (operation) totals.set(operation, (totals.get(operation) ?? 0) + counts[events.kind[name]]);
  }
  return totals;
}
