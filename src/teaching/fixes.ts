import type { Context, Fix } from "../contracts/lesson.ts";
import { setDirected } from "../graph/edits.ts";
import type { Failure } from "../graph/errors.ts";

/** For a lesson that takes only undirected graphs. */
export const undirectedFixes = (_: Pick<Context, "graph">, { code }: Failure): Fix[] =>
  code === "NotUndirected" ? [{ label: "Make undirected", edit: (graph) => setDirected(graph, false) }] : [];
