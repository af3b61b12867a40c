import { pointOf, type Point } from "../graph/positions.ts";
import type { Indices, Target } from "../store/selection.ts";
import { baseShapes } from "./base-shapes.ts";
import { pointOn, between } from "./curves.ts";
import { fullSizeZoom, layOutGeometry, type Geometry } from "./geometry.ts";
import { glowShapes, gridShapes, isPointed, isSelected, toolShapes } from "./handling-shapes.ts";
import { hitTest, type Hit } from "./hit-test.ts";
import { labelShapes } from "./label-shapes.ts";
import { placeLabels, type Label } from "./labels.ts";
import { loadCytoscape } from "./load-cytoscape.ts";
import { markShapes } from "./mark-shapes.ts";
import { forgetTextWidths } from "./measure.ts";
import { Overview } from "./overview.ts";
import { freshContext, paintShapes } from "./paint.ts";
import { PALETTES, type Palette } from "./palette.ts";
import type { Handling, Picture } from "./picture.ts";
import { fitted, isInView, panned, toScreen, zoomed, type Viewport } from "./viewport.ts";
import { findVisible, type Visible } from "./visible.ts";

/** Cytoscape repaints everything on any change, so it is updated only once the geometry has rested this long. */
const REST_MS = 180;
/** A fitted graph keeps this many pixels clear at the top, for the tools and the pane's title. */
const UNDER_TOOLBAR = 64;
/** In an overview, up to this many selected nodes or edges are drawn in full. */
const MOST_SINGLED_OUT = 30;

/**
 * Shows a picture in layers: the overview or the plain graph at the bottom, and one canvas of highlights and labels
 * on top. A step of playback repaints only that top canvas.
 */
export class GraphView {
  readonly element: HTMLElement;
  viewport: Viewport = { zoom: 1, x: 0, y: 0, width: 0, height: 0, roominess: 1 };
  /** Sends "move" when the viewport changes and "paint" after each repaint. */
  readonly events = new EventTarget();

  /** While set, Cytoscape's slow repaint is put off. */
  busy = false;

  private picture: Picture | undefined;
  private handling: Handling = {};
  private palette: Palette = PALETTES.light;
  private emphasis = 1;
  /** Until the user moves the viewport, it keeps the whole graph in view as the frame changes size. */
  private fitting = true;
  private mirrors = false;
  private visible: Visible = { nodes: [], edges: [] };
  private laidOut: Geometry | undefined;
  private labels: readonly Label[] = [];
  private baseOf: readonly unknown[] = [];
  private frame = 0;
  private rest: ReturnType<typeof setTimeout> | undefined;

  private readonly overview: Overview;
  private readonly base = document.createElement("canvas");
  private readonly top = document.createElement("canvas");
  private readonly holder = document.createElement("div");
  private cytoscape: ReturnType<typeof loadCytoscape> | undefined;
  private readonly usesCytoscape: boolean;
  private readonly resizing = new ResizeObserver(() => this.resize());

  /** A side view changes its graph at every step, so it does without Cytoscape. */
  constructor(element: HTMLElement, role: "main" | "side") {
    const overview = Object.assign(document.createElement("canvas"), { hidden: true });
    this.element = element;
    this.usesCytoscape = role === "main";
    this.overview = new Overview(overview);
    element.append(overview, this.base, this.holder, this.top);
    this.resizing.observe(element);
    document.fonts.addEventListener("loadingdone", this.refresh);
  }

  destroy(): void {
    this.resizing.disconnect();
    document.fonts.removeEventListener("loadingdone", this.refresh);
    cancelAnimationFrame(this.frame);
    clearTimeout(this.rest);
    this.overview.show(undefined);
    void this.cytoscape?.then((layer) => layer?.destroy());
    this.element.replaceChildren();
  }

  show(picture: Picture): void {
    if (picture === this.picture) return;
    this.picture = picture;
    this.invalidate();
  }

  handle(changes: Handling): void {
    if (Object.entries(changes).every(([name, value]) => this.handling[name as keyof Handling] === value)) return;
    this.handling = { ...this.handling, ...changes };
    this.invalidate();
  }

  setLook(palette: Palette, emphasis: number): void {
    [this.palette, this.emphasis] = [palette, emphasis];
    this.laidOut = undefined;
    if (this.mirrors) this.invalidate();
    else this.resize();
  }

  moveTo(viewport: Viewport, fitting = false): void {
    [this.viewport, this.fitting] = [viewport, fitting];
    this.invalidate();
    this.events.dispatchEvent(new Event("move"));
  }

  /** Takes its viewport from another view of the same size. */
  mirror(leader: GraphView, signal: AbortSignal): void {
    this.resizing.disconnect();
    leader.events.addEventListener("move", () => this.moveTo(leader.viewport), { signal });
    this.mirrors = true;
    this.moveTo(leader.viewport);
  }

  /** The node that shows the edge handle. */
  get handleNode(): number | undefined {
    return this.showsNodes ? this.handling.handle : undefined;
  }

  /** Whether few enough nodes are in view to handle them one by one. */
  get showsNodes(): boolean {
    return this.visible.nodes !== undefined;
  }

  zoomBy(factor: number, around: Point = { x: this.viewport.width / 2, y: this.viewport.height / 2 }): void {
    this.moveTo(zoomed(this.viewport, factor, around));
  }

  fit(positions = this.picture?.positions): void {
    // A graph that is being drawn from nothing must stay under the pen.
    if (positions) this.moveTo(this.fittedTo(positions), positions.length > 0);
  }

  /** Brings some nodes and edges into view, close enough to read, unless they already are. */
  reveal({ nodes = [], edges = [] }: Partial<Indices>): void {
    if (!this.picture) return;
    const { graph, positions } = this.picture;
    const ends = edges.flatMap((edge) => [graph.sources[edge], graph.targets[edge]]);
    const points = [...nodes, ...ends].map((node) => pointOf(positions, node));
    const inView = points.every((point) => isInView(this.viewport, point, 24));
    if (points.length === 0 || (inView && this.visible.nodes)) return;
    if (this.fitting && this.visible.nodes) return this.fit();
    const wanted = Float64Array.from(points.flatMap(({ x, y }) => [x, y]));
    const { zoom, roominess } = this.viewport;
    this.moveTo({ ...this.fittedTo(wanted, this.visible.nodes ? zoom : 0.8), roominess });
  }

  /** The geometry of the current picture and viewport. */
  get geometry(): Geometry | undefined {
    const { picture, viewport, laidOut } = this;
    if (!picture) return undefined;
    const { graph, positions, names } = picture;
    const same =
      laidOut?.graph === graph &&
      laidOut.positions === positions &&
      laidOut.names === names &&
      laidOut.viewport === viewport;
    if (same && this.visible.edges) return laidOut;
    if (!same) this.visible = findVisible(graph, positions, viewport);
    const { selected, pointed } = this.handling;
    const few = (chosen: readonly number[] = [], one?: number) => [
      ...(chosen.length <= MOST_SINGLED_OUT ? chosen : []),
      ...(one === undefined ? [] : [one]),
    ];
    const edges = this.visible.edges ?? new Set(few(selected?.edges, pointed?.edge));
    const nodes = this.visible.nodes ?? new Set([...picture.pins.keys(), ...few(selected?.nodes, pointed?.node)]);
    return (this.laidOut = layOutGeometry(picture, viewport, this.emphasis, { nodes, edges }));
  }

  hit(point: Point, slack: number): Hit | undefined {
    const { geometry } = this;
    // Labels belong to the last frame, and may name things that an edit has since removed.
    const labels = this.frame && this.baseOf[0] !== geometry ? [] : this.labels;
    return geometry && hitTest(geometry, labels, this.visible.edges !== undefined, point, slack);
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
    return this.labels.find(({ target }) => target.edge === edge)?.box ?? middle;
  }

  private fittedTo(positions: Float64Array, mostZoom = fullSizeZoom(this.emphasis)): Viewport {
    const { width, height } = this.viewport;
    const side = Math.min(72 * this.emphasis, width * 0.115);
    const end = Math.min(64 * this.emphasis, height * 0.16);
    // A low pane has its legend at the side.
    const bottom = (height > 290 ? 64 * this.emphasis : end) + 16 * this.emphasis;
    const insets = { left: side, right: side, top: Math.max(end, UNDER_TOOLBAR), bottom };
    return fitted(positions, this.viewport, insets, mostZoom);
  }

  private resize(): void {
    const { clientWidth: width, clientHeight: height } = this.element;
    // A graph that was whole in view stays whole when a second pane takes half the room.
    const halved = width * height < 0.6 * this.viewport.width * this.viewport.height;
    this.fitting ||= halved && this.visible.nodes?.length === (this.picture?.graph.nodeIds.length || NaN);
    const centred = panned(this.viewport, (width - this.viewport.width) / 2, (height - this.viewport.height) / 2);
    this.moveTo({ ...centred, width, height }, this.fitting);
    if (this.fitting) this.fit();
    // Painting now, inside the resize callback, avoids a frame of stretched canvas.
    this.paint();
  }

  private readonly refresh = (): void => {
    forgetTextWidths();
    this.laidOut = undefined;
    this.invalidate();
  };

  private invalidate(): void {
    this.frame ||= requestAnimationFrame(() => this.paint());
  }

  private paint(): void {
    cancelAnimationFrame(this.frame);
    this.frame = 0;
    const { geometry, picture, palette, handling, viewport } = this;
    if (!geometry || !picture || viewport.width === 0 || viewport.height === 0) return;
    const detailed = this.visible.edges !== undefined;
    this.overview.show(detailed ? undefined : { picture, viewport, palette, selected: handling.selected });
    this.paintBase(detailed ? geometry : undefined);
    const few = (handling.selected?.nodes.length ?? 0) + (handling.selected?.edges.length ?? 0) <= MOST_SINGLED_OUT;
    this.labels = placeLabels(
      geometry,
      picture,
      (target) => isPointed(handling, target) || (few && isSelected(handling, target)),
    );
    const context = freshContext(this.top, viewport.width, viewport.height);
    if (!context) return;
    paintShapes(context, [
      ...(detailed ? [] : baseShapes(geometry, palette)),
      ...glowShapes(geometry, handling, palette),
      ...markShapes(geometry, picture, palette),
      ...labelShapes(this.labels, palette),
      ...toolShapes(geometry, { ...handling, handle: this.handleNode }, palette),
    ]);
    this.events.dispatchEvent(new Event("paint"));
  }

  /** A plain canvas draws the graph at once, and hands over to Cytoscape when it has come to rest. */
  private paintBase(geometry: Geometry | undefined): void {
    const { palette, viewport } = this;
    const { grid } = this.handling;
    const subject = [geometry, palette, grid];
    if (subject.every((part, at) => part === this.baseOf[at])) return;
    this.baseOf = subject;
    const draw = (withGraph: boolean) => {
      const context = freshContext(this.base, viewport.width, viewport.height);
      if (context && geometry && grid) paintShapes(context, gridShapes(viewport, grid, palette));
      if (context && geometry && withGraph) paintShapes(context, baseShapes(geometry, palette));
      this.holder.style.visibility = withGraph ? "hidden" : "visible";
    };
    draw(true);
    clearTimeout(this.rest);
    if (!geometry || !this.usesCytoscape) return;
    const handOver = async () => {
      if (this.busy) return void (this.rest = setTimeout(handOver, REST_MS));
      const layer = await (this.cytoscape ??= loadCytoscape(this.holder));
      if (!layer) return;
      if (this.baseOf === subject) await layer.show(geometry, palette);
      if (this.baseOf === subject) draw(false);
    };
    this.rest = setTimeout(handOver, REST_MS);
  }
}
