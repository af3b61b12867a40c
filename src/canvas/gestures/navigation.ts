/** Cytoscape pans, zooms and pinches. This adjusts the few details that would feel wrong. */
import type cytoscape from "cytoscape";
import type { Point } from "../../graph/positions.ts";
import { toPosition } from "../looks/viewport.ts";
import type { GraphView } from "../view/graph-view.ts";

/** Where a mouse or the first finger is, from the element's top left corner. */
export function pointIn(element: HTMLElement, event: MouseEvent | TouchEvent): Point {
  const { left, top } = element.getBoundingClientRect();
  const { clientX, clientY } = "touches" in event ? event.touches[0] : event;
  return { x: clientX - left, y: clientY - top };
}

function wheelFactor({ deltaY, deltaMode, ctrlKey }: WheelEvent): number {
  const unit = deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 32;
  // A pinch on a trackpad arrives as small wheel turns with Control down.
  return Math.exp(-deltaY * unit * (ctrlKey && Math.abs(deltaY) < 50 ? 0.01 : 0.0018));
}

export function tuneNavigation({ cy, element, camera }: GraphView, signal: AbortSignal): void {
  let beforeWheel = camera.viewport;
  let pressed = false;
  cy.on("mousedown tapend", ({ type }) => (pressed = type === "mousedown"));
  const zoomFor = (event: WheelEvent) =>
    cy.zoom({ level: beforeWheel.zoom * wheelFactor(event), renderedPosition: pointIn(element, event) });
  const onWheel = (event: WheelEvent) => {
    // Inside someone's page, a plain turn of the wheel scrolls that page.
    if (window.parent !== window && !event.ctrlKey && !event.metaKey) event.stopPropagation();
    // Cytoscape lets a sideways swipe through, which some browsers take for Back.
    else event.preventDefault();
    beforeWheel = camera.viewport;
    // Cytoscape ignores the wheel during a drag, which is just when a target may be out of view.
    if (!pressed || !event.defaultPrevented) return;
    event.stopPropagation();
    zoomFor(event);
  };
  element.addEventListener("wheel", onWheel, { capture: true, passive: false, signal });
  // Cytoscape zooms by 3% for a notch of a mouse wheel, and its one setting for that would make trackpads race.
  cy.on("scrollzoom", ({ originalEvent }) => {
    camera.moveTo(beforeWheel);
    zoomFor(originalEvent as WheelEvent);
  });

  // It scales the first step of a finger's pan by the zoom, which is a jump when zoomed in.
  let touched: Point | undefined;
  cy.on("touchstart", ({ position, originalEvent }) => {
    touched = (originalEvent as unknown as TouchEvent).touches.length === 1 ? position : undefined;
  });
  cy.on("pinchzoom tapend", () => (touched = undefined));
  cy.on("dragpan", ({ originalEvent }: cytoscape.EventObject) => {
    if (!touched) return;
    const under = toPosition(camera.viewport, pointIn(element, originalEvent));
    cy.panBy({ x: (under.x - touched.x) * cy.zoom(), y: (under.y - touched.y) * cy.zoom() });
    touched = undefined;
  });

  // It has no use for the middle button.
  let last: Point | undefined;
  cy.on("mousemove", ({ originalEvent }) => {
    const now = originalEvent.buttons === 4 ? pointIn(element, originalEvent) : undefined;
    if (now && last) cy.panBy({ x: now.x - last.x, y: now.y - last.y });
    last &&= now;
  });
  const onMouseDown = (event: MouseEvent) => (last = event.button === 1 ? pointIn(element, event) : undefined);
  element.addEventListener("mousedown", onMouseDown, { signal });
}
