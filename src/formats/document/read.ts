/** The one way in for saved files, stored records and shared links. */
import * as v from "valibot";
import type { Column, Columns } from "../../graph/columns.ts";
import type { Graph } from "../../graph/graph.ts";
import { isRecord, type Attributes, type Value } from "../../graph/values.ts";
import { Draft } from "../draft.ts";
import { MAX_EDGES } from "../limits.ts";
import { invalid } from "../text/invalid.ts";
import { decodeValue, EDGE_NAMES, NODE_NAMES } from "./escapes.ts";
import type { SavedDocument } from "./types.ts";
import { migrated } from "./versions.ts";

// valibot's own records drop names such as "constructor", and its arrays are slow for half a million items.
const attributes = v.pipe(
  v.custom<Record<string, unknown>>(isRecord),
  v.transform((record) => decodeValue(record) as Attributes),
);
const list = v.custom<unknown[]>(Array.isArray);
const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const setup = v.object({ lesson: v.string(), args: attributes });
const byAttribute = v.object({ attribute: v.string() });

const DOCUMENT = v.object({
  name: v.optional(v.string()),
  setup: v.optional(setup),
  labels: v.optional(
    v.object({
      node: v.optional(v.union([byAttribute, v.picklist(["id", "none"])])),
      edge: v.optional(v.union([byAttribute, v.literal("none")])),
    }),
  ),
  example: v.optional(v.string()),
  comparison: v.optional(setup),
  edgeList: v.optional(v.string()),
  moment: v.optional(v.object({ focus: v.optional(v.array(count)), step: v.optional(count) })),
  columns: v.optional(v.object({ nodes: v.array(v.string()), edges: v.array(v.string()) })),
  graph: v.object({
    directed: v.boolean(),
    multigraph: v.boolean(),
    graph: v.optional(attributes, {}),
    nodes: list,
    edges: list,
  }),
  positions: v.optional(list),
  edgeIds: v.optional(list),
  nextEdgeId: v.optional(v.pipe(count, v.maxValue(10 * MAX_EDGES))),
});
type Parts = v.InferOutput<typeof DOCUMENT>;

const damaged = (field: string): never => invalid(`The document's "${field}" is missing or damaged.`);

function buildGraph({ directed, multigraph, graph, nodes, edges }: Parts["graph"]): Graph {
  const draft = new Draft("edgewise", {});
  draft.multigraph = multigraph;
  nodes.forEach((record, node) => {
    if (!isRecord(record) || typeof record.id !== "string") return invalid(`Node number ${node + 1} has no "id".`);
    if (draft.node(record.id) !== node) invalid(`The node ${JSON.stringify(record.id)} is listed twice.`);
    for (const name in record)
      if (name !== "id") draft.setNode(node, NODE_NAMES.unescape(name), decodeValue(record[name]));
  });
  edges.forEach((record, edge) => {
    if (!isRecord(record)) return invalid(`Edge number ${edge + 1} is not an object.`);
    const end = (field: string) => {
      const node = draft.findNode(record[field] as string);
      return node >= 0 ? node : invalid(`The ${field} of edge number ${edge + 1} is not one of the nodes.`);
    };
    draft.edge(end("source"), end("target"));
    for (const name in record) {
      if (name !== "source" && name !== "target")
        draft.setEdge(edge, EDGE_NAMES.unescape(name), decodeValue(record[name]));
    }
  });
  return { ...draft.build(directed).graph, attributes: graph };
}

function inOrder(columns: Columns, names: readonly string[] = []): Columns {
  const listed = names.filter((name) => columns.has(name));
  return new Map([...listed.map((name) => [name, columns.get(name) as Column] as const), ...columns]);
}

function withEdgeIds(graph: Graph, ids: unknown[] | undefined, nextEdgeId = 0): Graph {
  if (!ids) return graph;
  const edgeIds = Int32Array.from(ids, (id) => (typeof id === "number" ? id : -1));
  const fit = edgeIds.every((id, edge) => id === ids[edge] && id >= 0 && id < nextEdgeId);
  const distinct = new Set(edgeIds).size === ids.length;
  return fit && distinct && ids.length === graph.sources.length
    ? { ...graph, edgeIds, nextEdgeId }
    : damaged("edgeIds");
}

function readPositions(given: unknown[], nodes: number): Float64Array {
  const coordinate = (value: Value) =>
    typeof value === "number" && Math.abs(value) !== Infinity ? value : damaged("positions");
  if (given.length !== 2 * nodes) damaged("positions");
  return Float64Array.from(given, (value) => coordinate(decodeValue(value)));
}

/** Migrates and checks parsed JSON. Throws `InvalidFile` or `TooLarge`. */
export function readDocument(json: unknown): SavedDocument {
  if (!isRecord(json) || json.format !== "edgewise") return invalid("This is not an Edgewise document.");
  try {
    const checked = v.safeParse(DOCUMENT, migrated(json), { abortEarly: true });
    if (!checked.success) return damaged(v.getDotPath(checked.issues[0]) ?? "graph");
    const { graph: nodeLink, columns, positions, edgeIds, nextEdgeId, ...settings } = checked.output;
    const built = withEdgeIds(buildGraph(nodeLink), edgeIds, nextEdgeId);
    const graph = {
      ...built,
      nodeColumns: inOrder(built.nodeColumns, columns?.nodes),
      edgeColumns: inOrder(built.edgeColumns, columns?.edges),
    };
    return { ...settings, graph, positions: positions && readPositions(positions, graph.nodeIds.length) };
  } catch (error) {
    if (error instanceof RangeError) invalid("The document is nested too deeply.");
    throw error;
  }
}

export function parseDocument(text: string): SavedDocument {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    invalid("The document is damaged or cut short.");
  }
  return readDocument(json);
}
