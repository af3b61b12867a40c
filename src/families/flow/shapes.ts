import {
  blankMarks,
  defineShape,
  NUMBER,
  type Marks,
  type Namer,
  type ResultShape,
} from "../../contracts/result-shape.ts";
import type { Cell } from "../../formats/csv-text.ts";
import { findNode, type Graph } from "../../graph/graph.ts";
import { readFlow } from "./model/flow-map.ts";
import * as read from "./readers.ts";

type ByNode<T> = Readonly<Record<string, T>>;
export type FlowJson = ByNode<ByNode<number | ByNode<number>>>;

function flowRows(flow: FlowJson, name: Namer): Cell[][] {
  const rows = Object.entries(flow).flatMap(([u, row]) =>
    Object.entries(row).flatMap(([v, amount]) =>
      typeof amount === "number"
        ? [[name(u), name(v), amount]]
        : Object.entries(amount).map(([key, each]) => [name(u), name(v), key, each]),
    ),
  );
  return [["source", "target", ...(rows[0]?.length === 4 ? ["key"] : []), "flow"], ...rows];
}

function markFlow(flow: FlowJson, graph: Graph): Marks {
  const arcs = readFlow(graph, flow);
  const { nodes, edges } = blankMarks(graph);
  const net = (along: number, against: number) => (along === -against ? along : along - against);
  const carried = edges.map((_, edge) => net(arcs[2 * edge], arcs[2 * edge + 1]));
  return { nodes, edges: carried, legend: "Carries flow", arrows: !graph.directed, amounts: true };
}

export const FLOW = defineShape<FlowJson>({
  id: "flow",
  label: "a flow",
  plainly: "a line for each edge, with its two nodes and its flow",
  mayTie: true,
  // A flow implies its total.
  holds: [NUMBER.id, "valueAndFlow"],
  rows: flowRows,
  read: read.readFlow,
  mark: markFlow,
});

export const TOTAL_AND_FLOW = defineShape<[number, FlowJson]>({
  id: "valueAndFlow",
  label: "a total and a flow",
  plainly: "“Total:” and the total, then a line for each edge, with its two nodes and its flow",
  mayTie: true,
  holds: [NUMBER.id, FLOW.id],
  rows: ([, flow], name) => flowRows(flow, name),
  total: ([total]) => total,
  read: read.readValueAndFlow,
  mark: ([, flow], graph) => markFlow(flow, graph),
});

/** Contests ask for the total alone, so it will do for the flow or cut that has it. */
export const VALUE: ResultShape = { ...NUMBER, holds: [FLOW.id, TOTAL_AND_FLOW.id, "cut"] };
export const COST: ResultShape = { ...VALUE, plainly: "“Cost:” and the cost", read: read.readCost };

export const CUT = defineShape<[number, string[][]]>({
  id: "cut",
  label: "a cut",
  plainly: "“Total:” and the capacity, then each side of the cut on a line of its own",
  mayTie: true,
  rows: ([, sides], name) => [
    ["node", "side"],
    ...sides.flatMap((side, at) => side.map((node) => [name(node), at ? "target" : "source"])),
  ],
  total: ([capacity]) => capacity,
  read: read.readCut,
  mark([, [near]], graph) {
    const { nodes, edges } = blankMarks(graph);
    for (const id of near) nodes[findNode(graph, id)] = 1;
    const step = (edge: number) => nodes[graph.sources[edge]] - nodes[graph.targets[edge]];
    const crossing = edges.map((_, edge) => (graph.directed ? Math.max(0, step(edge)) : step(edge)));
    return { nodes, edges: crossing, legend: "Cut", nodeRole: "settled" };
  },
});
