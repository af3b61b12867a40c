/** Classic faults of programs that search for shortest paths. */
import { readingSlips, rightIf } from "../../checking/slips.ts";
import type { Attempt, Suspect } from "../../contracts/calls.ts";
import { keepEdges } from "../../graph/edits.ts";
import { Heap } from "../../graph/heap.ts";
import { queryOfArgs, type Query } from "./model/query.ts";

/** The tree of a Dijkstra that never improves the first distance of the nodes that `sticks` names. */
function faultyTree({ network, sources }: Query, sticks: (node: number) => boolean): Int32Array {
  const { size, offsets, heads, edges, lengths } = network;
  const distance = new Float64Array(size).fill(Infinity);
  const [via, settled, queue] = [new Int32Array(size).fill(-1), new Uint8Array(size), new Heap()];
  for (const source of sources) queue.push(source, (distance[source] = 0));
  while (queue.size > 0) {
    const u = queue.pop();
    if (settled[u]) continue;
    settled[u] = 1;
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
      const [v, through] = [heads[arc], distance[u] + lengths[arc]];
      if (settled[v] || through >= distance[v] || (distance[v] < Infinity && sticks(v))) continue;
      via[v] = edges[arc];
      queue.push(v, (distance[v] = through));
    }
  }
  return via.filter((edge) => edge >= 0).sort();
}

function searchSlips({ graph, args }: Attempt): Suspect[] {
  const query = () => queryOfArgs(graph, { ...args, cutoff: undefined });
  const within = (sticks: (node: number) => boolean) => ({ graph: keepEdges(graph, faultyTree(query(), sticks)) });
  const negative = () => query().network.lowest < 0;
  return [
    {
      name: "dijkstra-on-negative-weights",
      message:
        "This is what Dijkstra gives, which never goes back to a settled node. Negative weights need Bellman-Ford.",
      variant: () => negative() && within(() => false),
    },
    {
      name: "stopped-when-seen",
      message: "This is what a search gives if it stops when it first sees the target, before that leaves the queue.",
      variant() {
        const goal = query().target;
        return goal >= 0 && !negative() && within((node) => node === goal);
      },
    },
    {
      name: "done-when-pushed",
      message:
        "This is what Dijkstra gives if it marks nodes as done when they enter the queue, not when they leave it.",
      variant: () => !negative() && within(() => true),
    },
  ];
}

function argumentSlips({ args: { cutoff, sources } }: Attempt): Suspect[] {
  const limited = typeof cutoff === "number";
  return [
    rightIf("cutoff-ignored", "the cutoff is ignored", () => limited && { args: { cutoff: undefined } }),
    rightIf(
      "cutoff-exclusive",
      "a node at exactly the cutoff is out of reach",
      () => limited && { args: { cutoff: cutoff * (1 - 1e-10) } },
    ),
    rightIf(
      "first-source-only",
      "only the first source is used",
      () => Array.isArray(sources) && sources.length > 1 && { args: { sources: sources.slice(0, 1) } },
    ),
  ];
}

export const pathSlips = (attempt: Attempt): Suspect[] => [
  ...readingSlips(attempt, { noun: "weight", missing: 1, hops: true, addsParallels: true }, argumentSlips(attempt)),
  ...(attempt.params.source || attempt.params.sources ? searchSlips(attempt) : []),
];
