import { EdgewiseError } from "../../graph/errors.ts";
import type { Graph } from "../../graph/graph.ts";
import { checkCall } from "../../graph/usage.ts";
import type { CallableWeight, Weight } from "../../graph/weights.ts";
import { libraryThreads } from "../../pool/library-threads.ts";
import { poolOf } from "../../pool/pool.ts";
import { bellmanFordPlan, dijkstraPlan } from "./kernels/all-pairs.ts";
import { pooledBetweenness } from "./kernels/pooled-betweenness.ts";
import { pooledChunks, pooledDistances, pooledPaths } from "./kernels/pooled-rows.ts";
import type { BetweennessOptions } from "./model/centrality.ts";
import { networkOf } from "./model/network.ts";
import { refuseLargeMatrix } from "./model/refusals.ts";
import type { Distances, Paths } from "./model/views.ts";
import type { DijkstraOptions, WeightOption } from "./options.ts";

export interface PoolOptions {
  /** How many threads search at once; one for each core by default. */
  readonly workers?: number;
  /** How many sources a thread is given at a time. At most four chunks for each thread are in memory. */
  readonly chunkSize?: number;
  /** Stops the threads, and makes the next read throw the signal's reason. */
  readonly signal?: AbortSignal;
  /** Told how many of the sources are done, after each chunk. */
  onProgress?(done: number, total: number): void;
}

const poolFor = (options: PoolOptions) => poolOf(libraryThreads(), options);

/**
 * Each node with its shortest paths to the nodes in reach, in node order, from a pool of threads.
 * @example for await (const [source, paths] of allPairsDijkstraPath(graph, { workers: 4 })) save(source, paths);
 */
export function allPairsDijkstraPath(
  graph: Graph,
  options: DijkstraOptions<Weight> & PoolOptions = {},
): AsyncIterableIterator<[string, Paths]> {
  const network = networkOf(graph, checkCall(graph, options).weight);
  return pooledPaths(poolFor(options), network, dijkstraPlan(network, options.cutoff), options.signal);
}

/**
 * Each node with its distances to the nodes in reach, in node order, from a pool of threads.
 * @example for await (const [source, distances] of allPairsDijkstraPathLength(graph, { workers: 4 })) save(source, distances);
 */
export function allPairsDijkstraPathLength(
  graph: Graph,
  options: DijkstraOptions<Weight> & PoolOptions = {},
): AsyncIterableIterator<[string, Distances]> {
  const network = networkOf(graph, checkCall(graph, options).weight);
  return pooledDistances(poolFor(options), network, dijkstraPlan(network, options.cutoff), options.signal);
}

/**
 * Each node with its shortest paths to the nodes in reach, in node order, from a pool of threads. Weights may be negative.
 * @example for await (const [source, paths] of allPairsBellmanFordPath(graph, { workers: 4 })) save(source, paths);
 */
export function allPairsBellmanFordPath(
  graph: Graph,
  options: WeightOption<Weight> & PoolOptions = {},
): AsyncIterableIterator<[string, Paths]> {
  const network = networkOf(graph, checkCall(graph, options).weight);
  return pooledPaths(poolFor(options), network, bellmanFordPlan(network), options.signal);
}

/**
 * Each node with its distances to the nodes in reach, in node order, from a pool of threads. Weights may be negative.
 * @example for await (const [source, distances] of allPairsBellmanFordPathLength(graph, { workers: 4 })) save(source, distances);
 */
export function allPairsBellmanFordPathLength(
  graph: Graph,
  options: WeightOption<Weight> & PoolOptions = {},
): AsyncIterableIterator<[string, Distances]> {
  const network = networkOf(graph, checkCall(graph, options).weight);
  return pooledDistances(poolFor(options), network, bellmanFordPlan(network), options.signal);
}

/**
 * For each node, the share of the shortest paths between the others that pass through it, from a pool of threads.
 * @example (await betweennessCentrality(graph, { workers: 4 })).get("b")
 */
export async function betweennessCentrality(
  graph: Graph,
  options: BetweennessOptions & PoolOptions = {},
): Promise<ReadonlyMap<string, number>> {
  return pooledBetweenness(poolFor(checkCall(graph, options)), graph, options);
}

export interface MatrixOptions<W = CallableWeight> extends DijkstraOptions<W>, PoolOptions {
  /** "float32" halves the memory and keeps about seven digits; "float64" by default. */
  readonly precision?: "float32" | "float64";
}

export interface DistanceMatrix {
  /** The ids of the rows, and of the columns. */
  readonly nodes: readonly string[];
  /** The distance from node i to node j is at `i * nodes.length + j`, and is Infinity where there is no path. */
  readonly values: Float32Array | Float64Array;
}

const MAX_MATRIX_BYTES = 2 ** 32;

/**
 * All distances in one typed array, from a pool of threads. Weights may be negative if there is no cutoff.
 * @example const { nodes, values } = await distanceMatrix(graph, { precision: "float32" });
 */
export async function distanceMatrix(graph: Graph, options: MatrixOptions<Weight> = {}): Promise<DistanceMatrix> {
  const { precision = "float64", weight, cutoff } = checkCall(graph, options);
  if (precision !== "float32" && precision !== "float64") {
    throw new EdgewiseError(
      "InvalidArgument",
      `The precision must be "float32" or "float64", not "${String(precision)}".`,
    );
  }
  const network = networkOf(graph, weight);
  const Values = precision === "float32" ? Float32Array : Float64Array;
  refuseLargeMatrix(
    network.size,
    Math.floor(Math.sqrt(MAX_MATRIX_BYTES / Values.BYTES_PER_ELEMENT)),
    `A ${precision} matrix`,
  );
  const plan = cutoff === undefined ? bellmanFordPlan(network) : dijkstraPlan(network, cutoff);
  const values = new Values(network.size ** 2);
  let filled = 0;
  for await (const { distance } of pooledChunks(poolFor(options), { ...plan, form: precision })) {
    values.set(distance, filled);
    filled += distance.length;
  }
  return { nodes: [...graph.nodeIds], values };
}
