import type cytoscape from "cytoscape";
import type { Positions } from "../../graph/positions.ts";
import { fullSizeZoom } from "../looks/geometry.ts";
import { fitted, panned, zoomed, type Viewport } from "../looks/viewport.ts";

/** A fitted graph keeps this many pixels clear at the top, for the tools and the pane's title. */
const UNDER_TOOLBAR = 64;
/** A zoom gesture may stretch nodes and strokes by this factor before they are sized again. */
const MOST_STRETCH = 2;
const REST_MS = 200;

export interface CameraPane {
  readonly cy: cytoscape.Core;
  /** Whether it holds too many elements to restyle at each frame of a zoom. */
  isHeavy(): boolean;
  moved(): void;
}

/** Reads and sets Cytoscape's viewport, and keeps it the same in every pane, so that a node stands alike in each. */
export class Camera {
  /** A snapshot, replaced whenever Cytoscape's viewport changes. */
  viewport: Viewport = { zoom: 1, x: 0, y: 0, width: 0, height: 0, roominess: 1, stretch: 1 };
  /** Until the user moves the viewport, it keeps the whole graph in view as the frame changes size. */
  fitting = true;
  /** A gesture has moved a heavy pane, and has not yet rested. */
  moving = false;

  private readonly panes = new Set<CameraPane>();
  private setting = false;
  private rest: ReturnType<typeof setTimeout> | undefined;

  add(pane: CameraPane, signal: AbortSignal): void {
    this.panes.add(pane);
    signal.addEventListener("abort", () => this.panes.delete(pane));
    pane.cy.on("viewport", () => void (this.setting || this.follow(pane.cy)));
    this.moveTo(this.viewport, this.fitting);
  }

  moveTo(viewport: Viewport, fitting = false): void {
    const { zoom, x, y } = viewport;
    [this.viewport, this.fitting, this.moving, this.setting] = [viewport, fitting, false, true];
    for (const { cy } of this.panes) {
      if (cy.zoom() !== zoom || cy.pan().x !== x || cy.pan().y !== y) cy.viewport({ zoom, pan: { x, y } });
    }
    this.setting = false;
    for (const pane of this.panes) pane.moved();
  }

  zoomBy(factor: number): void {
    const { width, height } = this.viewport;
    this.moveTo(zoomed(this.viewport, factor, { x: width / 2, y: height / 2 }));
  }

  /** Keeps the middle of the view in the middle. */
  resize(width: number, height: number): void {
    const { viewport } = this;
    const centred = panned(viewport, (width - viewport.width) / 2, (height - viewport.height) / 2);
    this.moveTo({ ...centred, width, height }, this.fitting);
  }

  /** The viewport that shows these positions, clear of the tools and the legend. */
  fittedTo(positions: Positions, emphasis: number, mostZoom = fullSizeZoom(emphasis)): Viewport {
    const { width, height } = this.viewport;
    const side = Math.min(72 * emphasis, width * 0.115);
    const end = Math.min(64 * emphasis, height * 0.16);
    // A low pane has its legend at the side.
    const bottom = (height > 290 ? 64 * emphasis : end) + 16 * emphasis;
    const insets = { left: side, right: side, top: Math.max(end, UNDER_TOOLBAR), bottom };
    return fitted(positions, this.viewport, insets, mostZoom);
  }

  /** Takes up a pan or zoom that Cytoscape has made. */
  private follow(cy: cytoscape.Core): void {
    const zoom = cy.zoom();
    const stretch = (this.viewport.stretch * zoom) / this.viewport.zoom;
    const heavy = [...this.panes].some((pane) => pane.isHeavy());
    const stretching = heavy && Math.max(stretch, 1 / stretch) < MOST_STRETCH;
    this.moveTo({ ...this.viewport, ...cy.pan(), zoom, stretch: stretching ? stretch : 1 });
    this.moving = heavy;
    clearTimeout(this.rest);
    if (heavy) this.rest = setTimeout(() => this.moveTo({ ...this.viewport, stretch: 1 }, this.fitting), REST_MS);
  }
}
