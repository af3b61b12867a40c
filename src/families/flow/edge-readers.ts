/** Reads the amount on each edge into NetworkX's shape. */
import { isList, type Printed } from "../../formats/printed/literal.ts";
import { isSameNumber } from "../../formats/printed/numbers.ts";
import { isWords } from "../../formats/printed/printed.ts";
import {
  expected,
  isNumeric,
  newTable,
  putOnce,
  spelled,
  type Reader,
  type Table,
} from "../../formats/printed/reader.ts";
import { invalid } from "../../formats/text/invalid.ts";
import { parseNumber } from "../../formats/text/numbers.ts";
import { edgesBetween } from "../../graph/adjacency.ts";
import { exactSum } from "../../graph/exact/totals.ts";
import { edgeKeys, findNode, type Graph } from "../../graph/graph.ts";
import { readProblem, type FlowProblem, type FlowSpec } from "./model/problem.ts";
import { capacityFrom, share } from "./parallel-edges.ts";
import { asPaths } from "./path-readers.ts";

export type Flow = Table<Table<number | Table<number>>>;

/** A printed row, with the edges that it is about. */
interface Line {
  readonly from: string;
  readonly to: string;
  readonly cells: readonly string[];
  edges: readonly number[];
}

export const problemOf = ({ graph, args }: Reader): FlowProblem =>
  readProblem(
    graph,
    "demand" in args ? "demands" : "weight" in args ? "cheapest-maximum" : "maximum",
    args as FlowSpec,
  );

export function edgesJoining(graph: Graph, from: string, to: string): number[] {
  const [u, v] = [findNode(graph, from), findNode(graph, to)];
  return u < 0 || v < 0 ? [] : edgesBetween(graph, u, v);
}

export const capacityOf = (problem: FlowProblem, from: string, edges: readonly number[]): number =>
  exactSum(edges.map((edge) => capacityFrom(problem, findNode(problem.graph, from), edge)));

function byEdge(reader: Reader, amounts: readonly string[]): Line[] {
  const { nodeIds, sources, targets } = reader.graph;
  // So few numbers are more likely totals, or one row.
  if (amounts.length < 3 || (amounts.length === 3 && edgesJoining(reader.graph, amounts[0], amounts[1]).length > 0))
    reader.unusual();
  reader.notes.add("The values are taken in the order of the edges.");
  return amounts.map((amount, edge) => ({
    from: nodeIds[sources[edge]],
    to: nodeIds[targets[edge]],
    cells: [amount],
    edges: [edge],
  }));
}

/** Parallel edges have a key each, or a row each in the graph's order, or share their rows. */
function linesOf(reader: Reader, rows: readonly Printed[][]): Line[] {
  const { graph } = reader;
  const lines = rows.map((row): Line => {
    if (row.length < 3) expected("two nodes and a flow", row);
    const [from, to] = [reader.id(row[0]), reader.id(row[1])];
    return { from, to, cells: row.slice(2).map(spelled), edges: edgesJoining(graph, from, to) };
  });
  const keyed = ({ edges, cells }: Line) => edges.filter((edge) => String(edgeKeys(graph)[edge]) === cells[0]);
  const wide = graph.multigraph ? lines.filter(({ cells }) => cells.length === 2) : [];
  if (wide.length > 0 && wide.every((line) => keyed(line).length > 0) && reader.choose([true, false])) {
    for (const { cells } of wide) reader.account(cells[0]);
    return lines.map((line) =>
      line.cells.length === 2 ? { ...line, edges: keyed(line), cells: line.cells.slice(1) } : line,
    );
  }
  const groups = newTable<Table<Line[]>>();
  for (const line of lines) ((groups[line.from] ??= newTable())[line.to] ??= []).push(line);
  for (const group of Object.values(groups).flatMap((row) => Object.values(row))) {
    const [{ from, to, edges }] = group;
    if (group.length > Math.max(1, edges.length)) invalid(`The answer lists ${from} → ${to} twice.`);
    const along = edges.filter((edge) => graph.nodeIds[graph.sources[edge]] === from);
    const own = [edges, along].find(({ length }) => length === group.length);
    if (own && (own === edges || groups[to]?.[from]?.length === edges.length - along.length))
      group.forEach((line, at) => (line.edges = [own[at]]));
  }
  return lines;
}

/** What else a row may show beside its flow: the name, and the value that it must have. */
type Column = readonly [name: string, valueOf: (line: Line, amount: number) => number];

function columnsOf(problem: FlowProblem): Column[] {
  const costOf = ({ edges }: Line) => problem.cost[edges[0]];
  const capacity = ({ from, edges }: Line) => capacityOf(problem, from, edges);
  const columns: Column[] = [
    ["capacity", capacity],
    ["spare capacity", (line, amount) => capacity(line) - amount],
    ["cost", costOf],
    ["cost in all", (line, amount) => costOf(line) * amount],
  ];
  return columns.slice(0, problem.goal === "maximum" ? 2 : 4);
}

/** Finds the column of the flow, as the one that leaves the others best explained, and checks those. */
function amountsOf(reader: Reader, given: readonly Line[]): number[] {
  const problem = problemOf(reader);
  const hasSlash = given.length > 0 && given.every(({ cells }) => cells[0].includes("/"));
  const lines = given.map((line) => ({ ...line, cells: line.cells.flatMap((cell) => cell.split("/")) }));
  const places = [...(lines[0]?.cells ?? [""]).keys()];
  const ragged = lines.find(
    ({ cells }) => cells.length !== places.length || cells.length > 4 || !cells.every(isNumeric),
  );
  if (ragged) expected("two nodes and a flow", [ragged.from, ragged.to, ...ragged.cells]);
  const known = lines.filter(({ edges }) => edges.length > 0);
  const misses = (flow: number, at: number, [, valueOf]: Column) =>
    known.filter((line) => !isSameNumber(parseNumber(line.cells[at]) ?? NaN, valueOf(line, Number(line.cells[flow]))))
      .length;
  const layouts = (hasSlash ? [0] : places).map((flow) => {
    const others = places
      .filter((at) => at !== flow)
      .map((at) => {
        const columns = columnsOf(problem).slice(0, hasSlash && at === 1 ? 1 : undefined);
        return columns
          .map((column) => ({ at, column, missed: misses(flow, at, column) }))
          .sort((a, b) => a.missed - b.missed)[0];
      });
    return { flow, others, missed: others.reduce((sum, { missed }) => sum + missed, 0) };
  });
  const fewest = Math.min(...layouts.map(({ missed }) => missed));
  if (!hasSlash && fewest > 0 && 2 * fewest >= known.length)
    invalid("It is not clear which number in each row is the flow.");
  const { flow, others } = reader.choose(layouts.filter(({ missed }) => missed === fewest));
  return lines.map((line) => {
    const amount = reader.number(line.cells[flow]);
    for (const {
      at,
      column: [name, valueOf],
    } of others) {
      const truth = `from ${line.from} to ${line.to} the ${name} is`;
      if (line.edges.length > 0) reader.confirm("wrong-detail", line.cells[at], valueOf(line, amount), truth);
      else if (amount <= 0 && Number(line.cells[at]) !== 0)
        reader.doubt("unchecked-number", `No edge leads from ${line.from} to ${line.to}.`);
      else reader.account(line.cells[at]);
    }
    return amount;
  });
}

function flowOf(reader: Reader, lines: readonly Line[]): Flow {
  const { graph } = reader;
  const amounts = amountsOf(reader, lines);
  const sent = newTable<Table<number>>();
  lines.forEach(({ from, to }, at) => ((sent[from] ??= newTable())[to] = exactSum([sent[from][to] ?? 0, amounts[at]])));
  const flow: Flow = newTable();
  lines.forEach(({ from, to, edges }, at) => {
    const isMirror = amounts[at] < 0 && sent[to]?.[from] === -sent[from][to];
    if (isMirror) return void reader.notes.add("A negative flow is taken to mirror the flow the other way.");
    const turns =
      amounts[at] < 0 && !graph.directed && (edges.length === 1 ? graph.multigraph || !sent[to]?.[from] : true);
    const [u, v, amount] = turns ? [to, from, -amounts[at]] : [from, to, amounts[at]];
    const row = (flow[u] ??= newTable());
    if (edges.length === 0 || !graph.multigraph) return void (row[v] = amount);
    const keyed = (row[v] ??= newTable<number>()) as Table<number>;
    if (edges.length === 1) return putOnce(keyed, String(edgeKeys(graph)[edges[0]]), amount, `${u} → ${v}`);
    reader.notes.add("Parallel edges are taken to share their flow, the cheapest first.");
    for (const [edge, part] of share(
      problemOf(reader),
      findNode(graph, u),
      edges,
      Math.abs(sent[from][to]) * (turns ? 1 : Math.sign(sent[from][to])),
    ))
      keyed[edgeKeys(graph)[edge]] = part;
  });
  return flow;
}

const AS_RESIDUAL = "The matrix is taken as the residual graph: what each edge has to spare, or can take back.";

/** The flow that leaves this matrix of spare capacities. Undefined unless it can be one, and cannot be a flow. */
function fromResidual(reader: Reader, cells: readonly Printed[][]): Printed[][] | undefined {
  const problem = problemOf(reader);
  const sent = newTable<Table<number>>();
  let isFlow = !reader.mentions(/residual/i);
  for (const [from, to, word] of cells.map((cell) => cell.map(spelled))) {
    const capacity = capacityOf(problem, from, edgesJoining(reader.graph, from, to));
    const spare = parseNumber(word) ?? NaN;
    if (!(spare >= 0 && spare + capacity < Infinity)) return undefined;
    if (spare > capacity) isFlow = false;
    (sent[from] ??= newTable())[to] = exactSum([capacity, -spare]);
  }
  const rows = cells.map(([from, to]) => [spelled(from), spelled(to)]);
  if (isFlow || rows.some(([u, v]) => sent[u][v] !== -sent[v]?.[u])) return undefined;
  reader.account(cells);
  reader.notes.add(AS_RESIDUAL);
  return rows.filter(([u, v]) => sent[u][v] > 0).map(([u, v]) => [u, v, String(sent[u][v])]);
}

/** Also gives the number of rows, which a program may print before them. */
export function readAmounts(reader: Reader, value: Printed): [flow: Flow, rows: number] {
  const words = typeof value === "string" ? [value] : value;
  const isKeyed = typeof value !== "string" && !isList(value);
  const rows = reader.rows(value);
  const paths = asPaths(reader, rows);
  if (paths && reader.choose([true, false])) return [flowOf(reader, linesOf(reader, paths())), rows.length];
  const fromGrid = (cells: Printed[][]) => linesOf(reader, fromResidual(reader, cells) ?? cells);
  const lines = reader.either(
    reader.isGrid(value) && (() => fromGrid(reader.grid(value))),
    isWords(words) && words.length === reader.graph.sources.length && (() => byEdge(reader, words)),
    // A node that sends nothing: "t": {}.
    () =>
      linesOf(
        reader,
        rows.filter((row) => !(isKeyed && row.length === 1 && reader.id(row[0]))),
      ),
  );
  if (reader.mentions(/residual/i) && !reader.notes.has(AS_RESIDUAL))
    reader.doubt("malformed", "What is left in the residual graph is not the flow.");
  return [flowOf(reader, lines), lines.length];
}
