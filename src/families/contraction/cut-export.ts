import { plainGraph } from "../../codegen/plain-graph.ts";
import { named, nx } from "../../codegen/python-call.ts";
import type { CodeExport, PlainEdge, PlainGraph } from "../../contracts/code-export.ts";
import { addExactly } from "../../graph/decimals.ts";
import { pairKey, type Graph } from "../../graph/graph.ts";
import { edgeWeights } from "../../graph/weights.ts";

/** NetworkX takes no parallel edges, so each bundle becomes one edge with all its weight. */
function addedUp(plain: PlainGraph, graph: Graph): PlainGraph {
  const bundles = new Map<number, PlainEdge>();
  for (const edge of plain.edges) {
    const key = pairKey(graph, edge.from, edge.to);
    bundles.set(key, { ...edge, weight: addExactly(edge.weight ?? 1, bundles.get(key)?.weight ?? 0) });
  }
  const notes = bundles.size < plain.edges.length ? [...plain.notes, "Parallel edges are added up."] : plain.notes;
  return { ...plain, multigraph: false, edges: [...bundles.values()], notes };
}

export default {
  plain(subject) {
    if (subject.graph.directed) return plainGraph(subject);
    const { forward, backward } = edgeWeights(subject.graph, subject.args.weight);
    return plainGraph(subject, { wayOf: (edge) => (backward[edge] < forward[edge] ? "backward" : "forward") });
  },
  networkx({ graph, name, result }, plain, { weight }) {
    const call = `result = ${nx(name, "G", ...named({ weight: weight ?? "edges" }))}`;
    const orPieces = [
      "# NetworkX refuses a graph in pieces, which Edgewise cuts for nothing.",
      "piece = next(nx.connected_components(G))",
      "if len(piece) < len(G):",
      "    result = 0, (list(piece), [node for node in G if node not in piece])",
      "else:",
      `    ${call}`,
    ];
    const lines = Array.isArray(result) && result[0] === 0 ? orPieces : [call];
    if (weight !== undefined) return { plain: addedUp(plain, graph), lines };
    const counted = [
      "# Each edge counts as 1, so parallel ones become one edge with their number.",
      "given, G = G, nx.DiGraph(G) if G.is_directed() else nx.Graph(G)",
      'nx.set_edge_attributes(G, {edge: given.number_of_edges(*edge) for edge in G.edges}, "edges")',
    ];
    return { lines: [...counted, ...lines] };
  },
  contestOutput: (_, result) => ["the weight of the cheapest cut", [[(result as [number])[0]]]],
} satisfies CodeExport;
