import { GraphBuilder } from "../../graph/builder.ts";
import { EdgewiseError } from "../../graph/errors.ts";
import type { Graph } from "../../graph/graph.ts";
import type { Positions } from "../../graph/positions.ts";
import { plural, type Attributes, type Value } from "../../graph/values.ts";

export const MOST_NODES = 100_000;
export const MOST_EDGES = 500_000;

/** A whole number that the dialog asks for. */
export interface GeneratorField {
  readonly name: string;
  readonly label: string;
  readonly default: number;
  readonly min: number;
  readonly max: number;
}

/** A call of the catalog that suits the graph. */
export interface SuggestedCall {
  readonly name: string;
  readonly args: Readonly<Record<string, Value>>;
}

export interface Generator {
  readonly id: string;
  readonly title: string;
  readonly fields: readonly GeneratorField[];
  /** Set where the graph is always directed, or never, whatever is asked. */
  readonly directed?: boolean;
  /** Adds the nodes and edges, and returns how to draw them. */
  build(sketch: Sketch, values: Readonly<Record<string, number>>): Drawing;
}

interface Drawing {
  readonly draw: (graph: Graph) => Positions;
  readonly suggestion?: SuggestedCall;
}

export const field = (name: string, label: string, usual: number, min: number, max = MOST_NODES): GeneratorField => ({
  name,
  label,
  default: usual,
  min,
  max,
});

export function requireRoom(count: number, limit: number, noun: string): void {
  if (count <= limit) return;
  const message = `That makes ${plural(count, noun)}. The most that can be generated is ${plural(limit, noun)}.`;
  throw new EdgewiseError("TooLarge", message, { limit });
}

/** The graph being generated, with its seeded stream of numbers. */
export class Sketch {
  readonly builder = new GraphBuilder();
  readonly random: () => number;
  readonly directed: boolean;
  private readonly weights: readonly [least: number, most: number];

  constructor(random: () => number, directed: boolean, weights: readonly [least: number, most: number]) {
    this.random = random;
    this.directed = directed;
    this.weights = weights;
  }

  /** A whole number from 0 to count − 1. */
  below(count: number): number {
    return Math.floor(this.random() * count);
  }

  /** The whole weight that lies this share of the way through the range. */
  weightAt(share: number): number {
    const [least, most] = this.weights;
    return Math.min(most, least + Math.floor(share * (most - least + 1)));
  }

  /** Adds nodes named by letters while those last, else by numbers, or by a prefix and a number. */
  addNodes(count: number, prefix = "", attributes?: Attributes): void {
    requireRoom(this.builder.nodeCount + count, MOST_NODES, "node");
    for (let node = 0; node < count; node++) {
      this.builder.addNode(prefix || count > 26 ? `${prefix}${node + 1}` : String.fromCharCode(65 + node), attributes);
    }
  }

  link(source: number, target: number, weight = this.weightAt(this.random())): number {
    const edge = this.builder.addEdge(source, target);
    this.builder.edgeValues.set(edge, "weight", weight);
    return edge;
  }

  /** Links the nodes once, or once each way in a directed graph. */
  linkBothWays(u: number, v: number, weight?: number): void {
    this.link(u, v, weight);
    if (this.directed) this.link(v, u, weight);
  }
}
