/** Reads matchings into NetworkX's shape. */
import { unlessRefused } from "../../checking/judge.ts";
import { isList, type Printed } from "../../formats/printed/literal.ts";
import { isWords } from "../../formats/printed/printed.ts";
import { expected, spelled, type Reader } from "../../formats/printed/reader.ts";
import { isCount } from "../../formats/text/numbers.ts";
import { addExactly } from "../../graph/decimals.ts";
import { findNode, type Graph } from "../../graph/graph.ts";
import { assignmentOfArgs, usableEdge, weightOf, type Assignment } from "./model/assignment.ts";
import { pairingOfArgs } from "./model/pairing.ts";

/** Two nodes, and perhaps the pair's weight. */
type Rows = readonly (readonly Printed[])[];
type Sides = readonly [rows: readonly string[], columns: readonly string[]];

/** The ids of a cost table's rows and of its columns. Nodes that are numbers are in their order. */
function sidesOf({ nodeIds }: Graph, top: Uint8Array): Sides {
  const side = (value: number) => nodeIds.filter((_, node) => top[node] === value);
  const inOrder = (ids: string[]) => (ids.every(isCount) ? ids.sort((a, b) => Number(a) - Number(b)) : ids);
  return [inOrder(side(1)), inOrder(side(0))];
}

/** NaN if no edge joins the two. */
function weightOfPair(assignment: Assignment, pair: readonly string[]): number {
  const [u, v] = pair.map((id) => findNode(assignment.graph, id));
  const edge = u < 0 || v < 0 ? -1 : usableEdge(assignment, u, v);
  return edge < 0 ? NaN : weightOf(assignment, edge);
}

/** Pairs of ids, listed from one end or from both. */
function weightOfPairs(assignment: Assignment, pairs: readonly (readonly string[])[]): number {
  const distinct = new Map(pairs.map((pair) => [JSON.stringify(pair.toSorted()), pair]));
  const weights = Array.from(distinct.values(), (pair) => weightOfPair(assignment, pair));
  return weights.includes(NaN) ? NaN : weights.reduce((sum, weight) => addExactly(sum, weight), 0);
}

const placeOf = (word: Printed) => (typeof word === "string" && /^\d+(\.0*)?$/.test(word) ? Number(word) : NaN);

/** Pairs of places in the cost table, counted from 0 or from 1. */
function byPlace(reader: Reader, sides: Sides, rows: Rows, fixedRows = false): Rows {
  const isUnset = (word: Printed, first: number) =>
    word === "-1" || reader.isNothing(word) || (first === 1 && word === "0" && sides[0].length > sides[1].length);
  const nodeAt = (word: Printed, side: number, first: number) =>
    side === 0 && fixedRows ? word : side === 1 && isUnset(word, first) ? "None" : sides[side][placeOf(word) - first];
  const fits = (first: number) =>
    rows.every((row) => [0, 1].every((side) => nodeAt(row[side], side, first) !== undefined));
  const fromZero = reader.output.bracketed || rows.some((row) => row[1] === "0" || row[1] === "-1");
  const firsts = (fromZero ? [0, 1] : [1, 0]).filter(fits);
  if (firsts.length === 0)
    expected(
      "places in the table of costs",
      rows.map((row) => row[1] ?? ""),
    );
  const first = reader.choose(firsts);
  reader.notes.add(`The numbers are taken as places in the table of costs, counting from ${first}.`);
  return rows.map((row) => {
    reader.account(row.slice(Number(fixedRows), 2));
    return [nodeAt(row[0], 0, first), nodeAt(row[1], 1, first), ...row.slice(2)];
  });
}

/** An array that gives each row's column, or else each column's row, as a node or by its place. */
function byRow(reader: Reader, table: Sides, words: readonly string[]): Rows {
  const ways = [table, [table[1], table[0]] as const].filter(([own]) => own.length === words.length);
  const sides = reader.choose(ways);
  if (sides !== ways[0]) reader.unusual();
  reader.notes.add(`The values are taken as the partners of ${sides[0].slice(0, 3).join(", ")} and so on.`);
  const rows = sides[0].map((row, at) => [row, words[at]]);
  const partners = new Set(sides[1]);
  const isNamed = words.every((word) => (reader.isNode(word) ? partners.has(reader.id(word)) : reader.isNothing(word)));
  return isNamed && reader.choose([true, false]) ? rows : byPlace(reader, sides, rows, true);
}

/** A table with a 1 for each pair. */
function fromMarks(reader: Reader, [rows, columns]: Sides, marks: readonly (readonly string[])[]): Rows {
  reader.notes.add("Each 1 is taken to pair its row with its column.");
  return marks.flatMap((row, at) =>
    row.flatMap((mark, place) => (reader.number(mark) === 1 ? [[rows[at], columns[place]]] : [])),
  );
}

function namedOrByPlace(reader: Reader, sides: Sides | undefined, rows: Rows): Rows {
  const stray = rows.find((row) => row.length !== 2 && row.length !== 3);
  if (stray) expected("a pair of nodes", stray);
  if (!sides || rows.length === 0 || !rows.every((row) => placeOf(row[0]) >= 0)) return rows;
  const mayBeNamed = rows.some((row) => reader.isNode(row[0]));
  if (mayBeNamed && reader.choose([true, false])) return rows;
  if (mayBeNamed) reader.unusual();
  return byPlace(reader, sides, rows);
}

function rowsOf(reader: Reader, sides: Sides | undefined, value: Printed): Rows {
  const asPairs = () => namedOrByPlace(reader, sides, reader.rows(value));
  if (!sides) return asPairs();
  const [height, width] = sides.map(({ length }) => length);
  const words = typeof value === "string" ? [value] : value;
  if (isWords(words)) {
    const isArray = words.length === height || words.length === width;
    // An array that counts from 1 has an unused first place.
    const isPadded =
      !isArray &&
      [height, width].includes(words.length - 1) &&
      /^(?:0|-1)$/.test(words[0]) &&
      !reader.mentions(/\d\s*\n\s*\S|cost|total/i);
    return reader.either(
      isArray && (() => byRow(reader, sides, words)),
      isPadded && (() => (reader.account(words[0]), byRow(reader, sides, words.slice(1)))),
      (!isArray || Math.min(height, width) === 1) && asPairs,
      // All pairs on one line: "0,1 1,0 2,2".
      words.length > 2 &&
        words.length === 2 * Math.min(height, width) &&
        !isArray &&
        (() =>
          namedOrByPlace(
            reader,
            sides,
            words.flatMap((word, at) => (at % 2 === 0 ? [[word, words[at + 1]]] : [])),
          )),
    );
  }
  const lines = isList(value) && value.every(isWords) ? value : [];
  const isMarked =
    lines.length === height && lines.every((row) => row.length === width && row.every((cell) => placeOf(cell) <= 1));
  const asMarks = isMarked && (() => fromMarks(reader, sides, lines));
  // SciPy gives an array of rows and an array of columns.
  const isZipped = lines.length === 2 && lines.every((row) => row.length === Math.min(height, width));
  const asZipped =
    isZipped &&
    (() =>
      namedOrByPlace(
        reader,
        sides,
        lines[0].map((row, at) => [row, lines[1][at]]),
      ));
  if (asZipped && (lines[0].length !== 2 || reader.mentions(/array\(/))) return reader.either(asZipped, asMarks);
  return width === 2 && height === 2
    ? reader.either(asPairs, asMarks, asZipped)
    : reader.either(asMarks, asPairs, asZipped);
}

/** As a list of pairs, so that a node that is matched twice can be told so. */
export function readMatching(reader: Reader, value: Printed): (string | null)[][] {
  const assignment = unlessRefused(() => assignmentOfArgs(reader.graph, reader.args));
  const [figures, rest] = reader.figures(value, reader.choose([0, 1, 2]));
  const rows = rowsOf(reader, assignment && sidesOf(reader.graph, assignment.sides.top), rest);
  if (figures.length > 0 && rows.length === 0) expected("a matching", value);
  const pairs = rows.map((row) => [reader.id(row[0]), reader.isNothing(row[1]) ? null : reader.id(row[1])]);
  const confirm = (word: Printed | undefined, made: (string | null)[][], truth: string) => {
    const weight =
      assignment &&
      weightOfPairs(
        assignment,
        made.filter((pair): pair is string[] => pair[1] !== null),
      );
    if (word === undefined) return;
    if (weight === undefined || Number.isNaN(weight)) reader.number(word);
    else reader.confirm("wrong-cost", word, weight, truth);
  };
  rows.forEach(
    (row, at) => row.length > 2 && confirm(row[2], [pairs[at]], `${spelled(row[0])} with ${spelled(row[1])} weighs`),
  );
  const [total, size] = reader.totalAndCount(figures);
  if (size !== undefined) reader.count(size, pairs.filter((pair) => pair[1] !== null).length, "pairs");
  confirm(total, pairs, "its pairs weigh");
  return pairs;
}

/** An array that gives each node's partner. Where the nodes count from 1, a 0 stands for none. */
function byNode(reader: Reader, words: readonly string[]): Rows {
  const isUnset = (word: string) => word === "0" && !reader.isNode(word);
  reader.account(words.filter(isUnset));
  return reader.arrayOrder().map((id, at) => [id, isUnset(words[at]) ? "None" : words[at]]);
}

/** Pairs, perhaps after their number. Weights play no part, so a third column is no reading. */
export function readLargest(reader: Reader, value: Printed): (string | null)[][] {
  const top = unlessRefused(() => pairingOfArgs(reader.graph, reader.args).top);
  const [[size], rest] = reader.figures(value, reader.choose([0, 1]));
  const isArray = isWords(rest) && rest.length === reader.graph.nodeIds.length;
  const isOnePair = isWords(rest) && rest.length === 2;
  const rows = reader.either(isOnePair && (() => [rest]), isArray && (() => byNode(reader, rest)), () =>
    rowsOf(reader, top && sidesOf(reader.graph, top), rest),
  );
  if (size !== undefined && rows.length === 0) expected("a matching", value);
  const pairs = rows.map((row) =>
    row.length === 2
      ? [reader.id(row[0]), reader.isNothing(row[1]) ? null : reader.id(row[1])]
      : expected("a pair of nodes", row),
  );
  const distinct = new Set(pairs.filter((pair) => pair[1] !== null).map((pair) => JSON.stringify(pair.toSorted())));
  if (size !== undefined) reader.confirm("wrong-size", size, distinct.size, "the number of its pairs is");
  return pairs;
}
