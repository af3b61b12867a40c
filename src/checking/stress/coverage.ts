/** What a search has tried, counted on the inputs themselves. */
import type { Generated } from "./generate.ts";
import { rangeOf, type Rules } from "./rules.ts";
import { hasLoop, hasNegativeCycle, hasParallels, pairOf, reachedFrom, type Sample } from "./sample.ts";
import type { Question } from "./trial.ts";

export interface Coverage {
  /** The most in one test case. */
  nodes: number;
  edges: number;
  /** How many inputs had each trait. A trait that this kind of input could have, but none did, has 0. */
  readonly traits: Record<string, number>;
}

function traitsOf(sample: Sample, rules: Rules): Record<string, boolean> {
  const { directed, attributes, isTable } = rules;
  const traits: Record<string, boolean> = {};
  if (attributes.length > 0) {
    const name = attributes.includes("weight") ? "weight" : attributes[0];
    const values = sample.edges.map((edge) => edge.values[name]);
    traits.ties = new Set(values).size < values.length;
    traits.zeros = values.includes(0);
    traits["the ends of the range"] = rangeOf(rules, name).some((end) => values.includes(end));
    if (name === "weight") traits["negative weights"] = values.some((value) => value < 0);
    if (name === "weight" && directed) traits["negative cycles"] = hasNegativeCycle(sample, directed);
  }
  if (isTable) return traits;
  const pairs = new Set(sample.edges.map((edge) => pairOf(edge, true)));
  traits["parallel edges"] = hasParallels(sample, directed);
  if (directed)
    traits["opposite edges"] = sample.edges.some(({ u, v }) => u !== v && pairs.has(pairOf({ u: v, v: u }, true)));
  if (sample.left === 0) traits.loops = hasLoop(sample);
  traits["unreachable parts"] = reachedFrom(sample, sample.source, directed).size < sample.size;
  return traits;
}

export function cover(coverage: Coverage, rules: Rules, made: readonly Generated[], { cases }: Question): void {
  const found: Record<string, boolean> = {};
  for (const { sample, aim } of made) {
    coverage.nodes = Math.max(coverage.nodes, sample.size);
    coverage.edges = Math.max(coverage.edges, sample.edges.length);
    for (const [name, holds] of Object.entries(traitsOf(sample, rules))) found[name] ||= holds;
    if (aim) found[aim] = true;
  }
  if (cases.some(({ hasAnswer }) => !hasAnswer)) found["no answer"] = true;
  if (cases.length > 1) found["several test cases"] = true;
  for (const [name, holds] of Object.entries(found))
    coverage.traits[name] = (coverage.traits[name] ?? 0) + Number(holds);
}
