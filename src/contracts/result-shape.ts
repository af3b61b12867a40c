import type { Cell } from "../formats/csv-text.ts";
import type { Printed } from "../formats/printed/literal.ts";
import type { Reader } from "../formats/printed/reader.ts";
import type { Graph } from "../graph/graph.ts";
import type { Role } from "./scene.ts";

/** What to call the node with this id. */
export type Namer = (id: string) => string;

/** A call's arguments, with the defaults filled in. */
export type Args = Readonly<Record<string, unknown>>;

/** The part of a graph that makes up an answer, as arrays that can leave the worker. */
export interface Marks {
  /** 1 for a node that is part of the answer. */
  readonly nodes: Uint8Array;
  /** What each edge carries, negative from its target to its source; 1 or -1 for one that is merely used. */
  readonly edges: Float64Array;
  /** What the marked edges are: "Path". */
  readonly legend?: string;
  /** The role of the marked nodes, if they are not the answer itself. */
  readonly nodeRole?: Role;
  /** Edges get an arrow for the way that they are used. */
  readonly arrows?: boolean;
  /** Edges are labelled with what they carry, out of their capacity. */
  readonly amounts?: boolean;
  /** A number for each node, on which all right answers agree. */
  readonly values?: Float64Array;
  /** The rules whose witness holds both the edges to drop and those to take. */
  readonly swapRules?: readonly string[];
}

/** How a call's JSON result is laid out. It knows how to print, read and mark a result. */
export interface ResultShape<Result = unknown> {
  /** Unique among the answers to one task. */
  readonly id: string;
  /** It follows "Read as": "a path". */
  readonly label: string;
  /** A way to print it that can be read in only one way. It follows "Print": "the number alone". */
  readonly plainly?: string;
  /** Whether a result is one of possibly several that are equally good. */
  readonly mayTie: boolean;
  /** The ids of other shapes for which this one will do: a distance and a path is also a path. */
  readonly holds?: readonly string[];
  /** As a lazy result, it yields a key with each value. */
  readonly keyed?: boolean;
  /** There can be more of it than could ever be listed. */
  readonly endless?: boolean;

  /** A row of headings, then the result's rows. */
  rows(result: Result, name: Namer): Cell[][];
  /** A number that comes with the rows, such as the value of a flow. */
  total?(result: Result): number;
  /** What a program printed, as a result of this shape. It is called once for each of its choices. Throws `InvalidFile`. */
  read?(reader: Reader, printed: Printed): unknown;
  /** The result that a text states in words, such as "yes", if it does. A shape that has this takes no `claims`. */
  readWords?(text: string): unknown;
  /** Also given wrong answers, of which it marks what it can. Absent where a result has no picture. */
  mark?(answer: Result, graph: Graph, args: Args): Marks;
}

/** Forgets the result's type, so that all shapes fit one list. */
export const defineShape = <Result>(shape: ResultShape<Result>): ResultShape => shape;

export const NUMBER = defineShape<number>({
  id: "number",
  label: "a number",
  plainly: "the number alone",
  mayTie: false,
  rows: (result) => [["value"], [result]],
  read: (reader, printed) => reader.number(printed),
});

export const blankMarks = ({ nodeIds, sources }: Graph): Marks => ({
  nodes: new Uint8Array(nodeIds.length),
  edges: new Float64Array(sources.length),
});
