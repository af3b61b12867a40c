/** Results as maps from node ids, read straight from the kernels' arrays. */
import { findNode, type Graph } from "../../../graph/graph.ts";
import type { Network } from "./network.ts";
import { nodesTo, type Tree } from "./tree.ts";

/** The distance to each node in reach. */
export type Distances = ReadonlyMap<string, number>;
/** A shortest path to each node in reach, made when it is asked for. */
export type Paths = ReadonlyMap<string, string[]>;

/** Making the item in a getter, which a loop reads only after `done`, lets the engine allocate neither of them. */
class NodeResult<Item> {
  declare readonly done: boolean;
  declare private readonly node: number;
  declare private readonly itemOf: (node: number) => Item;

  constructor(node: number, itemOf: (node: number) => Item) {
    this.done = node < 0;
    this.node = node;
    this.itemOf = itemOf;
  }

  get value(): Item | undefined {
    return this.done ? undefined : this.itemOf(this.node);
  }
}

/** Written out because a generator is several times slower, and a result may have millions of entries. */
class NodeIterator<Item> {
  #at = 0;
  readonly #nodes: Int32Array;
  readonly #itemOf: (node: number) => Item;

  constructor(nodes: Int32Array, itemOf: (node: number) => Item) {
    this.#nodes = nodes;
    this.#itemOf = itemOf;
  }

  next(): NodeResult<Item> {
    return new NodeResult(this.#at < this.#nodes.length ? this.#nodes[this.#at++] : -1, this.#itemOf);
  }
}
// Built-in iterators inherit from here, which makes them iterable, and on newer engines gives them `map` and the like.
Object.setPrototypeOf(NodeIterator.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].values())));

class NodeMap<T> implements ReadonlyMap<string, T> {
  readonly #graph: Graph;
  readonly #tree: Pick<Tree, "distance" | "order">;
  readonly #valueOf: (node: number) => T;

  constructor(graph: Graph, tree: Pick<Tree, "distance" | "order">, valueOf: (node: number) => T) {
    this.#graph = graph;
    this.#tree = tree;
    this.#valueOf = valueOf;
  }

  get size(): number {
    return this.#tree.order.length;
  }

  has(id: string): boolean {
    return this.#tree.distance[findNode(this.#graph, id)] < Infinity;
  }

  get(id: string): T | undefined {
    const node = findNode(this.#graph, id);
    return this.#tree.distance[node] < Infinity ? this.#valueOf(node) : undefined;
  }

  forEach(visit: (value: T, id: string, map: ReadonlyMap<string, T>) => void, thisArg?: unknown): void {
    const { order } = this.#tree;
    const { nodeIds } = this.#graph;
    for (let at = 0; at < order.length; at++) visit.call(thisArg, this.#valueOf(order[at]), nodeIds[order[at]], this);
  }

  keys(): MapIterator<string> {
    return this.#iterate((node) => this.#graph.nodeIds[node]);
  }

  values(): MapIterator<T> {
    return this.#iterate(this.#valueOf);
  }

  entries(): MapIterator<[string, T]> {
    return this.#iterate((node): [string, T] => [this.#graph.nodeIds[node], this.#valueOf(node)]);
  }

  [Symbol.iterator](): MapIterator<[string, T]> {
    return this.entries();
  }

  [Symbol.for("nodejs.util.inspect.custom")](): Map<string, T> {
    return new Map(this);
  }

  #iterate<Item>(itemOf: (node: number) => Item): MapIterator<Item> {
    return new NodeIterator(this.#tree.order, itemOf) as unknown as MapIterator<Item>;
  }
}

export function distancesOf({ graph, scale }: Network, tree: Pick<Tree, "distance" | "order">): Distances {
  const { distance } = tree;
  return new NodeMap(graph, tree, (node) => distance[node] / scale);
}

export const pathTo = (network: Network, tree: Tree, target: number): string[] =>
  nodesTo(network, tree, target).map((node) => network.graph.nodeIds[node]);

export const pathsOf = (network: Network, tree: Tree): Paths =>
  new NodeMap(network.graph, tree, (node) => pathTo(network, tree, node));

/** The paths of a search back from a target, each the right way round. */
export const pathsTowards = (network: Network, tree: Tree): Paths =>
  new NodeMap(network.graph, tree, (node) => pathTo(network, tree, node).reverse());
