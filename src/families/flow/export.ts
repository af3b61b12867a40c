import { quote } from "../../codegen/literals.ts";
import { exactTotal, plainGraph, withoutParallels } from "../../codegen/plain-graph.ts";
import { named, nx } from "../../codegen/python-call.ts";
import type {
  CodeExport,
  CodeSubject,
  Described,
  Names,
  PlainGraph,
  Translation,
} from "../../contracts/code-export.ts";
import { multiplyExactly, subtractExactly } from "../../graph/decimals.ts";
import { edgeKeys } from "../../graph/graph.ts";
import { FLOW, type FlowJson } from "./shapes.ts";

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

function networkx(subject: CodeSubject, plain: PlainGraph, names: Names): Translation {
  const { graph, name, args } = subject;
  const ends = [args.source, args.target].flatMap((id) => (id === undefined ? [] : [quote(id)]));
  const options = named({ demand: args.demand, capacity: names.capacity, weight: names.weight });
  const lines = [`result = ${nx(name, "G", ...ends, ...options)}`];
  if (args.weight === undefined) {
    const note =
      "NetworkX's maximum flows refuse parallel edges, so each bundle is one edge with their whole capacity.";
    return { plain: withoutParallels(plain, graph, note), lines };
  }
  const bounded = plain.edges.some(({ lower }) => lower);
  if (bounded || (ends.length > 0 && graph.multigraph)) return { lines: byDemands(subject, names, bounded) };
  if (ends.length > 0 && graph.nodeColumns.has("demand")) {
    lines.unshift("# Edgewise ignores demands here, and NetworkX would not.", 'nx.set_node_attributes(G, 0, "demand")');
  }
  return { lines };
}

function flowTotals({ graph, args }: CodeSubject, plain: PlainGraph, flow: FlowJson): Described {
  const amounts = plain.edges.map(({ edge, from, to }) => {
    const amount = flow[graph.nodeIds[from]][graph.nodeIds[to]];
    return typeof amount === "number" ? amount : amount[edgeKeys(graph)[edge]];
  });
  const cost = exactTotal(plain.edges.map(({ weight = 0 }, at) => multiplyExactly(weight, amounts[at])));
  if (args.target === undefined) return ["the least cost", [[cost]]];
  const through = (end: "from" | "to") =>
    exactTotal(amounts.filter((_, at) => graph.nodeIds[plain.edges[at][end]] === args.target));
  return ["the maximum flow and its least cost", [[subtractExactly(through("to"), through("from")), cost]]];
}

export default {
  plain: (subject) => plainGraph(subject, { missing: 0 }),
  networkx,
  contestOutput(subject, result, { plain }) {
    if (subject.shape === FLOW) return flowTotals(subject, plain, result as FlowJson);
    if (typeof result === "number") return ["the cost", [[result]]];
    return [subject.args.target === undefined ? "the least cost" : "the maximum flow", [[(result as number[])[0]]]];
  },
} satisfies CodeExport;
