/** The few primitives that every picture is made of, in pixels. A painter for a new medium needs only these. */
import type { Point } from "../../graph/positions.ts";
import type { Curve } from "./curves.ts";

export interface Paint {
  readonly fill?: string;
  readonly stroke?: string;
  readonly width?: number;
  readonly dash?: readonly number[];
  readonly opacity?: number;
}

/** A rectangle by its centre. */
export interface Box extends Point {
  readonly w: number;
  readonly h: number;
}

interface TextShape extends Point {
  readonly type: "text";
  /** Centred on the point. It is the user's text: escape it. */
  readonly text: string;
  readonly size: number;
  readonly bold: boolean;
  readonly fill: string;
}

export type Shape =
  | ({ readonly type: "curve"; readonly curve: Curve } & Paint)
  | ({ readonly type: "polygon"; readonly corners: readonly Point[] } & Paint)
  | ({ readonly type: "circle"; readonly radius: number } & Point & Paint)
  | ({ readonly type: "box"; readonly rounding: number } & Box & Paint)
  | TextShape;

export const FONT_FAMILY = '"Inter Variable", Inter, system-ui, sans-serif';
export const fontOf = (size: number, bold: boolean): string => `${bold ? 650 : 500} ${size}px ${FONT_FAMILY}`;
