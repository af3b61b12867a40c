/** NetworkX's and D3's node-link JSON, and its relatives: NetworkX's adjacency data, vis.js and the JSON Graph Format. */
import { isRecord, type Attributes, type Value } from "../../graph/values.ts";
import type { Draft } from "../draft.ts";
import { checkSize } from "../limits.ts";
import { isCount } from "../text/numbers.ts";
import { faulty } from "./json-faults.ts";
import { asBoolean, asId, asList, asRecord, copyGraphAttributes, requireId, requireRecord } from "./json-parts.ts";

const END_NAMES = [
  ["source", "target"],
  ["from", "to"],
  ["src", "dst"],
  ["src", "dest"],
  ["start", "end"],
  ["u", "v"],
  ["source", "destination"],
  ["origin", "destination"],
  ["node1", "node2"],
  ["sourceId", "targetId"],
  ["source_id", "target_id"],
  ["Source", "Target"],
  ["From", "To"],
] as const;
const ID_NAMES = ["id", "key", "name", "label", "Id", "ID"];

/** Nodes come as a list, or as an object keyed by id. */
function listedNodes(value: Value | undefined): readonly Attributes[] {
  if (value === undefined || value === null) return [];
  const list = asList(value);
  if (list) return list.map((node) => asRecord(node) ?? { id: node });
  const byId = asRecord(value) ?? faulty('"nodes" is not a list.', value);
  return Object.entries(byId).map(([id, node]) => ({ ...asRecord(node), id }));
}

/** An edge is an object, or a list of two ends and a weight or attributes. */
function listedEdges(value: Value | undefined): readonly Attributes[] {
  const list = asList(value ?? []) ?? faulty("The edges are not a list.", value);
  return list.map((edge, index) => {
    const [source, target, data] = asList(edge) ?? [];
    if (target === undefined) return requireRecord(list, index, "edge");
    return { ...(asRecord(data) ?? (data === undefined ? {} : { weight: data })), source, target };
  });
}

/** NetworkX's adjacency data lists an undirected edge from both ends. */
function adjacencyEdges(data: Attributes, nodes: readonly Attributes[]): Attributes[] {
  const done = new Set<string | undefined>();
  return (asList(data.adjacency) ?? []).flatMap((neighbours, index) => {
    const source = nodes[index]?.id ?? faulty("This adjacency list belongs to no node.", data.adjacency, index);
    const edges = listedEdges(neighbours).filter(
      ({ id }, at) => !done.has(requireId(id, "id", "edge", neighbours, at)),
    );
    if (data.directed !== true) done.add(asId(source));
    return edges.map(({ id, ...rest }) => ({ ...rest, source, target: id }));
  });
}

/** After a D3 simulation, an end is the node's whole object. */
const endOf = (value: Value | undefined, idName: string) => (isRecord(value) ? asRecord(value)?.[idName] : value);

/** Many programs keep an item's attributes in a bag of their own. */
function unbagged(items: readonly Attributes[]): readonly Attributes[] {
  const bag = ["attributes", "data", "properties", "metadata"].find((name) =>
    items.some((item) => isRecord(item[name])),
  );
  if (bag === undefined) return items;
  return items.map((item) => {
    const { [bag]: inside, ...rest } = item;
    return isRecord(inside) ? { ...asRecord(inside), ...rest } : item;
  });
}

export function readNodeLink(data: Attributes, draft: Draft): void {
  // NetworkX and Edgewise always say "multigraph", and what they write is taken exactly as it is.
  const flat = data.multigraph === undefined ? unbagged : (items: readonly Attributes[]) => items;
  const nodeList = data.nodes ?? data.vertices;
  const edgeList = [data.edges, data.links, data.arcs].find((list) => list && asList(list)?.length !== 0);
  const nodes = flat(listedNodes(nodeList));
  const edges = flat(data.adjacency ? adjacencyEdges(data, nodes) : listedEdges(edgeList));
  checkSize(nodes.length, edges.length);
  draft.directed = asBoolean(data.directed);
  draft.multigraph = data.multigraph === true;
  copyGraphAttributes(draft, data.graph);

  const [from, to] = END_NAMES.find((names) => names.every((name) => edges[0]?.[name] !== undefined)) ?? END_NAMES[0];
  const given = ID_NAMES.find((name) => nodes.length > 0 && nodes.every((node) => asId(node[name]) !== undefined));
  const idName = given ?? "id";
  if (nodes.some(({ id }) => id !== undefined))
    nodes.forEach(({ id }, index) => requireId(id, "id", "node", nodeList, index));
  // Where no id is a number, a number can only be a position, even one that is out of range.
  const named = nodes.length > 0 && nodes.every((node) => !isCount(asId(node[idName])));
  const isPosition = (end: Value | undefined) =>
    named ? isCount(asId(end)) : typeof end === "number" && nodes[end] !== undefined;
  let byPosition = edges.length > 0 && edges.every((edge) => isPosition(edge[from]) && isPosition(edge[to]));
  if (byPosition && given !== undefined) {
    const ids = new Set(nodes.map((node) => asId(node[given])));
    byPosition = !edges.every((edge) => ids.has(asId(edge[from])) && ids.has(asId(edge[to])));
  }
  if (byPosition) draft.assumptions.push("The ends of the edges are read as positions in the list of nodes.");

  // Where edges go by position, names need not be unique, so only a real id identifies a node.
  const numbered = byPosition && idName.toLowerCase() !== "id";
  const indices = nodes.map((record, index) => {
    const node = draft.declareNode((numbered ? undefined : asId(record[idName])) ?? String(index));
    for (const name of Object.keys(record)) {
      if (name !== idName || numbered) draft.setNode(node, name, record[name]);
    }
    return node;
  });

  function nodeAt(record: Attributes, field: string, index: number): number {
    if (byPosition) {
      const position = record[field] as number;
      return (
        indices[position] ?? faulty(`This edge ends at position ${position}, where there is no node.`, edgeList, index)
      );
    }
    const id = requireId(endOf(record[field], idName), field, "edge", edgeList, index);
    return nodes.length > 0 ? draft.endNode(id) : draft.node(id);
  }
  edges.forEach((record, index) => {
    const edge = draft.edge(nodeAt(record, from, index), nodeAt(record, to, index));
    for (const name in record) if (name !== from && name !== to) draft.setEdge(edge, name, record[name]);
    if (index % 4096 === 0) draft.progress(0.5 + index / edges.length / 2);
  });
}
