/** Switching between directed and undirected, and between a simple graph and a multigraph. */
import { changesWeights, combineWeights, requireWeight, type Combine } from "../../algorithms/minors/combine.ts";
import { firstParallels } from "../../graph/adjacency.ts";
import { directBothWays, removeEdges, setDirected, setEdgeValues } from "../../graph/edits.ts";
import type { Graph } from "../../graph/graph.ts";
import { memoize } from "../../graph/memoize.ts";
import type { AppStore } from "../state.ts";

export interface MergeRule {
  readonly combine: Combine;
  /** The attribute that is combined. The others come from the first edge. */
  readonly weight: string;
}

/** Each set of edges that join the same two nodes. */
export const parallelGroups = memoize((graph: Graph): number[][] => {
  const groups = new Map<number, number[]>();
  firstParallels(graph).forEach((first, edge) => {
    if (first !== edge && !groups.get(first)?.push(edge)) groups.set(first, [first, edge]);
  });
  return [...groups.values()];
});

/** The graph without directions and with every edge kept. */
export const withoutDirections = memoize((graph: Graph) => setDirected(graph, false));

export const combinedWeight = (graph: Graph, group: readonly number[], { combine, weight }: MergeRule): number =>
  group.map((edge) => requireWeight(graph, edge, weight)).reduce((a, b) => combineWeights(combine, a, b));

function simplified(graph: Graph, rule: MergeRule): Graph {
  if (rule.combine === "parallel") return graph;
  const groups = parallelGroups(graph);
  const combined = changesWeights(rule.combine)
    ? setEdgeValues(
        graph,
        rule.weight,
        groups.map((group) => [group[0], combinedWeight(graph, group, rule)]),
      )
    : graph;
  const surplus = groups.flatMap((group) => group.slice(1));
  return { ...removeEdges(combined, surplus), multigraph: false };
}

function switchTo(store: AppStore, kind: string, change: (graph: Graph) => Graph): boolean {
  const { edit, announce } = store.getState();
  const done = edit(`Make the graph ${kind}`, ({ graph }) => ({ graph: change(graph) }));
  if (done) announce(`The graph is now ${kind}.`);
  return done;
}

export const makeDirected = (store: AppStore, bothWays: boolean): boolean =>
  switchTo(store, "directed", (graph) => (bothWays ? directBothWays(graph) : setDirected(graph, true)));

/** Without a rule, opposite edges stay as parallel ones. */
export const makeUndirected = (store: AppStore, rule?: MergeRule): boolean =>
  switchTo(store, "undirected", (graph) =>
    rule ? simplified(withoutDirections(graph), rule) : withoutDirections(graph),
  );

/** Without a rule, the first of parallel edges stays. */
export const makeSimple = (store: AppStore, rule: MergeRule = { combine: "first", weight: "weight" }): boolean =>
  switchTo(store, "simple", (graph) => simplified(graph, rule));

/** Switches at once where there is nothing to choose, and otherwise asks. */
export function toggleDirected(store: AppStore): void {
  const { doc, setView } = store.getState();
  const { directed, multigraph, sources, targets } = doc.graph;
  if (directed && withoutDirections(doc.graph).multigraph === multigraph) makeUndirected(store);
  else if (!directed && sources.every((source, edge) => source === targets[edge])) makeDirected(store, false);
  else setView({ dialog: directed ? "undirected" : "directed" });
}

export function toggleMultigraph(store: AppStore): void {
  const { doc, setView } = store.getState();
  if (!doc.graph.multigraph) switchTo(store, "a multigraph", (graph) => ({ ...graph, multigraph: true }));
  else if (parallelGroups(doc.graph).length === 0) makeSimple(store);
  else setView({ dialog: "simple" });
}
