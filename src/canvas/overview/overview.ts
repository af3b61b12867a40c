import { drawMarks, drawPlain, type OverviewSubject } from "./passes.ts";
import { Raster } from "./raster.ts";
import type { Viewport } from "../looks/viewport.ts";

/** The time spent drawing in each frame. */
const SLICE_MS = 7;
/** A drawing that takes longer than this is shown as it grows, and dropped once it is out of date. */
const PATIENCE_MS = 400;
const MOST_PIXELS = 2_500_000;

const samePlain = (a: OverviewSubject | undefined, b: OverviewSubject) =>
  a?.viewport === b.viewport &&
  a.palette === b.palette &&
  a.picture.positions === b.picture.positions &&
  a.picture.graph.sources === b.picture.graph.sources &&
  a.picture.graph.targets === b.picture.graph.targets;

/**
 * Shows a graph too large for Cytoscape. It redraws a slice at a time, and meanwhile stretches the last finished
 * picture to follow the viewport, so no frame waits for it.
 */
export class Overview {
  private readonly canvas: HTMLCanvasElement;
  private readonly onError: (error: unknown) => void;
  private plain = new Raster(0, 0);
  private marked = new Raster(0, 0);
  /** What `plain` holds, once it is complete. */
  private plainOf: OverviewSubject | undefined;
  private wanted: OverviewSubject | undefined;
  private shown: Viewport | undefined;
  private job: { subject: OverviewSubject; work: Generator<void>; since: number } | undefined;
  private frame = 0;

  constructor(canvas: HTMLCanvasElement, onError: (error: unknown) => void) {
    this.canvas = canvas;
    this.onError = onError;
  }

  show(subject: OverviewSubject | undefined): void {
    const { wanted } = this;
    if (
      subject &&
      samePlain(wanted, subject) &&
      wanted?.picture === subject.picture &&
      wanted.selected === subject.selected
    )
      return;
    this.wanted = subject;
    if (!subject) this.job = this.shown = undefined;
    this.follow();
    if (subject) this.frame ||= requestAnimationFrame(() => this.work());
  }

  private follow(): void {
    const { shown, wanted, canvas } = this;
    canvas.hidden = !shown || !wanted;
    if (!shown || !wanted) return;
    const scale = wanted.viewport.zoom / shown.zoom;
    const [x, y] = [wanted.viewport.x - shown.x * scale, wanted.viewport.y - shown.y * scale];
    const transform = `translate(${x}px, ${y}px) scale(${scale})`;
    Object.assign(canvas.style, { width: `${shown.width}px`, height: `${shown.height}px`, transform });
  }

  private *draw(subject: OverviewSubject): Generator<void> {
    const { width, height } = subject.viewport;
    if (!samePlain(this.plainOf, subject)) {
      const density = Math.min(window.devicePixelRatio, Math.max(1, Math.sqrt(MOST_PIXELS / (width * height))));
      const [across, down] = [Math.ceil(width * density), Math.ceil(height * density)];
      if (across !== this.plain.width || down !== this.plain.height) {
        [this.plain, this.marked] = [new Raster(across, down), new Raster(across, down)];
      }
      this.plainOf = undefined;
      yield* drawPlain(subject, this.plain);
      this.plainOf = subject;
    }
    this.marked.pixels.set(this.plain.pixels);
    yield* drawMarks(subject, this.marked);
  }

  private work(): void {
    this.frame = 0;
    const { wanted } = this;
    if (!wanted) return;
    const started = performance.now();
    if (this.job && started - this.job.since > PATIENCE_MS) {
      this.job.since = started;
      if (!this.plainOf) this.present(this.plain, this.job.subject);
      if (!samePlain(this.job.subject, wanted)) this.job = undefined;
    }
    const { subject, work } = (this.job ??= { subject: wanted, work: this.draw(wanted), since: started });
    let done = false;
    // With nothing on screen yet there is no motion to keep smooth, so the first picture gets longer slices.
    const slice = this.shown ? SLICE_MS : 6 * SLICE_MS;
    try {
      while (!done && performance.now() - started < slice) done = work.next().done ?? false;
    } catch (error) {
      this.onError(error);
      done = true;
    }
    if (done) {
      this.job = undefined;
      this.present(this.marked, subject);
    }
    if (!done || subject !== wanted) this.frame = requestAnimationFrame(() => this.work());
  }

  private present({ width, height, pixels }: Raster, { viewport }: OverviewSubject): void {
    if (this.canvas.width !== width || this.canvas.height !== height) Object.assign(this.canvas, { width, height });
    const image = new ImageData(new Uint8ClampedArray(pixels.buffer), width, height);
    this.canvas.getContext("2d")?.putImageData(image, 0, 0);
    this.shown = viewport;
    this.follow();
  }
}
