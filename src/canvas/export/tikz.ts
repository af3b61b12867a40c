import type { Point } from "../../graph/positions.ts";
import { between } from "../looks/curves.ts";
import { BASELINE_DROP } from "../looks/paint.ts";
import { channelsOf } from "../looks/palette.ts";
import type { Paint, Shape } from "../looks/shapes.ts";
import type { Figure } from "./figure.ts";
import { rounded } from "./svg.ts";
import { escapeTex } from "./tex.ts";

/** What fits an indented paragraph of LaTeX's article class. */
const PAGE_PT = { width: 325, height: 540 };
const MOST_PT_PER_PIXEL = 0.7;
const FONT_PT = 10;

const point = ({ x, y }: Point) => `(${rounded(x)},${rounded(y)})`;

function outline(shape: Exclude<Shape, { type: "text" }>): string {
  if (shape.type === "circle") return `${point(shape)} circle[radius=${rounded(shape.radius)}]`;
  if (shape.type === "polygon") return `${shape.corners.map(point).join(" -- ")} -- cycle`;
  if (shape.type === "box") {
    const corner = (side: number) => point({ x: shape.x + (side * shape.w) / 2, y: shape.y + (side * shape.h) / 2 });
    return `${corner(-1)} rectangle ${corner(1)}`;
  }
  // TikZ has only cubic curves.
  const { curve } = shape;
  const pieces = curve.flatMap((control, at) => {
    if (at % 2 === 0) return [];
    const [first, second] = [curve[at - 1], curve[at + 1]].map((end) => point(between(end, control, 2 / 3)));
    return ` .. controls ${first} and ${second} .. ${point(curve[at + 1])}`;
  });
  return point(curve[0]) + pieces.join("");
}

export function toTikz({ width, height, background, shapes }: Figure): string {
  const unit = Math.floor(1000 * Math.min(MOST_PT_PER_PIXEL, PAGE_PT.width / width, PAGE_PT.height / height)) / 1000;
  const pt = (pixels: number) => `${rounded(pixels * unit)}pt`;
  const colours = new Set<string>();
  const colour = (hex: string) => (colours.add(hex), `ew${hex.slice(1)}`);
  const paintOf = ({ fill, stroke, width = 1, dash, opacity }: Paint) => [
    fill && `fill=${colour(fill)}`,
    stroke && `draw=${colour(stroke)}, line width=${pt(width)}`,
    dash && `dash pattern=on ${pt(dash[0])} off ${pt(dash[1])}`,
    opacity !== undefined && `opacity=${opacity}`,
  ];
  const command = (shape: Shape) => {
    if (shape.type === "text") {
      const { x, y, size, fill, bold, text } = shape;
      const options = `text=${colour(fill)}, scale=${rounded((size * unit) / FONT_PT)}`;
      return `\\node[${options}] at ${point({ x, y: y + size * BASELINE_DROP })} {${bold ? "\\bfseries " : ""}${escapeTex(text)}};`;
    }
    const options = [...paintOf(shape), shape.type === "box" && `rounded corners=${pt(shape.rounding * 0.98)}`];
    return `\\path[${options.filter(Boolean).join(", ")}] ${outline(shape)};`;
  };
  const commands = [`\\fill[${colour(background)}] (0,0) rectangle (${width},${height});`, ...shapes.map(command)];
  return [
    "% Needs \\usepackage{tikz}. To resize it, wrap it in \\resizebox.",
    `\\begin{tikzpicture}[x=${unit}pt, y=-${unit}pt, line cap=round, line join=round,`,
    `    every node/.style={anchor=base, inner sep=0pt, font=\\sffamily\\fontsize{${FONT_PT}}{${FONT_PT}}\\selectfont}]`,
    ...Array.from(colours, (hex) => `  \\definecolor{${colour(hex)}}{RGB}{${channelsOf(hex).join(",")}}`),
    ...commands.map((line) => `  ${line}`),
    "\\end{tikzpicture}\n",
  ].join("\n");
}
