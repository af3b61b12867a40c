/** What the labels of a graph say when no scene says otherwise. */
import type { RawArgs } from "../../contracts/params.ts";
import { heldNodes } from "../../graph/contraction/reversible.ts";
import { compileExpression } from "../../graph/expression.ts";
import { edgeAttribute, nodeAttribute, type Graph } from "../../graph/graph.ts";
import { memoize } from "../../graph/memoize.ts";
import { nodeName } from "../../graph/names.ts";
import { obviousWeight } from "../../graph/obvious.ts";
import { edgeScope } from "../../graph/scopes.ts";
import { formatValue, isRecord, type Value } from "../../graph/values.ts";
import type { LabelChoice } from "../../store/document.ts";
import type { Labelling } from "../picture.ts";

const LONGEST_INSIDE = 3;
/** A graph with more nodes than this gets dots, which leave more of the edges in sight. */
const MOST_WITH_NAMES_INSIDE = 999;

function labelling(graph: Graph, { node: choice }: LabelChoice): Labelling {
  const node = (index: number) => {
    if (choice === "none") return "";
    if (choice === "id") return graph.nodeIds[index];
    return choice ? formatValue(nodeAttribute(graph, index, choice.attribute)) : nodeName(graph, index);
  };
  const short = (_: string, index: number) => node(index).length <= LONGEST_INSIDE;
  return {
    node,
    inside: choice !== "none" && graph.nodeIds.length <= MOST_WITH_NAMES_INSIDE && graph.nodeIds.every(short),
    held: (index) => heldNodes(graph, index),
  };
}

const labellings = memoize((graph: Graph) => memoize((labels: LabelChoice) => labelling(graph, labels)));
export const namesOf = (graph: Graph, labels: LabelChoice): Labelling => labellings(graph)(labels);

type EdgeText = (edge: number) => string | undefined;

function expressionText(graph: Graph, text: string): EdgeText {
  // A broken expression is reported by the run; the labels just stay empty.
  const attempt = <T>(work: () => T) => {
    try {
      return work();
    } catch {
      return undefined;
    }
  };
  const evaluate = attempt(() => compileExpression(text, edgeScope(graph, 1)));
  return (edge) => {
    const value = attempt(() => evaluate?.({ edge, source: graph.sources[edge], target: graph.targets[edge] }));
    return typeof value === "number" ? formatValue(Number(value.toPrecision(6))) : undefined;
  };
}

/** The weight that the task uses, else its capacity, else the graph's obvious weight. */
export function weightText(graph: Graph, args: RawArgs): EdgeText {
  const weight = args.weight !== undefined ? args.weight : (args.capacity ?? obviousWeight(graph));
  if (isRecord(weight) && typeof weight.expr === "string") return expressionText(graph, weight.expr);
  const text = (value: Value | undefined) => (value === null ? "closed" : formatValue(value));
  return (edge) => (typeof weight === "string" ? text(edgeAttribute(graph, edge, weight)) : undefined);
}
