import { defineLesson } from "../../../contracts/lesson.ts";
import { nodeName } from "../../../graph/names.ts";
import { plural } from "../../../graph/values.ts";
import { breadthFirst } from "../kernels/bfs.ts";
import { BREADTH_FIRST } from "../methods.ts";
import { queryOf } from "./query.ts";
import { QUEUE_SEARCH, sayBeyond, sayDone, sayStart } from "./queue-search.ts";
import { BFS_EVENTS, SearchSteps } from "./search-steps.ts";
import { arcWords } from "./search-view.ts";
import { toAnswer } from "./tree-answer.ts";

export default defineLesson({
  ...QUEUE_SEARCH,
  ...BREADTH_FIRST,

  solve(context, recorder) {
    const query = queryOf(context);
    const trace = new SearchSteps(recorder, query.network);
    const tree = breadthFirst(query.network, query.sources, query, trace);
    trace.done(tree, query.target);
    return toAnswer(context, tree, true);
  },

  events: BFS_EVENTS,
  pseudocode: [
    "dist ← 0 at each source, ∞ elsewhere",
    "while the queue is not empty:",
    "  take u from the front of the queue",
    "  if u is the target: stop",
    "  for each edge u → v:",
    "    if v has been seen: skip",
    "    if dist[u] + 1 > cutoff: skip",
    "    dist[v] ← dist[u] + 1; via[v] ← u",
    "    put v at the back of the queue",
    "follow via back to read each path",
  ],
  narration: {
    start: { line: 0, say: sayStart },
    settle: {
      line: 2,
      say(context, { step }) {
        const front = `${nodeName(context.graph, step.node)} is at the front of the queue, ${plural(step.numbers.distance, "edge")} from the start.`;
        return step.node === queryOf(context).target ? `${front} It is the target, so the search stops.` : front;
      },
    },
    improve: {
      line: 7,
      say(context, { step }) {
        const { u, v, sum } = arcWords(context, step);
        return `${v} is new. Via ${u} it is at ${sum}, and it joins the back of the queue.`;
      },
    },
    keep: {
      line: 5,
      say: (context, { step }) =>
        `${arcWords(context, step).v} has been seen already, ${plural(step.numbers.atHead, "edge")} from the start.`,
    },
    beyond: { line: 6, say: sayBeyond },
    done: { line: 9, say: sayDone },
  },
});
