/** What the writers, and the account of their losses, have in common. */
import { firstParallels } from "../../graph/adjacency.ts";
import { cellOf, type Column } from "../../graph/columns.ts";
import { setEdgeValues } from "../../graph/edits.ts";
import { EdgewiseError } from "../../graph/errors.ts";
import { edgeAttribute, type Graph } from "../../graph/graph.ts";
import { findColumnName } from "../../graph/names.ts";
import { likelyWeights, obviousWeight } from "../../graph/obvious.ts";
import type { Point } from "../../graph/positions.ts";
import { formatValue, listOf } from "../../graph/values.ts";
import type { WriteFormat, WriteOptions } from "../types.ts";

export const asLines = (lines: readonly string[]): string => `${lines.join("\n")}\n`;

export const mapEdges = <T>(graph: Graph, each: (source: number, target: number, edge: number) => T): T[] =>
  Array.from(graph.sources, (source, edge) => each(source, graph.targets[edge], edge));

export function loneNodes(graph: Graph): string[] {
  const joined = new Uint8Array(graph.nodeIds.length);
  graph.sources.forEach((source, edge) => (joined[source] = joined[graph.targets[edge]] = 1));
  return graph.nodeIds.filter((_, node) => !joined[node]);
}

/** The attribute for a format that holds one number an edge. */
export function weightName(graph: Graph, { weight }: WriteOptions): string | undefined {
  if (weight === undefined || graph.edgeColumns.has(weight)) return weight ?? obviousWeight(graph);
  const names = listOf([...graph.edgeColumns.keys()], 20) || "no attributes";
  throw new EdgewiseError("InvalidArgument", `No edge has the attribute "${weight}". The edges have ${names}.`);
}

/** The weights that close some edge with a null. */
export const closingWeights = (graph: Graph, { weight }: WriteOptions): string[] =>
  [...new Set([...likelyWeights(graph), weight ?? []].flat())].filter((name) => {
    const column = graph.edgeColumns.get(name);
    return Array.isArray(column) && column.includes(null);
  });

export const holdsNull = (format: WriteFormat): boolean => ["node-link", "cytoscape", "csv"].includes(format);

/** For a format with no null. Were the weight left out, the edge would be read back as a shortcut of length 1. */
export const closedByInfinity = (graph: Graph, options: WriteOptions): Graph =>
  closingWeights(graph, options).reduce((changed, name) => {
    const closed = [...graph.sources.keys()].filter((edge) => edgeAttribute(graph, edge, name) === null);
    return setEdgeValues(
      changed,
      name,
      closed.map((edge) => [edge, Infinity] as const),
    );
  }, graph);

export function numberAt(column: Column | undefined, row: number): number | undefined {
  const value = cellOf(column, row);
  return typeof value === "number" && !Number.isNaN(value) ? value : undefined;
}

export function pointAt({ positions }: WriteOptions, node: number): Point | undefined {
  const [x, y] = [positions?.[2 * node] ?? NaN, positions?.[2 * node + 1] ?? NaN];
  return Number.isFinite(x + y) ? { x, y } : undefined;
}

export const hasOwnCoordinates = (graph: Graph): boolean => findColumnName(graph.nodeColumns, ["x", "y"]) !== undefined;

/** The drawing as the attributes x and y, unless the nodes have their own. */
export function withCoordinates(graph: Graph, { positions }: WriteOptions): Graph {
  if (!positions || hasOwnCoordinates(graph)) return graph;
  const axis = (offset: number) => Float64Array.from(graph.nodeIds, (_, node) => positions[2 * node + offset]);
  return { ...graph, nodeColumns: new Map([...graph.nodeColumns, ["x", axis(0)], ["y", axis(1)]]) };
}

/** Control characters and half surrogates, which XML cannot hold even as entities. */
export const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** The words that start other formats are quoted too. */
export const isBareInEdgeList = (id: string): boolean =>
  /^-?[\p{L}\d_.]+(?:-[\p{L}\d_.]+)*$/u.test(id) &&
  id === id.normalize() &&
  !/^(strict|(di)?graph|flowchart.*|gantt|mindmap)$/i.test(id);

/** In DOT, edges with the same ends and the same `key` are one edge. */
export function repeatsKeys(graph: Graph): boolean {
  const keys = graph.edgeColumns.get("key");
  if (!keys) return false;
  const named = Array.from(firstParallels(graph)).flatMap((first, edge) =>
    cellOf(keys, edge) === undefined ? [] : `${first} ${formatValue(cellOf(keys, edge))}`,
  );
  return new Set(named).size < named.length;
}

export const isMermaidId = (id: string): boolean =>
  /^[A-Za-z\d]\w*$/.test(id) &&
  !/^(end|graph|flowchart|subgraph|style|class|classDef|linkStyle|click|call|href|direction|default|interpolate|o|x)$/.test(
    id,
  );

/** GML's keys are letters, digits and underscores, and some are taken by the structure. */
export function gmlKeys(names: Iterable<string>, reserved: readonly string[] = []): Map<string, string> {
  const all = [...names];
  const isFit = (name: string) => /^[A-Za-z]\w*$/.test(name) && !reserved.includes(name);
  const taken = new Set([...reserved, ...all.filter(isFit)]);
  return new Map(
    all.map((name) => {
      if (isFit(name)) return [name, name];
      let key = name.replace(/\W/g, "_").replace(/^(?![A-Za-z])/, "a");
      if (reserved.includes(key)) key = key[0].toUpperCase() + key.slice(1);
      while (taken.has(key)) key += "_";
      taken.add(key);
      return [name, key];
    }),
  );
}

export const GML_RESERVED = {
  graph: ["node", "edge", "directed", "multigraph"].flatMap((key) => [key, key[0].toUpperCase() + key.slice(1)]),
  node: ["id", "label", "graphics", "LabelGraphics"],
  edge: ["source", "target", "graphics", "LabelGraphics"],
};
