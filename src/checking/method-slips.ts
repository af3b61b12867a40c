/** Classic faults in the methods themselves. */
import type { CatalogEntry, Problem } from "../contracts/entry.ts";
import { flowTolerance } from "../families/flow/checks/flow-check.ts";
import { netFlow } from "../families/flow/checks/verify.ts";
import { readProblem, type FlowSpec } from "../families/flow/model/problem.ts";
import { readPairs } from "../families/matching/checks/verify.ts";
import { endsOf, readAssignment, usableEdge, weightOf } from "../families/matching/model/assignment.ts";
import { Heap } from "../families/paths/kernels/bucket-queue.ts";
import { readQuery, type Query } from "../families/paths/kernels/search.ts";
import { outgoing } from "../graph/adjacency.ts";
import { keepEdges } from "../graph/edits.ts";
import { findNode } from "../graph/graph.ts";
import type { Weight } from "../graph/weights.ts";
import type { Attempt, Suspect } from "./slips.ts";

interface SearchArgs {
  readonly source?: string;
  readonly sources?: readonly string[];
  readonly target?: string;
  readonly weight?: Weight;
}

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
  const { source, sources = [source as string], target, weight = null } = args as SearchArgs;
  const query = () => readQuery(graph, sources, { target, weight });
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

/** Whether every path that could carry more has to take flow back somewhere. */
function isBlocked({ graph, args, answer }: Attempt): boolean {
  const problem = readProblem(graph, "weight" in args ? "cheapest-maximum" : "maximum", args as FlowSpec);
  const flow = netFlow(problem, Array.isArray(answer) ? answer[1] : answer);
  if (Array.isArray(flow)) return false;
  const { offsets, heads, edges } = outgoing(graph);
  const reached = new Set([problem.source]);
  for (const u of reached) {
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
      const edge = edges[arc];
      const [sent, most] =
        graph.sources[edge] === u ? [flow[edge], problem.upper[edge]] : [-flow[edge], -problem.lower[edge]];
      if (most - sent > flowTolerance(problem, Math.abs(sent))) reached.add(heads[arc]);
    }
  }
  return !reached.has(problem.target);
}

function greedySlips({ graph, args, answer }: Attempt): Suspect[] {
  const assignment = readAssignment(graph, { topNodes: args.top_nodes as string[], weight: args.weight as Weight });
  const partner = new Int32Array(graph.nodeIds.length).fill(-1);
  const paid = new Float64Array(partner.length).fill(Infinity);
  for (const [u, v] of (readPairs(answer) ?? []).map((pair) => pair.map((id) => findNode(graph, id)))) {
    [partner[u], partner[v]] = [v, u];
    paid[u] = paid[v] = weightOf(assignment, usableEdge(assignment, u, v));
  }
  /** Whether each edge that a row would have preferred had already lost its column. */
  const wasTaken = (taken: (row: number, column: number, weight: number) => boolean) => () =>
    assignment.entries.edges.every((edge) => {
      const [[row, column], weight] = [endsOf(assignment, edge), weightOf(assignment, edge)];
      return weight >= paid[row] || taken(row, column, weight);
    });
  const greedy = (how: string, variant: () => boolean) => ({
    name: "greedy",
    message: `This is what a greedy method gives: ${how}, and no choice is ever undone.`,
    variant,
  });
  return [
    greedy(
      "the lightest free pair is taken first",
      wasTaken((_, column, weight) => paid[column] <= weight),
    ),
    greedy(
      "each node in turn takes its lightest free partner",
      wasTaken((row, column) => partner[column] >= 0 && partner[column] < row),
    ),
  ];
}

export function methodSlips({ params }: CatalogEntry, attempt: Attempt, [{ rule }]: readonly Problem[]): Suspect[] {
  if (rule === "augmenting-path") {
    const message =
      "Every path that is left takes flow back along an edge. Does the residual graph have its reverse edges?";
    return [{ name: "no-reverse-edges", message, variant: () => isBlocked(attempt) }];
  }
  if (rule === "swap-improves" || rule === "not-full") return greedySlips(attempt);
  return (params.source || params.sources) && !params.capacity ? searchSlips(attempt) : [];
}
