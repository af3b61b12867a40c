/** Graphs as programs hold them: `[[u, v, w], …]`, a matrix, or each node's neighbours under its name. */
import { isRecord, type Attributes, type Value } from "../../graph/values.ts";
import type { Draft } from "../draft.ts";
import { readTable } from "../tables/read-table.ts";
import type { Row } from "../tables/table.ts";
import { invalid } from "../text/invalid.ts";
import { asId, asList, asRecord } from "./json-parts.ts";

const UNKNOWN = 'This JSON is not a graph: it has no "nodes" and "edges", and is not a list of edges.';

function rowOf(item: Value, index: number): Row {
  const values = asList(item) ?? invalid(`Item number ${index + 1} is not a list such as [1, 2, 5].`);
  const cells = values.filter((value) => !isRecord(value)).map((value) => asId(value) ?? "");
  return { cells, line: index + 1, named: asRecord(values.find(isRecord)) };
}

/** `{a: [b, c]}`, `{a: [[b, 3]]}`, `{a: {b: 3}}` and `{a: {b: {weight: 3}}}`. */
function readNeighbours(lists: Attributes, draft: Draft): void {
  const entries = Object.entries(lists);
  const arcs = entries.flatMap(([source, neighbours]) => {
    const record = asRecord(neighbours);
    const pairs = record ? Object.entries(record) : (asList(neighbours) ?? invalid(UNKNOWN, 1));
    return pairs.map((pair: Value) => {
      const [target, data = {}] = asList(pair) ?? [pair];
      const attributes = typeof data === "number" ? { weight: data } : (asRecord(data) ?? invalid(UNKNOWN, 1));
      return { source, target: asId(target) ?? invalid(UNKNOWN, 1), attributes };
    });
  });
  if (entries.length === 0) invalid(UNKNOWN, 1);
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

export function readLists(value: Value, draft: Draft): void {
  const items = asList(value);
  if (!items) return readNeighbours(asRecord(value) ?? invalid(UNKNOWN, 1), draft);
  if (!Array.isArray(items[0])) invalid(UNKNOWN, 1);
  const isPosition = (each: Value) => typeof each === "number" && items[each] !== undefined;
  const isUneven = items.some((item) => asList(item)?.length !== asList(items[0])?.length);
  if (
    isUneven &&
    items.some((item) => (asList(item)?.length ?? 2) < 2) &&
    items.every((item) => asList(item)?.every(isPosition))
  ) {
    draft.assumptions.push("Each list is read as the neighbours of the node at its position, from 0.");
    return readNeighbours(Object.fromEntries(items.entries()), draft);
  }
  readTable(
    { kind: "lists", walk: (visit) => void items.every((item, at) => visit(rowOf(item, at)) !== false) },
    draft,
  );
}
