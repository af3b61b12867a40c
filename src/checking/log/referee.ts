import type { Problem } from "../../contracts/entry.ts";
import { edgesBetween } from "../../graph/adjacency.ts";
import type { Graph } from "../../graph/graph.ts";
import type { Verdict } from "../judge.ts";
import type { LogEntry } from "./lines.ts";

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

export const edgeEitherWay = (graph: Graph, u: number, v: number): number =>
  edgesBetween(graph, u, v)[0] ?? edgesBetween(graph, v, u)[0] ?? -1;

/** Many languages print six digits unless told otherwise. */
const PRINTED_PRECISION = 1e-5;

export const isAbout = (a: number, b: number): boolean =>
  a === b ||
  (!(Number.isInteger(a) && Number.isInteger(b)) &&
    Math.abs(a - b) <= PRINTED_PRECISION * Math.min(Math.abs(a), Math.abs(b)) + 1e-12);

export const isBelow = (a: number, b: number): boolean => a < b && !isAbout(a, b);

export const BASIC_RULE = "Each step uses the graph's own nodes and edges.";
