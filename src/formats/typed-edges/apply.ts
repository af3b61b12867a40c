import { hasParallelEdges } from "../../graph/adjacency.ts";
import { cellOf, packColumn, type Column, type Columns } from "../../graph/columns.ts";
import { findNode, type Graph } from "../../graph/graph.ts";
import { diffSequence } from "../../graph/patch.ts";
import { bareAttribute, givesTwice, pairEdges, typedValues, type TypedEdge } from "./pairing.ts";
import { parseStatements, type LineProblem, type PlacedStatement } from "./parse.ts";
import { fitsLine, nodesByLabel, SHOWN_NODE_ATTRIBUTES, shownEdgeAttributes } from "./shown.ts";
import type { Scalar } from "./words.ts";

export interface EdgeListResult {
  readonly graph: Graph;
  /** The lines that were left out, in order. */
  readonly problems: readonly LineProblem[];
}

type Typed = ReadonlyMap<string, Scalar> | undefined;

/** The old sequence wherever the new one equals it, so that an edit shares what it did not touch. */
const shared = <T extends Column | Int32Array>(old: T | undefined, made: T): T =>
  old && !diffSequence(old, made) ? old : made;

/** Each row has what was typed for it, and whatever its old row (-1 for none) held that the text does not show. */
function retype(old: Columns, shown: readonly string[], oldRows: readonly number[], typed: readonly Typed[]): Columns {
  const names = new Set([...old.keys(), ...typed.flatMap((values) => [...(values?.keys() ?? [])])]);
  const columns = new Map<string, Column>();
  for (const name of names) {
    const [before, isShown] = [old.get(name), shown.includes(name)];
    const cells = oldRows.map((oldRow, row) => {
      if (typed[row]?.has(name)) return typed[row].get(name);
      const value = cellOf(before, oldRow);
      return isShown && fitsLine(value) ? undefined : value;
    });
    const column = packColumn(cells, cells.length);
    if (column) columns.set(name, shared(before, column));
  }
  return columns.size === old.size && [...columns].every(([name, column]) => old.get(name) === column) ? old : columns;
}

/** Any arrow makes the graph directed; failing that `--` makes it undirected; plain lines leave it as it is. */
function isDirected(graph: Graph, statements: readonly PlacedStatement[]): boolean {
  const arrows = new Set(statements.flatMap((statement) => statement.arrows));
  return arrows.has("->") || arrows.has("<-") || arrows.has("<->") || (graph.directed && !arrows.has("--"));
}

function readStatements(graph: Graph, statements: readonly PlacedStatement[], directed: boolean) {
  const added = new Map<string, number>();
  const nodeValues = new Map<number, Typed>();
  const edges: TypedEdge[] = [];
  const nodeNamed = (name: string) => {
    const old = nodesByLabel(graph).get(name) ?? findNode(graph, name);
    if (old < 0 && !added.has(name)) added.set(name, graph.nodeIds.length + added.size);
    const node = added.get(name) ?? old;
    if (!nodeValues.has(node)) nodeValues.set(node, undefined);
    return node;
  };
  for (const statement of statements) {
    const nodes = statement.names.map(nodeNamed);
    if (nodes.length === 1)
      nodeValues.set(nodes[0], new Map([...(nodeValues.get(nodes[0]) ?? []), ...statement.values]));
    statement.arrows.forEach((arrow, at) => {
      const [source, target] = arrow === "<-" ? [nodes[at + 1], nodes[at]] : [nodes[at], nodes[at + 1]];
      edges.push({ source, target, statement });
      const bothWays = directed && (arrow === "<->" || arrow === "--") && source !== target;
      if (bothWays) edges.push({ source: target, target: source, statement });
    });
  }
  return { ids: graph.nodeIds.concat([...added.keys()]), nodeValues, edges };
}

/** A repeated line makes a multigraph, often for one keystroke only, so taking away the last repeat undoes that. */
function isMultigraph(before: Graph, after: Graph): boolean {
  return hasParallelEdges(after) || (before.multigraph && (after.edgeColumns.has("key") || !hasParallelEdges(before)));
}

function rebuild(graph: Graph, statements: readonly PlacedStatement[], weight: string): Graph {
  const directed = isDirected(graph, statements);
  const { ids, nodeValues, edges } = readStatements(graph, statements, directed);
  const nodes = [...ids.keys()].filter((node) => nodeValues.has(node));
  const renumbered = new Int32Array(ids.length);
  nodes.forEach((node, index) => (renumbered[node] = index));
  const paired = pairEdges(graph, edges, weight);
  let { nextEdgeId } = graph;

  const nodeIds = nodes.map((node) => ids[node]);
  const sources = Int32Array.from(edges, ({ source }) => renumbered[source]);
  const targets = Int32Array.from(edges, ({ target }) => renumbered[target]);
  const edgeIds = paired.map((edge) => (edge < 0 ? nextEdgeId++ : graph.edgeIds[edge]));
  const typedNodes = nodes.map((node) => nodeValues.get(node));
  const typedEdges = edges.map(({ statement }) => typedValues(statement, weight));
  const made: Graph = {
    ...graph,
    directed,
    nodeIds: shared(graph.nodeIds, nodeIds),
    nodeColumns: retype(graph.nodeColumns, SHOWN_NODE_ATTRIBUTES, nodes, typedNodes),
    sources: shared(graph.sources, sources),
    targets: shared(graph.targets, targets),
    edgeIds: shared(graph.edgeIds, edgeIds),
    nextEdgeId,
    edgeColumns: retype(graph.edgeColumns, shownEdgeAttributes(graph), [...paired], typedEdges),
  };
  const unchanged = (Object.keys(made) as (keyof Graph)[]).every((part) => made[part] === graph[part]);
  return unchanged ? graph : { ...made, multigraph: isMultigraph(graph, made) };
}

/** The lines that count, those that do not, and the attribute that a bare number sets. */
export function sortLines(graph: Graph, text: string) {
  const { statements: parsed, problems } = parseStatements(text);
  // Only a named attribute can take the bare numbers from the obvious one.
  const named = parsed.some(({ values }) => values.size > 0);
  const weight = bareAttribute(graph, named ? readStatements(graph, parsed, isDirected(graph, parsed)).edges : []);
  const statements = parsed.filter((statement) => {
    if (!givesTwice(statement, weight)) return true;
    problems.push({ line: statement.line, column: 1, message: "This line gives the weight twice." });
    return false;
  });
  return { statements, problems: problems.sort((a, b) => a.line - b.line), weight };
}

/**
 * The graph that the readable lines describe. Nodes and edges that `graph` already has keep their ids and the
 * attributes that the text does not show. Nodes keep their order; edges follow the lines. Text that changes nothing
 * gives `graph` itself.
 */
export function applyEdgeList(graph: Graph, text: string): EdgeListResult {
  const { statements, problems, weight } = sortLines(graph, text);
  return { graph: rebuild(graph, statements, weight), problems };
}
