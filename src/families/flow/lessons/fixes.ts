import type { Fix } from "../../../contracts/lesson.ts";
import { addEdges, addNodes, directBothWays, setDirected, setEdgeValues } from "../../../graph/edits.ts";
import type { Failure } from "../../../graph/errors.ts";
import { exactSum } from "../../../graph/exact/totals.ts";
import { findNode, nodeAttribute, type Graph } from "../../../graph/graph.ts";
import { obviousWeight } from "../../../graph/obvious.ts";
import { formatNumber } from "../../../graph/values.ts";
import type { FlowSpec, Goal } from "../model/problem.ts";

/** The textbook way to balance a problem: one more node, joined by free edges, takes or gives the difference. */
function balancingFix(graph: Graph, { demand = "demand" }: FlowSpec): Fix | undefined {
  const demands = graph.nodeIds.map((_, node) => Number(nodeAttribute(graph, node, demand) ?? 0));
  const spare = -exactSum(demands);
  if (spare === 0) return undefined;
  const edit = (old: Graph) => {
    let id = spare > 0 ? "Unused" : "Unmet";
    while (findNode(old, id) >= 0) id += "′";
    const added = old.nodeIds.length;
    const edges = demands.flatMap((amount, node) => {
      if (amount * spare >= 0) return [];
      return spare > 0 ? { source: node, target: added } : { source: added, target: node };
    });
    return addEdges(addNodes(old, [{ id, attributes: { [demand]: spare } }]), edges);
  };
  const amount = formatNumber(Math.abs(spare));
  return { label: `Add a node that ${spare > 0 ? "takes the spare" : "supplies the missing"} ${amount}`, edit };
}

function unset(label: string, attribute: unknown, edges: readonly number[]): Fix[] {
  if (typeof attribute !== "string" || edges.length === 0) return [];
  const cells = edges.map((edge) => [edge, undefined] as const);
  return [{ label, edit: (graph) => setEdgeValues(graph, attribute, cells) }];
}

function infeasibleFixes(graph: Graph, spec: FlowSpec, { witness }: Failure): Fix[] {
  const blocking = (witness?.edge ? [witness.edge] : witness?.edges)?.map(({ index }) => index);
  if (!blocking) return [balancingFix(graph, spec) ?? []].flat();
  const bounded = graph.edgeColumns.has(spec.lower ?? "lower") ? Array.from(graph.sources.keys()) : [];
  return [
    ...unset(`Lift the capacity of the marked ${blocking.length === 1 ? "edge" : "edges"}`, spec.capacity, blocking),
    ...unset("Remove the lower bounds", spec.lower, bounded),
  ];
}

export function flowFixes(graph: Graph, goal: Goal, spec: FlowSpec, failure: Failure): Fix[] {
  switch (failure.code) {
    case "NotDirected":
      return [
        {
          label: "Make directed",
          note: "“Make directed” gives each edge a twin that runs the other way.",
          edit: directBothWays,
        },
        { label: "One way, as drawn", edit: (old) => setDirected(old, true) },
        ...(goal === "demands" ? [] : [{ label: "Ignore costs", lesson: "edmonds-karp" }]),
      ];
    case "Unbounded": {
      const lacksCapacities = typeof spec.capacity === "string" && !graph.edgeColumns.has(spec.capacity);
      const other = lacksCapacities ? obviousWeight(graph) : undefined;
      return [
        ...(other === undefined ? [] : [{ label: `Use “${other}” as the capacity`, args: { capacity: other } }]),
        { label: "Give every edge a capacity of 1", args: { capacity: null } },
      ];
    }
    case "Infeasible":
      return infeasibleFixes(graph, spec, failure);
    default:
      return [];
  }
}
