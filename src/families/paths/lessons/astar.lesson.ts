import { defineLesson } from "../../../contracts/lesson.ts";
import { subtractExactly } from "../../../graph/decimals.ts";
import { EdgewiseError } from "../../../graph/errors.ts";
import { nodeName } from "../../../graph/names.ts";
import { formatNumber, plural } from "../../../graph/values.ts";
import type { Frame } from "../../../trace/cursor.ts";
import { checkDistances } from "../checks/distances.ts";
import { aStar } from "../kernels/astar.ts";
import { dijkstra } from "../kernels/dijkstra.ts";
import { A_STAR } from "../methods.ts";
import { refuseNegativeWeights, show } from "../model/refusals.ts";
import { pathTo } from "../model/views.ts";
import { estimatesFor, findOverestimate } from "./estimates.ts";
import { bellmanFordFix, noPathFixes } from "./fixes.ts";
import { endsOf, queryOf } from "./query.ts";
import { askNextNode } from "./questions.ts";
import { QUEUE_SEARCH, queueRole, sayBeyond, sayDone, sayKeptOrSettled, sayStart } from "./queue-search.ts";
import { SEARCH_EVENTS, SearchSteps } from "./search-steps.ts";
import { arcWords, distanceTable, queueTable, sayImproved } from "./search-view.ts";
import { checkTreeEdges, isWrongAt, toAnswer, type TreeAnswer } from "./tree-answer.ts";
import { proveDistances } from "./tree-proof.ts";
import { presentTree } from "./tree-result.ts";

interface Answer extends TreeAnswer {
  /** Dijkstra's distances as far as the target. They are the proof, which then does not rest on the estimate. */
  readonly truth: Float64Array;
  readonly estimateBasis: string;
  readonly overestimate: string | undefined;
}

const estimateAt = ({ state }: Frame, node: number) => subtractExactly(state.key[node], state.distance[node]);

export default defineLesson({
  ...QUEUE_SEARCH,
  ...A_STAR,

  solve(context, recorder, { positions }): Answer {
    const query = queryOf(context);
    const { network, sources, target } = query;
    refuseNegativeWeights(network, "A*");
    if (!(context.args.estimate_factor >= 0 && context.args.estimate_factor < Infinity)) {
      throw new EdgewiseError("InvalidArgument", "The estimate must be multiplied by a finite number, 0 or more.");
    }
    const { values, basis } = estimatesFor(context, context.args, positions);
    const trace = new SearchSteps(recorder, network);
    const tree = aStar(network, sources[0], query, (node) => values[node], trace);
    trace.done(tree, target);
    return {
      ...toAnswer(context, tree, true),
      truth: dijkstra(network, sources, query).distance,
      estimateBasis: basis,
      overestimate: findOverestimate(context, values),
    };
  },
  check(context, answer: Answer) {
    const { network, sources, target, limit } = queryOf(context);
    const { truth, distance } = answer;
    const problems = [
      ...checkTreeEdges(context, answer),
      ...checkDistances(network, { sources, labels: truth, limit, stoppedAt: truth[target] }),
    ];
    if (problems.length > 0 || !isWrongAt(answer, target)) return problems;
    const message = `The path found has length ${show(network, distance[target])}, but one of length ${show(network, truth[target])} exists.`;
    return [{ rule: "path-not-shortest", message, witness: { path: pathTo(network, answer, target) } }];
  },
  present(context, answer: Answer) {
    const { target } = endsOf(context);
    const shown = presentTree(context, answer);
    const wrong = isWrongAt(answer, target);
    const outcome = wrong
      ? `A* missed the shortest path, of length ${show(answer, answer.truth[target])}.`
      : "A* found the shortest path, but only by luck.";
    return {
      ...shown,
      sentence: `${shown.sentence} A* settled ${answer.order.length.toLocaleString("en-US")} of ${plural(answer.distance.length, "node")}.`,
      basis: `${shown.basis} ${answer.estimateBasis}`,
      warnings: [...(answer.overestimate ? [`${outcome} ${answer.overestimate}`] : []), ...answer.warnings],
      wrong,
    };
  },
  prove(context, answer: Answer) {
    const { network, target } = queryOf(context);
    const proof = proveDistances(context, answer.truth, answer.truth[target]);
    const opening = isWrongAt(answer, target)
      ? `This path is not the shortest. The true distances, shown here, reach the target at ${show(network, answer.truth[target])}.`
      : "A* is only as good as its estimate, so the proof uses the true distances, shown here. The path is as long as the target's.";
    return { ...proof, paragraphs: [opening, ...proof.paragraphs] };
  },
  fixes(context, failure) {
    if (failure.code === "NegativeWeight") return [bellmanFordFix(context.args.source)];
    const badEstimate = failure.code === "InvalidArgument" && context.args.heuristic;
    return badEstimate
      ? [{ label: "Use the straight line", args: { heuristic: undefined } }]
      : noPathFixes(context, failure, "dijkstra");
  },

  events: SEARCH_EVENTS,
  pseudocode: [
    "dist ← 0 at the source, ∞ elsewhere",
    "while the queue is not empty:",
    "  settle u with the least dist + estimate",
    "  if u is the target: stop",
    "  for each edge u → v:",
    "    d ← dist[u] + weight(u, v)",
    "    if d > cutoff: skip",
    "    if d < dist[v]:",
    "      dist[v] ← d; via[v] ← u; queue v",
    "follow via back to read the path",
  ],
  narration: {
    start: { line: 0, say: sayStart },
    settle: {
      line: 2,
      say(context, { step: { node, numbers } }) {
        const least = `${nodeName(context.graph, node)} has the least total in the queue: ${formatNumber(numbers.distance)} so far + an estimated ${formatNumber(subtractExactly(numbers.key, numbers.distance))} = ${formatNumber(numbers.key)}.`;
        return node === queryOf(context).target ? `${least} It is the target, so the search stops.` : least;
      },
    },
    improve: {
      line: 8,
      say: (context, frame) =>
        `${sayImproved(context, frame)} With an estimated ${formatNumber(estimateAt(frame, frame.step.node))} to go, its total is ${formatNumber(frame.state.key[frame.step.node])}.`,
    },
    keep: { line: 7, say: sayKeptOrSettled },
    beyond: { line: 6, say: sayBeyond },
    late: {
      line: 8,
      say(context, { step }) {
        const { costs, before, v } = arcWords(context, step);
        return `${costs}, better than ${before}. The estimate made ${v} settle too soon, so it rejoins the queue.`;
      },
    },
    done: { line: 9, say: sayDone },
  },

  scene(context, frame) {
    const scene = QUEUE_SEARCH.scene(context, frame);
    const queued = (node: number) => frame.state.key[node] < Infinity;
    return {
      ...scene,
      badge: (node) =>
        queued(node) ? `${scene.badge?.(node)}+${formatNumber(estimateAt(frame, node))}` : scene.badge?.(node),
      key: "distance so far + estimate left",
    };
  },
  sheets: (context, frame) => [
    queueTable(context, frame, {
      Distance: (node) => frame.state.distance[node],
      Estimate: (node) => estimateAt(frame, node),
      Total: (node) => frame.state.key[node],
    }),
    distanceTable(context, frame, queueRole(frame)),
  ],
  question: (context, frame, next) =>
    next.kind === SEARCH_EVENTS.kind.settle && frame.state.queued[0] > 1
      ? askNextNode(context, frame, next, frame.state.key, "total")
      : QUEUE_SEARCH.question(context, frame, next),
});
