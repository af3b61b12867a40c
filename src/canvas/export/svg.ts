import { escapeXml } from "../../formats/writers/xml.ts";
import type { Point } from "../../graph/positions.ts";
import { BASELINE_DROP } from "../looks/paint.ts";
import type { Paint, Shape } from "../looks/shapes.ts";
import type { Figure } from "./figure.ts";

/** The stand-ins are narrower than Inter, so labels stay inside their boxes where it is not installed. */
const FONTS = "'Inter Variable', Inter, Helvetica, Arial, sans-serif";

export const rounded = (value: number): number => Math.round(value * 100) / 100;
const pair = ({ x, y }: Point) => `${rounded(x)} ${rounded(y)}`;

const attributes = (values: Record<string, string | number | undefined>) =>
  Object.entries(values)
    .flatMap(([name, value]) =>
      value === undefined ? [] : ` ${name}="${typeof value === "number" ? rounded(value) : value}"`,
    )
    .join("");

const paintOf = ({ fill, stroke, width, dash, opacity }: Paint) =>
  attributes({ fill, stroke, "stroke-width": width, "stroke-dasharray": dash?.map(rounded).join(" "), opacity });

function element(shape: Shape): string {
  switch (shape.type) {
    case "text": {
      const { x, y, size, bold, fill, text } = shape;
      const style = { x, y: y + size * BASELINE_DROP, "font-size": size, "font-weight": bold ? 600 : 500, fill };
      return `<text${attributes(style)}>${escapeXml(text)}</text>`;
    }
    case "circle":
      return `<circle${attributes({ cx: shape.x, cy: shape.y, r: shape.radius })}${paintOf(shape)}/>`;
    case "box": {
      const { x, y, w, h, rounding } = shape;
      return `<rect${attributes({ x: x - w / 2, y: y - h / 2, width: w, height: h, rx: rounding })}${paintOf(shape)}/>`;
    }
    case "polygon":
      return `<polygon points="${shape.corners.map(pair).join(" ")}"${paintOf(shape)}/>`;
    case "curve": {
      const [start, ...rest] = shape.curve.map(pair);
      return `<path d="M${start}Q${rest.join(" ")}"${paintOf(shape)}/>`;
    }
  }
}

export function toSvg({ width, height, background, shapes }: Figure, title: string): string {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg"${attributes({ width, height })} viewBox="0 0 ${width} ${height}" role="img">`,
    `<title>${escapeXml(title)}</title>`,
    `<rect${attributes({ width, height, fill: background })}/>`,
    `<g fill="none" stroke-linecap="round" stroke-linejoin="round" text-anchor="middle" font-family="${FONTS}">`,
    ...shapes.map(element),
    "</g>",
    "</svg>\n",
  ].join("\n");
}
