import { defineLesson } from "../../../contracts/lesson.ts";
import { EdgewiseError } from "../../../graph/errors.ts";
import { findNode } from "../../../graph/graph.ts";
import { nodeName } from "../../../graph/names.ts";
import { formatNumber, plural } from "../../../graph/values.ts";
import { bellmanFord } from "../kernels/bellman-ford.ts";
import { dijkstra, EVERYWHERE } from "../kernels/dijkstra.ts";
import { DIJKSTRA } from "../methods.ts";
import { refuseNegativeWeights, show } from "../model/refusals.ts";
import { bellmanFordFix, noPathFixes } from "./fixes.ts";
import { endsOf, queryOf, type PathContext } from "./query.ts";
import { QUEUE_SEARCH, sayBeyond, sayDone, sayKeptOrSettled, sayStart } from "./queue-search.ts";
import { SEARCH_EVENTS, SearchSteps } from "./search-steps.ts";
import { arcWords, sayImproved } from "./search-view.ts";
import { isWrongAt, toAnswer, toExactAnswer, type TreeAnswer } from "./tree-answer.ts";
import { presentTree } from "./tree-result.ts";

function trueDistances(context: PathContext): Float64Array {
  const { network, sources } = queryOf(context);
  try {
    return bellmanFord(network, sources).distance;
  } catch (error) {
    if (!(error instanceof EdgewiseError)) throw error;
    // Whatever the cycle leads to has no least distance. Nothing is said of the other nodes.
    const cycle = (error.witness?.cycle ?? []).map((id) => findNode(context.graph, id));
    const free = { ...network, lengths: network.lengths.map((length) => (length < Infinity ? 0 : length)) };
    return dijkstra(free, cycle, EVERYWHERE).distance.map((reached) => (reached === 0 ? -Infinity : Infinity));
  }
}

/** What running on negative weights has done to the answer. */
function damage(context: PathContext, answer: TreeAnswer, truth: Float64Array): { wrong: boolean; warnings: string[] } {
  const { target } = endsOf(context);
  const wrong = answer.order.filter((node) => isWrongAt(answer, node));
  if (wrong.length === 0) {
    return {
      wrong: false,
      warnings: [
        "Dijkstra cannot be trusted with negative weights. These distances happen to be right.",
        ...answer.warnings,
      ],
    };
  }
  const node = wrong.includes(target) ? target : wrong[0];
  const right =
    truth[node] === -Infinity
      ? "a negative cycle makes it as low as you like"
      : `Bellman-Ford finds ${show(answer, truth[node])}`;
  const example = `It puts ${nodeName(context.graph, node)} at ${show(answer, answer.distance[node])}, but ${right}.`;
  return {
    wrong: true,
    warnings: [
      `Negative weights made Dijkstra get ${plural(wrong.length, "distance")} wrong. ${example}`,
      ...answer.warnings,
    ],
  };
}

export default defineLesson({
  ...QUEUE_SEARCH,
  ...DIJKSTRA,

  solve(context, recorder): TreeAnswer {
    const { network, sources, target, limit } = queryOf(context);
    if (!context.args.run_anyway) refuseNegativeWeights(network, "Dijkstra");
    const trusted = network.lowest === 0;
    const trace = new SearchSteps(recorder, network);
    // On negative weights it goes on past the target, so that the better routes it has missed are seen.
    const tree = dijkstra(network, sources, { target: trusted ? target : -1, limit }, trace);
    trace.done(tree, target);
    if (trusted) return toExactAnswer(context, tree, true);
    return { ...toAnswer(context, tree, false), truth: trueDistances(context) };
  },
  present: (context, answer) => ({
    ...presentTree(context, answer),
    ...(answer.truth && damage(context, answer, answer.truth)),
  }),
  fixes(context, failure) {
    if (failure.code !== "NegativeWeight") return noPathFixes(context, failure);
    const [source] = context.args.sources;
    return [
      bellmanFordFix(source),
      { label: "Run anyway", args: { run_anyway: true, source }, beside: "bellman-ford" },
    ];
  },

  events: SEARCH_EVENTS,
  pseudocode: [
    "dist ← 0 at each source, ∞ elsewhere",
    "while the queue is not empty:",
    "  settle u, the nearest node in the queue",
    "  if u is the target: stop",
    "  for each edge u → v:",
    "    d ← dist[u] + weight(u, v)",
    "    if v is settled or d > cutoff: skip",
    "    if d < dist[v]:",
    "      dist[v] ← d; via[v] ← u; queue v",
    "follow via back to read each path",
  ],
  narration: {
    start: { line: 0, say: sayStart },
    settle: {
      line: 2,
      say(context, { step }) {
        const { target, network } = queryOf(context);
        const nearest = `${nodeName(context.graph, step.node)} is the nearest node in the queue, at ${formatNumber(step.numbers.distance)}.`;
        if (network.lowest < 0) return `${nearest} Dijkstra settles it, trusting that no later route is shorter.`;
        return `${nearest} ${step.node === target ? "It is the target, so the search stops." : "No other route can beat that, so it is settled."}`;
      },
    },
    improve: { line: 8, say: sayImproved },
    keep: { line: 7, say: sayKeptOrSettled },
    beyond: { line: 6, say: sayBeyond },
    late: {
      line: 6,
      say(context, { step }) {
        const { costs, before, v } = arcWords(context, step);
        return `${costs}, better than ${before}. But ${v} is already settled, so Dijkstra keeps the wrong distance.`;
      },
    },
    done: { line: 9, say: sayDone },
  },
});
