import { EdgewiseError } from "../../../graph/errors.ts";
import { compileExpression, EvaluationError } from "../../../graph/expression.ts";
import type { Graph } from "../../../graph/graph.ts";
import { nodeName } from "../../../graph/names.ts";
import { nodeReader } from "../../../graph/scopes.ts";
import { quoteGiven } from "../../../graph/values.ts";

/** A guess at the distance from a node to the target: a function of their ids, or an expression. */
export type Heuristic = ((node: string, target: string) => number) | { readonly expr: string };

function readerOf(graph: Graph, heuristic: Heuristic, target: number): (node: number) => unknown {
  if (typeof heuristic === "function") return (node) => heuristic(graph.nodeIds[node], graph.nodeIds[target]);
  if (typeof heuristic.expr !== "string")
    throw new EdgewiseError("InvalidArgument", "A heuristic is a function or { expr }.");
  return compileExpression<number>(heuristic.expr, (name, owner = "node") => {
    const read = nodeReader(graph, name);
    return owner === "target" ? () => read(target) : owner === "node" || owner === "source" ? read : undefined;
  });
}

/** The estimate at each node, in the user's units. An expression names the node's attributes, and `target.name`. */
export function estimator(graph: Graph, heuristic: Heuristic | undefined, target: number): (node: number) => number {
  if (heuristic === undefined || heuristic === null) return () => 0;
  const read = readerOf(graph, heuristic, target);
  const refuse = (node: number, why: string) =>
    new EdgewiseError("InvalidArgument", `The estimate at ${nodeName(graph, node)} ${why}.`, {
      nodes: [graph.nodeIds[node]],
    });
  return (node) => {
    let value: unknown;
    try {
      value = read(node);
    } catch (error) {
      throw error instanceof EvaluationError ? refuse(node, `cannot be worked out: ${error.message}`) : error;
    }
    // No distance is below 0, and a negative estimate at the target would end the search too soon.
    if (typeof value === "number" && Number.isFinite(value)) return Math.max(0, value);
    if (value === undefined) throw refuse(node, "has no value");
    throw refuse(node, `is ${quoteGiven(value)}, not a finite number`);
  };
}
