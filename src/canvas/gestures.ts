/** What taps and drags on the canvas mean. */
import type { Point } from "../graph/positions.ts";
import { addNode, drawEdge } from "../store/commands/draw.ts";
import { indicesOf, selected, type Target } from "../store/selection.ts";
import type { AppStore } from "../store/state.ts";
import { distance } from "./curves.ts";
import { boxDrag, edgeDrag, moveDrag, panDrag, scrubbedValue, scrubDrag } from "./drags.ts";
import type { GraphView } from "./graph-view.ts";
import { HANDLE_RADIUS, handleOf, isSelected } from "./handling-shapes.ts";
import type { Hit } from "./hit-test.ts";
import type { PointerHandlers, Press } from "./pointers.ts";
import { panned, toPosition, zoomed } from "./viewport.ts";

/** Where a context menu was asked for: on the screen, and among the nodes. */
export interface MenuRequest {
  readonly screen: Point;
  readonly position: Point;
}

const slackOf = (touch: boolean) => (touch ? 14 : 5);
const targetOf = ({ node, edge }: Hit): Target => (node === undefined ? { edge } : { node });

/** Only panning and zooming. */
export const viewingGestures = (view: GraphView): PointerHandlers => ({
  drag: (press) => panDrag(view, press),
  zoom: (factor, around, shift) => view.moveTo(zoomed(panned(view.viewport, shift.x, shift.y), factor, around)),
});

export function editingGestures(
  store: AppStore,
  view: GraphView,
  openMenu: (at: MenuRequest) => void,
): PointerHandlers {
  const locked = () => store.getState().mode === "embed" || store.getState().merging !== undefined;
  const choosing = () => store.getState().picking !== undefined || store.getState().quiz?.question?.expects === "node";
  /** What the last single tap did, so that the second half of a double tap does not undo or repeat it. */
  let firstTap: "chose" | "added" | "selected" = "selected";

  /** The node whose edge handle is under the point. */
  function handleAt(point: Point, slack: number): number | undefined {
    const { geometry, handleNode } = view;
    if (!geometry || handleNode === undefined) return undefined;
    const onHandle = distance(point, handleOf(geometry, handleNode)) <= HANDLE_RADIUS + slack;
    return onHandle && view.hit(point, 0)?.node === undefined ? handleNode : undefined;
  }

  function cursorFor(hit: Hit | undefined): string {
    const { tool } = store.getState();
    if (!hit || locked()) return tool === "move" || locked() ? "" : "crosshair";
    if (hit.node !== undefined) return tool === "draw" && !choosing() ? "crosshair" : "pointer";
    return hit.onLabel && scrubbedValue(store, hit.edge) ? "ew-resize" : "pointer";
  }

  function choose(hit: Hit): boolean {
    const { quiz, answerQuestion, pick, linking } = store.getState();
    if (hit.node !== undefined && quiz?.question?.expects === "node") answerQuestion(hit.node);
    else if (hit.node !== undefined && linking !== undefined) drawEdge(store, linking, hit.node);
    else return pick(targetOf(hit));
    return true;
  }

  function tap(press: Press, double: boolean): void {
    const { tool, select, hold, announce } = store.getState();
    const handle = handleAt(press, slackOf(press.touch));
    const hit = view.hit(press, slackOf(press.touch));
    if (double && firstTap !== "selected") return;
    firstTap = "selected";
    if (hit && handle === undefined && choose(hit)) firstTap = "chose";
    else if (locked()) return;
    else if (handle !== undefined) {
      hold({ linking: handle });
      announce("Choose the far end of the edge.");
    } else if (hit && double) hold({ editor: { target: targetOf(hit), gesture: {} } });
    else if (hit) select(indicesOf(targetOf(hit)), press.extend ? "toggle" : "replace");
    else {
      const { linking } = store.getState();
      const at = toPosition(view.viewport, press);
      if (!press.extend) select({});
      if (linking !== undefined) drawEdge(store, linking, at);
      else if (double || tool === "draw") addNode(store, at);
      else return;
      firstTap = "added";
    }
  }

  return {
    ...viewingGestures(view),
    tap,
    press: () => store.getState().endGlide(),

    drag(press) {
      const { tool } = store.getState();
      if (press.middle || locked()) return panDrag(view, press);
      const handle = handleAt(press, slackOf(press.touch));
      if (handle !== undefined) return edgeDrag(store, view, handle);
      const hit = view.hit(press, slackOf(press.touch));
      if (!hit?.onLabel && hit?.node !== undefined && tool === "draw") return edgeDrag(store, view, hit.node);
      // In an overview nearly every point is near some node, and a drag means a pan.
      if (hit?.node !== undefined && view.showsNodes) return moveDrag(store, view, hit.node, press);
      const scrub = hit?.edge !== undefined && hit.onLabel && view.showsNodes && scrubDrag(store, hit.edge, press);
      if (scrub) return scrub;
      if (press.extend || tool === "box") return boxDrag(store, view, press, press.extend ? "add" : "replace");
      return panDrag(view, press);
    },

    hover(point) {
      const { point: pointAt, transition } = store.getState();
      if (transition) return;
      const handle = point && handleAt(point, 7);
      const hit = handle === undefined ? point && view.hit(point, slackOf(false)) : { node: handle };
      pointAt(hit && targetOf(hit));
      view.element.style.cursor = handle === undefined ? cursorFor(hit) : "crosshair";
    },

    menu(press) {
      if (locked()) return;
      const state = store.getState();
      // The keyboard's menu key sends a point that means nothing; the selection is what it is about.
      const hit = view.element.matches(":hover") || press.touch ? view.hit(press, slackOf(press.touch)) : "keyboard";
      if (!hit) state.select({});
      else if (hit !== "keyboard" && !isSelected({ selected: selected(state) }, hit))
        state.select(indicesOf(targetOf(hit)));
      openMenu({ screen: press, position: toPosition(view.viewport, press) });
    },
  };
}
