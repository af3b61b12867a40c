import type { Label } from "./placement.ts";
import { colourOf, isStrong, mix, textOn, type Palette } from "../looks/palette.ts";
import type { Paint, Shape } from "../looks/shapes.ts";

function styleOf({ kind, mark }: Label, palette: Palette): { backing: Paint; ink: string; bold: boolean } {
  const colour = mark && mark.role !== "hidden" ? colourOf(palette, mark) : undefined;
  const strong = isStrong(mark);
  if (kind === "pin") return { backing: { fill: palette.text }, ink: textOn(palette.text), bold: true };
  if (kind === "name") return { backing: { fill: palette.background, opacity: 0.86 }, ink: palette.text, bold: strong };
  if (kind === "badge") {
    const fill = mix(colour ?? palette.outline, palette.background, 0.17);
    return { backing: { fill }, ink: mix(colour ?? palette.text, palette.text, 0.45), bold: true };
  }
  if (strong) return { backing: { fill: palette.node, stroke: colour, width: 1.4 }, ink: palette.text, bold: true };
  const ink = mark?.role === "hidden" ? mix(palette.mutedText, palette.background, 0.6) : palette.mutedText;
  return { backing: { fill: palette.background }, ink, bold: false };
}

export function labelShapes(labels: readonly Label[], palette: Palette): Shape[] {
  const backings: Shape[] = [];
  const texts: (Shape & { type: "text" })[] = [];
  for (const label of labels) {
    const { box, text, size, kind } = label;
    const { backing, ink, bold } = styleOf(label, palette);
    backings.push({ type: "box", ...box, rounding: box.h * (kind === "edge" ? 0.5 : 0.28), ...backing });
    texts.push({ type: "text", x: box.x, y: box.y, text, size, bold, fill: ink });
  }
  // Labels never overlap, so their text can be grouped by font, which paints several times faster.
  return [...backings, ...texts.sort((a, b) => a.size - b.size || Number(a.bold) - Number(b.bold))];
}
