/** Reads distances and paths into NetworkX's shapes. */
import { isList, type Printed } from "../../formats/printed/literal.ts";
import { isWords } from "../../formats/printed/printed.ts";
import {
  expected,
  isNumeric,
  newTable,
  NOTHING,
  putOnce,
  spelled,
  type Reader,
  type Table,
} from "../../formats/printed/reader.ts";
import { invalid } from "../../formats/text/invalid.ts";
import { memoize } from "../../graph/memoize.ts";
import type { Weight } from "../../graph/weights.ts";
import { networkOf, type Network } from "./model/network.ts";

const NO_DISTANCE = /^(unreachable|x|-|oo|n\/a)$/i;
/** Programs use numbers from here up for infinity. */
const LEAST_SENTINEL = 9999;

const sourceOf = ({ args: { source, sources } }: Reader) =>
  (source ?? (sources as string[] | undefined)?.[0]) as string | undefined;

/** No true distance lies outside these. */
const rangeOf = memoize(({ lowest, lengths, scale }: Network): [least: number, most: number] => {
  const total = lengths.reduce((sum, length) => sum + (length < Infinity ? Math.abs(length) : 0), 0) / scale;
  return [lowest < 0 ? -total : 0, total];
});

/** Whether -1 or a number such as INT_MAX cannot be a distance here, and so stands for "no path". */
export function standsForInfinity(number: number, network: Network): boolean {
  const [least, most] = rangeOf(network);
  return number === -1 ? number < least : number >= LEAST_SENTINEL && number > most && number < Infinity;
}

const networkFor = memoize(({ graph, args }: Reader) => networkOf(graph, (args.weight ?? null) as Weight));

/** Infinity for a node that is said to be out of reach. */
export function readDistance(reader: Reader, value: Printed): number {
  if (typeof value === "string" && (NOTHING.test(value) || NO_DISTANCE.test(value))) return Infinity;
  const number = reader.number(value);
  const stands = standsForInfinity(number, networkFor(reader));
  if (stands && reader.notes.size < 5) reader.notes.add(`${spelled(value)} is taken to mean that there is no path.`);
  return stands ? Infinity : number;
}

/** Each value of an array with its node. An array for nodes numbered from 1 may have an unused first place. */
function byPlace(reader: Reader, values: readonly string[]): Printed[][] | undefined {
  const { nodeIds } = reader.graph;
  const padded = values.length === nodeIds.length + 1 && nodeIds.includes("1") && !nodeIds.includes("0");
  if (values.length !== nodeIds.length && !padded) return undefined;
  if (values.some((value) => !isNumeric(value) && reader.isNode(value))) return undefined;
  return reader.arrayOrder().map((id, at) => [id, values[at + Number(padded)]]);
}

/** Contests often leave the source out of the array. */
function byPlaceWithoutSource(reader: Reader, values: readonly string[]): Printed[][] | undefined {
  const source = sourceOf(reader);
  if (source === undefined || values.length !== reader.graph.nodeIds.length - 1) return undefined;
  // A 0 is more likely the source's own, in an array that stops short or in pairs.
  if (values.some((value) => Number(value) === 0 || (!isNumeric(value) && reader.isNode(value)))) return undefined;
  const others = reader.arrayOrder().filter((id) => id !== source);
  reader.notes.add(`The source ${source} is taken to be left out.`);
  return [[source, "0"], ...others.map((id, at) => [id, values[at]])];
}

function inPairs(words: readonly string[]): Printed[][] {
  if (words.length % 2 === 1) expected("a distance for each node", words);
  return Array.from({ length: words.length / 2 }, (_, at) => words.slice(2 * at, 2 * at + 2));
}

function distanceTable(reader: Reader, rows: readonly Printed[][]): Table<number> {
  const table = newTable<number>();
  for (const row of rows) {
    if (row.length !== 2) expected("a node and its distance", row);
    putOnce(table, reader.id(row[0]), readDistance(reader, row[1]));
  }
  return table;
}

export function readDistances(reader: Reader, value: Printed): Table<number> {
  const words = typeof value === "string" ? [value] : value;
  if (isWords(words))
    return distanceTable(reader, byPlace(reader, words) ?? byPlaceWithoutSource(reader, words) ?? inPairs(words));
  const rows = reader.rows(words);
  const repeatsSource = rows.every((row) => row.length === 3 && spelled(row[0]) === sourceOf(reader));
  return distanceTable(reader, repeatsSource ? rows.map((row) => row.slice(1)) : rows);
}

function fromPredecessors(reader: Reader, rows: readonly Printed[][]): Table<string[]> {
  const before = newTable<string | null>();
  for (const [node, parent = "None"] of rows)
    putOnce(before, reader.id(node), reader.isNothing(parent) ? null : reader.id(parent));
  const pointedAt = new Set(Object.values(before));
  const paths = newTable<string[]>();
  for (const id of new Set([...Object.keys(before), ...pointedAt])) {
    if (id === null) continue;
    const path = [id];
    for (let at = id, parent = before[at]; parent && parent !== at; at = parent, parent = before[at]) {
      if (path.push(parent) > rows.length + 1) invalid(`The predecessors of ${id} go round in a circle.`);
    }
    // A node with no predecessor is either a source or out of reach.
    if (path.length > 1 || pointedAt.has(id) || id === sourceOf(reader)) paths[id] = path.reverse();
  }
  reader.notes.add("Each node is taken to name the node before it on its path.");
  return paths;
}

/** A row is a node and then its path, or a path alone. */
function pathTable(reader: Reader, rows: readonly Printed[][], keyed: boolean): Table<string[]> {
  const table = newTable<string[]>();
  for (const row of rows) {
    const path = reader.path(keyed ? row.slice(1) : row);
    putOnce(table, keyed ? reader.id(row[0]) : (path.at(-1) ?? expected("a path", row)), path);
  }
  return table;
}

export function readPathsByTarget(reader: Reader, value: Printed): Table<string[]> {
  const rows = reader.rows(value);
  const entries = typeof value === "string" || isList(value) ? undefined : value.entries;
  if (entries?.every(([, parent]) => reader.items(parent)[0] === parent)) {
    const stray = rows.find(([, parent]) => !reader.isNode(parent) && !reader.isNothing(parent));
    return stray ? expected("a node and its path", stray) : fromPredecessors(reader, rows);
  }
  const endsAtKey = (row: Printed[]) => row.length > 1 && spelled(row[0]) === spelled(row[row.length - 1]);
  return pathTable(reader, rows, entries !== undefined || rows.some(endsAtKey));
}

export function readPaths(reader: Reader, value: Printed): string[][] {
  if (typeof value !== "string" && !isList(value)) expected("a list of paths", value);
  return reader.rows(value).map((row) => reader.path(row));
}

export function readDistanceAndPath(reader: Reader, value: Printed): [number, string[]] {
  const items = reader.items(value);
  if (items.length === 1 && readDistance(reader, value) === Infinity) return [Infinity, []];
  if (items.length < 2) expected("a distance and a path", value);
  const last = items[items.length - 1];
  return isNumeric(items[0]) || !isNumeric(last)
    ? [readDistance(reader, items[0]), reader.path(items.length === 2 ? items[1] : items.slice(1))]
    : [readDistance(reader, last), reader.path(items.length === 2 ? items[0] : items.slice(0, -1))];
}

export function readDistancesAndPaths(reader: Reader, value: Printed): [Table<number>, Table<string[]>] {
  const items = reader.items(value);
  if (items.length === 2 && items.every((item) => typeof item !== "string" && !isList(item)))
    return [readDistances(reader, items[0]), readPathsByTarget(reader, items[1])];
  const rows = reader.rows(value);
  if (!rows.some((row) => row.length > 2)) expected("distances and paths", value);
  const distances = distanceTable(
    reader,
    rows.map((row) => row.slice(0, 2)),
  );
  const routes = rows.map((row) => row.toSpliced(1, 1));
  const namesParents = routes.length > 1 && routes.every((row) => row.length <= 2);
  return [distances, namesParents ? fromPredecessors(reader, routes) : pathTable(reader, routes, true)];
}

function bySource<T>(reader: Reader, rows: readonly Printed[][], read: (rows: Printed[][]) => T): Table<T> {
  const groups = newTable<Printed[][]>();
  for (const [source, ...rest] of rows) (groups[reader.id(source)] ??= []).push(rest);
  const table = newTable<T>();
  for (const source in groups) table[source] = read(groups[source]);
  return table;
}

export const readDistanceMatrix = (reader: Reader, value: Printed): Table<Table<number>> =>
  bySource(reader, reader.grid(value) ?? reader.rows(value), (rows) => distanceTable(reader, rows));

export const readPathMatrix = (reader: Reader, value: Printed): Table<Table<string[]>> =>
  bySource(reader, reader.rows(value), (rows) =>
    pathTable(
      reader,
      rows.map((row) => (row.length > 0 ? row : expected("two nodes and a path", row))),
      true,
    ),
  );
