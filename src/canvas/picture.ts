import type { Scene } from "../contracts/scene.ts";
import type { Graph } from "../graph/graph.ts";
import type { Point, Positions } from "../graph/positions.ts";
import type { Indices, Target } from "../store/selection.ts";

/** The text of labels. The same object for as long as the graph and the choice of labels stay the same. */
export interface Labelling {
  node(node: number): string;
  /** Whether names are short enough to go inside the nodes. */
  readonly inside: boolean;
  /** The names of the nodes that were merged into this one. */
  held(node: number): readonly string[];
}

/** Everything there is to draw of one graph, whatever it is drawn on: the page, an image, TikZ. */
export interface Picture {
  readonly graph: Graph;
  readonly positions: Positions;
  readonly names: Labelling;
  edgeLabel(edge: number): string | undefined;
  readonly scene: Scene | undefined;
  /** Tags on the nodes that were chosen as arguments: "From", "To". */
  readonly pins: ReadonlyMap<number, string>;
  /** Edges that the last edit brought into the answer, and took out of it. */
  readonly changes?: { readonly joined: ReadonlySet<number>; readonly left: ReadonlySet<number> };
}

/** What the user is doing to a picture. It is never exported. */
export interface Feedback {
  readonly selected?: Indices;
  readonly pointed?: Target;
  /** Whether nodes can be dragged. */
  readonly movable?: boolean;
  /** Whether some are being dragged. */
  readonly dragging?: boolean;
  /** The node that shows the handle from which an edge is dragged. */
  readonly handle?: number;
  /** An edge being drawn, to a point on the screen; `to` is the node there, if any. */
  readonly draftEdge?: { readonly from: number; readonly at: Point; readonly to?: number };
  /** The corners of a finger's selection box. Cytoscape draws a mouse's. */
  readonly box?: readonly [Point, Point];
  /** The spacing of the grid to show, in position units. */
  readonly grid?: number;
}
