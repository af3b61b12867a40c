/** What the family's lessons have in common: stacks, tables of nodes, and the ways past a refusal. */
import type { Context, Fix } from "../../../contracts/lesson.ts";
import type { Role } from "../../../contracts/scene.ts";
import type { Table } from "../../../contracts/sheet.ts";
import { removeEdges, setDirected } from "../../../graph/edits.ts";
import type { Failure } from "../../../graph/errors.ts";
import type { Graph } from "../../../graph/graph.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { formatNumber } from "../../../graph/values.ts";
import type { Frame } from "../../../trace/cursor.ts";
import type { Recorder } from "../../../trace/recorder.ts";

export type OnGraph = Pick<Context, "graph">;
export type State = Frame["state"];

export const CURRENT = { role: "current", label: "This step" } as const;

/** A second picture is built afresh at each step, and a larger one could not be read anyway. */
export const fitsAside = (graph: Graph): boolean => graph.nodeIds.length + graph.sources.length <= 400;

/** Declares a register, and gives the function that writes to it. */
export function writer(recorder: Recorder, name: string, length: number, initial = 0) {
  const handle = recorder.register(name, length, initial);
  return (index: number, value: number): void => recorder.set(handle, index, value);
}

/** Keeps a list of nodes in the register `name`, and its length in another. `listIn` reads it. */
export function recordList(recorder: Recorder, name: string, { nodeIds }: Graph) {
  const [setItem, setLength] = [writer(recorder, name, nodeIds.length, -1), writer(recorder, `${name}Length`, 1)];
  let length = 0;
  return {
    push(node: number): void {
      setItem(length, node);
      setLength(0, ++length);
    },
    pop: (count = 1): void => setLength(0, (length -= count)),
  };
}

export const listIn = (state: State, name: string): Float64Array => state[name].subarray(0, state[`${name}Length`][0]);

/** A number that is 0 until it is set. */
export const onceSet = (value: number): string => (value > 0 ? formatNumber(value) : "–");

export interface NodeRows {
  readonly title: string;
  /** The columns after the node's name. */
  readonly columns: readonly string[];
  /** All nodes by default. */
  readonly nodes?: ArrayLike<number>;
  readonly lastFirst?: boolean;
  cells(node: number, index: number): readonly string[];
  role?(node: number): Role | undefined;
}

export function nodeTable(graph: Graph, { title, columns, nodes, lastFirst, cells, role }: NodeRows): Table {
  const rowCount = (nodes ?? graph.nodeIds).length;
  return {
    type: "table",
    title,
    columns: ["Node", ...columns],
    rowCount,
    row(index) {
      const node = nodes?.[lastFirst ? rowCount - 1 - index : index] ?? index;
      return { node, role: role?.(node), cells: [nodeName(graph, node), ...cells(node, index)] };
    },
  };
}

export const MAKE_DIRECTED: Fix = { label: "One way, as drawn", edit: (graph) => setDirected(graph, true) };

/** For the lessons that need a directed graph without cycles. */
export function acyclicFixes({ graph }: OnGraph, { code, witness }: Failure): Fix[] {
  if (code === "NotDirected") return [MAKE_DIRECTED];
  const edge = code === "NotAcyclic" ? witness?.edges?.at(-1)?.index : undefined;
  if (edge === undefined) return [];
  return [
    { label: "Show all that lies on cycles", lesson: "strong-components" },
    { label: `Remove ${edgeName(graph, edge)}`, edit: (old) => removeEdges(old, [edge]) },
  ];
}
