import { drawMarks, drawPlain } from "../overview/passes.ts";
import { paintShapes } from "../looks/paint.ts";
import { Raster } from "../overview/raster.ts";
import type { Figure } from "./figure.ts";

const SHAPES_AT_ONCE = 200;

/** Paints a figure at `scale` pixels to its one, a slice at a time. */
export async function paintFigure(figure: Figure, scale: number, pace: () => Promise<void>) {
  const pixels = (length: number) => Math.round(length * scale);
  const canvas = new OffscreenCanvas(pixels(figure.width), pixels(figure.height));
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("The browser would not make a picture of this size.");
  context.fillStyle = figure.background;
  context.fillRect(0, 0, canvas.width, canvas.height);
  for (const overview of figure.overviews) {
    const raster = new Raster(pixels(overview.viewport.width), pixels(overview.viewport.height));
    for (const pass of [drawPlain(overview, raster), drawMarks(overview, raster)])
      while (!pass.next().done) await pace();
    const image = new ImageData(new Uint8ClampedArray(raster.pixels.buffer), raster.width, raster.height);
    context.putImageData(image, pixels(overview.x), pixels(overview.y));
  }
  context.scale(scale, scale);
  for (let at = 0; at < figure.shapes.length; at += SHAPES_AT_ONCE) {
    paintShapes(context, figure.shapes.slice(at, at + SHAPES_AT_ONCE));
    // A canvas puts off its drawing until a pixel is read, and would then do it all at once.
    context.getImageData(0, 0, 1, 1);
    await pace();
  }
  return context;
}
