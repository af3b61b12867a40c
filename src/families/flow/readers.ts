/** Reads flows, their totals and cuts into NetworkX's shapes. */
import { unlessRefused } from "../../checking/judge.ts";
import { isList, type Printed } from "../../formats/printed/literal.ts";
import { isWords } from "../../formats/printed/printed.ts";
import { expected, isNumeric, spelled, TOTAL_LABEL, type Reader } from "../../formats/printed/reader.ts";
import { outgoing } from "../../graph/adjacency.ts";
import { exactSum } from "../../graph/exact/totals.ts";
import { findNode } from "../../graph/graph.ts";
import { capacityOf, edgesJoining, problemOf, readAmounts, type Flow } from "./edge-readers.ts";
import { solveFlow } from "./kernels/solve.ts";
import { cutAround, flowValue } from "./model/totals.ts";
import { capacityFrom } from "./parallel-edges.ts";

const isPriced = ({ args }: Reader) => "weight" in args;
const isValueAlone = (reader: Reader, word: string) =>
  reader.isLabelled(word, /flow|value/) && !reader.isLabelled(word, /cost/);

function confirmValue(reader: Reader, word: string): void {
  const value = unlessRefused(() => flowValue(problemOf(reader), solveFlow(problemOf(reader)).flow));
  if (value === undefined) reader.account(word);
  else reader.confirm("wrong-value", word, value, "the amount that can flow is");
}

/** Of two totals, checks the flow's value and gives its cost. */
function costBesideValue(reader: Reader, [first, second]: readonly string[]): number {
  const isLabelled = isValueAlone(reader, first) || isValueAlone(reader, second);
  const costFirst = isLabelled ? !isValueAlone(reader, first) : reader.choose([false, true]);
  if (costFirst && !isLabelled) reader.unusual();
  reader.notes.add(
    `The two totals are taken as ${costFirst ? "the cost and then the flow" : "the flow and then its cost"}.`,
  );
  confirmValue(reader, costFirst ? second : first);
  return reader.number(costFirst ? first : second);
}

/** The cost, alone or with the flow's value. */
export function readCost(reader: Reader, value: Printed): number {
  const words = reader.items(reader.fields(value));
  if (words.length === 2 && words.every(isNumeric)) return costBesideValue(reader, words);
  const number = reader.number(words);
  const word = spelled(words[0]);
  if (reader.isLabelled(word, /cost/) || (!isValueAlone(reader, word) && reader.choose([true, false]))) return number;
  // The value alone does not show that the flow is the cheapest.
  const cost = reader.right();
  confirmValue(reader, word);
  if (reader.faults.length === 0)
    reader.doubt("unfinished-answer", `${word} is the amount that flows, and not its cost.`, "Print the cost as well.");
  else if (!isValueAlone(reader, word)) reader.unusual();
  return typeof cost === "number" ? cost : number;
}

export function readFlow(reader: Reader, value: Printed): Flow {
  const [[figure], rest] = reader.figures(value, reader.choose([0, 1]));
  const [flow, rows] = readAmounts(reader, rest);
  if (figure === undefined) return flow;
  if (rows === 0) expected("a flow", value);
  if (isPriced(reader) && isValueAlone(reader, figure)) return (confirmValue(reader, figure), flow);
  if (reader.isLabelled(figure, /cost|flow|total|value/)) expected("a flow", value);
  reader.unusual();
  if (isPriced(reader) && reader.choose([true, false])) confirmValue(reader, figure);
  else reader.count(figure, rows, "rows");
  return flow;
}

/** The total may come with the number of rows, with the value of a cheapest flow, or as in "nodes value rows". */
export function readValueAndFlow(reader: Reader, value: Printed): [number, Flow] {
  const [figures, rest] = reader.figures(value, reader.choose(isPriced(reader) ? [1, 2] : [1, 2, 3]));
  const [flow, rows] = readAmounts(reader, rest);
  const endsWithCount = figures.length > 1 && (!isPriced(reader) || reader.choose([false, true]));
  if (endsWithCount) reader.count(figures[figures.length - 1], rows, "rows");
  if (figures.length === 3) reader.count(figures[0], reader.graph.nodeIds.length, "nodes");
  const total =
    figures.length === 2 && !endsWithCount
      ? costBesideValue(reader, figures)
      : reader.number(figures[figures.length === 3 ? 1 : 0]);
  // Totals alone are another kind of answer, unless nothing flows.
  if (rows === 0 && !endsWithCount && !reader.mentions(/\{|\[\s*\]/)) expected("a flow", value);
  if (figures.length === 1 && isPriced(reader) && isValueAlone(reader, figures[0])) expected("the cost", figures[0]);
  return [total, flow];
}

interface Cut {
  readonly sides: string[][];
  /** What the listed edges add up to, where the cut is given by them. */
  readonly listed?: number;
  /** How many edges, or nodes on the source's side, are listed. */
  readonly count: number;
}

const withRest = ({ graph }: Reader, side: ReadonlySet<string>) => [
  [...side],
  graph.nodeIds.filter((id) => !side.has(id)),
];

/** Each row is an edge, perhaps with its capacity. The source's side is what it can still reach without them. */
function cutOfEdges(reader: Reader, rows: readonly (readonly Printed[])[]): Cut {
  const { graph } = reader;
  const problem = problemOf(reader);
  const removed = new Map<number, string>();
  const [times, confirmed] = [new Map<string, number>(), new Set<number>()];
  const nameOf = (row: readonly Printed[]) => row.slice(0, 2).map(spelled).sort().join("\n");
  for (const row of rows) times.set(nameOf(row), (times.get(nameOf(row)) ?? 0) + 1);
  for (const row of rows) {
    const [u, v] = row.slice(0, 2).map((node) => reader.id(node));
    const edges = row.length === 2 || row.length === 3 ? edgesJoining(graph, u, v) : [];
    if (edges.length === 0) expected("an edge of the graph", row);
    // Parallel edges have a row each, or one for all.
    const own = row.length === 3 && times.get(nameOf(row)) !== 1 ? edges.filter((edge) => !confirmed.has(edge)) : [];
    const edge = own.find((each) => capacityOf(problem, u, [each]) === Number(row[2])) ?? own[0];
    confirmed.add(edge);
    const capacity = capacityOf(problem, u, edge === undefined ? edges : [edge]);
    if (row.length === 3) reader.confirm("wrong-detail", row[2], capacity, `from ${u} to ${v} the capacity is`);
    for (const edge of edges) removed.set(edge, u);
  }
  const { offsets, heads, edges } = outgoing(graph);
  const reached = new Set([problem.source]);
  for (const u of reached)
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++)
      if (!removed.has(edges[arc]) && capacityFrom(problem, u, edges[arc]) > 0) reached.add(heads[arc]);
  reader.notes.add("These are taken as the edges to cut.");
  return {
    sides: withRest(reader, new Set(Array.from(reached, (node) => graph.nodeIds[node]))),
    listed: exactSum(Array.from(removed, ([edge, from]) => capacityOf(problem, from, [edge]))),
    count: rows.length,
  };
}

/** Both sides in either order, or one of them alone. */
function cutOfSides(reader: Reader, groups: readonly (readonly Printed[])[]): Cut {
  const { source, target } = reader.args as Record<string, string>;
  const lists = groups.map((group) => group.map((node) => reader.id(node)));
  if (lists.length === 1) reader.notes.add("All other nodes are taken as the other side.");
  const sides = lists.length === 1 ? withRest(reader, new Set(lists[0])) : lists;
  if (lists.length === 1 && lists[0].length !== sides[0].length) expected("each node once", groups[0]);
  if (lists.length === 1 && lists[0].includes(source) === lists[0].includes(target)) reader.unusual();
  return {
    sides: sides[1].includes(source) && sides[0].includes(target) ? sides.toReversed() : sides,
    count: lists[0].length,
  };
}

function cutOf(reader: Reader, value: Printed): Cut {
  // The marks of the last search, which is how most programs hold the source's side.
  const isMarked =
    isWords(value) &&
    value.length === reader.graph.nodeIds.length &&
    value.length > 2 &&
    value.every((word) => /^(?:true|false|0|1)$/i.test(word));
  if (isMarked) {
    reader.account(value);
    reader.notes.add("The marked nodes are taken as one side.");
    return cutOfSides(reader, [reader.arrayOrder().filter((_, at) => /true|1/i.test(value[at]))]);
  }
  const groups =
    typeof value === "string" || isWords(value)
      ? [reader.items(value)]
      : isList(value)
        ? value.map((group) => reader.items(group))
        : expected("the two sides of a cut", value);
  const isTable = groups.every(
    (row) => row.length === 2 && (row[1] === "source" || row[1] === "target") && row[0] !== "source",
  );
  if (isTable)
    return cutOfSides(
      reader,
      ["source", "target"].map((side) => groups.flatMap((row) => (row[1] === side ? [row[0]] : []))),
    );
  const rows = groups.filter((group) => group.length > 0);
  const coversAll = groups.length === 2 && new Set(groups.flat().map(spelled)).size === reader.graph.nodeIds.length;
  const asEdges = () => cutOfEdges(reader, rows);
  const asSides = rows.length > 0 && groups.length <= 2 && (() => cutOfSides(reader, groups));
  const sidesFirst = (coversAll || groups.length === 1) && !reader.mentions(/ - |->|→|\[\s*\(|edge/i);
  return sidesFirst ? reader.either(asSides, asEdges) : reader.either(asEdges, asSides);
}

/** The sides or the edges across, with or without the capacity and a count. */
export function readCut(reader: Reader, value: Printed): [number, string[][]] {
  const [figures, rest] = reader.figures(value, reader.choose([0, 1, 2]));
  const [first] = reader.items(value);
  if (figures.length > 0 && reader.items(value).length === 1) expected("a cut", value);
  // A number on a line of its own is more likely a total than a side.
  if (figures.length === 0 && isNumeric(first) && !(isWords(value) && value.length > 1)) {
    if (reader.isLabelled(first, TOTAL_LABEL)) expected("a cut", value);
    reader.unusual();
  }
  const { sides, listed, count } = cutOf(reader, rest);
  const [total, counted] = reader.totalAndCount(figures);
  if (counted !== undefined) reader.count(counted, count, listed === undefined ? "nodes" : "edges");
  const side = new Uint8Array(reader.graph.nodeIds.length);
  for (const id of sides[0]) side[findNode(reader.graph, id)] = 1;
  const { capacity } = cutAround(problemOf(reader), side);
  if (listed !== undefined && listed > capacity)
    reader.faults.push({
      rule: "cut-not-minimum",
      message: `The listed edges add up to ${listed}, but not all of them need to be cut.`,
    });
  return [total === undefined ? capacity : reader.number(total), sides];
}
