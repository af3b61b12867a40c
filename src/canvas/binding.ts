/** Keeps the views in step with the store, outside React. */
import { memoize } from "../graph/memoize.ts";
import { GRID_SPACING } from "../store/commands/draw.ts";
import { currentNode } from "../store/commands/navigate.ts";
import { selected } from "../store/selection.ts";
import type { AppState, AppStore } from "../store/state.ts";
import { currentStage, reportDrawingError } from "./current-stage.ts";
import { editingGestures, isLocked, type MenuRequest } from "./gestures/editing.ts";
import { tuneNavigation } from "./gestures/navigation.ts";
import { listenToPointer } from "./gestures/pointer.ts";
import { PALETTES } from "./looks/palette.ts";
import type { Feedback, Picture } from "./picture.ts";
import { Camera } from "./view/camera.ts";
import { gliding } from "./view/glide.ts";
import { GraphView, type ViewOptions } from "./view/graph-view.ts";

const PRESENTER_EMPHASIS = 1.45;

const draftEdgeOf = memoize((state: AppState): Feedback["draftEdge"] => {
  const { linking: from, pointed } = state;
  const to = pointed?.node ?? currentNode(state);
  return from === undefined || to === undefined || to === from ? undefined : { from, to, at: { x: 0, y: 0 } };
});

function feedbackOf(state: AppState): Feedback {
  const { doc, pointed, transition, mode, picking, contracting, quiz, editor, linking, snap } = state;
  if (transition && transition.graph !== doc.graph)
    return { selected: undefined, pointed: undefined, handle: undefined };
  const chosen = selected(state);
  const busy = mode !== "workbench" || picking !== undefined || contracting || quiz || editor;
  const only = chosen.nodes.length === 1 ? chosen.nodes[0] : undefined;
  return {
    selected: chosen,
    pointed,
    movable: !isLocked(state),
    handle: linking ?? (busy ? undefined : (pointed?.node ?? only)),
    grid: snap ? GRID_SPACING : undefined,
  };
}

const applyLook = (view: GraphView, { theme, mode }: AppState) =>
  view.setLook(PALETTES[theme], mode === "presenter" ? PRESENTER_EMPHASIS : 1);

/** Makes a view that follows the store until its signal aborts. */
function boundView(
  store: AppStore,
  element: HTMLElement,
  options: Omit<ViewOptions, "onError">,
  update: (view: GraphView, now: AppState, old?: AppState) => void,
): GraphView {
  const view = new GraphView(element, { ...options, onError: (error) => reportDrawingError(store, error) });
  tuneNavigation(view, options.signal);
  update(view, store.getState());
  applyLook(view, store.getState());
  const stop = store.subscribe((_, old) => {
    // A listener before this one may have changed the state again.
    const now = store.getState();
    update(view, now, old);
    if (now.theme !== old.theme || now.mode !== old.mode) applyLook(view, now);
  });
  options.signal.addEventListener("abort", stop);
  return view;
}

export function bindMainView(
  store: AppStore,
  element: HTMLElement,
  signal: AbortSignal,
  openMenu: (at: MenuRequest) => void,
): GraphView {
  const main = boundView(store, element, { camera: new Camera(), role: "main", signal }, (view, now, old) => {
    const stage = currentStage(now);
    view.show(stage.main.picture);
    view.setFeedback(feedbackOf(now));
    if (now.linking !== undefined || old?.linking !== undefined) view.setFeedback({ draftEdge: draftEdgeOf(now) });
    const to = now.doc.id !== old?.doc.id ? "all" : now.camera !== old.camera ? now.camera?.to : undefined;
    if (to === "all") view.fit(now.doc.positions);
    else if (typeof to === "number") view.camera.zoomBy(to);
    else if (to) view.reveal(to);
    if (stage.failure) reportDrawingError(store, stage.failure.error);
  });
  listenToPointer(main, editingGestures(store, main, openMenu), signal);
  return main;
}

/** The second pane can be panned and zoomed, together with the main one, but not edited. */
export function bindSideView(store: AppStore, element: HTMLElement, signal: AbortSignal, { camera }: GraphView): void {
  let show: ((picture: Picture) => void) | undefined;
  const side = boundView(store, element, { camera, role: "side", signal }, (view, now) => {
    const picture = currentStage(now).side?.picture;
    if (!picture) return;
    (show ??= gliding((shown) => view.show(shown), signal))(picture);
    const same = picture.graph === now.doc.graph;
    view.setFeedback({ selected: same ? selected(now) : undefined, pointed: same ? now.pointed : undefined });
  });
  side.cy.autounselectify(true).boxSelectionEnabled(false);
}
