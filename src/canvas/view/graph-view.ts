import type cytoscape from "cytoscape";
import { pointOf, type Point } from "../../graph/positions.ts";
import type { Indices, Target } from "../../store/selection.ts";
import type { Camera } from "./camera.ts";
import { between, pointOn } from "../looks/curves.ts";
import { Elements } from "./elements.ts";
import { layOutGeometry, type Geometry } from "../looks/geometry.ts";
import { forgetTextWidths } from "../looks/measure.ts";
import { Overlay } from "../overlay/overlay.ts";
import { Overview } from "../overview/overview.ts";
import { PALETTES, type Palette } from "../looks/palette.ts";
import type { Feedback, Picture } from "../picture.ts";
import { drawNow, startCytoscape } from "./renderer.ts";
import { stylesheet } from "./stylesheet.ts";
import { isInView, toScreen, type Viewport } from "../looks/viewport.ts";
import { findVisible, singledOut, type Visible } from "../looks/visible.ts";

/** Cytoscape can restyle this many elements within a frame. */
const MOST_RESTYLED = 60;

export interface ViewOptions {
  readonly camera: Camera;
  /** The main pane sizes and fits the camera, and a side pane follows. */
  readonly role: "main" | "side";
  /** Ends the view. */
  readonly signal: AbortSignal;
  /** Hears of a scene that could not be drawn. */
  onError(error: unknown): void;
}

/** One pane: Cytoscape, with the overview under it and the overlay above it. */
export class GraphView {
  readonly element: HTMLElement;
  readonly camera: Camera;
  readonly cy: cytoscape.Core;
  readonly elements: Elements;
  readonly overlay = new Overlay();
  /** Sends "paint" after each repaint of the overlay. */
  readonly events = new EventTarget();

  private readonly options: ViewOptions;
  private readonly overview: Overview;
  private picture: Picture | undefined;
  private feedback: Feedback = {};
  private palette: Palette = PALETTES.light;
  private emphasis = 1;
  private fontsLoaded = 0;
  private visible: Visible = { nodes: [], edges: [] };
  private laidOut: Geometry | undefined;
  /** What each derived thing was last made from. */
  private readonly inputs = new Map<string, readonly unknown[]>();
  private syncing = false;
  private frame = 0;

  constructor(element: HTMLElement, options: ViewOptions) {
    const { camera, signal, onError } = options;
    const overview = Object.assign(document.createElement("canvas"), { hidden: true });
    const container = document.createElement("div");
    element.append(overview, container, this.overlay.canvas);
    [this.element, this.camera, this.options] = [element, camera, options];
    this.overview = new Overview(overview, onError);
    this.cy = startCytoscape(container, signal);
    this.elements = new Elements(this.cy);
    // Painting straight after Cytoscape keeps the two on the same frame.
    this.cy.on("render", () => void (this.frame && this.paint()));
    camera.add({ cy: this.cy, isHeavy: () => this.isHeavy, moved: () => this.invalidate() }, signal);

    const resizing = new ResizeObserver(() => this.resize());
    resizing.observe(element);
    document.fonts.addEventListener("loadingdone", () => this.refreshFonts(), { signal });
    signal.addEventListener("abort", () => {
      resizing.disconnect();
      this.picture = undefined;
      this.overview.show(undefined);
      element.replaceChildren();
    });
  }

  get viewport(): Viewport {
    return this.camera.viewport;
  }

  /** Whether few enough nodes are in view for Cytoscape to hold them. */
  get showsNodes(): boolean {
    return this.visible.nodes !== undefined;
  }

  /** Whether Cytoscape holds the edges too, so that there is no overview. */
  get showsEdges(): boolean {
    return this.visible.edges !== undefined;
  }

  /** The node that shows the edge handle. */
  get handleNode(): number | undefined {
    return this.showsNodes ? this.feedback.handle : undefined;
  }

  show(picture: Picture): void {
    if (picture === this.picture) return;
    this.picture = picture;
    this.invalidate();
  }

  setFeedback(changes: Feedback): void {
    if (Object.entries(changes).every(([name, value]) => this.feedback[name as keyof Feedback] === value)) return;
    this.feedback = { ...this.feedback, ...changes };
    this.invalidate();
  }

  setLook(palette: Palette, emphasis: number): void {
    [this.palette, this.emphasis] = [palette, emphasis];
    if (this.options.role === "main" && this.camera.fitting) this.fit();
    this.invalidate();
  }

  /** Undoes whatever Cytoscape has selected and the store has not. */
  restoreSelection(): void {
    this.elements.showSelection(this.feedback.selected);
  }

  fit(positions = this.picture?.positions): void {
    // An empty graph is about to be drawn, and fitting it again would move it under the pointer.
    if (positions) this.camera.moveTo(this.camera.fittedTo(positions, this.emphasis), positions.length > 0);
  }

  /** Brings some nodes and edges into view, close enough to read, unless they already are. */
  reveal({ nodes = [], edges = [] }: Partial<Indices>): void {
    const { camera, geometry, showsNodes, viewport } = this;
    if (!geometry) return;
    const { graph, positions } = geometry;
    const ends = edges.flatMap((edge) => [graph.sources[edge], graph.targets[edge]]);
    const points = [...nodes, ...ends].map((node) => pointOf(positions, node));
    if (points.length === 0 || (showsNodes && points.every((point) => isInView(viewport, point, 24)))) return;
    if (camera.fitting && showsNodes) return this.fit();
    const wanted = Float64Array.from(points.flatMap(({ x, y }) => [x, y]));
    const close = camera.fittedTo(wanted, this.emphasis, showsNodes ? viewport.zoom : 0.8);
    camera.moveTo({ ...close, roominess: viewport.roominess });
  }

  /** The geometry of what is in view. In an overview, that is only what is singled out. */
  get geometry(): Geometry | undefined {
    const { picture, viewport, emphasis, feedback } = this;
    if (!picture) return undefined;
    const { graph, positions, names, pins } = picture;
    if (this.changed("visible", [graph, positions, viewport])) this.visible = findVisible(graph, positions, viewport);
    const { visible } = this;
    const chosen = visible.edges ? [] : [feedback.selected, feedback.pointed, [...pins.keys()].join()];
    const hurried = this.isHeavy && (this.camera.moving || feedback.dragging === true);
    if (this.changed("geometry", [visible, names, emphasis, this.fontsLoaded, hurried, ...chosen])) {
      const fresh = layOutGeometry(picture, viewport, emphasis, singledOut(visible, pins.keys(), feedback));
      const old = this.laidOut;
      // Ranking the spots is most of the work of placing labels, and it can wait until a gesture rests.
      this.laidOut = hurried && old?.graph === graph ? { ...fresh, labelSpots: old.labelSpots } : fresh;
    }
    return this.laidOut;
  }

  /** Where on the screen a node is, or an edge's label. */
  anchorOf({ node, edge }: Target): Point | undefined {
    const { geometry } = this;
    if (!geometry) return undefined;
    const at = (index: number) => toScreen(this.viewport, pointOf(geometry.positions, index));
    if (node !== undefined) return at(node);
    const curve = geometry.edges.find(({ index }) => index === edge)?.curve;
    const middle = curve
      ? pointOn(curve, 0.5)
      : between(at(geometry.graph.sources[edge]), at(geometry.graph.targets[edge]), 0.5);
    return this.overlay.labelsOf(geometry).find(({ target }) => target.edge === edge)?.box ?? middle;
  }

  private get isHeavy(): boolean {
    return this.elements.count > MOST_RESTYLED;
  }

  /** Whether `what` must be made again, since it was last made from other inputs. */
  private changed(what: "visible" | "geometry" | "style" | "elements" | "selection", inputs: unknown[]): boolean {
    const old = this.inputs.get(what);
    this.inputs.set(what, inputs);
    return !old || inputs.some((input, at) => input !== old[at]);
  }

  private resize(): void {
    const { camera, viewport, picture } = this;
    const { clientWidth: width, clientHeight: height } = this.element;
    if (this.options.role === "main") {
      // A graph that was whole in view stays whole when a second pane takes half the room.
      const halved = width * height < 0.6 * viewport.width * viewport.height;
      camera.fitting ||= halved && this.visible.nodes?.length === (picture?.graph.nodeIds.length || NaN);
      camera.resize(width, height);
      if (camera.fitting) this.fit();
    }
    if (width === 0 || height === 0) return;
    this.cy.resize();
    this.sync();
    drawNow(this.cy);
  }

  private refreshFonts(): void {
    forgetTextWidths();
    this.fontsLoaded++;
    this.invalidate();
  }

  /** Cytoscape is brought up to date at once, since it draws the next frame before any callback that we could ask for. */
  private invalidate(): void {
    this.frame ||= requestAnimationFrame(() => this.paint());
    if (!this.syncing) queueMicrotask(() => this.sync());
    this.syncing = true;
  }

  private sync(): void {
    this.syncing = false;
    const { geometry, palette, elements, feedback } = this;
    if (!geometry || geometry.viewport.width === 0) return;
    elements.setMovable(this.showsNodes && feedback.movable === true);
    if (this.changed("style", [palette])) this.cy.style(stylesheet(palette));
    const added = this.changed("elements", [geometry]) && elements.show(geometry, feedback.dragging === true);
    if (this.changed("selection", [geometry.graph, feedback.selected]) || added) this.restoreSelection();
  }

  private paint(): void {
    cancelAnimationFrame(this.frame);
    this.frame = 0;
    const { geometry, picture, palette, feedback, viewport, showsEdges } = this;
    if (!geometry || !picture || viewport.width === 0 || viewport.height === 0) return;
    this.overview.show(showsEdges ? undefined : { picture, viewport, palette, selected: feedback.selected });
    const shown = { ...feedback, handle: this.handleNode, grid: showsEdges ? feedback.grid : undefined };
    try {
      this.overlay.paint(geometry, picture, shown, palette);
    } catch (error) {
      this.options.onError(error);
    }
    this.events.dispatchEvent(new Event("paint"));
  }
}
