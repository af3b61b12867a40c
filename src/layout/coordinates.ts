import { EdgewiseError } from "../graph/errors.ts";
import { nodeAttribute, nodeCount, type Graph } from "../graph/graph.ts";
import { findColumnName } from "../graph/names.ts";
import { NODE_SPACING, unplaced, type Positions } from "../graph/positions.ts";
import { isRecord, type Value } from "../graph/values.ts";
import { boxOf, distance, isPlaced, moveTo, quantile, scale, shift } from "./geometry.ts";
import { placeMissing } from "./place.ts";
import { fanOutTwins, typicalRoom } from "./separate.ts";

export const LONGITUDES = ["longitude", "lon", "lng", "long"];
export const LATITUDES = ["latitude", "lat"];
export const PAIRS = ["pos", "position", "coordinates", "coords"];
const DEGREE = Math.PI / 180;

function asNumber(value: unknown): number {
  if (typeof value === "number") return value;
  return typeof value === "string" && value.trim() !== "" ? Number(value) : NaN;
}

/** From [x, y], { x, y }, or text such as "x,y", "(x, y)" and Graphviz's pinned "x,y!". */
function asPair(value: Value | undefined): readonly unknown[] {
  if (typeof value === "string") return value.split(/[\s,;()[\]!]+/).filter(Boolean);
  if (Array.isArray(value)) return value;
  return isRecord(value) ? [value.x, value.y] : [];
}

/** Undefined when no node has both numbers. */
function collect(graph: Graph, pairOf: (node: number) => readonly unknown[]): Positions | undefined {
  const at = unplaced(nodeCount(graph));
  let any = false;
  for (let node = 0; node < nodeCount(graph); node++) {
    const pair = pairOf(node);
    const [x, y] = [asNumber(pair[0]), asNumber(pair[1])];
    // Squares of anything larger would overflow.
    if (!(Math.abs(x) + Math.abs(y) < 1e100)) continue;
    moveTo(at, node, x, y);
    any = true;
  }
  return any ? at : undefined;
}

const fitsGlobe = (at: Positions) => at.every((value, i) => !(Math.abs(value) > (i % 2 ? 90 : 360)));

/** Unnamed degrees have fractions, and either lie well away from the origin or span the world. */
function looksLikeDegrees(at: Positions): boolean {
  if (!fitsGlobe(at) || !at.some((value) => Math.abs(value % 1) > 0)) return false;
  const { left, top, width, height } = boxOf(at);
  if (left + width > 180) return false;
  const offCentre = Math.max(left, -left - width, top, -top - height);
  return offCentre > Math.max(width, height) / 2 || (left < -60 && width > 1.5 * height);
}

/** Map grids such as UTM count metres from an origin far to the south. */
function looksLikeMetres(at: Positions): boolean {
  const { left, top, height } = boxOf(at);
  return Math.max(Math.abs(left), Math.abs(top)) > 1e5 && Math.abs(top) > height / 2;
}

/** Mercator's projection, north up, cut at the date line or at Greenwich, whichever keeps the nodes closer together. */
function project(degrees: Positions): Positions {
  const eastward = degrees.map((value, i) => (i % 2 === 0 && value < 0 ? value + 360 : value));
  const at = boxOf(eastward).width < 0.6 * boxOf(degrees).width ? eastward : degrees;
  const mercator = (latitude: number) => Math.asinh(Math.tan(Math.max(-85, Math.min(85, latitude)) * DEGREE));
  return at.map((value, i) => (i % 2 ? -mercator(value) : value * DEGREE));
}

function northUp(at: Positions): Positions {
  scale(at, 1, -1);
  return at;
}

function fromColumns(graph: Graph, x: string | undefined, y: string | undefined): Positions | undefined {
  if (x === undefined || y === undefined) return undefined;
  const at = collect(graph, (node) => [nodeAttribute(graph, node, x), nodeAttribute(graph, node, y)]);
  if (!at) return undefined;
  const named = LONGITUDES.includes(x.toLowerCase()) && LATITUDES.includes(y.toLowerCase());
  if (named ? fitsGlobe(at) : looksLikeDegrees(at)) return project(at);
  return named || looksLikeMetres(at) ? northUp(at) : at;
}

/** `pos` comes from NetworkX and Graphviz, whose y grows upwards. */
function fromPairs(graph: Graph, name: string | undefined): Positions | undefined {
  const at = name === undefined ? undefined : collect(graph, (node) => asPair(nodeAttribute(graph, node, name)));
  return at && (looksLikeDegrees(at) ? project(at) : northUp(at));
}

/** The raw coordinates in the usual attributes, with y growing downwards. */
export function usualCoordinates(graph: Graph): Positions | undefined {
  const find = (names: readonly string[]) => findColumnName(graph.nodeColumns, names);
  return (
    fromColumns(graph, find(LONGITUDES), find(LATITUDES)) ??
    fromColumns(graph, find(["x"]), find(["y"])) ??
    fromPairs(graph, find(PAIRS))
  );
}

/** Coordinates made fit to draw: scaled to the usual spacing, with no node missing or hidden under another. */
export function fitCoordinates(graph: Graph, coordinates: Positions): Positions {
  const at = coordinates.slice();
  const { left, top } = boxOf(at);
  shift(at, -left, -top);
  const lengths = Float64Array.from(graph.sources, (u, edge) => distance(at, u, graph.targets[edge]));
  const edge = quantile(
    lengths.filter((length) => length > 0),
    0.5,
  );
  const room = typicalRoom(at, 0.5) ?? NODE_SPACING;
  // Where edges are long and nodes close, as on a map of flights, it is the nodes that need the room.
  const usual = Math.min(edge ?? room, 1.5 * room);
  // A dense corner, such as a cluster of cities, may enlarge the whole drawing up to twofold.
  const tight = 2.5 * (typicalRoom(at, 0.03) ?? room);
  scale(at, NODE_SPACING / Math.max(usual / 2, Math.min(usual, tight)));
  fanOutTwins(at, 0.4 * NODE_SPACING);
  return placeMissing(graph, at);
}

/** Whether coordinates make a picture: most writers that know none put every node at the origin. */
export function isSpreadOut(at: Positions): boolean {
  const { width, height } = boxOf(at);
  return width + height > 0 || (at.length === 2 && isPlaced(at, 0));
}

export function attributesLayout(graph: Graph, x?: string, y?: string): Positions {
  const refuse = (message: string): never => {
    throw new EdgewiseError("InvalidArgument", message);
  };
  if (x === undefined && y === undefined) {
    const none = "The nodes have no coordinates. Give them x and y, pos, or longitude and latitude.";
    return fitCoordinates(graph, usualCoordinates(graph) ?? refuse(none));
  }
  if (x === undefined || y === undefined) return refuse("Choose an attribute for both x and y.");
  for (const name of [x, y])
    if (!graph.nodeColumns.has(name)) refuse(`No node has the attribute ${JSON.stringify(name)}.`);
  const none = `No node has a number in both ${JSON.stringify(x)} and ${JSON.stringify(y)}.`;
  return fitCoordinates(graph, fromColumns(graph, x, y) ?? (x === y ? fromPairs(graph, x) : undefined) ?? refuse(none));
}
