/** Reads flows and cuts into NetworkX's shapes. */
import { isList, type Printed } from "../../formats/printed/literal.ts";
import { isWords } from "../../formats/printed/printed.ts";
import {
  expected,
  isNumeric,
  newTable,
  putOnce,
  spelled,
  splitTotal,
  type Reader,
  type Table,
} from "../../formats/printed/reader.ts";
import { invalid } from "../../formats/text/invalid.ts";
import { edgesBetween, outgoing } from "../../graph/adjacency.ts";
import { edgeKeys, findNode, type Graph } from "../../graph/graph.ts";
import { readProblem, type FlowSpec } from "./model/problem.ts";
import { cutAround } from "./model/totals.ts";

type Flow = Table<Table<number | Table<number>>>;

function edgesJoining(graph: Graph, from: string, to: string): number[] {
  const [u, v] = [findNode(graph, from), findNode(graph, to)];
  return u < 0 || v < 0 ? [] : edgesBetween(graph, u, v);
}

function byEdge(reader: Reader, value: Printed): Printed[][] | undefined {
  const { nodeIds, sources, targets } = reader.graph;
  if (!isWords(value) || value.length !== sources.length || !value.every(isNumeric)) return undefined;
  reader.notes.add("The values are taken in the order of the edges.");
  return value.map((amount, edge) => [nodeIds[sources[edge]], nodeIds[targets[edge]], amount]);
}

/** A row is two nodes, a key if edges are parallel, and an amount such as 3 or 3/5. */
export function readFlow(reader: Reader, value: Printed): Flow {
  const { graph } = reader;
  const given = newTable<Table<{ key?: string; amount: number }[]>>();
  for (const row of reader.grid(value) ?? byEdge(reader, value) ?? reader.rows(value)) {
    // A node that sends nothing: "t": {}.
    if (row.length === 1 && reader.isNode(row[0]) && !isList(value) && typeof value !== "string") continue;
    if (row.length !== 3 && (row.length !== 4 || !graph.multigraph)) expected("two nodes and a flow", row);
    const amount = reader.number(spelled(row[row.length - 1]).replace(/\/.*/, ""));
    const key = row.length === 4 ? spelled(row[2]) : undefined;
    ((given[reader.id(row[0])] ??= newTable())[reader.id(row[1])] ??= []).push({ key, amount });
  }
  const flow: Flow = newTable();
  for (const u in given) {
    flow[u] = newTable();
    for (const [v, parts] of Object.entries(given[u])) {
      const [{ key, amount }] = parts;
      if (graph.directed && amount < 0 && given[v]?.[u]?.[0].amount === -amount) {
        reader.notes.add("A negative flow is taken to mirror the flow the other way.");
      } else if (parts.length === 1 && key === undefined) flow[u][v] = amount;
      else {
        const parallels = key === undefined ? edgesJoining(graph, u, v) : [];
        if (key === undefined && parts.length > parallels.length) invalid(`The answer lists ${u} → ${v} twice.`);
        const keyed = (flow[u][v] = newTable<number>());
        parts.forEach((part, at) =>
          putOnce(keyed, part.key ?? String(edgeKeys(graph)[parallels[at]]), part.amount, `${u} → ${v}`),
        );
      }
    }
  }
  return flow;
}

export function readValueAndFlow(reader: Reader, value: Printed): [number, Flow] {
  const [total, rest] = splitTotal(value);
  return [reader.number(total ?? expected("a total and a flow", value)), readFlow(reader, rest)];
}

/** The nodes that the source can still reach without these edges. */
function sideBehind({ graph, args }: Reader, cut: readonly string[][]): string[] {
  const removed = new Set(cut.flatMap(([u, v]) => edgesJoining(graph, u, v)));
  const { offsets, heads, edges } = outgoing(graph);
  const reached = new Set([findNode(graph, args.source as string)]);
  for (const u of reached)
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) if (!removed.has(edges[arc])) reached.add(heads[arc]);
  return Array.from(reached, (node) => graph.nodeIds[node]);
}

function readSides(reader: Reader, value: Printed): string[][] {
  const { graph } = reader;
  if (!isList(value)) return expected("the two sides of a cut", value);
  const groups = isWords(value) ? [value] : value.map((group) => reader.items(group));
  if (groups.every((row) => row.length === 2 && (row[1] === "source" || row[1] === "target") && row[0] !== "source"))
    return ["source", "target"].map((side) => groups.flatMap((row) => (row[1] === side ? [reader.id(row[0])] : [])));
  const lists = groups.map((group) => group.map((node) => reader.id(node)));
  const areEdges = lists.every((list) => list.length === 2 && edgesJoining(graph, list[0], list[1]).length > 0);
  const coverAll = new Set(lists.flat()).size === graph.nodeIds.length;
  if (lists.length === 2 && (coverAll || !areEdges)) return lists;
  const listsEdges = areEdges && !isWords(value);
  if (!listsEdges && lists.length !== 1) expected("the two sides of a cut", value);
  reader.notes.add(
    listsEdges ? "These are taken as the edges to cut." : "All other nodes are taken as the other side.",
  );
  const near = new Set(listsEdges ? sideBehind(reader, lists) : lists[0]);
  return [[...near], graph.nodeIds.filter((id) => !near.has(id))];
}

function capacityAround({ graph, args }: Reader, ids: readonly string[]): number {
  const side = new Uint8Array(graph.nodeIds.length);
  for (const id of ids) side[findNode(graph, id)] = 1;
  return cutAround(readProblem(graph, "maximum", args as FlowSpec), side).capacity;
}

/** Both sides, the source's side alone, or the edges across; with or without the capacity. */
export function readCut(reader: Reader, value: Printed): [number, string[][]] {
  const [total, rest] = splitTotal(value);
  const sides = readSides(reader, rest);
  return [total === undefined ? capacityAround(reader, sides[0]) : reader.number(total), sides];
}
