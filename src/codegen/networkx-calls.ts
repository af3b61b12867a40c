/** Each family's call in NetworkX, bridging the places where Edgewise deliberately differs. */
import { edgesBetween } from "../graph/adjacency.ts";
import { findNode } from "../graph/graph.ts";
import type { Value } from "../graph/values.ts";
import { comments, exactPython, python, pythonDict, quote } from "./literals.ts";
import { plainGraph, withoutParallels, type PlainGraph } from "./plain-graph.ts";
import type { CodeSubject, Family } from "./subject.ts";

/** The edge attributes from which the script reads its numbers. */
export type Names = Readonly<Record<"weight" | "capacity" | "lower", string | undefined>>;

export interface Translation {
  readonly plain: PlainGraph;
  /** Python that sets `result`. */
  readonly lines: readonly string[];
  /** The call cannot take fractions. */
  readonly floats?: boolean;
}

export function attributeNames({ graph, args }: CodeSubject): Names {
  const nameOf = (role: "weight" | "capacity") => {
    const spec = args[role];
    // Only a search can be told to count hops, and one attribute cannot have two values where it is missing.
    if (spec === undefined || (spec === null && !("capacity" in args))) return undefined;
    if (typeof spec === "string" && (role === "capacity" || spec !== args.capacity)) return spec;
    let name: string = role;
    while (graph.edgeColumns.has(name) || name === args.capacity || name === args.weight) name = `computed_${name}`;
    return name;
  };
  return { weight: nameOf("weight"), capacity: nameOf("capacity"), lower: args.lower };
}

const named = (options: Record<string, Value | undefined>) =>
  Object.entries(options).flatMap(([name, value]) =>
    value === undefined ? [] : [`${name}=${typeof value === "number" ? exactPython(value) : python(value)}`],
  );

const nx = (name: string, ...args: string[]) => `nx.${name}(${args.join(", ")})`;

function paths(subject: CodeSubject, names: Names): Translation {
  const { graph, name, args, estimates } = subject;
  const { source, sources, target } = args;
  const weight = "weight" in args ? (names.weight ?? null) : undefined;
  const guided = name.startsWith("astar");
  const cutoff = guided ? undefined : weight === undefined && args.cutoff ? Math.floor(args.cutoff) : args.cutoff;
  const options = named({ source, sources, target, cutoff, weight });
  const lines: string[] = [];
  if (estimates) {
    const table = pythonDict(graph.nodeIds.map((id, node) => [id, exactPython(estimates[node])]));
    lines.push(...comments("#", [`Each node's value of: ${args.heuristic}`]), `estimate = ${table}`);
    options.push("heuristic=lambda node, target: estimate[node]");
  } else if (guided)
    lines.push("# No estimate was typed. Without the app's straight line, A* explores as Dijkstra does.");
  if (guided && args.cutoff !== undefined)
    lines.push(`# The cutoff of ${args.cutoff} is left out: older versions of NetworkX take none here.`);
  const found = nx(name, "G", ...options);
  if (name === "all_shortest_paths") {
    lines.push(
      "# With edges of weight 0, NetworkX can repeat a path.",
      `result = list(dict.fromkeys(map(tuple, ${found})))`,
    );
  } else if (name === "floyd_warshall") {
    lines.push(
      `table = ${found}`,
      "# Edgewise leaves out the pairs that have no path.",
      'result = {u: {v: d for v, d in row.items() if d < float("inf")} for u, row in table.items()}',
    );
  } else lines.push(`result = ${name.startsWith("all_pairs") ? `dict(${found})` : found}`);
  return { plain: plainGraph(subject), lines };
}

/** Solves a copy `H` in which lower bounds have become demands, and a maximum flow a circulation. */
function byDemands({ graph, name, args }: CodeSubject, names: Names, bounded: boolean): string[] {
  const { source, target, demand = "demand" } = args;
  const [capacity, weight, lower, need] = [names.capacity, names.weight, names.lower, demand].map((each) =>
    quote(each ?? ""),
  );
  const lines = ["H = G.copy()"];
  if (source !== undefined) lines.push(`nx.set_node_attributes(H, 0, ${need})`);
  if (bounded) {
    lines.push(
      "# NetworkX has no lower bounds. Send the least flow in advance, and solve for the rest.",
      "for u, v, edge in H.edges(data=True):",
      `    least = edge.get(${lower}, 0)`,
      `    if ${capacity} in edge:`,
      `        edge[${capacity}] -= least`,
      `    H.nodes[u][${need}] = H.nodes[u].get(${need}, 0) + least`,
      `    H.nodes[v][${need}] = H.nodes[v].get(${need}, 0) - least`,
    );
  }
  if (source !== undefined && target !== undefined) {
    const way = (ends: string[], via: string, cost: string) =>
      `nx.add_path(H, [${quote(ends[0])}, ("${via}",), ${quote(ends[1])}], **{${weight}: ${cost}})`;
    lines.push(
      "# max_flow_min_cost takes neither parallel edges nor lower bounds. A way back that pays more than",
      "# any path costs makes the cheapest circulation a maximum flow.",
      `reward = 1 + sum(abs(cost) for _, _, cost in G.edges(data=${weight}))`,
      way([target, source], "back", "-reward"),
      ...(bounded ? [way([source, target], "forth", "reward")] : []),
    );
  }
  const solved = nx("network_simplex", "H", ...named({ demand, capacity: names.capacity, weight: names.weight }));
  const least = (edge: string) => (bounded ? ` + ${edge}.get(${lower}, 0)` : "");
  const amount = graph.multigraph
    ? `{k: rest[u][v][k]${least("G[u][v][k]")} for k in G[u][v]}`
    : `rest[u][v]${least("G[u][v]")}`;
  lines.push(`_, rest = ${solved}`, `result = {u: {v: ${amount} for v in G[u]} for u in G}`);
  if (name !== "network_simplex") return lines;
  const [each, flow] = graph.multigraph ? ["u, v, k, cost", "[k]"] : ["u, v, cost", ""];
  const edges = `G.edges(${graph.multigraph ? "keys=True, " : ""}data=${weight})`;
  return [...lines, `result = sum(result[u][v]${flow} * cost for ${each} in ${edges}), result`];
}

function flow(subject: CodeSubject, names: Names): Translation {
  const { graph, name, args } = subject;
  const plain = plainGraph(subject);
  const ends = [args.source, args.target].flatMap((id) => (id === undefined ? [] : [quote(id)]));
  const options = named({ demand: args.demand, capacity: names.capacity, weight: names.weight });
  const lines = [`result = ${nx(name, "G", ...ends, ...options)}`];
  if (args.weight === undefined) {
    const note =
      "NetworkX's maximum flows refuse parallel edges, so each bundle is one edge with their whole capacity.";
    return { plain: withoutParallels(plain, graph, note), lines };
  }
  const bounded = plain.edges.some(({ lower }) => lower);
  if (bounded || (ends.length > 0 && graph.multigraph)) return { plain, lines: byDemands(subject, names, bounded) };
  if (ends.length > 0 && graph.nodeColumns.has("demand")) {
    lines.unshift("# Edgewise ignores demands here, and NetworkX would not.", 'nx.set_node_attributes(G, 0, "demand")');
  }
  return { plain, lines };
}

function matching(subject: CodeSubject, names: Names): Translation {
  const { graph, name, top } = subject;
  const note = "NetworkX adds up parallel edges, so only the lightest of each bundle is written.";
  const options = named({
    top_nodes: top && graph.nodeIds.filter((_, node) => top[node]),
    weight: names.weight ?? null,
  });
  return {
    plain: withoutParallels(plainGraph(subject), graph, note),
    floats: true,
    lines: ["# This call needs SciPy.", `result = ${nx(`bipartite.${name}`, "G", ...options)}`],
  };
}

function quotient({ graph, args }: CodeSubject, groups: string[][], weight: string): string[] {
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

function pair({ graph, name, args }: CodeSubject, [u, v]: string[]): string[] {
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

function contraction(subject: CodeSubject, names: Names): Translation {
  const groups = (subject.groups ?? []).map((group) => group.map((node) => subject.graph.nodeIds[node]));
  const weight = quote(names.weight ?? "weight");
  const merging = subject.name === "quotient_graph" ? quotient(subject, groups, weight) : pair(subject, groups[0]);
  return {
    plain: plainGraph(subject),
    lines: [...merging, `result = {"nodes": list(H), "edges": list(H.edges(data=${weight}))}`],
  };
}

export const TRANSLATORS: Record<Family, (subject: CodeSubject, names: Names) => Translation> = {
  paths,
  flow,
  matching,
  contraction,
};
