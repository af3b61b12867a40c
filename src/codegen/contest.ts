/** A call as a programming contest would pose it: numbered nodes, plain numbers, and an output that has no ties. */
import { addExactly, multiplyExactly, subtractExactly } from "../graph/decimals.ts";
import { EdgewiseError } from "../graph/errors.ts";
import { edgeKeys, findNode, nodeAttribute, type Graph } from "../graph/graph.ts";
import { nodeName } from "../graph/names.ts";
import type { NodeLink } from "../graph/node-link.ts";
import { getOwn, listOf, type Value } from "../graph/values.ts";
import { plainGraph, withoutParallels, type PlainGraph } from "./plain-graph.ts";
import type { CodeSubject } from "./subject.ts";

export interface Contest {
  readonly input: string;
  readonly output: string;
  /** What the lines of both mean. */
  readonly notes: string[];
}

type Line = readonly (string | number)[];
type ByNode<T> = Readonly<Record<string, T>>;
type Described = readonly [meaning: string, lines: readonly Line[]];

const LEAST_UNLIMITED = 1e9;
const MOST_LISTED_NAMES = 30;
const sum = (values: readonly number[]) => values.reduce(addExactly, 0);

/** Nodes that are already numbered from 0 or 1 keep their numbers. */
function numbering(graph: Graph): { numbers: number[]; note: string } {
  const { nodeIds } = graph;
  const first = nodeIds.includes("0") ? 0 : 1;
  if (nodeIds.every((id) => /^(0|[1-9]\d*)$/.test(id) && Number(id) < nodeIds.length + first)) {
    return { numbers: nodeIds.map(Number), note: `Nodes keep their numbers, from ${first}.` };
  }
  const names = nodeIds.map((_, node) => `${node + 1} = ${nodeName(graph, node)}`);
  return { numbers: nodeIds.map((_, node) => node + 1), note: `Nodes: ${listOf(names, MOST_LISTED_NAMES)}.` };
}

function flowTotals({ graph, args }: CodeSubject, plain: PlainGraph, flow: Value): Described {
  const amounts = plain.edges.map(({ edge, from, to }) => {
    const amount = (flow as ByNode<ByNode<number | ByNode<number>>>)[graph.nodeIds[from]][graph.nodeIds[to]];
    return typeof amount === "number" ? amount : amount[edgeKeys(graph)[edge]];
  });
  const cost = sum(plain.edges.map(({ weight = 0 }, at) => multiplyExactly(weight, amounts[at])));
  if (args.target === undefined) return ["the least cost", [[cost]]];
  const through = (end: "from" | "to") =>
    sum(amounts.filter((_, at) => graph.nodeIds[plain.edges[at][end]] === args.target));
  return ["the maximum flow and its least cost", [[subtractExactly(through("to"), through("from")), cost]]];
}

function outputOf(subject: CodeSubject, plain: PlainGraph, ids: string[], numberOf: (id: string) => number): Described {
  const { graph, shape, result, failure } = subject;
  if (failure) return [`the reason why there is no answer. ${failure.message}`, [[failure.code]]];
  if (result === undefined) throw new EdgewiseError("TooLarge", "The expected output is too large to work out.");
  const row = (distances: unknown) => ids.map((id) => getOwn(distances as ByNode<number>, id) ?? "INF");
  const weightOfPairs = (partners: ReadonlyMap<string, string>) => {
    const joins = (from: number, to: number) => partners.get(graph.nodeIds[from]) === graph.nodeIds[to];
    const { edges } = withoutParallels(plain, graph, "");
    const used = edges.filter(({ from, to }) => joins(from, to) || (!plain.directed && joins(to, from)));
    return sum(used.map(({ weight = 1 }) => weight));
  };
  const list = result as readonly Value[];
  switch (shape) {
    case "distances":
      return ["each node's distance, or INF", [row(result)]];
    case "distanceMatrix":
      return [
        "a row of distances from each node, with INF for no path",
        ids.map((id) => row(getOwn(result as ByNode<Value>, id))),
      ];
    case "distanceAndPath":
      return ["the distance", [[list[0] as number]]];
    case "path": {
      const path = result as string[];
      return ["the length of the path", [[weightOfPairs(new Map(path.slice(1).map((id, at) => [path[at], id])))]]];
    }
    case "paths":
      return ["the number of shortest paths", [[list.length]]];
    case "valueAndFlow":
      return [subject.args.target === undefined ? "the least cost" : "the maximum flow", [[list[0] as number]]];
    case "flow":
      return flowTotals(subject, plain, result);
    case "matching":
      return ["the least total weight", [[weightOfPairs(new Map(Object.entries(result as ByNode<string>)))]]];
    case "graph": {
      const { nodes, edges } = result as NodeLink;
      const ends = edges.map(({ source, target }) => [numberOf(source), numberOf(target)]);
      if (!graph.directed) for (const pair of ends) pair.sort((a, b) => a - b);
      ends.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
      return ["the numbers of nodes and edges left, then the edges in order", [[nodes.length, edges.length], ...ends]];
    }
    default:
      throw new Error(`${subject.name} has no contest form.`);
  }
}

function questionOf(
  { graph, args, top, groups }: CodeSubject,
  ids: string[],
  numberOf: (id: string) => number,
): Described[] {
  const { source, sources, target, cutoff, demand } = args;
  const counted = (some: readonly string[]) => [some.length, ...some.map(numberOf)];
  const ends = [source, target].flatMap((id) => (id === undefined ? [] : [numberOf(id)]));
  const endNames = [source !== undefined && "the source", target !== undefined && "the target"].filter(Boolean);
  const demandAt = (id: string) => Number(nodeAttribute(graph, findNode(graph, id), demand ?? "") ?? 0);
  const parts: (Described | false | undefined)[] = [
    sources && ["the number of sources, followed by them", [counted(sources)]],
    ends.length > 0 && [endNames.join(" and "), [ends]],
    cutoff !== undefined && ["the cutoff", [[cutoff]]],
    demand !== undefined && ["each node's demand, negative for a supply", [ids.map(demandAt)]],
    top && ["the size of the top side, followed by its nodes", [counted(graph.nodeIds.filter((_, node) => top[node]))]],
    groups && [
      "the number of groups; for each group its size and its nodes, which merge into the first",
      [[groups.length], ...groups.map((group) => counted(group.map((node) => graph.nodeIds[node])))],
    ],
  ];
  return parts.filter((part) => !!part);
}

export function writeContest(subject: CodeSubject): Contest {
  const { graph } = subject;
  const plain = plainGraph(subject);
  const { numbers, note } = numbering(graph);
  const numberOf = (id: string) => numbers[findNode(graph, id)];
  const ids = graph.nodeIds.toSorted((a, b) => numberOf(a) - numberOf(b));
  const roles = (["lower", "capacity", "weight"] as const).filter((role) => plain.edges[0]?.[role] !== undefined);
  const question = questionOf(subject, ids, numberOf);
  const amounts = plain.edges.flatMap(({ capacity = 0, lower = 0 }) => [capacity < Infinity ? capacity : 0, lower]);
  const demands = subject.args.demand === undefined ? [] : question[0][1][0].map((each) => Math.abs(Number(each)));
  const unlimited = Math.max(LEAST_UNLIMITED, Math.ceil(sum([...amounts, ...demands])) + 1);
  const edges = plain.edges.map((edge) => [
    numbers[edge.from],
    numbers[edge.to],
    ...roles.map((role) => (edge[role] === Infinity ? unlimited : (edge[role] ?? 0))),
  ]);
  const [meaning, output] = outputOf(subject, plain, ids, numberOf);
  const text = (lines: readonly Line[]) => lines.map((line) => `${line.join(" ")}\n`).join("");
  const layout = [
    `m ${plain.directed ? "" : "un"}directed edges as “${["u", "v", ...roles].join(" ")}”`,
    ...question.map(([what]) => what),
  ];
  return {
    input: text([[ids.length, edges.length], ...edges, ...question.flatMap(([, lines]) => lines)]),
    output: text(output),
    notes: [
      `Input: “n m”; ${layout.join("; ")}.`,
      `Output: ${meaning.replace(/\.$/, "")}.`,
      note,
      ...plain.notes,
      ...(plain.edges.some(({ capacity }) => capacity === Infinity)
        ? [`A capacity of ${unlimited} means no limit.`]
        : []),
    ],
  };
}
