/** Turns each call's arguments into groups of nodes to merge, or refuses them. */
import { edgesBetween } from "../../graph/adjacency.ts";
import type { Groups } from "../../graph/contraction/plan.ts";
import { EdgewiseError } from "../../graph/errors.ts";
import {
  edgeKeys,
  edgeRef,
  nodeAttribute,
  nodeCount,
  requireNode,
  type Graph,
  type NodeId,
} from "../../graph/graph.ts";
import { edgeName, nodeName } from "../../graph/names.ts";
import { listOf, quoteGiven } from "../../graph/values.ts";

/** Lists of node ids, or the name of a node attribute whose equal values form the groups. */
export type Partition<Id extends NodeId = string> = Iterable<Iterable<Id>> | string;

export function groupOfPair(graph: Graph, u: NodeId, v: NodeId): Groups {
  const [kept, absorbed] = [requireNode(graph, u), requireNode(graph, v)];
  if (kept !== absorbed) return [[kept, absorbed]];
  const message = `${nodeName(graph, kept)} cannot be merged with itself. Choose two different nodes.`;
  throw new EdgewiseError("InvalidArgument", message, { nodes: [graph.nodeIds[kept]] });
}

/** An edge's two ends, and perhaps its key. As in NetworkX, a key means nothing unless the graph is a multigraph. */
export type EdgeName = readonly [u: NodeId, v: NodeId, key?: string | number];

function requireKey(graph: Graph, parallels: readonly number[], key: EdgeName[2]): void {
  if (key === undefined || !graph.multigraph) return;
  const keys = parallels.map((edge) => String(edgeKeys(graph)[edge]));
  if (keys.includes(String(key))) return;
  const message = `No edge ${edgeName(graph, parallels[0])} has the key ${quoteGiven(key)}, only ${listOf(keys)}.`;
  throw new EdgewiseError("EdgeNotFound", message, { edges: parallels.map((edge) => edgeRef(graph, edge)) });
}

export function groupOfEdge(graph: Graph, edge: EdgeName): Groups {
  if (!Array.isArray(edge) || (edge.length !== 2 && edge.length !== 3)) {
    throw new EdgewiseError("InvalidArgument", "An edge is given as a pair of node ids, and perhaps a key.");
  }
  const [u, v] = [requireNode(graph, edge[0]), requireNode(graph, edge[1])];
  const parallels = edgesBetween(graph, u, v);
  if (parallels.length > 0) {
    requireKey(graph, parallels, edge[2]);
    return groupOfPair(graph, edge[0], edge[1]);
  }
  const [from, to] = [nodeName(graph, u), nodeName(graph, v)];
  const hint = edgesBetween(graph, v, u).length > 0 ? ` There is one from ${to} to ${from}.` : "";
  const message = `There is no edge ${graph.directed ? `from ${from} to` : `between ${from} and`} ${to}.${hint}`;
  throw new EdgewiseError("EdgeNotFound", message, { nodes: [graph.nodeIds[u], graph.nodeIds[v]] });
}

function groupsByAttribute(graph: Graph, name: string): Groups {
  if (!graph.nodeColumns.has(name)) {
    const known = graph.nodeColumns.size > 0 ? ` The nodes have ${listOf([...graph.nodeColumns.keys()], 20)}.` : "";
    throw new EdgewiseError("InvalidArgument", `No node has the attribute ${JSON.stringify(name)}.${known}`);
  }
  const groups = new Map<string, number[]>();
  for (let node = 0; node < nodeCount(graph); node++) {
    const value = nodeAttribute(graph, node, name) ?? null;
    if (value === null) continue;
    const key = typeof value === "number" ? String(value) : JSON.stringify(value);
    if (!groups.get(key)?.push(node)) groups.set(key, [node]);
  }
  return [...groups.values()];
}

function requireList<T>(list: Iterable<T>): T[] {
  if (typeof list === "object" && list !== null && Symbol.iterator in list) return [...list];
  throw new EdgewiseError("InvalidArgument", "A partition is a list of lists of node ids, or a node attribute's name.");
}

export function groupsOfPartition(graph: Graph, partition: Partition<NodeId>): Groups {
  if (typeof partition === "string") return groupsByAttribute(graph, partition);
  const groupOf = new Int32Array(nodeCount(graph)).fill(-1);
  const groups = requireList(partition).map((block, group) => {
    const nodes = [...new Set(requireList(block).map((id) => requireNode(graph, id)))];
    for (const node of nodes) {
      if (groupOf[node] >= 0) {
        const message = `${nodeName(graph, node)} is in groups ${groupOf[node] + 1} and ${group + 1}. A node can be in only one.`;
        throw new EdgewiseError("InvalidArgument", message, { nodes: [graph.nodeIds[node]] });
      }
      groupOf[node] = group;
    }
    return nodes;
  });
  return groups.filter((nodes) => nodes.length > 0);
}

/** The groups of a call that takes either a partition or a node attribute. */
export function groupsOfArgs(graph: Graph, { partition, by }: { partition?: Partition; by?: string }): Groups {
  const given = partition ?? by;
  if (given !== undefined && (partition === undefined || by === undefined)) return groupsOfPartition(graph, given);
  const message = `Give the groups of nodes ("partition") or an attribute to group by ("by")${given === undefined ? "" : ", not both"}.`;
  throw new EdgewiseError("InvalidArgument", message);
}
