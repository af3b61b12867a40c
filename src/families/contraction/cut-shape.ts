import { blankMarks, defineShape, NUMBER } from "../../contracts/result-shape.ts";
import { isList, type Printed } from "../../formats/printed/literal.ts";
import { isWords } from "../../formats/printed/printed.ts";
import { expected, isNumeric, type Reader } from "../../formats/printed/reader.ts";
import { incidence } from "../../graph/adjacency.ts";
import { findNode, pairKey } from "../../graph/graph.ts";
import type { Weight } from "../../graph/weights.ts";
import { listedSides, sideOf } from "./checks/cut.ts";
import { crosses, cutEdges, cutTotal, readCutProblem, type CutProblem } from "./model/cut.ts";

type Rows = readonly (readonly Printed[])[];

function withRest({ graph }: Reader, ids: readonly string[]): string[][] {
  const listed = new Set(ids);
  return [[...ids], graph.nodeIds.filter((id) => !listed.has(id))];
}

/** Both sides, or one of them alone. */
function fromSides(reader: Reader, rows: Rows): string[][] {
  const lists = rows.map((row) => row.map((node) => reader.id(node)));
  if (lists.some((list) => new Set(list).size < list.length)) expected("each node once", rows);
  if (lists.length === 2) return lists;
  reader.notes.add("All other nodes are taken as the other side.");
  return withRest(reader, lists[0]);
}

/** A row for each node, with one of two marks. */
function fromMarks(reader: Reader, rows: Rows): string[][] {
  const marks = [...new Set(rows.map(([, mark]) => mark))];
  reader.account(rows.map(([, mark]) => mark));
  return marks.map((mark) => rows.flatMap((row) => (row[1] === mark ? [reader.id(row[0])] : [])));
}

/** The edges to cut, perhaps with their weights. They must be just the edges around one side. */
function fromEdges(reader: Reader, problem: CutProblem, rows: Rows): string[][] {
  const { graph, weights } = problem;
  const { offsets, heads, edges } = incidence(graph);
  const ends = rows.map((row) => row.slice(0, 2).map((node) => findNode(graph, reader.id(node))));
  if (ends.flat().includes(-1)) expected("the edges of a cut", rows);
  const listed = new Set(ends.map(([u, v]) => pairKey(graph, u, v)));
  const reached = new Set([ends[0][0]]);
  for (const u of reached) {
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++)
      if (weights[edges[arc]] < Infinity && !listed.has(pairKey(graph, u, heads[arc]))) reached.add(heads[arc]);
  }
  const ids = Array.from(reached, (node) => graph.nodeIds[node]);
  const keyOf = (edge: number) => pairKey(graph, graph.sources[edge], graph.targets[edge]);
  const cut = cutEdges(problem, sideOf(problem, ids));
  if (new Set(cut.map(keyOf)).size !== listed.size) expected("the edges of a cut", rows);
  rows.forEach((row, at) => {
    const [[u, v], weight] = [ends[at], row.length > 2 ? reader.number(row[2]) : undefined];
    if (weight !== undefined && !cut.some((edge) => keyOf(edge) === pairKey(graph, u, v) && weights[edge] === weight))
      expected("an edge and its weight", row);
  });
  reader.notes.add("These are taken as the edges to cut.");
  return withRest(reader, ids);
}

function readSides(reader: Reader, problem: CutProblem, value: Printed): string[][] {
  const count = reader.graph.nodeIds.length;
  const isFlat = typeof value === "string" || isWords(value);
  const rows = isFlat
    ? [reader.items(value)]
    : isList(value)
      ? value.map((row) => reader.items(row))
      : reader.rows(value);
  if (rows.length === 0 || rows[0].length === 0) expected("a cut", value);
  const areMarks = (marks: readonly Printed[]) => marks.length === count && new Set(marks).size === 2;
  const isTable = rows.every((row) => row.length === 2) && areMarks(rows.map((row) => row[1]));
  const isArray = isFlat && count > 2 && areMarks(rows[0]);
  if (isArray)
    return fromMarks(
      reader,
      reader.arrayOrder().map((id, at) => [id, rows[0][at]]),
    );
  const asSides = rows.length <= 2 && (() => fromSides(reader, rows));
  const asEdges = rows.every((row) => row.length === 2 || row.length === 3) && (() => fromEdges(reader, problem, rows));
  const sidesFirst = rows.flat().length === count || (isFlat && !reader.mentions(/-|–|\[\s*\(|edge/i));
  return reader.either(
    sidesFirst && asSides,
    isTable && (() => fromMarks(reader, rows)),
    asEdges,
    !sidesFirst && asSides,
  );
}

function readCut(reader: Reader, value: Printed): [number, string[][]] {
  const problem = readCutProblem(reader.graph, reader.args.weight as Weight);
  if (isNumeric(value)) expected("a cut", value);
  const [[total], rest] = reader.figures(value, reader.choose([1, 0]));
  const sides = readSides(reader, problem, rest);
  return [total === undefined ? cutTotal(problem, sideOf(problem, sides[0])).value : reader.number(total), sides];
}

export const CUT = defineShape<[number, string[][]]>({
  id: "cut",
  label: "a cut",
  plainly: "“Total:” and the weight, then each side of the cut on a line of its own",
  mayTie: true,
  holds: [NUMBER.id],
  rows: ([, sides], name) => [["node", "side"], ...sides.flatMap((side, at) => side.map((node) => [name(node), at]))],
  total: ([weight]) => weight,
  read: readCut,
  mark(answer, graph, { weight }) {
    const problem = readCutProblem(graph, weight as Weight);
    const nodes = sideOf(problem, listedSides(answer)?.[0] ?? []);
    const edges = blankMarks(graph).edges.map((_, edge) => Number(crosses(problem, nodes, edge)));
    return { nodes, edges, legend: "Cut", nodeRole: "settled" };
  },
});
