/** Switching between directed and undirected, and between a simple graph and a multigraph. */
import { hasParallelEdges } from "../../graph/adjacency.ts";
import { switchKind, withoutDirections, type KindSwitch } from "../../graph/contraction/switch-kind.ts";
import { edgeCount, type Graph } from "../../graph/graph.ts";
import { applyGraphPatch } from "../../graph/patch.ts";
import type { AppStore } from "../state.ts";

/** A graph with more edges than this has its edges merged or doubled in a worker. */
export const MOST_SWITCHED_AT_ONCE = 20_000;

function become(store: AppStore, kind: string, change: (graph: Graph) => Graph): boolean {
  const { edit, announce } = store.getState();
  const done = edit(`Make the graph ${kind}`, ({ graph }) => ({ graph: change(graph) }));
  if (done) announce(`The graph is now ${kind}.`);
  return done;
}

/** False if it was refused. A large graph changes later, and a refusal is reported then. */
export function makeKind(store: AppStore, request: KindSwitch): boolean {
  const { doc, runJob, notify } = store.getState();
  const { to } = request;
  if (edgeCount(doc.graph) <= MOST_SWITCHED_AT_ONCE) return become(store, to, (graph) => switchKind(graph, request));
  void runJob(`Making the graph ${to}`, "kind", request, { graph: doc.graph }).then((patch) => {
    if (!patch) return;
    if (store.getState().doc.graph === doc.graph) become(store, to, (graph) => applyGraphPatch(graph, patch));
    else notify({ tone: "warning", text: `The graph changed while it was being made ${to}. Try again.` });
  });
  return true;
}

/** Switches at once where there is nothing to choose, and otherwise asks. */
export function toggleDirected(store: AppStore): void {
  const { doc, setView } = store.getState();
  const { directed, multigraph, sources, targets } = doc.graph;
  if (directed && withoutDirections(doc.graph).multigraph === multigraph)
    become(store, "undirected", withoutDirections);
  else if (!directed && sources.every((source, edge) => source === targets[edge])) {
    makeKind(store, { to: "directed", bothWays: false });
  } else setView({ dialog: directed ? "undirected" : "directed" });
}

export function toggleMultigraph(store: AppStore): void {
  const { doc, setView } = store.getState();
  const multigraph = !doc.graph.multigraph;
  if (!multigraph && hasParallelEdges(doc.graph)) setView({ dialog: "simple" });
  else become(store, multigraph ? "a multigraph" : "simple", (graph) => ({ ...graph, multigraph }));
}
