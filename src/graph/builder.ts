import { hasParallelEdges } from "./adjacency.ts";
import { packColumn, type Column } from "./columns.ts";
import { EdgewiseError } from "./errors.ts";
import type { Graph } from "./graph.ts";
import { isRecord, quoteGiven, type Attributes, type Value } from "./values.ts";

class ColumnsBuilder {
  private readonly values = new Map<string, (Value | undefined)[]>();

  set(row: number, name: string, value: Value | undefined): void {
    let column = this.values.get(name);
    if (!column) this.values.set(name, (column = []));
    // Padding keeps the array dense, which engines handle far faster than one with holes.
    while (column.length < row) column.push(undefined);
    column[row] = value;
  }

  setAll(row: number, attributes: Attributes | undefined): void {
    if (attributes) for (const name of Object.keys(attributes)) this.set(row, name, attributes[name]);
  }

  build(length: number): Map<string, Column> {
    const columns = new Map<string, Column>();
    for (const [name, values] of this.values) {
      const column = packColumn(values, length);
      if (column) columns.set(name, column);
    }
    return columns;
  }
}

export interface GraphKind {
  readonly directed?: boolean;
  /** A graph with parallel edges is a multigraph whatever this says. */
  readonly multigraph?: boolean;
  readonly attributes?: Attributes;
}

/** Collects nodes and edges in linear time, then freezes them into a graph. */
export class GraphBuilder {
  private readonly ids: string[] = [];
  private readonly index = new Map<string, number>();
  private readonly sources: number[] = [];
  private readonly targets: number[] = [];
  readonly nodeValues = new ColumnsBuilder();
  readonly edgeValues = new ColumnsBuilder();

  get nodeCount(): number {
    return this.ids.length;
  }

  get edgeCount(): number {
    return this.sources.length;
  }

  nodeId(node: number): string {
    return this.ids[node];
  }

  /** The node's index, or -1. */
  findNode(id: string): number {
    return this.index.get(id) ?? -1;
  }

  /** Adds the node unless it is there, sets the attributes, and returns its index. */
  addNode(id: string, attributes?: Attributes): number {
    let node = this.index.get(id);
    if (node === undefined) this.index.set(id, (node = this.ids.push(id) - 1));
    this.nodeValues.setAll(node, attributes);
    return node;
  }

  /** Adds an edge between two node indices and returns its index. */
  addEdge(source: number, target: number, attributes?: Attributes): number {
    const edge = this.sources.push(source) - 1;
    this.targets.push(target);
    this.edgeValues.setAll(edge, attributes);
    return edge;
  }

  build({ directed = false, multigraph = false, attributes = {} }: GraphKind = {}): Graph {
    const graph: Graph = {
      directed,
      multigraph,
      attributes,
      nodeIds: this.ids.slice(),
      nodeColumns: this.nodeValues.build(this.nodeCount),
      sources: Int32Array.from(this.sources),
      targets: Int32Array.from(this.targets),
      edgeIds: new Int32Array(this.edgeCount).map((_, edge) => edge),
      nextEdgeId: this.edgeCount,
      edgeColumns: this.edgeValues.build(this.edgeCount),
    };
    return !multigraph && hasParallelEdges(graph) ? { ...graph, multigraph: true } : graph;
  }
}

export type NodeInput = string | readonly [id: string, attributes: Attributes];
export type EdgeInput = readonly [source: string, target: string, weightOrAttributes?: number | Attributes];

export interface GraphInput extends GraphKind {
  readonly nodes?: Iterable<NodeInput>;
  readonly edges?: Iterable<EdgeInput>;
}

const isId = (id: unknown) => typeof id === "string" || typeof id === "number" || typeof id === "bigint";

function refuseInput(what: string, given: unknown, wanted: string): never {
  throw new EdgewiseError("InvalidArgument", `${what} is ${quoteGiven(given).slice(0, 80)}. Write it as ${wanted}.`);
}

function listIn<Item>(items: Iterable<Item> | undefined, name: string): Iterable<Item> {
  if (items === undefined || items === null) return [];
  return typeof items === "object" && Symbol.iterator in items ? items : refuseInput(`"${name}"`, items, "a list");
}

/**
 * Makes a graph. Nodes that only the edges name are added.
 * @example createGraph({ directed: true, edges: [["a", "b", 3], ["b", "c", { weight: 1, capacity: 5 }]] })
 */
export function createGraph(input: GraphInput = {}): Graph {
  if (!isRecord(input as unknown)) refuseInput("The argument of createGraph", input, "{ nodes, edges }");
  const builder = new GraphBuilder();
  for (const node of listIn(input.nodes, "nodes")) {
    if (isId(node)) builder.addNode(String(node));
    else if (Array.isArray(node) && isId(node[0]) && isRecord(node[1] ?? {})) builder.addNode(String(node[0]), node[1]);
    else refuseInput("A node", node, "an id, or [id, attributes]");
  }
  for (const given of listIn(input.edges, "edges")) {
    if (!Array.isArray(given as unknown) || !isId(given[0]) || !isId(given[1])) {
      refuseInput(`Edge ${builder.edgeCount + 1}`, given, "[source, target], with a weight or attributes third");
    }
    const [source, target, data] = given;
    const edge = builder.addEdge(builder.addNode(String(source)), builder.addNode(String(target)));
    if (typeof data === "number") builder.edgeValues.set(edge, "weight", data);
    else if (isRecord(data ?? {})) builder.edgeValues.setAll(edge, data);
    else {
      const message = `The edge from ${source} to ${target} has ${quoteGiven(data)}, not a number or attributes.`;
      throw new EdgewiseError("InvalidWeight", message, { edge: { source, target, index: edge } });
    }
  }
  return builder.build({ ...input, attributes: { ...input.attributes } });
}
