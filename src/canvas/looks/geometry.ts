/** Where nodes and edges lie on the screen. Cytoscape, the highlights and the exports all draw from this. */
import type { Scene } from "../../contracts/scene.ts";
import type { Graph } from "../../graph/graph.ts";
import { pointOf, type Point, type Positions } from "../../graph/positions.ts";
import type { Labelling } from "../picture.ts";
import { atAngle, between, distance, towards, type Curve } from "./curves.ts";
import { clamp, toScreen, type Viewport } from "./viewport.ts";

/** Sizes in pixels. They grow with the zoom only so far, so that zooming in makes room between nodes. */
export interface Sizes {
  readonly radius: number;
  /** Multiplies every stroke width. */
  readonly stroke: number;
  readonly text: number;
  /** The size of a name inside its node; 0 when names go outside or would be too small. */
  readonly insideText: number;
  /** The most room between parallel edges. */
  readonly bundleGap: number;
}

export interface NodeGeometry extends Point {
  readonly index: number;
}

export interface EdgeGeometry {
  readonly index: number;
  /** From the rim of the source to the rim of the target. */
  readonly curve: Curve;
  /** How far the control point stands off the straight line. */
  readonly bend: number;
  readonly loop?: { readonly angle: number; readonly reach: number };
}

export interface Geometry {
  readonly graph: Graph;
  readonly positions: Positions;
  readonly names: Labelling;
  readonly viewport: Viewport;
  readonly sizes: Sizes;
  readonly nodes: readonly NodeGeometry[];
  readonly edges: readonly EdgeGeometry[];
  /** Each label's spots, best first, filled in as they are needed. Kept here, they last from step to step. */
  readonly labelSpots: Map<string, number[]>;
}

export const LOOP_SWEEP = Math.PI / 2.6;
const MOST_SCALE = 1.35;

/** The zoom past which nodes stop growing. `emphasis` is 1 on a desk and more on a projector. */
export const fullSizeZoom = (emphasis: number): number => MOST_SCALE * emphasis;

function sizesFor({ zoom, roominess, stretch }: Viewport, inside: boolean, emphasis: number): Sizes {
  const scale = Math.min((zoom / stretch) * roominess * emphasis ** 0.5, fullSizeZoom(emphasis));
  const radius = inside
    ? Math.max(20 * scale, Math.min(12, 34 * scale), 1)
    : Math.max(10 * scale, Math.min(5, 24 * scale), 1);
  const text = Math.round(Math.max(13 * scale, 11 * emphasis));
  return {
    radius: radius * stretch,
    stroke: clamp(scale ** 0.6, 0.45, 2.2) * stretch,
    text,
    insideText: inside && radius >= 8 ? Math.round(Math.max(radius * 0.78, 9) * stretch) : 0,
    bundleGap: text * 4.4 * stretch,
  };
}

/** The direction, in radians, that is furthest from all the given ones. */
function widestGap(angles: readonly number[]): number {
  if (angles.length === 0) return -Math.PI / 2;
  const sorted = angles.toSorted((a, b) => a - b);
  const gaps = sorted.map((angle, at) => (sorted[at + 1] ?? sorted[0] + 2 * Math.PI) - angle);
  const widest = gaps.indexOf(Math.max(...gaps));
  return sorted[widest] + gaps[widest] / 2;
}

function bowed(index: number, from: Point, to: Point, bend: number, radius: number): EdgeGeometry {
  const middle = between(from, to, 0.5);
  const control = atAngle(middle, Math.atan2(to.y - from.y, to.x - from.x) + Math.PI / 2, bend);
  const rim = Math.min(radius, distance(from, control));
  return { index, bend, curve: [towards(from, control, rim), control, towards(to, control, rim)] };
}

function looped(index: number, centre: Point, angle: number, reach: number, radius: number): EdgeGeometry {
  const [out, back] = [angle - LOOP_SWEEP / 2, angle + LOOP_SWEEP / 2].map((each) => atAngle(centre, each, reach));
  const curve = [towards(centre, out, radius), out, between(out, back, 0.5), back, towards(centre, back, radius)];
  return { index, bend: 0, loop: { angle, reach }, curve };
}

export function layOutGeometry(
  { graph, positions, names, scene }: Pick<Geometry, "graph" | "positions" | "names"> & { readonly scene?: Scene },
  viewport: Viewport,
  emphasis: number,
  shown: { readonly nodes: Iterable<number>; readonly edges: Iterable<number> },
): Geometry {
  const { sources, targets } = graph;
  const sizes = sizesFor(viewport, names.inside, emphasis);
  const at = (node: number) => toScreen(viewport, pointOf(positions, node));
  const bundles = new Map<number, number[]>();
  for (const edge of shown.edges) {
    const key = Math.min(sources[edge], targets[edge]) * graph.nodeIds.length + Math.max(sources[edge], targets[edge]);
    if (!bundles.get(key)?.push(edge)) bundles.set(key, [edge]);
  }

  const takenAngles = (node: number) =>
    [...bundles.values()].flatMap(([edge]) => {
      if ((sources[edge] === node) === (targets[edge] === node)) return [];
      const [here, there] = [at(node), at(sources[edge] + targets[edge] - node)];
      return [Math.atan2(there.y - here.y, there.x - here.x)];
    });

  const edges = [...bundles.values()].flatMap((bundle) => {
    const [u, v] = [sources[bundle[0]], targets[bundle[0]]];
    if (u === v) {
      const angle = widestGap(takenAngles(u));
      // Each loop leans a little, because Cytoscape enlarges loops that share a direction by a rule of its own.
      const reach = (place: number) => sizes.radius * 1.4 + (34 + 28 * place) * sizes.stroke;
      return bundle.map((edge, place) => looped(edge, at(u), angle + place / 100, reach(place), sizes.radius));
    }
    const length = distance(at(u), at(v));
    const gap = Math.min(sizes.bundleGap, length * 0.55, (length * 1.4) / bundle.length);
    const arch = scene?.derived?.arched ? length * 0.6 : 0;
    return bundle.map((edge, place) => {
      const bend = (arch + (place - (bundle.length - 1) / 2) * gap) * (sources[edge] === u ? -1 : 1);
      return bowed(edge, at(sources[edge]), at(targets[edge]), bend, sizes.radius);
    });
  });
  return {
    graph,
    positions,
    names,
    viewport,
    sizes,
    edges,
    labelSpots: new Map(),
    nodes: Array.from(shown.nodes, (index) => ({ index, ...at(index) })),
  };
}
