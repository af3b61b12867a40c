/** Reads what programs print for orders, components, bridges and longest paths. */
import type { Printed } from "../../formats/printed/literal.ts";
import { isWords, unwrapped } from "../../formats/printed/printed.ts";
import { expected, isNumeric, spelled, type Reader } from "../../formats/printed/reader.ts";
import { edgesBetween } from "../../graph/adjacency.ts";
import { findNode } from "../../graph/graph.ts";
import type { Weight } from "../../graph/weights.ts";
import { stepsThrough } from "./checks/longest-path.ts";
import { lengthOf, readProject } from "./model/project.ts";

type Rows = readonly (readonly Printed[])[];

const isOnSeveralLines = ({ output }: Reader) => !output.bracketed && output.text.trim().includes("\n");

/** Nodes, perhaps after a count of them. In a plain run of numbers the first may be either. */
function readNodes(reader: Reader, printed: Printed, countIsLikely: boolean): string[] {
  const value = reader.fields(printed);
  const [first, ...others] = reader.items(value);
  const rest = others.flatMap((item) => reader.items(item));
  const mayCount = isNumeric(first) && Number(first) === rest.length && rest.length > 0;
  const ways = !isWords(value)
    ? [true, false]
    : countIsLikely && isOnSeveralLines(reader)
      ? [true, false]
      : [false, true];
  if (!mayCount || !reader.choose(ways)) return reader.path(value);
  reader.count(first, rest.length, "nodes");
  return reader.path(unwrapped(others));
}

export const readOrder = (reader: Reader, printed: Printed): string[] => readNodes(reader, printed, false);
export const readPoints = (reader: Reader, printed: Printed): string[] => readNodes(reader, printed, true);

export function readBridges(reader: Reader, printed: Printed): string[][] {
  const rows = reader.rows(reader.fields(printed));
  const counted = rows.length > 1 && rows[0].length === 1;
  const pairs = rows
    .slice(Number(counted))
    .map((row) => (row.length === 2 ? row.map((end) => reader.id(end)) : expected("two nodes", row)));
  if (counted) reader.confirm("wrong-count", rows[0][0], pairs.length, "the bridges that it lists number");
  return pairs;
}

/** Groups of nodes as some layout has them, with the words that were only numbers or labels. */
interface Grouping {
  readonly groups: Rows;
  readonly marks?: readonly Printed[];
  readonly note?: string;
}

function byLabel(nodes: readonly Printed[], labels: readonly Printed[]): Printed[][] {
  const groups = new Map<string, Printed[]>();
  labels.forEach((label, at) => groups.get(spelled(label))?.push(nodes[at]) ?? groups.set(spelled(label), [nodes[at]]));
  return [...groups.values()];
}

/** The layouts of these rows in which each of the graph's nodes may come once, the likeliest first. */
function groupings(reader: Reader, rows: Rows, count?: number): (() => Grouping)[] {
  const size = reader.graph.nodeIds.length;
  const isWhole = (groups: Rows) =>
    (count ?? groups.length) === groups.length &&
    groups.flat().length === size &&
    new Set(groups.flat().map(spelled)).size === size;
  const [words, firsts, rests] = [rows.flat(), rows.map((row) => row[0]), rows.map((row) => row.slice(1))];
  const isLed = (lead: (row: readonly Printed[], at: number) => number) =>
    rows.every((row, at) => row[0] === String(lead(row, at)));
  const ledByNumbers = isLed((row) => row.length - 1) || isLed((_, at) => at) || isLed((_, at) => at + 1);
  const labelled = rows.every((row) => row.length === 2) && byLabel(firsts, rests.flat());
  const isArray = words.length === size && (rows.length === 1 || rows.length === size) && words.every(isNumeric);
  const ways = [
    isWhole(rows) && (() => ({ groups: rows })),
    labelled &&
      isWhole(labelled) &&
      (() => ({
        groups: labelled,
        marks: rests.flat(),
        note: "Each line is taken as a node and the label of its component.",
      })),
    ledByNumbers &&
      isWhole(rests) &&
      (() => ({ groups: rests, marks: firsts, note: "The first number of each line is taken as no node." })),
    isArray &&
      (count ?? new Set(words).size) === new Set(words).size &&
      (() => ({
        groups: byLabel(reader.arrayOrder(), words),
        note: "Nodes with the same number are taken as one component.",
        marks: words,
      })),
  ];
  return ways.filter((way) => way !== false);
}

export function readComponents(reader: Reader, printed: Printed): string[][] {
  const value = reader.fields(printed);
  if (isNumeric(value) && reader.graph.nodeIds.length > 1) expected("groups of nodes", value);
  const rows = isWords(value) && isOnSeveralLines(reader) ? value.map((word) => [word]) : reader.rows(value);
  const [[first, ...more] = []] = rows;
  const count = more.length === 0 && rows.length > 1 && isNumeric(first) ? Number(first) : undefined;
  const afterCount = (way: () => Grouping) => () => {
    reader.count(first, count as number, "components");
    return way();
  };
  const whole = [
    ...groupings(reader, rows),
    ...(count === undefined ? [] : groupings(reader, rows.slice(1), count).map(afterCount)),
  ];
  // Where nodes are missing or repeated, the rows are taken as they stand, so that the check can say so.
  const asTheyStand = [
    count === rows.length - 1 && afterCount(() => ({ groups: rows.slice(1) })),
    (): Grouping => ({ groups: rows }),
  ];
  const { groups, marks = [], note } = reader.either(...(whole.length > 0 ? whole : asTheyStand));
  reader.account(marks);
  if (note) reader.notes.add(note);
  return groups.map((group) => group.map((node) => reader.id(node)));
}

/** A path, perhaps with its length or its number of nodes. */
export function readLongestPath(reader: Reader, printed: Printed): string[] {
  const [[figure], rest] = reader.figures(printed, reader.choose([0, 1]));
  const ids = reader.path(rest);
  if (figure === undefined) return ids;
  if (ids.length === 0) expected("a path", printed);
  const project = readProject(reader.graph, reader.args.weight as Weight);
  const nodes = ids.map((id) => findNode(reader.graph, id));
  const edges = nodes.includes(-1) ? [-1] : stepsThrough(project, nodes);
  if (Number(figure) === ids.length && !reader.isLabelled(figure, /length|total|cost|weight|duration/))
    reader.count(figure, ids.length, "nodes");
  else if (edges.includes(-1)) reader.number(figure);
  else reader.confirm("wrong-length", figure, lengthOf(project, { nodes, edges }).value, "its path has length");
  return ids;
}

/** The nodes that are printed with the words "there is a cycle". */
export function readCycle(reader: Reader, words: readonly string[]): void {
  const ids = words.map((word) => reader.id(word));
  const isClosed = ids.length > 1 && ids[0] === ids.at(-1);
  const ring = (isClosed ? ids : [...ids, ...ids.slice(0, 1)]).map((id) => findNode(reader.graph, id));
  const isWalk = (nodes: number[]) =>
    !nodes.includes(-1) && nodes.slice(1).every((v, at) => edgesBetween(reader.graph, nodes[at], v).length > 0);
  if (isWalk(ring)) return;
  // Nodes that are not closed into a ring may be all those that were left over, and a ring may be printed backwards.
  if (!isClosed || isWalk(ring.toReversed())) expected("a cycle", words);
  reader.faults.push({ rule: "not-a-cycle", message: `There is a cycle, but ${ids.join(" → ")} is none.` });
}
