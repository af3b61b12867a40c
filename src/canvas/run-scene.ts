/** Which scene a run shows at the moment. */
import type { RawArgs } from "../contracts/params.ts";
import type { Scene } from "../contracts/scene.ts";
import { refusalLook } from "../families/registry.ts";
import { findEdgeById, findNode, type Graph } from "../graph/graph.ts";
import { memoize } from "../graph/memoize.ts";
import { frameOf, isAtEnd } from "../store/playback.ts";
import { presentationOf, proofOf, type Outcome, type Run } from "../store/run.ts";
import type { AppState } from "../store/state.ts";
import { witnessScene } from "../teaching/witness.ts";
import { weightText } from "./labels/labelling.ts";

const refusalScene = memoize(({ lesson, context: { graph, args }, failure }: Run) => {
  if (!failure?.witness) return undefined;
  const { witness = "The cause", role, edgeLabels } = refusalLook(lesson, failure);
  const scene = witnessScene(graph, failure.witness, witness, role);
  if (edgeLabels === undefined) return scene;
  return { ...scene, edgeLabel: weightText(graph, { weight: args[edgeLabels] as RawArgs[string] }), key: edgeLabels };
});

export function sceneOfRun(run: Run, { step, focus, insight }: Pick<AppState, "step" | "focus" | "insight">) {
  if (!isAtEnd(run, step) || run.status === "cancelled") {
    const frame = frameOf(run, step);
    return frame && run.lesson.scene(run.context, frame);
  }
  if (!run.outcome) return refusalScene(run);
  return insight === "proof" ? proofOf(run.outcome).scene : presentationOf(run.outcome, focus).scene;
}

/** Finds where an item was before an edit. Most stand where they did, or shifted by what the edit added or removed. */
function matcher<Id>(before: ArrayLike<Id>, after: ArrayLike<Id>, search: (id: Id) => number) {
  return (index: number): number =>
    [index, index + before.length - after.length].find((guess) => before[guess] === after[index]) ??
    search(after[index]);
}

/** An earlier answer on the edited graph, so that the picture does not blink while the new one is worked out. */
export function carriedScene(outcome: Outcome, graph: Graph): Scene {
  const { scene } = presentationOf(outcome);
  const old = outcome.context.graph;
  if (scene.derived) return scene;
  const through =
    <T>(oldIndex: (index: number) => number, read: ((index: number) => T | undefined) | undefined) =>
    (index: number) =>
      oldIndex(index) < 0 ? undefined : read?.(oldIndex(index));
  const oldNode = matcher(old.nodeIds, graph.nodeIds, (id) => findNode(old, id));
  const oldEdge = matcher(old.edgeIds, graph.edgeIds, (id) => findEdgeById(old, id));
  return {
    ...scene,
    node: through(oldNode, scene.node),
    badge: through(oldNode, scene.badge),
    edge: through(oldEdge, scene.edge),
    edgeLabel: through(oldEdge, scene.edgeLabel),
  };
}
