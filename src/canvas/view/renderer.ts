/**
 * Starts Cytoscape. All that reaches past its public API is in this file, and its minor version is pinned.
 * After an upgrade, run test/browser/canvas.spec.ts, gestures.spec.ts and the browser benchmark.
 */
import cytoscape from "cytoscape";
import { MAX_ZOOM, MIN_ZOOM } from "../looks/viewport.ts";

/** How far a pointer moves before a press becomes a drag, in pixels. */
export const DRAG_THRESHOLD = { mouse: 4, touch: 9 };
/** Cytoscape lets a mouse miss a node by 2 pixels and a finger by 8, which is too strict for small dots. */
const NEAR_MISS = 2;

interface Renderer {
  scrollingPage: boolean;
  touchData: { cxt: boolean; start: cytoscape.Singular | null };
  findNearestElements(...where: unknown[]): cytoscape.Singular[];
  checkNodeHitAt(node: cytoscape.NodeSingular, x: number, y: number, threshold: number): boolean;
  drawElements: unknown;
  drawCachedElements: unknown;
  drawLayeredElements: unknown;
  flushRenderedStyleQueue(): void;
  render(): void;
}

const rendererOf = (cy: cytoscape.Core) => (cy as unknown as { renderer(): Renderer }).renderer();

/** Where no node is hit, looks once more with a wider margin. */
function forgiveNearMisses(renderer: Renderer): void {
  const [find, check] = [renderer.findNearestElements.bind(renderer), renderer.checkNodeHitAt.bind(renderer)];
  let margin = 1;
  renderer.checkNodeHitAt = (node, x, y, threshold) => check(node, x, y, threshold * margin);
  renderer.findNearestElements = (...where) => {
    margin = 0;
    const squarely = find(...where);
    margin = NEAR_MISS;
    return squarely.some((element) => element.isNode()) ? squarely : find(...where);
  };
}

/**
 * Cytoscape keeps bitmaps of elements and of the whole graph, at zooms that are powers of two. They blur at any other
 * zoom, and here they cost more than they save, since sizes and elements change with the viewport.
 */
function drawWithoutBitmaps(renderer: Renderer): void {
  renderer.drawLayeredElements = renderer.drawCachedElements = renderer.drawElements;
}

export function startCytoscape(container: HTMLElement, signal: AbortSignal): cytoscape.Core {
  const cy = cytoscape({
    container,
    layout: { name: "preset", fit: false },
    minZoom: MIN_ZOOM,
    maxZoom: MAX_ZOOM,
    desktopTapThreshold: DRAG_THRESHOLD.mouse,
    touchTapThreshold: DRAG_THRESHOLD.touch,
  });
  const renderer = rendererOf(cy);
  forgiveNearMisses(renderer);
  drawWithoutBitmaps(renderer);

  // Cytoscape ignores the wheel just after anything has scrolled, and the list of steps scrolls all through playback.
  const acceptWheel = () => (renderer.scrollingPage = false);
  container.parentElement?.addEventListener("wheel", acceptWheel, { capture: true, passive: true, signal });

  // It takes two fingers that land close together for a right click, and would neither pinch nor pan with them.
  const acceptPinch = () => renderer.touchData.cxt && Object.assign(renderer.touchData, { cxt: false, start: null });
  cy.on("cxttapstart", () => queueMicrotask(acceptPinch));

  signal.addEventListener("abort", () => cy.destroy());
  return cy;
}

/** A resize wipes Cytoscape's canvases after it has drawn the frame, which would show as a blink. */
export function drawNow(cy: cytoscape.Core): void {
  const renderer = rendererOf(cy);
  renderer.flushRenderedStyleQueue();
  renderer.render();
}

/** Changes grabbed nodes and their edges. Cytoscape draws those on a layer of their own, and need not draw the rest. */
export function changeGrabbed(cy: cytoscape.Core, change: () => void): void {
  (cy as unknown as { noNotifications(change: () => void): void }).noNotifications(change);
}
