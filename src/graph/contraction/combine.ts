import { addExactly } from "../decimals.ts";
import { EdgewiseError } from "../errors.ts";
import { edgeAttribute, edgeRef, type Graph } from "../graph.ts";
import { edgeName } from "../names.ts";
import { formatValue, type Value } from "../values.ts";

export const COMBINE_CHOICES = [
  { value: "first", label: "Keep the first" },
  { value: "min", label: "Keep the smallest weight" },
  { value: "max", label: "Keep the largest weight" },
  { value: "sum", label: "Add the weights" },
  { value: "parallel", label: "Keep as parallel edges" },
] as const;

/** What happens to edges that come to join the same two nodes. */
export type Combine = (typeof COMBINE_CHOICES)[number]["value"];

export function requireCombine(value: string): Combine {
  const choice = COMBINE_CHOICES.find((each) => each.value === value);
  if (choice) return choice.value;
  const known = COMBINE_CHOICES.map((each) => each.value).join(", ");
  throw new EdgewiseError("InvalidArgument", `combine must be one of ${known}, not ${JSON.stringify(value)}.`);
}

export const changesWeights = (combine: Combine): boolean => combine !== "first" && combine !== "parallel";

/** As for paths: a missing weight is 1, and null is infinite. NaN stands for anything that is no weight. */
export function asWeight(value: Value | undefined): number {
  if (value === undefined) return 1;
  if (value === null) return Infinity;
  return typeof value === "number" && value > -Infinity ? value : NaN;
}

export function requireWeight(graph: Graph, edge: number, name: string): number {
  const value = edgeAttribute(graph, edge, name);
  if (!Number.isNaN(asWeight(value))) return asWeight(value);
  const message = `The “${name}” of edge ${edgeName(graph, edge)} is “${formatValue(value)}”, so it cannot be combined.`;
  throw new EdgewiseError("InvalidWeight", message, { edge: edgeRef(graph, edge) });
}

export function combineWeights(combine: Combine, kept: number, absorbed: number): number {
  if (combine === "sum") return addExactly(kept, absorbed);
  if (combine === "min") return Math.min(kept, absorbed);
  return combine === "max" ? Math.max(kept, absorbed) : kept;
}
