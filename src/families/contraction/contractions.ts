import { noteAbsorbed, removeAbsorbed } from "../../graph/contraction/apply.ts";
import { planContraction, type Groups, type Plan } from "../../graph/contraction/plan.ts";
import { contractionRules, quotientRules, type ContractionOptions, type Rules } from "../../graph/contraction/rules.ts";
import { setNodeValues } from "../../graph/edits.ts";
import { edgeCount, nodeCount, type Graph, type NodeId } from "../../graph/graph.ts";
import { checkCall } from "../../graph/usage.ts";
import { groupOfEdge, groupOfPair, groupsOfPartition, type EdgeName, type Partition } from "./groups.ts";

function contract(graph: Graph, groups: Groups, rules: Rules): Graph {
  const plan = planContraction(graph, groups, rules);
  return removeAbsorbed(noteAbsorbed(graph, plan, rules.weight), plan);
}

/**
 * A new graph in which `v` is merged into `u`. What was absorbed is kept under the attribute `contraction`.
 * @example contractedNodes(graph, "a", "b", { selfLoops: false, combine: "min" })
 */
export function contractedNodes(graph: Graph, u: NodeId, v: NodeId, options: ContractionOptions = {}): Graph {
  checkCall(graph, options);
  return contract(graph, groupOfPair(graph, u, v), contractionRules(options));
}

/**
 * Another name for `contractedNodes`.
 * @example identifiedNodes(graph, "a", "b")
 */
export const identifiedNodes = contractedNodes;

/**
 * A new graph in which the edge's second end is merged into its first. The edge must exist. In a multigraph its key
 * may follow its ends.
 * @example contractedEdge(graph, ["a", "b"], { selfLoops: false })
 */
export function contractedEdge(graph: Graph, edge: EdgeName, options: ContractionOptions = {}): Graph {
  checkCall(graph, options);
  return contract(graph, groupOfEdge(graph, edge), contractionRules(options));
}

/** Gives each group's node NetworkX's `nnodes`, `nedges` and `density`. */
function describeGroups(graph: Graph, { groups, home }: Plan): Graph {
  const inside = new Int32Array(nodeCount(graph));
  for (let edge = 0; edge < edgeCount(graph); edge++) {
    if (home[graph.sources[edge]] === home[graph.targets[edge]]) inside[home[graph.sources[edge]]]++;
  }
  const measures: Record<string, (nodes: number, edges: number) => number> = {
    nnodes: (nodes) => nodes,
    nedges: (_, edges) => edges,
    density: (nodes, edges) => (nodes < 2 ? 0 : ((graph.directed ? 1 : 2) * edges) / (nodes * (nodes - 1))),
  };
  return Object.entries(measures).reduce((described, [name, measure]) => {
    const cells = groups.map((group) => [group[0], measure(group.length, inside[group[0]])] as const);
    return setNodeValues(described, name, cells);
  }, graph);
}

export function quotientOf(graph: Graph, groups: Groups, options: ContractionOptions): Graph {
  const rules = quotientRules(graph, options);
  const plan = planContraction(graph, groups, rules);
  return removeAbsorbed(describeGroups(noteAbsorbed(graph, plan, rules.weight), plan), plan);
}

/**
 * A new graph with one node for each group, under the id of the group's first node. Other nodes stay as they are.
 * @example quotientGraph(graph, [["a", "b"], ["c", "d"]])
 * @example quotientGraph(graph, "country") // nodes with the same value of this attribute form a group
 */
export function quotientGraph(graph: Graph, partition: Partition<NodeId>, options: ContractionOptions = {}): Graph {
  checkCall(graph, options);
  return quotientOf(graph, groupsOfPartition(graph, partition), options);
}
