/** Classic faults of programs that search for shortest paths. */
import { differences, mapNumbers } from "../../checking/compare.ts";
import { overflowSlip, readingSlips, rightIf } from "../../checking/slips.ts";
import type { Attempt, Suspect } from "../../contracts/calls.ts";
import type { Problem } from "../../contracts/entry.ts";
import { USUAL_INFINITIES } from "../../formats/printed/numbers.ts";
import { keepEdges } from "../../graph/edits.ts";
import { Heap } from "../../graph/heap.ts";
import type { Weight } from "../../graph/weights.ts";
import { towardsTarget } from "./claims.ts";
import { PATH_ENTRIES } from "./entries.ts";
import { BELLMAN_FORD, BIDIRECTIONAL, JOHNSON } from "./methods.ts";
import { networkOf } from "./model/network.ts";
import { queryOfArgs, type Query } from "./model/query.ts";
import { CENTRALITIES, CYCLE, HAS_PATH, RANKED_LENGTHS, RANKED_PATHS } from "./shapes-routes.ts";
import { firstMeetingSlip, routeSlips } from "./slips-routes.ts";
import { spanOf } from "./stand-ins.ts";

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

const INT_MIN = -(2 ** 31);

/** Faults in how a program writes infinity, and in the size of its integers. */
function infinitySlips(attempt: Attempt): Suspect[] {
  const { graph, args, answer, right } = attempt;
  const network = networkOf(graph, (args.weight ?? null) as Weight);
  const span = spanOf(network);
  let found: [claimed: number, actual: number][] | undefined;
  const wrong = () => (found ??= differences(answer, right()));
  const allAre = (test: (claimed: number, actual: number) => boolean) =>
    wrong().length > 0 && wrong().every(([claimed, actual]) => test(claimed, actual));
  const infinities = USUAL_INFINITIES.map(Number);
  const isDrifted = (claimed: number) =>
    infinities.some(
      (start) =>
        start > span &&
        start - claimed <= graph.nodeIds.length * span &&
        (claimed < start || (claimed === start && start > 2 ** 53)),
    );
  const isWrapped = ([claimed]: number[]) => claimed >= INT_MIN && claimed < -span;
  const isNegative = ([claimed]: number[]) =>
    claimed < -1 && claimed >= INT_MIN && network.lowest === 0 && span > -INT_MIN;
  return [
    overflowSlip(attempt, () => wrong().some((pair) => isWrapped(pair) || isNegative(pair))),
    {
      name: "infinity-drifts",
      message:
        "This is what comes of adding a negative weight to infinity. Skip the edges of a node that is not reached yet.",
      variant: () =>
        network.lowest < 0 && allAre((claimed, actual) => actual === Infinity && claimed > span && isDrifted(claimed)),
    },
    {
      name: "infinity-too-small",
      message:
        "This is what a program gives if its infinity is smaller than a true distance. Make it larger than all weights together.",
      variant() {
        let largest = 0;
        mapNumbers(answer, right(), (claimed, actual) =>
          claimed === actual ? (largest = Math.max(largest, claimed)) : 0,
        );
        return infinities.some(
          (limit) =>
            limit >= largest &&
            wrong().some(([, actual]) => actual < Infinity) &&
            allAre(
              (claimed, actual) => actual >= limit && (claimed === limit || claimed === Infinity || claimed === -1),
            ),
        );
      },
    },
  ];
}

/** Ways in which an answer is sound, although the call has none. */
function questionSlips(attempt: Attempt, rule: string): Suspect[] {
  const { graph, params, args, shape, answer } = attempt;
  const byBellmanFord = () => {
    const { sources, source = (sources as string[] | undefined)?.[0] } = args;
    const asked = { ...args, source };
    const entry = PATH_ENTRIES.find(
      (each) => [...BELLMAN_FORD.calls, ...JOHNSON.calls].includes(each.name) && each.shape(asked).id === shape.id,
    );
    return entry?.verify?.(graph, asked, answer).length === 0;
  };
  return [
    {
      ...rightIf(
        "negative-weights-allowed",
        "negative weights are allowed",
        () => rule === "negative-weight" && byBellmanFord(),
      ),
      remedy: "Check it against Bellman-Ford, which allows negative weights.",
    },
    {
      ...rightIf(
        "cycle-off-the-way",
        "a negative cycle counts only on the way to the target",
        () =>
          rule === "negative-cycle" &&
          "target" in params &&
          args.target !== undefined && { graph: towardsTarget(queryOfArgs(graph, args)) },
      ),
      remedy: "Check whether your problem asks for any negative cycle in reach, as this call does.",
    },
  ];
}

const distanceSlips = (attempt: Attempt, [{ rule }]: readonly Problem[]): Suspect[] => [
  ...questionSlips(attempt, rule),
  ...(attempt.params === BIDIRECTIONAL.params ? [firstMeetingSlip(attempt)] : []),
  ...(rule.startsWith("negative-") ? [] : infinitySlips(attempt)),
  ...readingSlips(attempt, { noun: "weight", missing: 1, hops: true, addsParallels: true }, argumentSlips(attempt)),
  ...(attempt.args.source !== undefined || attempt.params.sources ? searchSlips(attempt) : []),
];

export function pathSlips(attempt: Attempt, problems: readonly Problem[]): Suspect[] {
  const isOther = [HAS_PATH, RANKED_PATHS, RANKED_LENGTHS, CYCLE, CENTRALITIES].some(
    ({ id }) => id === attempt.shape.id,
  );
  return isOther ? routeSlips(attempt) : distanceSlips(attempt, problems);
}
