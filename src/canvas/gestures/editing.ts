/** What taps and drags on the canvas mean. */
import type { Point } from "../../graph/positions.ts";
import { addNode, drawEdge } from "../../store/commands/draw.ts";
import { indicesOf, isSelected, selected, type Target } from "../../store/selection.ts";
import type { AppState, AppStore } from "../../store/state.ts";
import { distance } from "../looks/curves.ts";
import { toPosition } from "../looks/viewport.ts";
import { HANDLE_RADIUS, handleOf } from "../overlay/feedback-shapes.ts";
import { edgeNear, nodeNear } from "../overview/nearest.ts";
import type { GraphView } from "../view/graph-view.ts";
import { adoptSelection, boxDrag, edgeDrag, moveDrag, PAN, scrubbedValue, scrubDrag } from "./drags.ts";
import type { PointerHandlers, Press } from "./pointer.ts";

/** Where a context menu was asked for: on the screen, and among the nodes. */
export interface MenuRequest {
  readonly screen: Point;
  readonly position: Point;
}

/** What a press is on, and on which part of the picture. */
type Hit = Target & { readonly on: "element" | "label" | "handle" | "overview" };

/** How far a pointer may miss what Cytoscape does not hold. */
const slackOf = ({ touch }: Press) => (touch ? 14 : 6);
const targetOf = ({ node, edge }: Hit): Target => (node === undefined ? { edge } : { node });

export const isLocked = ({ mode, contracting }: AppState): boolean => mode === "embed" || contracting !== undefined;

/** Looks from the top layer down: the overlay, Cytoscape, the overview. */
function hitOf(view: GraphView, press: Press): Hit | undefined {
  const { geometry, handleNode, overlay } = view;
  if (!geometry) return undefined;
  const { radius } = geometry.sizes;
  const slack = slackOf(press);
  if (handleNode !== undefined && distance(press, handleOf(geometry, handleNode)) <= HANDLE_RADIUS + slack) {
    if (nodeNear(geometry, press, radius + 1) === undefined) return { node: handleNode, on: "handle" };
  }
  const label = overlay.labelAt(geometry, press);
  const nearItsNode = label?.target.node !== undefined && label.target.node === press.element?.node;
  if (label && !nearItsNode) return { ...label.target, on: "label" };
  if (view.showsEdges || (view.showsNodes && press.element?.node !== undefined))
    return press.element && { ...press.element, on: "element" };
  const node = view.showsNodes ? undefined : nodeNear(geometry, press, radius + slack);
  if (node !== undefined) return { node, on: "overview" };
  const edge = edgeNear(geometry, press, slack + 2);
  return edge === undefined ? undefined : { edge, on: "overview" };
}

export function editingGestures(
  store: AppStore,
  view: GraphView,
  openMenu: (at: MenuRequest) => void,
): PointerHandlers {
  const locked = () => isLocked(store.getState());
  const choosing = () => store.getState().picking !== undefined || store.getState().quiz?.question?.expects === "node";
  /** What the last single tap did, so that the second half of a double tap does not undo or repeat it. */
  let firstTap: "chose" | "added" | "selected" = "selected";

  const canScrub = (hit: Hit): hit is Hit & { edge: number } =>
    hit.on === "label" && hit.edge !== undefined && view.showsNodes && scrubbedValue(store, hit.edge) !== undefined;

  function cursorFor(hit: Hit | undefined): string {
    const { tool } = store.getState();
    if (!hit || locked()) return tool === "move" || locked() ? "" : "crosshair";
    if (hit.on === "handle") return "crosshair";
    if (hit.node !== undefined) return tool === "draw" && !choosing() ? "crosshair" : "pointer";
    return canScrub(hit) ? "ew-resize" : "pointer";
  }

  /** Gives the node or edge to whatever is waiting for one; false if nothing takes it. */
  function choose(hit: Hit): boolean {
    const { quiz, answerQuestion, pick, linking } = store.getState();
    if (hit.node !== undefined && quiz?.question?.expects === "node") answerQuestion(hit.node);
    else if (hit.node !== undefined && linking !== undefined) drawEdge(store, linking, hit.node);
    else return pick(targetOf(hit));
    return true;
  }

  function tapBackground(press: Press, double: boolean): void {
    const { tool, select, linking } = store.getState();
    const at = toPosition(view.viewport, press);
    if (!press.extend) select({});
    if (linking !== undefined) drawEdge(store, linking, at);
    else if (double || tool === "draw") addNode(store, at);
    else return;
    firstTap = "added";
  }

  return {
    prepare: () => store.getState().endGlide(),

    tap(press, double) {
      const { select, setPending, announce } = store.getState();
      const hit = hitOf(view, press);
      if (double && firstTap !== "selected") return;
      firstTap = "selected";
      if (hit && hit.on !== "handle" && choose(hit)) firstTap = "chose";
      else if (locked()) return;
      else if (!hit) tapBackground(press, double);
      else if (hit.on === "handle") {
        setPending({ linking: hit.node });
        announce("Choose the far end of the edge.");
      } else if (double) setPending({ editor: { target: targetOf(hit), gesture: {} } });
      else if (hit.on === "element") adoptSelection(store, view, press.extend);
      else select(indicesOf(targetOf(hit)), press.extend ? "toggle" : "replace");
    },

    drag(press) {
      const { tool } = store.getState();
      if (locked()) return PAN;
      const hit = hitOf(view, press);
      const drawing = hit?.on === "handle" || (tool === "draw" && hit?.on !== "label");
      if (hit?.node !== undefined && drawing) return edgeDrag(store, view, hit.node);
      const scrub = hit && canScrub(hit) && scrubDrag(store, hit.edge, press);
      if (scrub) return scrub;
      // In an overview nearly every point is near some node, and a drag means a pan.
      const grabbed = view.showsNodes ? press.element?.node : undefined;
      if (grabbed !== undefined) return moveDrag(store, view, grabbed, press);
      return press.extend || tool === "box" ? boxDrag(store, view, press) : PAN;
    },

    hover(press) {
      const { point, transition } = store.getState();
      if (transition) return;
      const hit = press && hitOf(view, press);
      point(hit && targetOf(hit));
      view.element.style.cursor = cursorFor(hit);
    },

    menu(at, press) {
      if (locked()) return;
      const state = store.getState();
      // From the keyboard, the menu is about what is selected already.
      const hit = press && hitOf(view, press);
      if (press && !(hit && isSelected(selected(state), hit))) state.select(hit ? indicesOf(targetOf(hit)) : {});
      openMenu({ screen: at, position: toPosition(view.viewport, at) });
    },
  };
}
