import { hasParallelEdges } from "./adjacency.ts";
import { packColumn, type Column } from "./columns.ts";
import { EdgewiseError } from "./errors.ts";
import type { Graph } from "./graph.ts";
import { readEdge, readNode, refuseInput, requireList, type GivenGraph, type GraphKind } from "./input.ts";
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

/**
 * Makes a graph, from lists or from what `toNodeLink` gives. Nodes that only the edges name are added.
 * @example createGraph({ directed: true, edges: [["a", "b", 3], ["b", "c", { weight: 1, capacity: 5 }]] })
 */
export function createGraph(input: GivenGraph = {}): Graph {
  if (!isRecord(input as unknown)) refuseInput("The argument of createGraph", input, "{ nodes, edges }");
  if (!input.edges && "links" in input) {
    throw new EdgewiseError("InvalidArgument", 'Call the edges "edges", not "links", or give the JSON to readGraph.');
  }
  const builder = new GraphBuilder();
  for (const given of requireList(input.nodes ?? [], "nodes")) {
    const [id, attributes] = readNode(given);
    builder.addNode(String(id), attributes);
  }
  for (const given of requireList(input.edges ?? [], "edges")) {
    const [from, to, data] = readEdge(given, builder.edgeCount);
    const source = String(from);
    const target = String(to);
    const edge = builder.addEdge(builder.addNode(source), builder.addNode(target));
    if (typeof data === "number") builder.edgeValues.set(edge, "weight", data);
    else if (isRecord(data ?? {})) builder.edgeValues.setAll(edge, data as Attributes | undefined);
    else {
      const message = `The edge from ${source} to ${target} has ${quoteGiven(data)}, not a number or attributes.`;
      throw new EdgewiseError("InvalidWeight", message, { edge: { source, target, index: edge } });
    }
  }
  return builder.build({ ...input, attributes: { ...input.graph, ...input.attributes } });
}
