/** Catches slips in a call from plain JavaScript, which would otherwise give a wrong answer or an obscure error. */
import { EdgewiseError } from "./errors.ts";
import type { Graph } from "./graph.ts";
import { isRecord } from "./values.ts";

export function requireGraph(graph: Graph): void {
  if (graph?.sources instanceof Int32Array) return;
  const message = "The first argument must be a graph: what createGraph gives, or the `graph` of what readGraph gives.";
  throw new EdgewiseError("InvalidArgument", message);
}

/** Gives back the options. Ones that the function does not read pass, so that one object can serve several calls. */
export function checkCall<Options extends object>(graph: Graph, options: Options): Options {
  requireGraph(graph);
  if (!isRecord(options) || Symbol.iterator in options) {
    const message = 'Optional arguments go by name in one object, as in { weight: "length" }.';
    throw new EdgewiseError("InvalidArgument", message);
  }
  const python = Object.keys(options).find((name) => /^[a-z]+(_[a-z]+)+$/.test(name));
  if (python === undefined) return options;
  const camel = python.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  throw new EdgewiseError("InvalidArgument", `Options are written in camel case: ${camel}, not ${python}.`);
}

/** `what` begins the refusal: "A spanning tree". */
export function requireUndirected(graph: Graph, what: string): void {
  if (graph.directed)
    throw new EdgewiseError("NotUndirected", `${what} needs edges that go both ways, but this graph is directed.`);
}
