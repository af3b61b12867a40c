/** The rows of an all-pairs run, from a pool of threads. */
import type { Pool, Sharing } from "../../../pool/protocol.ts";
import type { Network } from "../model/network.ts";
import type { Tree } from "../model/tree.ts";
import { distancesOf, pathsOf } from "../model/views.ts";
import { treeIn, type ChunkPlan, type RowChunk, type RowPlan } from "./rows.ts";

export const pooledChunks = (pool: Pool, plan: ChunkPlan, sharing?: Sharing) =>
  pool<RowChunk>({ kernel: "searchChunk", plan, size: plan.offsets.length - 1 }, sharing);

const rowsAs =
  <Row>(form: ChunkPlan["form"], view: (network: Network, tree: Tree) => Row) =>
  (pool: Pool, network: Network, plan: RowPlan, signal?: AbortSignal) => {
    const { graph, size } = network;
    // Asked for here, so that unusable options are refused by the call and not by the first read.
    const chunks = pooledChunks(pool, { ...plan, form });
    return (async function* (): AsyncGenerator<[string, Row], void> {
      let source = 0;
      for await (const chunk of chunks) {
        for (let row = 0; row < chunk.distance.length / size; row++) {
          signal?.throwIfAborted();
          yield [graph.nodeIds[source++], view(network, treeIn(chunk, row, size))];
        }
      }
    })();
  };

export const pooledPaths = rowsAs("trees", pathsOf);
export const pooledDistances = rowsAs("reach", distancesOf);
