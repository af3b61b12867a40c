import { python, quote } from "../../codegen/literals.ts";
import { plainGraph } from "../../codegen/plain-graph.ts";
import { named, nx } from "../../codegen/python-call.ts";
import type { CodeExport, CodeSubject } from "../../contracts/code-export.ts";
import { edgesBetween } from "../../graph/adjacency.ts";
import { findNode, requireNode } from "../../graph/graph.ts";
import type { NodeLink } from "../../graph/node-link.ts";
import { groupsOfArgs, type Partition } from "./groups.ts";

interface Own {
  readonly u?: string;
  readonly v?: string;
  readonly edge?: string[];
  readonly partition?: Partition;
  readonly self_loops?: boolean;
  readonly combine?: string;
}

/** The ids of each group, the one that stays first. */
function groupsOf({ graph, args }: CodeSubject<Own>): string[][] {
  const ends = args.edge?.slice(0, 2) ?? (args.u === undefined || args.v === undefined ? undefined : [args.u, args.v]);
  const groups = ends ? [ends.map((id) => requireNode(graph, id))] : groupsOfArgs(graph, args);
  return groups.map((group) => group.map((node) => graph.nodeIds[node]));
}

function quotient({ graph, args }: CodeSubject<Own>, groups: string[][], weight: string): string[] {
  const { combine = graph.multigraph ? "parallel" : "sum" } = args;
  const combines = !graph.multigraph && ["min", "max", "sum"].includes(combine);
  const joined = `${combine}(G[u][v].get(${weight}, 1) for u in a for v in G[u] if v in b)`;
  const loops = args.self_loops || graph.sources.some((source, edge) => source === graph.targets[edge]);
  return [
    `groups = ${python(groups)}`,
    "# In Edgewise a node in no group stays, and a group keeps the name of its first node.",
    "groups += [[node] for node in G if not any(node in group for group in groups)]",
    ...(combines
      ? []
      : [`# Differs: Edgewise combines the edges between two groups by "${combine}", and NetworkX in its own way.`]),
    ...(loops ? ["# Differs: NetworkX's quotient keeps no self-loop."] : []),
    `H = ${nx("quotient_graph", "G", "groups", ...(combines ? [`edge_data=lambda a, b: {${weight}: ${joined}}`] : []))}`,
    "H = nx.relabel_nodes(H, {frozenset(group): group[0] for group in groups})",
  ];
}

function pair({ graph, name, args }: CodeSubject<Own>, [u, v]: string[]): string[] {
  const looped = graph.sources.some((source, edge) => source === graph.targets[edge] && graph.nodeIds[source] === v);
  const joins = (from: string, to: string) =>
    edgesBetween(graph, findNode(graph, from), findNode(graph, to)).length > 0;
  const loopsCollapse = looped || (graph.directed && joins(u, v) && joins(v, u));
  const ends = `${quote(u)}, ${quote(v)}`;
  return [
    ...(args.combine === "first"
      ? []
      : [`# Differs: Edgewise combines collapsing edges by "${args.combine}". NetworkX has no such option.`]),
    ...(looped && graph.multigraph && graph.directed
      ? ["# Differs: NetworkX doubles the self-loops of the merged node."]
      : []),
    ...(loopsCollapse && !graph.multigraph && args.self_loops
      ? ["# Differs: where self-loops collapse, NetworkX may keep another one's attributes."]
      : []),
    `H = ${nx(name, "G", name === "contracted_edge" ? `(${ends})` : ends, ...named({ self_loops: args.self_loops }))}`,
  ];
}

export default {
  // Here the weight says which attribute to combine, and hides no edge.
  plain: ({ graph }) => plainGraph({ graph, args: {} }),
  networkx(subject, _, names) {
    const groups = groupsOf(subject);
    const weight = quote(names.weight ?? "weight");
    const lines = subject.name === "quotient_graph" ? quotient(subject, groups, weight) : pair(subject, groups[0]);
    return { lines: [...lines, `result = {"nodes": list(H), "edges": list(H.edges(data=${weight}))}`] };
  },
  contestInput(subject, { numberOf }) {
    const groups = groupsOf(subject);
    return [
      "the number of groups; for each group its size and its nodes, which merge into the first",
      [[groups.length], ...groups.map((group) => [group.length, ...group.map(numberOf)])],
    ];
  },
  contestOutput({ graph }, result, { numberOf }) {
    const { nodes, edges } = result as NodeLink;
    const ends = edges.map(({ source, target }) => [numberOf(source), numberOf(target)]);
    if (!graph.directed) for (const both of ends) both.sort((a, b) => a - b);
    ends.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    return ["the numbers of nodes and edges left, then the edges in order", [[nodes.length, edges.length], ...ends]];
  },
} satisfies CodeExport<Own>;
