/** What a program says where there is no shortest path. */
import { unlessRefused } from "../../checking/judge.ts";
import type { Claim } from "../../contracts/calls.ts";
import type { Reader } from "../../formats/printed/reader.ts";
import { expected } from "../../formats/printed/reader.ts";
import { keepEdges } from "../../graph/edits.ts";
import type { Graph } from "../../graph/graph.ts";
import { fullTree } from "./kernels/search.ts";
import { reversed } from "./model/network.ts";
import { queryOfArgs, type Query } from "./model/query.ts";
import { weightBetween } from "./readers.ts";

/** The nodes from which the target can be reached. */
function leadingToTarget({ network, target }: Query): Set<number> {
  const { offsets, heads, lengths } = reversed(network);
  const leading = new Set([target]);
  for (const v of leading)
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) if (lengths[arc] < Infinity) leading.add(heads[arc]);
  return leading;
}

/** The graph without the edges that cannot be on a way to the target. */
export function towardsTarget(query: Query): Graph {
  const { graph } = query.network;
  const leading = leadingToTarget(query);
  const edges = Int32Array.from(graph.targets.keys());
  return keepEdges(
    graph,
    edges.filter((edge) => leading.has(graph.targets[edge])),
  );
}

/** The cycle's nodes, with or without the first one again, and perhaps its weight before or after them. */
function readCycle(reader: Reader, words: readonly string[]): void {
  const total = words.find((word) => word.startsWith("-") && !reader.isNode(word));
  const nodes = words.filter((word) => word !== total).map((word) => reader.id(word));
  const walk = nodes.length > 1 && nodes[0] === nodes.at(-1) ? nodes : [...nodes, ...nodes.slice(0, 1)];
  const weightOf = (ids: string[]) =>
    ids.slice(1).reduce((sum, id, at) => sum + (weightBetween(reader, ids[at], id) ?? NaN), 0);
  const weight = weightOf(walk);
  // Nodes that are not closed into a ring may only be some of the cycle's, and a ring may be printed backwards.
  if (!(weight < 0) && (walk !== nodes || weightOf(walk.toReversed()) < 0)) expected("a cycle", words);
  if (weight < 0)
    return total === undefined ? undefined : reader.confirm("wrong-total", total, weight, "the cycle weighs");
  reader.account(words);
  const why = Number.isNaN(weight) ? "is no cycle of the graph" : `weighs ${weight}`;
  reader.faults.push({
    rule: "not-a-negative-cycle",
    message: `There is a negative cycle, but ${walk.join(" → ")} ${why}.`,
  });
}

export const PATH_CLAIMS: readonly Claim[] = [
  {
    says: "there is a negative cycle",
    pattern:
      /\bneg(?:ative)?[-_ ]?(?:(?:weight(?:ed)?|cost|length|edge)[-_ ]?)?(?:cycle|loop|circuit)s?|\bcycles? (?:of|with) (?:a )?negative(?: \w+)?|^\s*-inf(?:inity)?\s*$/i,
    rule: "negative-cycle",
    isTrue(graph, args) {
      const { network, sources } = queryOfArgs(graph, { weight: args.weight, sources: graph.nodeIds });
      return unlessRefused(() => fullTree(network, sources)) === undefined;
    },
    readProof: readCycle,
  },
  {
    says: "an edge has a negative weight",
    pattern: /\bnegative (?:edge )?(?:weight|edge)s?/i,
    rule: "negative-weight",
    isTrue: (graph, args) => queryOfArgs(graph, { weight: args.weight, sources: graph.nodeIds }).network.lowest < 0,
  },
  {
    says: "there is no path",
    pattern:
      /\b(?:(?:NetworkX)?no[-_ ]?(?:such |valid |shortest )?(?:path|route|way)s?(?: exists?| found| available)?|un-?reachable|not[_ ](?:reachable|reached|connected)|(?:path|route) (?:not found|does ?n[o']t exist)|can ?not (?:be reached|reach))\b/i,
    isTrue(graph, args) {
      const query = queryOfArgs(graph, args);
      const leading = query.target < 0 ? undefined : leadingToTarget(query);
      return leading !== undefined && !query.sources.some((source) => leading.has(source));
    },
  },
];
