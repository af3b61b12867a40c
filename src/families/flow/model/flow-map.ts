/** Reads and writes flows in NetworkX's shape: flow[u][v], or flow[u][v][key] on a multigraph. */
import { outgoing } from "../../../graph/adjacency.ts";
import { EdgewiseError } from "../../../graph/errors.ts";
import { totalOf, type Total } from "../../../graph/exact/totals.ts";
import { edgeKeys, edgeRef, findNode, type Graph } from "../../../graph/graph.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { isRecord, setOwn, type Value } from "../../../graph/values.ts";
import type { Weight } from "../../../graph/weights.ts";
import { FlowView, PlacedMap } from "./flow-view.ts";
import { readCosts } from "./problem.ts";

type Lookup<T> = ReadonlyMap<string | number, T> | { readonly [name: string]: T };
/** A flow as maps or plain objects. Edges that are left out carry nothing. */
export type FlowInput = Lookup<Lookup<number | Lookup<number>>>;

const isMap = (part: unknown): part is ReadonlyMap<string | number, unknown> =>
  part instanceof Map || part instanceof PlacedMap;

export function flowToJson(part: ReadonlyMap<string | number, unknown>): Value {
  const json: Record<string, Value> = {};
  part.forEach((item, key) => setOwn(json, String(key), isMap(item) ? flowToJson(item) : (item as number)));
  return json;
}

function entriesOf(part: unknown, what: string): [string, unknown][] {
  if (isMap(part)) return Array.from(part, ([key, item]) => [String(key), item]);
  if (isRecord(part)) return Object.entries(part);
  throw new EdgewiseError("InvalidArgument", `${what}, as in { "a": { "b": 3 } }.`);
}

/** The amounts that a flow gives, by arc: 2e along edge e, and 2e + 1 against it if it is undirected. */
export function readFlow(graph: Graph, given: unknown): Float64Array {
  const { offsets, heads, edges } = outgoing(graph);
  const amounts = new Float64Array(2 * graph.sources.length);
  const own = FlowView.byEdge(given, graph);
  if (own) {
    for (let edge = 0; edge < own.length; edge++) amounts[2 * edge + (own[edge] < 0 ? 1 : 0)] = Math.abs(own[edge]);
    return amounts;
  }
  const nodeOf = (id: string) => {
    const node = findNode(graph, id);
    if (node >= 0) return node;
    throw new EdgewiseError("NodeNotFound", `The flow names the node ${JSON.stringify(id)}, which the graph lacks.`);
  };
  for (const [tailId, row] of entriesOf(given, "A flow must map each node to what it sends to its neighbours")) {
    const tail = nodeOf(tailId);
    const edgesTo = new Map<number, number[]>();
    for (let at = offsets[tail]; at < offsets[tail + 1]; at++) {
      if (!edgesTo.get(heads[at])?.push(edges[at])) edgesTo.set(heads[at], [edges[at]]);
    }
    for (const [headId, entry] of entriesOf(row, `The flow out of ${nodeName(graph, tail)} must be listed by node`)) {
      const head = nodeOf(headId);
      const parallels = edgesTo.get(head) ?? [];
      const refuse = (code: "InvalidArgument" | "EdgeNotFound", why: string): never => {
        const message = `The flow from ${nodeName(graph, tail)} to ${nodeName(graph, head)} ${why}.`;
        throw new EdgewiseError(code, message, { edge: { source: tailId, target: headId, index: parallels[0] ?? -1 } });
      };
      const put = (edge: number | undefined, amount: unknown, missing: string) => {
        if (typeof amount !== "number" || !Number.isFinite(amount)) refuse("InvalidArgument", "is not a finite number");
        else if (edge !== undefined) amounts[2 * edge + (graph.sources[edge] === tail ? 0 : 1)] = amount;
        else if (amount !== 0) refuse("EdgeNotFound", `is ${amount}, but ${missing}`);
      };
      if (isRecord(entry)) {
        const byKey = new Map(parallels.map((edge) => [String(edgeKeys(graph)[edge]), edge]));
        for (const [key, amount] of entriesOf(entry, ""))
          put(byKey.get(key), amount, `no such edge has the key ${key}`);
      } else if (parallels.length > 1 && entry !== 0) {
        refuse("InvalidArgument", `must be given by key, since ${parallels.length} edges join them`);
      } else put(parallels[0], entry, "the graph has no such edge");
    }
  }
  return amounts;
}

/** The sum of flow × cost over all edges. */
export function costOfGivenFlow(graph: Graph, flow: unknown, weight: Weight | undefined): Total {
  const { forward, backward } = readCosts(graph, weight);
  const own = graph.directed ? FlowView.byEdge(flow, graph) : undefined;
  if (own && !forward.includes(Infinity)) return totalOf(own, forward);
  const amounts = readFlow(graph, flow);
  const prices = new Float64Array(amounts.length);
  for (let arc = 0; arc < amounts.length; arc++) {
    if (amounts[arc] === 0) continue;
    prices[arc] = (arc & 1 ? backward : forward)[arc >> 1];
    if (prices[arc] < Infinity) continue;
    const message = `The flow uses edge ${edgeName(graph, arc >> 1)}, which the weight hides.`;
    throw new EdgewiseError("InvalidArgument", message, { edge: edgeRef(graph, arc >> 1) });
  }
  return totalOf(amounts, prices);
}
