/** Reads matchings into NetworkX's shape. */
import { isList, type Printed } from "../../formats/printed/literal.ts";
import { isWords } from "../../formats/printed/printed.ts";
import { expected, isNumeric, spelled, splitTotal, type Reader } from "../../formats/printed/reader.ts";
import { isCount } from "../../formats/text/numbers.ts";
import { assignmentOfArgs } from "./model/assignment.ts";

/** The ids of the rows, and of the columns. */
function sidesOf({ graph, args }: Reader): string[][] {
  const { rowNodes, columnNodes } = assignmentOfArgs(graph, args);
  return [rowNodes, columnNodes].map((nodes) => Array.from(nodes, (node) => graph.nodeIds[node]));
}

/** An array that gives each row's column, as a node or by its place. */
function byRow(reader: Reader, words: readonly string[]): string[][] | undefined {
  const [rows, columns] = sidesOf(reader);
  if (words.length !== rows.length) return undefined;
  const isColumn = new Set(columns);
  const named = words.every((word) => isColumn.has(reader.id(word)));
  const first = !words.includes("0") && words.includes(String(columns.length)) ? 1 : 0;
  const partners = words.map((word) => (named ? reader.id(word) : columns[Number(word) - first]));
  if (partners.some((partner) => partner === undefined)) return undefined;
  const how = named ? "" : `, counting from ${first} at ${columns[0]}`;
  reader.notes.add(`The values are taken as the partners of ${rows.slice(0, 3).join(", ")} and so on${how}.`);
  return rows.map((row, at) => [row, partners[at]]);
}

/** SciPy gives an array of rows and an array of columns. */
function zipped(reader: Reader, value: Printed): Printed[][] | undefined {
  if (!isList(value) || value.length !== 2 || !value.every(isWords)) return undefined;
  const size = Math.min(...sidesOf(reader).map((side) => side.length));
  const [rows, columns] = value;
  if (size < 3 || rows.length !== size || columns.length !== size) return undefined;
  return rows.map((row, at) => [row, columns[at]]);
}

/** Pairs of numbers that are no node's name are places in the cost table. */
function byPlace(reader: Reader, pairs: Printed[][]): Printed[][] {
  const ends = pairs.flatMap((pair) => pair.slice(0, 2));
  if (ends.length === 0 || !ends.every((end) => isCount(spelled(end)) && !reader.isNode(end))) return pairs;
  const sides = sidesOf(reader);
  const first = ends.includes("0") ? 0 : 1;
  reader.notes.add(`The numbers are taken as a row and a column, counting from ${first}.`);
  return pairs.map((pair) => pair.map((end, side) => sides[side]?.[Number(end) - first] ?? end));
}

/** As a list of pairs, so that a node that is matched twice can be told so. */
export function readMatching(reader: Reader, value: Printed): (string | null)[][] {
  const [total, rest] = splitTotal(value);
  const rows = (isWords(rest) && byRow(reader, rest)) || byPlace(reader, zipped(reader, rest) ?? reader.rows(rest));
  const weighed = (row: Printed[]) => row.length === 3 && isNumeric(row[2]);
  if (total !== undefined || rows.some(weighed)) reader.notes.add("Only the pairs are checked, not the numbers.");
  return rows.map((row) => {
    if (row.length !== 2 && !weighed(row)) expected("a pair of nodes", row);
    return [reader.id(row[0]), reader.isNothing(row[1]) ? null : reader.id(row[1])];
  });
}
