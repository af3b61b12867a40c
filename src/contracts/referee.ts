import type { LogEntry } from "../formats/printed/log.ts";
import type { Board } from "./board.ts";
import type { CatalogEntry } from "./calls.ts";
import type { Problem, Verdict } from "./entry.ts";
import type { RawArgs } from "./params.ts";

/** The rules of one kind of task. `visit`, `dist` and `path` are asked before the board changes. */
export interface Referee {
  /** The nodes of a step, where the task has more ways to name them. */
  nodesOf?(entry: LogEntry): readonly number[];
  readonly rules: string;
  /** The edge that a step from u to v takes, or -1. */
  edgeOf(u: number, v: number): number;
  /** A logged distance, with any stand-in for infinity replaced. */
  distanceOf?(logged: number): number;
  visit?(node: number): Problem | undefined;
  dist?(node: number, distance: number): Problem | undefined;
  path?(nodes: readonly number[]): Problem | undefined;
  /** Puts the amount on the board itself, since only it knows how parallel edges share one. */
  flow?(u: number, v: number, amount: number): Problem | undefined;
  /** The verdict on the board as an answer; undefined if the log gave none. */
  ending?(): Verdict | undefined;
}

/** Undefined for a call that has no rules of its own. */
export type RefereeMaker = (board: Board, entry: CatalogEntry, args: RawArgs, log: string) => Referee | undefined;
