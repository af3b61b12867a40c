/** The stage that is on screen, and what happens when a lesson fails to draw it. */
import { toFailure } from "../graph/errors.ts";
import { memoize } from "../graph/memoize.ts";
import type { AppState, AppStore } from "../store/state.ts";
import { namesOf, weightText } from "./labels/labelling.ts";
import { STAGE_INPUTS, stageOf, type Stage } from "./stage.ts";

export interface SafeStage extends Stage {
  /** What a lesson threw. The stage is then the plain graph. */
  readonly failure?: { readonly error: unknown };
}

/** A lesson that fails to draw must break neither the store's update nor the editing of the graph. */
function safeStage(state: AppState): SafeStage {
  try {
    return stageOf(state);
  } catch (error) {
    const { graph, positions, labels } = state.doc;
    const texts = { names: namesOf(graph, labels), edgeLabel: weightText(graph, {}) };
    return { main: { picture: { graph, positions, ...texts, scene: undefined, pins: new Map() } }, failure: { error } };
  }
}

let latest: { state: AppState; stage: SafeStage } | undefined;

/** The stage of this state: the same object until something that it depends on changes. */
export function currentStage(state: AppState): SafeStage {
  const known = latest;
  // Steps that arrive while the end is awaited change nothing in the picture.
  const awaited = ({ run, step }: AppState) => (step === "end" && run?.status === "running" ? run.context : run);
  const isSame = (input: (typeof STAGE_INPUTS)[number]) =>
    known && (input === "run" ? awaited(known.state) === awaited(state) : known.state[input] === state[input]);
  if (known && STAGE_INPUTS.every(isSame)) return known.stage;
  latest = { state, stage: safeStage(state) };
  return latest.stage;
}

const reported = memoize((_store: AppStore) => new Set<string>());

/** Tells the person and the console, once for each fault in a document, however many frames it spoils. */
export function reportDrawingError(store: AppStore, error: unknown): void {
  const { doc, notify } = store.getState();
  const cause = toFailure(error).message.replace(/\.$/, "");
  const key = `${doc.id} ${cause}`;
  if (reported(store).has(key)) return;
  reported(store).add(key);
  console.error(error);
  notify({ key: "drawing", tone: "error", text: `The highlights could not be drawn: ${cause}. Your graph is safe.` });
}
