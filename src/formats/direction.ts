/** The direction of edges in a file that states none. */
import type { Graph } from "../graph/graph.ts";
import { obviousCapacity, obviousWeight } from "../graph/obvious.ts";
import type { Draft } from "./draft.ts";

/** For a sample of the edges, pairs of an edge and one that runs the other way, and the size of the sample. */
function opposites({ sources, targets, nodeIds }: Graph, counts: (edge: number) => boolean = () => true) {
  const reverses = new Map<number, number>();
  const starts = new Uint8Array(nodeIds.length);
  for (let edge = 0; edge < sources.length; edge += Math.ceil(sources.length / 500)) {
    if (sources[edge] === targets[edge] || !counts(edge)) continue;
    reverses.set(targets[edge] * nodeIds.length + sources[edge], edge);
    starts[targets[edge]] = 1;
  }
  const sampled = reverses.size;
  const pairs: [number, number][] = [];
  sources.forEach((source, edge) => {
    const key = source * nodeIds.length + targets[edge];
    const other = starts[source] ? reverses.get(key) : undefined;
    if (other !== undefined && reverses.delete(key)) pairs.push([other, edge]);
  });
  return { pairs, sampled };
}

/** Whether most of the edges that count are also listed the other way round. */
export function mostlyPaired(graph: Graph, counts: (edge: number) => boolean): boolean {
  const { pairs, sampled } = opposites(graph, counts);
  return 2 * pairs.length > sampled;
}

/** Says what it assumes, and adds to `warnings` where the weights leave it in doubt. */
export function guessDirection(draft: Draft, graph: Graph, warnings: string[]): boolean {
  const assume = (directed: boolean, reason = "") => {
    draft.assumptions.push(`The file gives no direction. Edges are read as ${directed ? "" : "un"}directed${reason}.`);
    return directed;
  };
  const doubt = (directed: boolean, warning: string) => {
    warnings.push(warning);
    draft.alternatives.push({
      title: `${directed ? "un" : ""}directed edges`,
      options: { directed: !directed },
      close: true,
    });
    return assume(directed);
  };
  if (draft.usuallyDirected !== undefined) return assume(draft.usuallyDirected, ", as is usual in this format");
  if (draft.options.needs?.undirected) return assume(false, ", as the task needs");
  if (draft.options.needs?.directed) return assume(true, ", as the task needs");
  if (obviousCapacity(graph) !== undefined) return assume(true, ", because they have capacities");
  const { pairs, sampled } = opposites(graph);
  if (2 * pairs.length > sampled) return assume(true, ", because most are listed both ways");

  const weights = graph.edgeColumns.get(obviousWeight(graph) ?? "");
  if (!weights || draft.options.needs?.sides) return assume(false);
  if (weights.some((weight) => typeof weight === "number" && weight < 0))
    return doubt(true, "Edges are read as directed, since an undirected edge of negative weight is a negative cycle.");
  const [edge] = pairs.find(([one, other]) => !Object.is(weights[one], weights[other])) ?? [];
  if (edge === undefined) return assume(false);
  const [from, to] = [graph.sources[edge], graph.targets[edge]].map((node) => graph.nodeIds[node]);
  return doubt(false, `The edges may be directed: ${from} to ${to} and ${to} to ${from} have different weights.`);
}
