/** The edges that a call can use, with their numbers worked out, for programs that lack Edgewise's semantics. */
import { addExactly } from "../graph/decimals.ts";
import { pairKey, type Graph } from "../graph/graph.ts";
import { plural } from "../graph/values.ts";
import { edgeWeights, type WeightSpec } from "../graph/weights.ts";
import { familyOf, type CodeSubject } from "./subject.ts";

export interface PlainEdge {
  /** The graph's edge that it stands for. */
  readonly edge: number;
  readonly from: number;
  readonly to: number;
  readonly weight?: number;
  /** Infinity where there is no limit. */
  readonly capacity?: number;
  readonly lower?: number;
}

export interface PlainGraph {
  readonly directed: boolean;
  readonly multigraph: boolean;
  readonly edges: readonly PlainEdge[];
  /** A sentence for each way in which it differs from the graph. */
  readonly notes: readonly string[];
}

const numbersOf = (graph: Graph, spec: WeightSpec | undefined, missing: number, noun: string) =>
  spec === undefined ? undefined : edgeWeights(graph, spec, { missing, noun });

export function plainGraph(subject: CodeSubject): PlainGraph {
  const { graph, args, top } = subject;
  const family = familyOf(subject);
  const weights = numbersOf(
    graph,
    family === "contraction" ? undefined : args.weight,
    family === "flow" ? 0 : 1,
    "weight",
  );
  const capacities = numbersOf(graph, args.capacity, Infinity, "capacity");
  const lowers = numbersOf(graph, graph.edgeColumns.has(args.lower ?? "") ? args.lower : undefined, 0, "lower bound");
  const crossing = (edge: number, way: "forward" | "backward"): PlainEdge => ({
    edge,
    from: (way === "forward" ? graph.sources : graph.targets)[edge],
    to: (way === "forward" ? graph.targets : graph.sources)[edge],
    weight: weights?.[way][edge],
    capacity: capacities?.[way][edge],
    // A lower bound of null reads as Infinity, and means none.
    lower: lowers && (lowers[way][edge] < Infinity ? lowers[way][edge] : 0),
  });
  const twoFaced =
    !top && [weights, capacities].some((each) => each?.forward.some((value, edge) => value !== each.backward[edge]));
  const all = Array.from(graph.sources).flatMap((source, edge) => {
    if (top) return [crossing(edge, top[source] || graph.directed ? "forward" : "backward")];
    const both = twoFaced && source !== graph.targets[edge];
    return both ? [crossing(edge, "forward"), crossing(edge, "backward")] : [crossing(edge, "forward")];
  });
  const edges = all.filter(({ weight, from }) => weight !== Infinity && (!top || top[from]));
  const notes = [];
  if (twoFaced) notes.push("The formula depends on the direction of travel, so each edge is written once each way.");
  if (edges.length < all.length) {
    const why = top && graph.directed ? "hidden by the weight, or pointing at the top side" : "hidden by the weight";
    notes.push(`Left out as ${why}: ${plural(all.length - edges.length, "edge")}.`);
  }
  return { directed: !top && (graph.directed || twoFaced), multigraph: graph.multigraph, edges, notes };
}

/** One edge for each bundle of parallel ones: the lightest, with all their capacity. */
export function withoutParallels(plain: PlainGraph, { nodeIds }: Graph, note: string): PlainGraph {
  const kept = new Map<number, PlainEdge>();
  for (const edge of plain.edges) {
    const key = pairKey({ directed: plain.directed, nodeIds }, edge.from, edge.to);
    const other = kept.get(key);
    const lighter = !other || (edge.weight ?? 0) < (other.weight ?? 0) ? edge : other;
    const capacity = edge.capacity === undefined ? undefined : addExactly(edge.capacity, other?.capacity ?? 0);
    kept.set(key, { ...lighter, capacity });
  }
  const notes = kept.size < plain.edges.length ? [...plain.notes, note] : plain.notes;
  return { ...plain, multigraph: false, edges: [...kept.values()], notes };
}
