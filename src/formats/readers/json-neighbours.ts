/** Each node's neighbours under its name or at its position, as programs hold them. */
import { isRecord, type Attributes, type Value } from "../../graph/values.ts";
import type { Draft } from "../draft.ts";
import { faulty } from "./json-faults.ts";
import { asId, asList, asRecord } from "./json-parts.ts";

export const NOT_A_GRAPH = 'This JSON is not a graph: it has no "nodes" and "edges", and is not a list of edges.';
const FAR_ENDS = ["to", "target", "node", "dest", "neighbor", "neighbour", "v", "id"];

/** `b`, `[b, 3]`, `[b, {weight: 3}]` or `{to: b, weight: 3}` as a node and the data of each edge to it. */
function neighbourOf(item: Value): [target: Value | undefined, data: Value[]] {
  const record = asRecord(item);
  if (record) {
    const { [FAR_ENDS.find((name) => name in record) ?? ""]: target, ...attributes } = record;
    return [target, [attributes]];
  }
  const [target, data = {}] = asList(item) ?? [item];
  // NetworkX keeps parallel edges under their keys.
  const keyed = Object.values(asRecord(data) ?? {});
  return [target, keyed.length > 0 && keyed.every(isRecord) ? keyed : [data]];
}

/** `{a: [b, c]}`, `{a: [[b, 3]]}`, `{a: {b: 3}}` and `{a: {b: {weight: 3}}}`, or a list of such neighbours. */
export function readNeighbours(lists: Attributes | readonly Value[], draft: Draft): void {
  const entries = Object.entries(lists);
  const arcs = entries.flatMap(([source, neighbours], at) => {
    const refuse = () =>
      faulty(at === 0 ? NOT_A_GRAPH : `These are not neighbours of ${JSON.stringify(source)}.`, lists, source);
    const record = asRecord(neighbours);
    const items: readonly Value[] = record ? Object.entries(record) : (asList(neighbours) ?? refuse());
    return items.map(neighbourOf).flatMap(([target, parallels]) =>
      parallels.map((data) => ({
        source,
        target: asId(target) ?? refuse(),
        attributes: typeof data === "number" ? { weight: data } : (asRecord(data) ?? refuse()),
      })),
    );
  });
  if (entries.length === 0) faulty(NOT_A_GRAPH, lists);
  const keyOf = (from: string, to: string, attributes: Attributes) => JSON.stringify([from, to, attributes]);
  const keys = new Set(arcs.map(({ source, target, attributes }) => keyOf(source, target, attributes)));
  const paired = arcs.every(({ source, target, attributes }) => keys.has(keyOf(target, source, attributes)));
  draft.directed = draft.options.directed ?? !paired;
  if (!draft.directed && paired)
    draft.assumptions.push("Every edge is listed from both ends, so edges are undirected.");
  for (const [id] of entries) draft.node(id);
  for (const { source, target, attributes } of arcs) {
    const [from, to] = [draft.node(source), draft.node(target)];
    if (draft.directed || !paired || from <= to) draft.edge(from, to, undefined, attributes);
  }
}
