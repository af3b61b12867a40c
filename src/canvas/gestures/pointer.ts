/** Follows Cytoscape's pointer events, and tells it at each press whether a drag would pan, grab or select. */
import type cytoscape from "cytoscape";
import type { Point } from "../../graph/positions.ts";
import type { Target } from "../../store/selection.ts";
import { distance } from "../looks/curves.ts";
import type { Drag } from "./drags.ts";
import type { GraphView } from "../view/graph-view.ts";
import { pointIn } from "./navigation.ts";
import { DRAG_THRESHOLD } from "../view/renderer.ts";
import { toScreen } from "../looks/viewport.ts";

/** A point of the screen, with what Cytoscape found there. */
export interface Press extends Point {
  readonly element: Target | undefined;
  readonly touch: boolean;
  /** Shift, Control or Command was down. */
  readonly extend: boolean;
}

export interface PointerHandlers {
  /** Comes before Cytoscape looks at what is pressed. */
  prepare(): void;
  /** What a drag from here would be. Asking changes nothing. */
  drag(press: Press): Drag;
  /** Comes after Cytoscape has changed its own selection. */
  tap(press: Press, double: boolean): void;
  hover(press: Press | undefined): void;
  /** `press` is undefined for the keyboard's menu key. */
  menu(at: Point, press: Press | undefined): void;
}

const DOUBLE_TAP_MS = 400;
const thresholdOf = ({ touch }: Press) => (touch ? DRAG_THRESHOLD.touch : DRAG_THRESHOLD.mouse);

export function listenToPointer(view: GraphView, handlers: PointerHandlers, signal: AbortSignal): void {
  const { cy, element } = view;
  let active: { press: Press; drag: Drag; moved?: boolean; tapped?: boolean } | undefined;
  /** The press that a context menu would be about. */
  let lastPress: Press | undefined;
  let lastTap: { press: Press; time: number } | undefined;

  const on = <Name extends keyof HTMLElementEventMap>(name: Name, listen: (event: HTMLElementEventMap[Name]) => void) =>
    element.addEventListener(name, listen, { signal, passive: false });
  const pointOf = ({ position }: cytoscape.EventObject) => toScreen(view.viewport, position);

  function pressOf(event: cytoscape.EventObject): Press {
    const { shiftKey, ctrlKey, metaKey } = event.originalEvent;
    return {
      ...pointOf(event),
      element: view.elements.targetOf(event.target),
      touch: "touches" in event.originalEvent,
      extend: shiftKey || ctrlKey || metaKey,
    };
  }

  function allow(gesture: Drag["by"]): void {
    cy.userPanningEnabled(gesture === "pan");
    cy.boxSelectionEnabled(gesture === "box");
    cy.autoungrabify(gesture !== "grab");
  }

  /** Between presses, the wheel needs panning to be on, and a press on a node must find it grabbable. */
  function reset(): void {
    allow("pan");
    cy.autoungrabify(false);
  }

  /** Breaks off what the press began. Nothing more comes of it, though two fingers may still pinch. */
  function cancel(): void {
    active?.drag.end?.();
    active = undefined;
    allow("pan");
  }

  function tap(press: Press, time: number): void {
    // Cytoscape's own double tap also counts two taps that are far apart.
    const first = lastTap && time - lastTap.time < DOUBLE_TAP_MS ? lastTap.press : undefined;
    const double = first !== undefined && distance(press, first) < 3 * thresholdOf(press);
    lastTap = double ? undefined : { press, time };
    handlers.tap(press, double);
  }

  reset();
  cy.on("tapstart", (event) => {
    const press = (lastPress = pressOf(event));
    active = { press, drag: handlers.drag(press) };
    allow(active.drag.by);
  });
  cy.on("tapdrag", (event) => {
    if (!active) return void (event.originalEvent.buttons === 0 && handlers.hover(pressOf(event)));
    active.moved ||= distance(pointOf(event), active.press) >= thresholdOf(active.press);
    if (active.moved && active.drag.by === "app") active.drag.move?.(pointOf(event));
  });
  cy.on("drag", (event) => {
    if (active && view.elements.targetOf(event.target)?.node === active.press.element?.node)
      active.drag.move?.(pointOf(event));
  });
  cy.on("tap", () => active && (active.tapped = true));
  cy.on("tapend", (event) => {
    const point = pointOf(event);
    // Cytoscape reports the tap, and selects, after this event.
    queueMicrotask(() => {
      const ended = active;
      lastPress = undefined;
      if (ended?.moved) ended.drag.finish?.(point);
      cancel();
      reset();
      if (ended?.tapped && !ended.moved) tap(ended.press, event.originalEvent.timeStamp);
      view.restoreSelection();
    });
  });
  cy.on("taphold", () => {
    const press = active?.press;
    if (!press?.touch) return;
    cancel();
    handlers.menu(press, press);
  });
  cy.on("cxttapstart", (event) => (lastPress = pressOf(event)));

  function focus(): void {
    // Browsers take a focus given by script for the keyboard's, and would draw a ring around the canvas.
    element.toggleAttribute("data-by-pointer", true);
    element.focus({ preventScroll: true });
  }

  on("pointerdown", ({ isPrimary }) => {
    cancel();
    if (!isPrimary) return;
    reset();
    // This closes an open editor, whose edit must reach Cytoscape before it looks for what is pressed.
    focus();
    handlers.prepare();
  });
  // Cytoscape takes the focus away at each press.
  on("mousedown", focus);
  on("touchstart", focus);
  on("pointercancel", cancel);
  on("pointerleave", () => active || handlers.hover(undefined));
  on("keyup", ({ key }) => key === "Tab" && element.removeAttribute("data-by-pointer"));
  on("keydown", ({ key }) => {
    if (key !== "Escape" || !active) return;
    cancel();
    // Cytoscape can be made to let go in no other way.
    window.dispatchEvent(new MouseEvent("mouseup"));
  });
  on("contextmenu", (event) => {
    event.preventDefault();
    cancel();
    handlers.menu(lastPress ?? pointIn(element, event), lastPress);
    lastPress = undefined;
  });
}
