import { edgesBetween } from "../../graph/adjacency.ts";
import type { Graph } from "../../graph/graph.ts";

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
