/** A flow in NetworkX's shape, flow[u][v] or flow[u][v][key], read straight from the solver's array. */
import { outgoing, type Adjacency } from "../../../graph/adjacency.ts";
import { edgeKeys, findNode, type Graph } from "../../../graph/graph.ts";

type Amount = number | ReadonlyMap<string | number, number>;
/** `flow.get(u).get(v)` is the amount from u to v. On a multigraph it is a map from each edge's key to its amount. */
export type Flow = ReadonlyMap<string, ReadonlyMap<string, Amount>>;

/** A map whose entries lie at the places 0 .. size - 1. */
export abstract class PlacedMap<T> implements ReadonlyMap<string, T> {
  abstract readonly size: number;
  protected abstract idAt(place: number): string;
  protected abstract valueAt(place: number): T;
  /** -1 if the id is missing. */
  protected abstract placeOf(id: string): number;

  has(id: string): boolean {
    return this.placeOf(id) >= 0;
  }

  get(id: string): T | undefined {
    const place = this.placeOf(id);
    return place < 0 ? undefined : this.valueAt(place);
  }

  forEach(visit: (value: T, id: string, map: ReadonlyMap<string, T>) => void, thisArg?: unknown): void {
    for (let at = 0, { size } = this; at < size; at++) visit.call(thisArg, this.valueAt(at), this.idAt(at), this);
  }

  keys(): MapIterator<string> {
    return this.list((place) => this.idAt(place));
  }

  values(): MapIterator<T> {
    return this.list((place) => this.valueAt(place));
  }

  entries(): MapIterator<[string, T]> {
    return this.list((place): [string, T] => [this.idAt(place), this.valueAt(place)]);
  }

  [Symbol.iterator](): MapIterator<[string, T]> {
    return this.entries();
  }

  [Symbol.for("nodejs.util.inspect.custom")](): Map<string, T> {
    return new Map(this);
  }

  private list<Item>(itemAt: (place: number) => Item): MapIterator<Item> {
    const items: Item[] = [];
    for (let at = 0, { size } = this; at < size; at++) items.push(itemAt(at));
    return items.values();
  }
}

interface Source extends Adjacency {
  readonly graph: Graph;
  readonly flow: Float64Array;
}

/** A node with more edges than this gets a real map, so that looking one up takes constant time. */
const MOST_SCANNED = 32;

function amountAt({ graph, flow, edges }: Source, node: number, at: number): number {
  const edge = edges[at];
  return graph.directed ? flow[edge] : Math.max(0, graph.sources[edge] === node ? flow[edge] : -flow[edge]);
}

class RowView extends PlacedMap<number> {
  readonly #source: Source;
  readonly #node: number;
  readonly #first: number;

  constructor(source: Source, node: number) {
    super();
    this.#source = source;
    this.#node = node;
    this.#first = source.offsets[node];
  }

  get size(): number {
    return this.#source.offsets[this.#node + 1] - this.#first;
  }

  protected idAt(place: number): string {
    return this.#source.graph.nodeIds[this.#source.heads[this.#first + place]];
  }

  protected valueAt(place: number): number {
    return amountAt(this.#source, this.#node, this.#first + place);
  }

  protected placeOf(id: string): number {
    let place = this.size - 1;
    while (place >= 0 && this.idAt(place) !== id) place--;
    return place;
  }
}

function rowOf(source: Source, node: number): ReadonlyMap<string, Amount> {
  const { graph, offsets, heads, edges } = source;
  if (!graph.multigraph) {
    const view = new RowView(source, node);
    return view.size > MOST_SCANNED ? new Map(view) : view;
  }
  const keys = edgeKeys(graph);
  const row = new Map<string, Map<string | number, number>>();
  for (let at = offsets[node]; at < offsets[node + 1]; at++) {
    const id = graph.nodeIds[heads[at]];
    row.set(id, (row.get(id) ?? new Map()).set(keys[edges[at]], amountAt(source, node, at)));
  }
  return row;
}

export class FlowView extends PlacedMap<ReadonlyMap<string, Amount>> {
  readonly #source: Source;
  readonly #rows: (ReadonlyMap<string, Amount> | undefined)[];

  /** `flow` is by edge, and negative where it runs from an undirected edge's target to its source. */
  constructor(graph: Graph, flow: Float64Array) {
    super();
    this.#source = { graph, flow, ...outgoing(graph) };
    this.#rows = new Array<undefined>(graph.nodeIds.length);
  }

  /** The amounts by edge, if `given` is a view of a flow on this very graph. */
  static byEdge(given: unknown, graph: Graph): Float64Array | undefined {
    return given instanceof FlowView && given.#source.graph === graph ? given.#source.flow : undefined;
  }

  get size(): number {
    return this.#rows.length;
  }

  protected idAt(node: number): string {
    return this.#source.graph.nodeIds[node];
  }

  protected valueAt(node: number): ReadonlyMap<string, Amount> {
    return (this.#rows[node] ??= rowOf(this.#source, node));
  }

  protected placeOf(id: string): number {
    return findNode(this.#source.graph, id);
  }
}
