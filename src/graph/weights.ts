import { cellOf } from "./columns.ts";
import { EdgewiseError } from "./errors.ts";
import { compileExpression, EvaluationError } from "./expression.ts";
import { edgeAttributes, edgeRef, type Graph } from "./graph.ts";
import { memoize } from "./memoize.ts";
import { edgeName } from "./names.ts";
import { edgeScope, type Crossing } from "./scopes.ts";
import { quoteGiven, type Attributes, type Value } from "./values.ts";

/** Gives the weight of crossing an edge from u to v, or null to hide it. */
export type WeightFunction<Edge = Attributes> = (u: string, v: string, edge: Edge) => number | null | undefined;
/** It may return an attribute as it is, since one that is no number is refused at run time. */
type AttributeFunction = (u: string, v: string, edge: Attributes) => Value | undefined;
/**
 * A function that declares its own type of edge. TypeScript infers no parameters from overloads whose type parameters
 * differ, so the second one leaves an `edge` that is not annotated to `AttributeFunction`.
 */
type AnnotatedFunction = WeightFunction<never> & (<Edge extends never>(u: string, v: string, edge: Edge) => unknown);
/** A weight that can be written down: an attribute name, an expression, or null to count hops. */
export type WeightSpec = string | { readonly expr: string } | null;
/** The library exports this as `Weight`. A function of this type can be called, and gives a number. */
export type CallableWeight = WeightSpec | WeightFunction;
/** Whatever may be passed as a weight. */
export type Weight = WeightSpec | AttributeFunction | AnnotatedFunction;

/** Each edge's number in the user's units. Infinity means hidden (or, for a capacity, unlimited). Never mutate them. */
export interface EdgeWeights {
  readonly forward: Float64Array;
  /** From target to source. The same array as `forward` unless the graph is undirected and the weight a formula. */
  readonly backward: Float64Array;
}

export interface WeightRules {
  /** The value of an edge that lacks the attribute. */
  readonly missing: number;
  /** What the number is called in messages. */
  readonly noun: string;
}

const PATH_RULES: WeightRules = { missing: 1, noun: "weight" };

function weightReader(graph: Graph, weight: Weight, { missing }: WeightRules): (crossing: Crossing) => unknown {
  if (weight === null) return () => 1;
  if (typeof weight === "string") {
    const column = graph.edgeColumns.get(weight);
    return ({ edge }) => {
      const value = cellOf(column, edge);
      return value === undefined ? missing : value;
    };
  }
  if (typeof weight === "function") {
    const { nodeIds } = graph;
    const weigh = weight as AttributeFunction;
    return ({ edge, source, target }) => weigh(nodeIds[source], nodeIds[target], edgeAttributes(graph, edge));
  }
  if (typeof weight?.expr !== "string") {
    throw new EdgewiseError("InvalidArgument", "A weight is an attribute name, a function, { expr } or null.");
  }
  const evaluate = compileExpression(weight.expr, edgeScope(graph, missing));
  return (crossing) => {
    const value = evaluate(crossing);
    if (value === undefined) throw new EvaluationError("it names an attribute that is not set");
    return value;
  };
}

function evaluateWeights(graph: Graph, weight: Weight, rules: WeightRules): EdgeWeights {
  const count = graph.sources.length;
  const refuse = (edge: number, why: string): never => {
    const message = `The ${rules.noun} of edge ${edgeName(graph, edge)} ${why}.`;
    throw new EdgewiseError("InvalidWeight", message, { edge: edgeRef(graph, edge) });
  };

  const column = typeof weight === "string" ? graph.edgeColumns.get(weight) : undefined;
  if (column instanceof Float64Array && !column.includes(-Infinity)) {
    const values = column.includes(NaN) ? column.map((value) => (value === value ? value : rules.missing)) : column;
    return { forward: values, backward: values };
  }

  const read = weightReader(graph, weight, rules);
  const along = (sources: Int32Array, targets: Int32Array) => {
    const values = new Float64Array(count);
    const crossing: Crossing = { edge: 0, source: 0, target: 0 };
    try {
      for (; crossing.edge < count; crossing.edge++) {
        crossing.source = sources[crossing.edge];
        crossing.target = targets[crossing.edge];
        const value = read(crossing) ?? Infinity;
        if (typeof value === "number" && value > -Infinity) values[crossing.edge] = value;
        else refuse(crossing.edge, `is ${quoteGiven(value)}, not a usable number`);
      }
    } catch (error) {
      if (error instanceof EvaluationError) refuse(crossing.edge, `cannot be worked out: ${error.message}`);
      throw error;
    }
    return values;
  };
  const forward = along(graph.sources, graph.targets);
  const symmetric = graph.directed || weight === null || typeof weight === "string";
  return { forward, backward: symmetric ? forward : along(graph.targets, graph.sources) };
}

const MAX_CACHED_WEIGHTS = 6;
const cacheOf = memoize((_graph: Graph) => new Map<string, EdgeWeights>());

/**
 * Evaluates a weight on every edge. The same graph and written weight give the same object, so whatever a kernel
 * compiles from it can be memoized on it. A function may be impure, so it is evaluated on every call.
 */
export function edgeWeights(graph: Graph, weight: Weight = "weight", rules: WeightRules = PATH_RULES): EdgeWeights {
  if (typeof weight === "function") return evaluateWeights(graph, weight, rules);
  const cache = cacheOf(graph);
  const key = `${rules.missing} ${JSON.stringify(weight)}`;
  const weights = cache.get(key) ?? evaluateWeights(graph, weight, rules);
  cache.delete(key);
  cache.set(key, weights);
  if (cache.size > MAX_CACHED_WEIGHTS) cache.delete([...cache.keys()][0]);
  return weights;
}
