import { fontOf } from "./shapes.ts";

const UNIT = 100;
const MOST_REMEMBERED = 20_000;
const widths = new Map<string, number>();
let context: OffscreenCanvasRenderingContext2D | null | undefined;

/** The width of bold text, so that a label's box does not change when it is emphasised. */
export function textWidth(text: string, size: number): number {
  let width = widths.get(text);
  if (width === undefined) {
    context ??= typeof OffscreenCanvas === "undefined" ? null : new OffscreenCanvas(1, 1).getContext("2d");
    if (context) context.font = fontOf(UNIT, true);
    width = context ? context.measureText(text).width / UNIT : text.length * 0.6;
    if (widths.size > MOST_REMEMBERED) widths.clear();
    widths.set(text, width);
  }
  return width * size;
}

/** Call when a font has loaded. */
export function forgetTextWidths(): void {
  widths.clear();
  context = undefined;
}
