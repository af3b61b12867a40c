import type { Point } from "../../graph/positions.ts";
import { fontOf, type Shape } from "./shapes.ts";

type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** Digits and capitals are centred when the baseline is this far below the middle, in ems. */
export const BASELINE_DROP = 0.36;

function trace(context: Context, shape: Exclude<Shape, { type: "text" }>): void {
  context.beginPath();
  if (shape.type === "circle") context.arc(shape.x, shape.y, shape.radius, 0, 2 * Math.PI);
  else if (shape.type === "box")
    context.roundRect(shape.x - shape.w / 2, shape.y - shape.h / 2, shape.w, shape.h, shape.rounding);
  else if (shape.type === "polygon") {
    for (const { x, y } of shape.corners) context.lineTo(x, y);
    context.closePath();
  } else {
    const { curve } = shape;
    context.moveTo(curve[0].x, curve[0].y);
    for (let at = 1; at < curve.length; at += 2)
      context.quadraticCurveTo(curve[at].x, curve[at].y, curve[at + 1].x, curve[at + 1].y);
  }
}

export function paintShapes(context: Context, shapes: readonly Shape[]): void {
  context.lineCap = "round";
  context.lineJoin = "round";
  context.textAlign = "center";
  let font = "";
  for (const shape of shapes) {
    if (shape.fill) context.fillStyle = shape.fill;
    if (shape.type === "text") {
      // Setting the font parses it, which is slow.
      if (font !== fontOf(shape.size, shape.bold)) context.font = font = fontOf(shape.size, shape.bold);
      context.fillText(shape.text, shape.x, shape.y + shape.size * BASELINE_DROP);
      continue;
    }
    trace(context, shape);
    context.globalAlpha = shape.opacity ?? 1;
    if (shape.fill) context.fill();
    if (shape.stroke) {
      context.strokeStyle = shape.stroke;
      context.lineWidth = shape.width ?? 1;
      context.setLineDash(shape.dash ?? []);
      context.stroke();
    }
    context.globalAlpha = 1;
  }
}

/** Sizes a canvas for the screen's pixel density, clears it and returns its context in CSS pixels. */
export function freshContext(
  canvas: HTMLCanvasElement,
  width: number,
  height: number,
): CanvasRenderingContext2D | null {
  const density = window.devicePixelRatio;
  const [across, down] = [Math.round(width * density), Math.round(height * density)];
  if (canvas.width !== across || canvas.height !== down) Object.assign(canvas, { width: across, height: down });
  const context = canvas.getContext("2d");
  context?.setTransform(density, 0, 0, density, 0, 0);
  context?.clearRect(0, 0, width, height);
  return context;
}

export function eraseDiscs(context: Context, centres: readonly Point[], radius: number): void {
  context.globalCompositeOperation = "destination-out";
  paintShapes(
    context,
    centres.map(({ x, y }) => ({ type: "circle", x, y, radius, fill: "#000000" })),
  );
  context.globalCompositeOperation = "source-over";
}
