/** Keeps the views in step with the store, outside React. */
import { memoize } from "../graph/memoize.ts";
import { GRID_SPACING } from "../store/commands/draw.ts";
import { currentNode } from "../store/commands/navigate.ts";
import { selected } from "../store/selection.ts";
import type { AppState, AppStore } from "../store/state.ts";
import { editingGestures, viewingGestures, type MenuRequest } from "./gestures.ts";
import { GraphView } from "./graph-view.ts";
import { PALETTES } from "./palette.ts";
import type { Handling } from "./picture.ts";
import { listenToPointers } from "./pointers.ts";
import { STAGE_INPUTS, stageOf, type Stage } from "./stage.ts";

const PRESENTER_EMPHASIS = 1.45;

let latest: { state: AppState; stage: Stage } | undefined;

/** The stage of this state: the same object until something that it depends on changes. */
export function currentStage(state: AppState): Stage {
  const known = latest;
  // Steps that arrive while the end is awaited change nothing in the picture.
  const awaited = ({ run, step }: AppState) => (step === "end" && run?.status === "running" ? run.context : run);
  const isSame = (input: (typeof STAGE_INPUTS)[number]) =>
    known && (input === "run" ? awaited(known.state) === awaited(state) : known.state[input] === state[input]);
  if (known && STAGE_INPUTS.every(isSame)) return known.stage;
  latest = { state, stage: stageOf(state) };
  return latest.stage;
}

const tetherOf = memoize((state: AppState): Handling["tether"] => {
  const { linking: from, pointed } = state;
  const to = pointed?.node ?? currentNode(state);
  return from === undefined || to === undefined || to === from ? undefined : { from, to, at: { x: 0, y: 0 } };
});

function handlingOf(state: AppState): Handling {
  const { doc, pointed, transition, mode, picking, merging, quiz, editor, linking, snap } = state;
  if (transition && transition.graph !== doc.graph)
    return { selected: undefined, pointed: undefined, handle: undefined };
  const chosen = selected(state);
  const busy = mode !== "workbench" || picking !== undefined || merging || quiz || editor;
  const only = chosen.nodes.length === 1 ? chosen.nodes[0] : undefined;
  return {
    selected: chosen,
    pointed,
    handle: linking ?? (busy ? undefined : (pointed?.node ?? only)),
    grid: snap ? GRID_SPACING : undefined,
  };
}

const applyLook = (view: GraphView, { theme, mode }: AppState) =>
  view.setLook(PALETTES[theme], mode === "presenter" ? PRESENTER_EMPHASIS : 1);

/** Makes a view that follows the store until `signal` aborts. */
function follow(
  store: AppStore,
  view: GraphView,
  signal: AbortSignal,
  update: (now: AppState, old?: AppState) => void,
) {
  update(store.getState());
  applyLook(view, store.getState());
  const stop = store.subscribe((_, old) => {
    // A listener before this one may have changed the state again.
    const now = store.getState();
    update(now, old);
    if (now.theme !== old.theme || now.mode !== old.mode) applyLook(view, now);
  });
  signal.addEventListener("abort", () => {
    stop();
    view.destroy();
  });
}

/** A lesson that fails to draw is reported by the panel around the canvas, and must not break the store's update. */
function safeStage(state: AppState): Stage | undefined {
  try {
    return currentStage(state);
  } catch {
    return undefined;
  }
}

export function bindMainView(
  store: AppStore,
  element: HTMLElement,
  signal: AbortSignal,
  openMenu: (at: MenuRequest) => void,
) {
  const view = new GraphView(element, "main");
  follow(store, view, signal, (now, old) => {
    const stage = safeStage(now);
    if (stage) view.show(stage.main.picture);
    view.handle(handlingOf(now));
    view.busy = now.activity !== undefined || now.run?.status === "running";
    if (now.linking !== undefined || old?.linking !== undefined) view.handle({ tether: tetherOf(now) });
    const to = now.doc.id !== old?.doc.id ? "all" : now.camera !== old.camera ? now.camera?.to : undefined;
    if (to === "all") view.fit(now.doc.positions);
    else if (typeof to === "number") view.zoomBy(to);
    else if (to) view.reveal(to);
  });
  listenToPointers(element, editingGestures(store, view, openMenu), signal);
  return view;
}

/** The second pane shares the main one's viewport, so each node stands at the same place in both. */
export function bindSideView(store: AppStore, element: HTMLElement, signal: AbortSignal, main: GraphView): void {
  const view = new GraphView(element, "side");
  follow(store, view, signal, (now) => {
    const picture = safeStage(now)?.side?.picture;
    if (!picture) return;
    view.show(picture);
    const same = picture.graph === now.doc.graph;
    view.handle({ selected: same ? selected(now) : undefined, pointed: same ? now.pointed : undefined });
  });
  view.mirror(main, signal);
  listenToPointers(element, viewingGestures(main), signal);
}
