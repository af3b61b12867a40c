/** The ways in which a caller may write nodes and edges. */
import { EdgewiseError } from "./errors.ts";
import type { NodeId } from "./graph.ts";
import { isRecord, quoteGiven, type Attributes } from "./values.ts";

export type NodeInput<Id extends NodeId = string, Data extends object = Attributes> =
  Id | readonly [id: Id, attributes: Data];

export type EdgeInput<Id extends NodeId = string, Data extends object = Attributes> = readonly [
  source: Id,
  target: Id,
  weightOrAttributes?: number | Data,
];

export interface GraphKind<Data extends object = Attributes> {
  readonly directed?: boolean;
  /** A graph with parallel edges is a multigraph whatever this says. */
  readonly multigraph?: boolean;
  readonly attributes?: Data;
}

export interface GraphInput<Id extends NodeId = string, Data extends object = Attributes> extends GraphKind {
  readonly nodes?: Iterable<NodeInput<Id, Data>>;
  readonly edges?: Iterable<EdgeInput<Id, Data>>;
}

/** A literal may add properties only to a type with an index signature, and an interface fits only one without. */
type WithAttributes<Fields> = Fields | (Fields & { readonly [name: string]: unknown });

/** TypeScript infers arrays, not tuples, for a list that is kept in a variable. So the places are checked at run time. */
type Row = readonly (NodeId | object | undefined)[];

/** An id, `[id, attributes]` or `{ id, ...attributes }`. */
export type GivenNode = NodeId | Row | WithAttributes<{ readonly id: NodeId }>;
/** `[source, target]`, with a weight or attributes third, or `{ source, target, ...attributes }`. */
export type GivenEdge = Row | WithAttributes<{ readonly source: NodeId; readonly target: NodeId }>;

export interface GivenGraph extends GraphKind<object> {
  /** The node-link name for `attributes`. */
  readonly graph?: object;
  readonly nodes?: Iterable<GivenNode>;
  readonly edges?: Iterable<GivenEdge>;
}

const isId = (id: unknown): id is NodeId => typeof id === "string" || typeof id === "number" || typeof id === "bigint";

export function refuseInput(what: string, given: unknown, wanted: string): never {
  throw new EdgewiseError("InvalidArgument", `${what} is ${quoteGiven(given).slice(0, 80)}. Write it as ${wanted}.`);
}

export function requireList<Item>(items: Iterable<Item>, name: string): Iterable<Item> {
  const isList = typeof items === "object" && items !== null && Symbol.iterator in items;
  return isList ? items : refuseInput(`"${name}"`, items, "a list");
}

export function readNode(given: unknown): readonly [id: NodeId, attributes?: Attributes] {
  if (isId(given)) return [given];
  if (Array.isArray(given) && isId(given[0]) && isRecord(given[1] ?? {})) return [given[0], given[1]];
  if (isRecord(given) && isId(given.id)) {
    const { id, ...attributes } = given;
    return [id, attributes as Attributes];
  }
  return refuseInput("A node", given, "an id, [id, attributes] or { id }");
}

type EdgeParts = readonly [source: NodeId, target: NodeId, third?: unknown];

/** `index` is the edge's place in the caller's list. */
export function readEdge(given: unknown, index: number): EdgeParts {
  if (Array.isArray(given) && isId(given[0]) && isId(given[1])) {
    return given as unknown as EdgeParts;
  }
  if (isRecord(given) && isId(given.source) && isId(given.target)) {
    const { source, target, ...attributes } = given;
    return [source, target, attributes];
  }
  const wanted = "[source, target], with a weight or attributes third, or as { source, target }";
  return refuseInput(`Edge ${index + 1}`, given, wanted);
}
