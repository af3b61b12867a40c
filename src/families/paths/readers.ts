/** Reads paths, alone or with their distances, into NetworkX's shapes. */
import { isList, type Printed } from "../../formats/printed/literal.ts";
import { isWords } from "../../formats/printed/printed.ts";
import { expected, isNumeric, newTable, putOnce, type Reader, type Table } from "../../formats/printed/reader.ts";
import { findNode } from "../../graph/graph.ts";
import { readDistance, sourcesOf } from "./distance-readers.ts";
import { lightestArc } from "./model/network.ts";
import { isMissing, networkFor } from "./stand-ins.ts";

const COUNT_LABEL = /count|nodes|vertices|cities|size/;
const HOPS_LABEL = /hops|edges|steps/;

/** The lightest weight from one node to another, or undefined if no edge leads there. */
export function weightBetween(reader: Reader, from: string, to: string): number | undefined {
  const network = networkFor(reader);
  const [u, v] = [from, to].map((id) => findNode(reader.graph, id));
  const arc = u < 0 || v < 0 ? -1 : lightestArc(network, u, v);
  return arc < 0 ? undefined : network.lengths[arc] / network.scale;
}

/** A path as its edges, each with its weight or with the distance so far. */
function weighedPath(reader: Reader, rows: readonly (readonly string[])[]): string[] {
  const path = reader.path(rows.map((row) => row.slice(0, 2)));
  const total = rows.reduce((sum, _, at) => sum + (weightBetween(reader, path[at], path[at + 1]) ?? NaN), 0);
  const endsWithTotal = Number(rows[rows.length - 1][2]) === total;
  const addsUp = reader.choose([endsWithTotal, !endsWithTotal]);
  let sum = 0;
  rows.forEach(([, , word], at) => {
    const weight = weightBetween(reader, path[at], path[at + 1]);
    if (weight === undefined) return reader.account(word);
    sum += weight;
    const truth = addsUp
      ? `the path reaches ${path[at + 1]} at`
      : `the edge from ${path[at]} to ${path[at + 1]} weighs`;
    reader.confirm("wrong-weight", word, addsUp ? sum : weight, truth);
  });
  return path;
}

/** A path that should join the task's two ends. */
function routeOf(reader: Reader, value: Printed): string[] {
  const isWeighed =
    isList(value) && value.length > 1 && value.every((row) => isWords(row) && row.length === 3 && isNumeric(row[2]));
  const path = isWeighed ? weighedPath(reader, value as string[][]) : reader.path(value);
  const [sources, { target }] = [sourcesOf(reader), reader.args];
  if (path.length === 0 || sources.includes(path[0]) || path.at(-1) === target) return path;
  if (path[0] !== target || !sources.includes(path[path.length - 1])) {
    reader.doubt("malformed", `Read as a path, it neither starts at ${sources[0]} nor ends at ${String(target)}.`);
    return path;
  }
  reader.doubt("path-backwards", "The path is printed from its end to its start.", "Print it from the start.");
  return path.toReversed();
}

/** The number of a path's nodes, or of its edges where it says so. */
function readCount(reader: Reader, word: string, path: readonly string[]): void {
  if (reader.isLabelled(word, HOPS_LABEL)) return reader.count(word, path.length - 1, "edges");
  const isLabelled = reader.isLabelled(word, COUNT_LABEL);
  if (reader.isLabelled(word, /dist|cost|weight|total/) && !isLabelled) expected("a count", word);
  if (!isLabelled) reader.unusual();
  if (isLabelled || Number(word) !== path.length - 1) return reader.count(word, path.length, "nodes");
  reader.account(word);
  reader.doubt("ambiguous", `The path is right, but ${word} is its number of edges and not its distance.`);
}

export function readPath(reader: Reader, value: Printed): string[] {
  const [[count], rest] = reader.figures(value, reader.choose([0, 1]));
  const path = routeOf(reader, rest);
  if (count !== undefined) readCount(reader, count, path.length > 0 ? path : expected("a path", value));
  return path;
}

export function readDistanceAndPath(reader: Reader, value: Printed): [number, string[]] {
  const items = reader.items(reader.fields(value));
  if (items.every((item) => reader.items(item).every(isMissing))) return [Infinity, []];
  const [figures, rest] = reader.figures(value, reader.choose([1, 2]));
  const [word, count] = figures.length === 1 ? figures : reader.choose([figures, figures.toReversed()]);
  if (reader.isLabelled(word, HOPS_LABEL) || reader.isLabelled(word, COUNT_LABEL)) reader.unusual();
  const distance = readDistance(reader, word, "0");
  if (items.length <= figures.length && distance < Infinity) expected("a distance and a path", value);
  const path = routeOf(reader, rest);
  if (count !== undefined) readCount(reader, count, path);
  // Walking back from a target that was never reached gives the target alone.
  return [distance, distance === Infinity && path.length === 1 && path[0] === reader.args.target ? [] : path];
}

export function readPaths(reader: Reader, value: Printed): string[][] {
  if (typeof value !== "string" && !isList(value)) expected("a list of paths", value);
  const [[count], rest] = reader.figures(value, reader.choose([0, 1]));
  const rows = reader.rows(rest);
  const isNumbered = reader.mentions(/path #?1\b|^1[.):] /im) && rows.every((row, at) => Number(row[0]) === at + 1);
  if (isNumbered) reader.account(rows.map(([place]) => place));
  const paths = rows.map((row) => routeOf(reader, row.slice(Number(isNumbered))));
  if (count === undefined) return paths;
  const weigh = ([first = []]: string[][]) =>
    first.slice(1).reduce((sum, id, at) => sum + (weightBetween(reader, first[at], id) ?? NaN), 0);
  const isCount = reader.isLabelled(count, /count|number|paths/) && !reader.isLabelled(count, /dist|cost|length/);
  if (isCount || (Number(count) === paths.length && !reader.isLabelled(count, /dist|cost|length/)))
    reader.confirm("wrong-total", count, paths.length, "the number of paths that it lists is");
  else if (paths.length === 0) expected("a list of paths", value);
  else reader.confirm("wrong-total", count, weigh(paths), "its first path costs");
  return paths;
}

/** A row is a node and then its path. */
export function pathTable(reader: Reader, rows: readonly (readonly Printed[])[]): Table<string[]> {
  const table = newTable<string[]>();
  for (const row of rows) {
    const path = reader.path(row.slice(1));
    const id = reader.id(row[0] ?? expected("a node and its path", row));
    const isBackwards = path.length > 1 && path[0] === id && path.at(-1) !== id;
    if (isBackwards)
      reader.doubt("path-backwards", "The paths are printed from their ends.", "Print them from the start.");
    putOnce(table, id, isBackwards ? path.reverse() : path);
  }
  return table;
}
