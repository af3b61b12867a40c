import { EdgewiseError } from "../graph/errors.ts";
import type { Graph } from "../graph/graph.ts";
import type { Positions } from "../graph/positions.ts";
import { seededRandom } from "../graph/random.ts";
import { listOf } from "../graph/values.ts";
import { Sketch, type Generator, type SuggestedCall } from "./generators/generator.ts";
import { bipartite, flow } from "./generators/networks.ts";
import { complete, cycle, grid, path, tree } from "./generators/regular.ts";
import { geometric, random } from "./generators/scattered.ts";

export type { Generator, GeneratorField } from "./generators/generator.ts";

export const GENERATORS: readonly Generator[] = [path, cycle, complete, grid, tree, random, geometric, bipartite, flow];

export interface GenerateOptions {
  /** By field name. A field left out takes its default. */
  readonly values?: Readonly<Record<string, number>>;
  readonly seed?: number;
  readonly directed?: boolean;
  /** Weights are whole numbers in this range, 1 to 9 unless given. */
  readonly minWeight?: number;
  readonly maxWeight?: number;
}

export interface Generated {
  readonly graph: Graph;
  readonly positions: Positions;
  readonly suggestion?: SuggestedCall;
}

export const LARGEST_WEIGHT = 1e9;

function wholeNumber(label: string, value: number, min: number, max: number): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  const [least, most] = [min, max].map((limit) => limit.toLocaleString("en-US"));
  throw new EdgewiseError("InvalidArgument", `"${label}" must be a whole number from ${least} to ${most}.`);
}

/** Makes a graph and its drawing. The same options give the same graph. */
export function generate(id: string, options: GenerateOptions = {}): Generated {
  const generator = GENERATORS.find((other) => other.id === id);
  if (!generator) {
    const known = listOf(
      GENERATORS.map((other) => other.id),
      Infinity,
    );
    throw new EdgewiseError("InvalidArgument", `There is no generator ${JSON.stringify(id)}. There are ${known}.`);
  }
  const { values = {}, seed = 1, minWeight = Math.min(1, options.maxWeight ?? 1) } = options;
  const least = wholeNumber("Least weight", minWeight, -LARGEST_WEIGHT, LARGEST_WEIGHT);
  const most = wholeNumber("Greatest weight", options.maxWeight ?? Math.max(9, least), least, LARGEST_WEIGHT);
  const checked = generator.fields.map(({ name, label, default: usual, min, max }) => [
    name,
    wholeNumber(label, values[name] ?? usual, min, max),
  ]);
  const directed = generator.directed ?? options.directed ?? false;
  const sketch = new Sketch(seededRandom(wholeNumber("Seed", seed, 0, 2 ** 32 - 1)), directed, [least, most]);
  const { draw, suggestion } = generator.build(sketch, Object.fromEntries(checked));
  const graph = sketch.builder.build({ directed });
  return { graph, positions: draw(graph), suggestion };
}
