/** The edges that a call can use, with their numbers worked out, for programs that lack Edgewise's semantics. */
import type { CodeSubject, PlainEdge, PlainGraph } from "../contracts/code-export.ts";
import { addExactly } from "../graph/decimals.ts";
import { pairKey, type Graph } from "../graph/graph.ts";
import { plural } from "../graph/values.ts";
import { edgeWeights, type WeightSpec } from "../graph/weights.ts";

const numbersOf = (graph: Graph, spec: WeightSpec | undefined, missing: number, noun: string) =>
  spec === undefined ? undefined : edgeWeights(graph, spec, { missing, noun });

type Way = "forward" | "backward";

export interface PlainOptions {
  /** The weight of an edge that has none. */
  readonly missing?: number;
  /** The one way in which each edge counts, where the call decides that; undefined leaves the edge out. */
  wayOf?(edge: number): Way | undefined;
  /** Why `wayOf` leaves edges out. */
  readonly otherwise?: string;
}

export function plainGraph(
  { graph, args }: Pick<CodeSubject, "graph" | "args">,
  { missing = 1, wayOf, otherwise }: PlainOptions = {},
): PlainGraph {
  const weights = numbersOf(graph, args.weight, missing, "weight");
  const capacities = numbersOf(graph, args.capacity, Infinity, "capacity");
  const lowers = numbersOf(graph, graph.edgeColumns.has(args.lower ?? "") ? args.lower : undefined, 0, "lower bound");
  const crossing = (edge: number, way: Way): PlainEdge => ({
    edge,
    from: (way === "forward" ? graph.sources : graph.targets)[edge],
    to: (way === "forward" ? graph.targets : graph.sources)[edge],
    weight: weights?.[way][edge],
    capacity: capacities?.[way][edge],
    // A lower bound of null reads as Infinity, and means none.
    lower: lowers && (lowers[way][edge] < Infinity ? lowers[way][edge] : 0),
  });
  const twoFaced =
    !wayOf && [weights, capacities].some((each) => each?.forward.some((value, edge) => value !== each.backward[edge]));
  const all = Array.from(graph.sources).flatMap((source, edge) => {
    if (wayOf) return [crossing(edge, wayOf(edge) ?? "forward")];
    const both = twoFaced && source !== graph.targets[edge];
    return both ? [crossing(edge, "forward"), crossing(edge, "backward")] : [crossing(edge, "forward")];
  });
  const edges = all.filter(({ weight, edge }) => weight !== Infinity && (!wayOf || wayOf(edge)));
  const notes = [];
  if (twoFaced) notes.push("The formula depends on the direction of travel, so each edge is written once each way.");
  if (edges.length < all.length) {
    const why = `hidden by the weight${otherwise ? `, or ${otherwise}` : ""}`;
    notes.push(`Left out as ${why}: ${plural(all.length - edges.length, "edge")}.`);
  }
  return { directed: !wayOf && (graph.directed || twoFaced), multigraph: graph.multigraph, edges, notes };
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

export const exactTotal = (values: readonly number[]): number => values.reduce(addExactly, 0);

/** The weight of the lightest edges from each node to its partner. */
export function weightOfPairs(graph: Graph, plain: PlainGraph, partners: ReadonlyMap<string, string>): number {
  const joins = (from: number, to: number) => partners.get(graph.nodeIds[from]) === graph.nodeIds[to];
  const { edges } = withoutParallels(plain, graph, "");
  const used = edges.filter(({ from, to }) => joins(from, to) || (!plain.directed && joins(to, from)));
  return exactTotal(used.map(({ weight = 1 }) => weight));
}
