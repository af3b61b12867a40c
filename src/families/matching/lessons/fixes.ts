import type { Fix } from "../../../contracts/lesson.ts";
import { addEdges, addNodes, removeEdges, removeNodes, setDirected } from "../../../graph/edits.ts";
import type { Failure } from "../../../graph/errors.ts";
import { findNode, nodeAttribute, type Graph } from "../../../graph/graph.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { edgeWeights } from "../../../graph/weights.ts";
import type { Assignment } from "../model/assignment.ts";
import { completeTop, nameList, SIDE_ATTRIBUTE } from "../model/sides.ts";
import type { MatchingContext } from "./problem.ts";

const nodesOf = (graph: Graph, ids: readonly string[] = []) => ids.map((id) => findNode(graph, id));

export function sideFixes({ graph, args }: MatchingContext, { witness }: Failure): Fix[] {
  const chosen = nodesOf(graph, args.top_nodes);
  const top = completeTop(graph, edgeWeights(graph, args.weight), chosen);
  const fixes: Fix[] = [];
  if (top?.length) {
    const top_nodes = top.map((node) => graph.nodeIds[node]);
    fixes.push({ label: `Put ${nameList(graph, top, 4)} on the top side`, args: { top_nodes } });
  } else if (chosen.length > 0) fixes.push({ label: "Find the sides from the graph", args: { top_nodes: undefined } });
  const edge = (witness?.edge ?? witness?.edges?.at(-1))?.index;
  if (edge === undefined) return fixes;
  if (graph.sources[edge] !== graph.targets[edge]) {
    return [...fixes, { label: `Delete ${edgeName(graph, edge)}`, edit: (old) => removeEdges(old, [edge]) }];
  }
  const loops = [...graph.sources.keys()].filter((each) => graph.sources[each] === graph.targets[each]);
  return [...fixes, { label: "Delete the self-loops", edit: (old) => removeEdges(old, loops) }];
}

/** The textbook way out: one more partner, at no cost, stands for going without. */
function standInFix({ graph, args }: MatchingContext, { rowSide }: Assignment, unmatchable: readonly number[]): Fix[] {
  const { weight, top_nodes } = args;
  if (typeof weight !== "string") return [];
  let id = "Nobody";
  while (findNode(graph, id) >= 0) id += "′";
  const side = nodeAttribute(graph, unmatchable[0], SIDE_ATTRIBUTE);
  const attributes = side === undefined ? undefined : { [SIDE_ATTRIBUTE]: Number(side) ? 0 : 1 };
  const added = graph.nodeIds.length;
  const edges = unmatchable.map((node) => ({
    source: rowSide ? node : added,
    target: rowSide ? added : node,
    attributes: { [weight]: 0 },
  }));
  return [
    {
      label: `Let ${unmatchable.length > 1 ? "one of them" : nodeName(graph, unmatchable[0])} go without a partner`,
      edit: (old) => addEdges(addNodes(old, [{ id, attributes }]), edges),
      ...(top_nodes?.length && !rowSide ? { args: { top_nodes: [...top_nodes, id] } } : {}),
    },
  ];
}

function hallFixes(context: MatchingContext, assignment: Assignment, { witness }: Failure): Fix[] {
  const { graph, args } = context;
  const unmatchable = nodesOf(graph, witness?.nodes);
  const last = unmatchable[unmatchable.length - 1];
  const hasUnusedArcs = graph.directed && graph.sources.some((node) => !assignment.sides.top[node]);
  const top_nodes = args.top_nodes?.filter((id) => id !== graph.nodeIds[last]);
  return [
    ...(hasUnusedArcs ? [{ label: "Make undirected", edit: (old: Graph) => setDirected(old, false) }] : []),
    ...standInFix(context, assignment, unmatchable),
    { label: `Delete ${nodeName(graph, last)}`, edit: (old) => removeNodes(old, [last]), args: { top_nodes } },
  ];
}

/** `assignment` is asked for only once the sides are known to be sound. */
export function matchingFixes(context: MatchingContext, failure: Failure, assignment: () => Assignment): Fix[] {
  if (failure.code === "NoFullMatching") return hallFixes(context, assignment(), failure);
  return failure.code === "AmbiguousSides" || failure.code === "NotBipartite" ? sideFixes(context, failure) : [];
}
