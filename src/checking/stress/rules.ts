/** Which inputs a problem allows: by its input shape, its call, and what the person rules out. */
import type { Range } from "../../contracts/adverse.ts";
import { needsOf } from "../../contracts/args-text.ts";
import type { Entry } from "../../contracts/entry.ts";
import { attributeOf, everyPart, parseShape, type Shape } from "../../formats/shape/shape.ts";
import { hasCycle, hasLoop, hasNegativeCycle, hasParallels, reachedFrom, type Sample } from "./sample.ts";

export const USUAL_WEIGHTS: Range = [0, 20];
export const USUAL_NODES = 10;

export interface Limits {
  /** The input shape. */
  readonly input: string;
  readonly firstNode?: 0 | 1;
  readonly directed?: boolean;
  readonly weights?: Range;
  /** The most nodes of a generated graph, or of each side. */
  readonly nodes?: number;
  readonly simple?: boolean;
  /** Every node can be reached from the source. */
  readonly connected?: boolean;
  readonly acyclic?: boolean;
  readonly noNegativeCycle?: boolean;
}

export interface Rules extends Limits {
  readonly shape: Shape;
  readonly firstNode: 0 | 1;
  readonly directed: boolean;
  readonly weights: Range;
  readonly nodes: number;
  readonly twoSided: boolean;
  /** A table of costs, which has an edge for every row and column. */
  readonly isTable: boolean;
  /** The numbers on an edge. */
  readonly attributes: readonly string[];
  readonly hasDemands: boolean;
  /** Whether the input names its source, and its target. */
  readonly names: { readonly source: boolean; readonly target: boolean };
}

export function rulesFor(entry: Entry, limits: Limits): Rules {
  const shape = parseShape(limits.input);
  const fieldsOf = (...subjects: string[]) =>
    everyPart(shape.parts)
      .flatMap(({ subject, fields }) => (subjects.includes(subject) ? fields : []))
      .filter((field) => !shape.sizes.has(field));
  const attributes = fieldsOf("edge", "cell")
    .filter((field) => !/^[uv_]$/.test(field))
    .map(attributeOf);
  const twoSided = shape.sides !== undefined || needsOf(entry, () => []).sides;
  const isFlow = Object.values(entry.params).some(({ kind }) => kind === "capacity");
  const others = fieldsOf("case", "other");
  return {
    ...limits,
    shape,
    firstNode: limits.firstNode ?? 1,
    directed: limits.directed ?? (entry.directed === true || isFlow),
    weights: limits.weights ?? USUAL_WEIGHTS,
    nodes: limits.nodes ?? USUAL_NODES,
    simple: limits.simple || shape.isMatrix,
    twoSided,
    isTable: twoSided && shape.isMatrix,
    attributes,
    hasDemands: fieldsOf("node").map(attributeOf).includes("demand"),
    names: { source: others.includes("s"), target: others.includes("t") },
  };
}

/** Capacities keep to the part of the weights' range that is not negative. */
export function rangeOf({ weights: [low, high] }: Rules, attribute: string): Range {
  if (attribute === "lower") return [0, Infinity];
  if (attribute !== "capacity") return [low, high];
  return high > 0 ? [Math.max(low, 0), high] : USUAL_WEIGHTS;
}

/** The first of the person's limits that a sample breaks, as words that follow "It". */
export function breach(rules: Rules, sample: Sample): string | undefined {
  const { directed } = rules;
  const isOutside = ([attribute, value]: [string, number]) => {
    const [low, high] = rangeOf(rules, attribute);
    return value < low || value > high;
  };
  if (sample.edges.some(({ values }) => Object.entries(values).some(isOutside))) return "has a number out of range";
  if (rules.simple && (hasLoop(sample) || hasParallels(sample, directed))) return "has loops or parallel edges";
  if (rules.connected && reachedFrom(sample, sample.source, directed).size < sample.size) return "is not connected";
  if (rules.acyclic && hasCycle(sample, directed)) return "has a cycle";
  if (rules.noNegativeCycle && hasNegativeCycle(sample, directed)) return "has a negative cycle";
  return undefined;
}

/** Whether a sample keeps to the limits, and to what nearly every problem promises without saying so. */
export function allows(rules: Rules, sample: Sample): boolean {
  const { size, left, edges, source, target } = sample;
  if (size < 2 || edges.length === 0 || source === target) return false;
  if (left === size || (rules.shape.sides && left === 0) || (rules.isTable && left === 0)) return false;
  if (edges.some(({ values }) => values.lower > values.capacity)) return false;
  // In an adjacency matrix, 0 is no edge.
  if (rules.shape.isMatrix && !rules.isTable && edges.some(({ values }) => Object.values(values).includes(0)))
    return false;
  return breach(rules, sample) === undefined;
}
