import { defineLesson } from "../../../contracts/lesson.ts";
import { subtractExactly } from "../../../graph/decimals.ts";
import { otherEnd } from "../../../graph/graph.ts";
import { nodeName } from "../../../graph/names.ts";
import { formatNumber, plural } from "../../../graph/values.ts";
import type { Frame } from "../../../trace/cursor.ts";
import { ALL_SHORTEST_PATHS } from "../methods.ts";
import { routeName } from "../model/refusals.ts";
import { presentAllPaths, tightMark } from "./all-paths-result.ts";
import { ALL_PATHS_EVENTS, checkAllPaths, findAllPaths } from "./all-paths-run.ts";
import { bellmanFordFix, noPathFixes } from "./fixes.ts";
import { finiteBadge, hiddenLegend, hiddenMark, towards } from "./marks.ts";
import { queryOf, type PathContext } from "./query.ts";
import { withRounded } from "./questions.ts";
import { arcWords, stepVariables } from "./search-view.ts";
import { proveDistances } from "./tree-proof.ts";
import { whyNot } from "./why-not.ts";

const { kind } = ALL_PATHS_EVENTS;

/** The part of a path walked so far, ending at the target. */
function walkedPart(context: PathContext, { state: { onward } }: Frame): number[] {
  const { graph } = context;
  const before = new Map<number, number>();
  for (let node = 0; node < onward.length; node++)
    if (onward[node] >= 0) before.set(otherEnd(graph, onward[node], node), node);
  const part: number[] = [];
  for (let at: number | undefined = queryOf(context).target; at !== undefined; at = before.get(at)) part.push(at);
  return part.reverse();
}

const targetName = (context: PathContext) => nodeName(context.graph, queryOf(context).target);

export default defineLesson({
  ...ALL_SHORTEST_PATHS,

  solve: findAllPaths,
  check: checkAllPaths,
  present: presentAllPaths,
  prove(context, { distance }) {
    const proof = proveDistances(context, distance);
    const complete =
      "A path is longer than the shortest by the sum of its edges' slack. So the shortest paths are exactly those with no slack on any edge, and the backtracking tries them all.";
    return { ...proof, paragraphs: [...proof.paragraphs, complete] };
  },
  whyNot,
  fixes: (context, failure) =>
    failure.code === "NegativeWeight"
      ? [bellmanFordFix(context.args.source)]
      : noPathFixes(context, failure, "dijkstra"),

  events: ALL_PATHS_EVENTS,
  roundName: "stage",
  pseudocode: [
    "dist ← Dijkstra from the source, to the end",
    "for each edge u → v:",
    "  if dist[u] + weight = dist[v]: it is tight",
    "  else: no shortest path uses it",
    "keep the tight edges that lead to the target",
    "walk(v), starting at the target:",
    "  if v is the source: report the path",
    "  for each tight u → v, u not on the path:",
    "    add u to the path; walk(u)",
    "    take u off the path",
    "stop when every choice has been tried",
  ],
  narration: {
    measure: {
      line: 0,
      say(context, { step, state }) {
        const distance = state.distance[queryOf(context).target];
        const outcome = distance < Infinity ? `is at ${formatNumber(distance)}` : "is out of reach";
        return `Dijkstra finds every node's distance from ${nodeName(context.graph, step.node)}, without stopping at the target. ${targetName(context)} ${outcome}.`;
      },
    },
    tight: {
      line: 2,
      say: (context, { step }) => `${arcWords(context, step).costs}, exactly its distance. This edge is tight.`,
    },
    slack: {
      line: 3,
      say: (context, { step }) =>
        `${arcWords(context, step).costs}, more than its distance of ${formatNumber(step.numbers.atHead)}. No shortest path goes this way.`,
    },
    prune: {
      line: 4,
      say: (
        context,
        {
          step: {
            numbers: { tight, kept },
          },
        },
      ) =>
        tight === kept
          ? `Every tight edge is on the way to ${targetName(context)}, so all are kept.`
          : `Dropping ${plural(tight - kept, "tight edge")} that no path to ${targetName(context)} can use leaves ${kept.toLocaleString("en-US")}.`,
    },
    search: {
      line: 5,
      say: (context, { step }) =>
        step.numbers.path === 1
          ? `The walk starts at ${targetName(context)} and goes backwards along tight edges.`
          : `To find path ${step.numbers.path}, the walk returns to its latest untried choice.`,
    },
    back: {
      line: 8,
      say(context, { step }) {
        const { u, v } = arcWords(context, step);
        return `A tight edge enters ${v} from ${u}, so the walk steps back to ${u}.`;
      },
    },
    retreat: {
      line: 9,
      say(context, { step }) {
        const { u, v } = arcWords(context, step);
        return `Nothing is left to try at ${u}, so the walk returns to ${v}.`;
      },
    },
    found: {
      line: 6,
      say: (context, frame) =>
        `The walk has reached the source. Path ${frame.step.numbers.path} is ${routeName(context.graph, walkedPart(context, frame))}.`,
    },
    done: {
      line: 10,
      say: (_, { step }) =>
        step.numbers.more
          ? `The steps end after ${step.numbers.paths} paths. The same walk goes on as you page through the result.`
          : `No other choice leads to the source, so that is all: ${plural(step.numbers.paths, "shortest path")}.`,
    },
  },

  scene(context, { step, state: { distance, tight, onward } }) {
    const { graph } = context;
    const { network, target } = queryOf(context);
    const examining = step.kind === kind.tight || step.kind === kind.slack;
    const walking = !examining && ![kind.measure, kind.prune, kind.done].includes(step.kind);
    const here =
      step.kind === kind.back ? otherEnd(graph, step.edge, step.node) : step.kind === kind.found ? -1 : step.node;
    return {
      node: (node) =>
        node === here
          ? { role: "current" }
          : onward[node] >= 0 || (walking && node === target)
            ? { role: "answer" }
            : undefined,
      edge(edge) {
        if (examining && edge === step.edge) return { role: "current", direction: towards(graph, edge, step.node) };
        if (onward[graph.sources[edge]] === edge) return { role: "answer", direction: 1 };
        if (onward[graph.targets[edge]] === edge) return { role: "answer", direction: -1 };
        return tight[edge] === 0 ? hiddenMark(network, edge) : tightMark(tight[edge]);
      },
      badge: (node) => finiteBadge(distance[node]),
      legend: [
        { role: "current", label: "Current" },
        { role: "frontier", label: "Tight" },
        { role: "answer", label: "Path so far" },
        ...hiddenLegend(network),
      ],
      key: "distance from the source",
    };
  },
  sheets(context, frame) {
    const { distance } = frame.state;
    const listing = (title: string, rowCount: number, nodeAt: (row: number) => number) => ({
      type: "table" as const,
      title,
      columns: ["Node", "Distance"],
      rowCount,
      row(row: number) {
        const node = nodeAt(row);
        return { cells: [nodeName(context.graph, node), formatNumber(distance[node])], node };
      },
    });
    const part = walkedPart(context, frame);
    return [
      listing("Path so far", part.length, (row) => part[row]),
      listing("Distances", distance.length, (row) => row),
    ];
  },
  variables: (_, frame) =>
    stepVariables(
      frame.step.kind === kind.tight || frame.step.kind === kind.slack
        ? frame
        : { ...frame, step: { ...frame.step, edge: -1 } },
    ),
  question(context, _, next) {
    if (next.kind !== kind.tight && next.kind !== kind.slack) return undefined;
    const { u, v, through, costs, before } = arcWords(context, next);
    const slack = next.kind === kind.tight ? 0 : subtractExactly(through, next.numbers.atHead);
    return {
      prompt: `How much longer than its distance is the route to ${v} over the edge from ${u}? Answer 0 if the edge is tight.`,
      expects: "number",
      right: withRounded(slack),
      explain: () => `${costs}, and its distance is ${before}. The difference is ${formatNumber(slack)}.`,
    };
  },
  iterations: {
    columns: () => ["Path", "Nodes"],
    row: (context, frame) =>
      frame.step.kind === kind.found
        ? [String(frame.step.numbers.path), routeName(context.graph, walkedPart(context, frame), 60)]
        : undefined,
  },
});
