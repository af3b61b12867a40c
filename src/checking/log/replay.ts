/** What the worker, which records a log, and the page, which plays it, agree on. */
import type { Problem, Verdict } from "../../contracts/entry.ts";
import { defineEvents } from "../../trace/events.ts";

/**
 * A step's `line` counts from 0, and is -1 at the start and the end. "stray" is a line that names a node or edge that the
 * graph lacks.
 */
export const REPLAY_EVENTS = defineEvents({
  start: {},
  visit: { round: true, counts: "nodes settled" },
  dist: {},
  edge: { counts: "edges examined" },
  flow: {},
  match: {},
  path: { round: true },
  note: {},
  stray: {},
  end: {},
});

export interface Fault {
  readonly step: number;
  /** From 0; -1 if only the end of the log shows it. */
  readonly line: number;
  readonly problem: Problem;
}

export interface ReplayReport {
  readonly lineStarts: Int32Array;
  /** The step of each line; 0 for one that was skipped. */
  readonly stepOfLine: Int32Array;
  /** How many lines are steps. */
  readonly played: number;
  /** How many other lines are not blank. */
  readonly skipped: number;
  /** The log has more steps than are kept. */
  readonly cut: boolean;
  /** The first broken rule. */
  readonly fault: Fault | undefined;
  /** The verdict on the answer that the log ends with, if it has one. */
  readonly ending: Verdict | undefined;
  /** The rules that applied, as a sentence. */
  readonly rules: string;
}

export interface Replay extends ReplayReport {
  readonly text: string;
}
