import { hasParallelEdges } from "../adjacency.ts";
import { appendRows, pickRows } from "../columns.ts";
import { addEdges, keepEdges, setNodeValues } from "../edits.ts";
import { edgeCount, findNode, nodeAttribute, nodeCount, type Graph } from "../graph.ts";
import type { Point } from "../positions.ts";
import { getOwn } from "../values.ts";
import { CONTRACTION, freeName, heldAttributes, renumber } from "./apply.ts";
import { heldEdgeReader, isUntouched, runsBackwards, splitHeldEdge, turnedAround, type Piece } from "./edge-history.ts";
import { nodeRecord, RECORD, type HeldEdge, type NodeRecord, type Single, type Trail } from "./record.ts";

export interface Expansion {
  readonly graph: Graph;
  /** The nodes that came back, with their places relative to the expanded node where those are known. */
  readonly restored: { id: string; offset?: Point }[];
}

/** Takes the record off the node and appends the nodes that it held, under new ids where theirs are in use. */
function appendHeld(graph: Graph, node: number, { held, label }: NodeRecord): Graph {
  const contraction = { ...heldAttributes(nodeAttribute(graph, node, CONTRACTION)) };
  const rows = held.map(({ key }) => heldAttributes(getOwn(contraction, key)));
  for (const { key } of held) delete contraction[key];
  const ids = new Set<string>();
  for (const { id } of held) ids.add(freeName(id, (name) => ids.has(name) || findNode(graph, name) >= 0));

  let bare = setNodeValues(graph, RECORD, [[node, undefined]]);
  bare = setNodeValues(bare, CONTRACTION, [[node, Object.keys(contraction).length > 0 ? contraction : undefined]]);
  if (label && nodeAttribute(graph, node, label.attribute) === label.after) {
    bare = setNodeValues(bare, label.attribute, [[node, label.before]]);
  }
  const nodeColumns = appendRows(bare.nodeColumns, nodeCount(graph), rows);
  return { ...bare, nodeIds: graph.nodeIds.concat([...ids]), nodeColumns };
}

/** The pieces of the edges at the node, and which edges they replace. Held nodes are numbered after all others. */
function splitEdges(graph: Graph, node: number, { held, dropped }: NodeRecord) {
  const nodeOfKey = new Map(held.map(({ key }, at) => [key, nodeCount(graph) + at]));
  const follow = (end: number, trail: Trail): [number, Trail] => {
    if (end !== node) return [end, trail];
    const inner = nodeOfKey.get(trail[trail.length - 1]);
    return inner === undefined ? [node, []] : [inner, trail.slice(0, -1)];
  };
  const split = (heldEdge: HeldEdge, u: number, v: number) =>
    splitHeldEdge(heldEdge, graph.directed, (single: Single) => {
      const [[source, from], [target, to]] = [follow(u, single.from), follow(v, single.to)];
      return { source, target, single: { ...single, from, to } };
    });

  const read = heldEdgeReader(graph);
  const histories = graph.edgeColumns.get(RECORD);
  const replaced = new Uint8Array(edgeCount(graph));
  const staying: Piece[] = [];
  const returning = dropped.map((heldEdge) => split(heldEdge, node, node));
  for (let edge = 0; edge < edgeCount(graph); edge++) {
    if ((graph.sources[edge] !== node && graph.targets[edge] !== node) || !histories?.[edge]) continue;
    const [own, ...others] = split(read(edge), graph.sources[edge], graph.targets[edge]);
    replaced[edge] = 1;
    staying.push(own);
    returning.push(others);
  }
  return { replaced, staying, returning: returning.flat() };
}

function edgeOf({ source, target, heldEdge: { attributes, history } }: Piece) {
  const backwards = runsBackwards(history);
  const own = backwards ? turnedAround(history) : history;
  return {
    source: backwards ? target : source,
    target: backwards ? source : target,
    attributes: isUntouched(own) ? attributes : { ...attributes, [RECORD]: own },
  };
}

/** Puts the pieces in place of the edges that they come from: under their old ids where free, and in the old order. */
function replaceEdges(graph: Graph, { replaced, staying, returning }: ReturnType<typeof splitEdges>): Graph {
  const count = edgeCount(graph);
  const taken = new Uint8Array(graph.nextEdgeId);
  for (let edge = 0; edge < count; edge++) taken[graph.edgeIds[edge]] = 1;
  let { nextEdgeId } = graph;
  const claim = ({ heldEdge: { id } }: Piece) => {
    if (taken[id] !== 0) return nextEdgeId++;
    taken[id] = 1;
    return id;
  };
  const ids = [...staying.map(({ heldEdge }) => heldEdge.id), ...returning.map(claim)];
  const grown = addEdges({ ...graph, multigraph: true }, [...staying, ...returning].map(edgeOf));
  const edgeIds = grown.edgeIds.slice();
  edgeIds.set(ids, count);

  const waiting = returning.map((_, at) => count + staying.length + at).sort((a, b) => edgeIds[b] - edgeIds[a]);
  const order = new Int32Array(count + returning.length);
  let [length, replacement] = [0, count];
  for (let edge = 0; edge <= count; edge++) {
    const id = edge < count ? edgeIds[edge] : Infinity;
    while (waiting.length > 0 && edgeIds[waiting[waiting.length - 1]] < id) order[length++] = waiting.pop() as number;
    if (edge < count) order[length++] = replaced[edge] ? replacement++ : edge;
  }
  return keepEdges({ ...grown, multigraph: graph.multigraph, edgeIds, nextEdgeId }, order);
}

/** Moves the appended nodes to their old places in the node list. */
function reorderNodes(graph: Graph, { held }: NodeRecord): Graph {
  const firstHeld = nodeCount(graph) - held.length;
  const order = new Int32Array(nodeCount(graph));
  const place = new Int32Array(nodeCount(graph));
  for (let index = 0, other = 0, back = 0; index < order.length; index++) {
    const returns = back < held.length && (held[back].index <= index || other === firstHeld);
    order[index] = returns ? firstHeld + back++ : other++;
    place[order[index]] = index;
  }
  return {
    ...graph,
    nodeIds: graph.nodeIds.map((_, index) => graph.nodeIds[order[index]]),
    nodeColumns: pickRows(graph.nodeColumns, order),
    sources: renumber(graph.sources, place),
    targets: renumber(graph.targets, place),
  };
}

/** A graph that is a multigraph only because of merges is one for just as long as it has parallel edges. */
function settleKind(graph: Graph): Graph {
  const { [RECORD]: wasSimple, ...attributes } = graph.attributes;
  if (graph.multigraph && wasSimple === undefined) return graph;
  const multigraph = hasParallelEdges(graph);
  return { ...graph, multigraph, attributes: multigraph ? { ...attributes, [RECORD]: { simple: true } } : attributes };
}

/**
 * Restores the nodes that were merged into this one, with their edges. Those that were merged nodes themselves come
 * back merged. Later edits stand: a deleted edge stays deleted, and a new one stays at the expanded node.
 */
export function expandNode(graph: Graph, node: number): Expansion {
  const record = nodeRecord(graph, node);
  if (!record) return { graph, restored: [] };
  const grown = replaceEdges(appendHeld(graph, node, record), splitEdges(graph, node, record));
  const restored = record.held.map(({ offset }, at) => ({
    id: grown.nodeIds[nodeCount(graph) + at],
    ...(offset && { offset }),
  }));
  return { graph: settleKind(reorderNodes(grown, record)), restored };
}
