import type { ReadResult } from "../../formats/types.ts";
import { findNode, pairKey, type Graph } from "../../graph/graph.ts";
import { initialPositions } from "../../layout/run.ts";
import type { JobScope } from "../job.ts";
import { readSource, type ReadInput } from "./read.ts";

/** Edges between the same nodes keep their ids, and with them their selection and breakpoints. */
function withEdgeIdsOf(old: Graph, graph: Graph): Graph {
  const spare = new Map<number, number[]>();
  for (let edge = old.sources.length - 1; edge >= 0; edge--) {
    const pair = pairKey(old, old.sources[edge], old.targets[edge]);
    if (!spare.get(pair)?.push(old.edgeIds[edge])) spare.set(pair, [old.edgeIds[edge]]);
  }
  const oldNodes = graph.nodeIds.map((id) => findNode(old, id));
  let { nextEdgeId } = old;
  const edgeIds = graph.sources.map((source, edge) => {
    const [u, v] = [oldNodes[source], oldNodes[graph.targets[edge]]];
    return (u < 0 || v < 0 ? undefined : spare.get(pairKey(old, u, v))?.pop()) ?? nextEdgeId++;
  });
  return { ...graph, edgeIds, nextEdgeId };
}

/** Reads a file as a new version of the job's graph. */
export default async function reread(source: ReadInput, { graph: old }: JobScope): Promise<ReadResult> {
  const read = await readSource(source);
  return { ...read, graph: withEdgeIdsOf(old, read.graph), positions: initialPositions(read.graph, read.positions) };
}
