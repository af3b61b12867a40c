export const LAYOUT_KINDS = [
  { id: "force", title: "Force" },
  { id: "layered", title: "Layers, left to right" },
  { id: "columns", title: "Two columns" },
  { id: "circle", title: "Circle" },
  { id: "grid", title: "Grid" },
  { id: "attributes", title: "Coordinates from attributes" },
] as const;

export type LayoutKind = (typeof LAYOUT_KINDS)[number]["id"];

/** Nodes are hints, given by id: one that the graph lacks is ignored. */
export interface LayoutRequest {
  readonly kind: LayoutKind | "auto";
  /** Drawn on the left. */
  readonly source?: string;
  /** Drawn on the right. */
  readonly target?: string;
  /** The left one of two columns. */
  readonly topNodes?: readonly string[];
  /** The node attributes that hold coordinates, where they are not the usual ones. */
  readonly x?: string;
  readonly y?: string;
}
