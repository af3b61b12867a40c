/**
 * What a contraction leaves on nodes and edges so that it can be undone. It is plain JSON and refers to no other node or
 * edge of the graph, so renaming, deleting, copying and reloading cannot break it.
 */
import { nodeAttribute, type Graph } from "../graph.ts";
import { isRecord, type Attributes, type Value } from "../values.ts";
import { COMBINE_CHOICES, type Combine } from "./combine.ts";

/** The attribute that holds the record. On the graph itself it marks a simple graph that a contraction made a multigraph. */
export const RECORD = "_merge";

/** The keys of the held nodes that an edge's end belongs to, from the innermost to the one held directly. */
export type Trail = readonly string[];

/** An original edge. Its trails follow the direction of the edge that carries it; `flipped` if its own is opposite. */
export type Single = { readonly from: Trail; readonly to: Trail; readonly flipped?: boolean };
/** Edges that collapsed into the first of them. */
export type Bundle = { readonly parts: readonly HeldEdge[]; readonly combine: Combine; readonly weight: string };
export type History = Single | Bundle;

/** An edge taken out of the graph, with the ids of its ends at that time. */
export type HeldEdge = {
  readonly id: number;
  readonly ends: readonly [string, string];
  readonly attributes: Attributes;
  readonly history: History;
};

/** An absorbed node. Its attributes are under `key` in its holder's `contraction`. */
export type Held = {
  readonly key: string;
  readonly id: string;
  /** Its place in the node list, with all of its holder's nodes put back. */
  readonly index: number;
  readonly offset?: { readonly x: number; readonly y: number };
};

export type NodeRecord = {
  /** By ascending index. */
  readonly held: readonly Held[];
  /** The edges between the merged nodes that were not kept as self-loops. */
  readonly dropped: readonly HeldEdge[];
  /** The name that the contraction gave the node, in place of `before`. */
  readonly label?: { readonly attribute: string; readonly before?: Value; readonly after: string };
};

// Records come from files too, so one that is not well formed counts as absent.
const isListOf = (value: unknown, test: (item: unknown) => boolean): value is unknown[] =>
  Array.isArray(value) && value.every(test);
const isText = (value: unknown) => typeof value === "string";

export function isHistory(value: unknown): value is History {
  if (!isRecord(value)) return false;
  if (!("parts" in value)) return isListOf(value.from, isText) && isListOf(value.to, isText);
  const known = COMBINE_CHOICES.some((choice) => choice.value === value.combine);
  return known && isText(value.weight) && isListOf(value.parts, isHeldEdge) && value.parts.length > 0;
}

const isHeldEdge = (value: unknown): boolean =>
  isRecord(value) &&
  Number.isInteger(value.id) &&
  isListOf(value.ends, isText) &&
  value.ends.length === 2 &&
  isRecord(value.attributes) &&
  isHistory(value.history);

const isPoint = (value: unknown) => isRecord(value) && Number.isFinite(value.x) && Number.isFinite(value.y);

const isHeld = (value: unknown) =>
  isRecord(value) &&
  isText(value.key) &&
  isText(value.id) &&
  Number.isInteger(value.index) &&
  (value.offset === undefined || isPoint(value.offset));

export function asNodeRecord(value: unknown): NodeRecord | undefined {
  if (!isRecord(value) || !isListOf(value.held, isHeld) || !isListOf(value.dropped, isHeldEdge)) return undefined;
  const named = value.label === undefined || (isRecord(value.label) && isText(value.label.attribute));
  return named ? (value as NodeRecord) : undefined;
}

export const nodeRecord = (graph: Graph, node: number): NodeRecord | undefined =>
  asNodeRecord(nodeAttribute(graph, node, RECORD));
