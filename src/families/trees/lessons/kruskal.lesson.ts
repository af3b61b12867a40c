import { defineLesson, type Question } from "../../../contracts/lesson.ts";
import type { Role, Scene } from "../../../contracts/scene.ts";
import type { Table } from "../../../contracts/sheet.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { formatNumber, plural } from "../../../graph/values.ts";
import type { Frame } from "../../../trace/cursor.ts";
import { defineEvents, type Step } from "../../../trace/events.ts";
import type { Recorder } from "../../../trace/recorder.ts";
import { kruskal } from "../kernels/kruskal.ts";
import { KRUSKAL } from "../methods.ts";
import type { Forest } from "../model/problem.ts";
import { RootedForest } from "../model/rooted-forest.ts";
import { FATE, pieceMark, pieceVariables, recordPieces, rootOf } from "./pieces.ts";
import {
  hiddenMark,
  IN_TREE,
  problemOf,
  sayForest,
  SPANNING_TREE,
  weighed,
  weightText,
  type TreeContext,
} from "./result.ts";

const events = defineEvents({
  start: {},
  take: { round: true, counts: "edges examined" },
  skip: { round: true, counts: "edges examined" },
  done: { round: true },
});
const { kind } = events;

/** Finding the cycle that an edge would close reads the whole graph, which must stay quick at every step. */
const MOST_EDGES_FOR_CYCLES = 5000;

/** Besides the pieces, it keeps the registers `order`, the sorted edges, and `seen`, how many have had their turn. */
function solve(context: TreeContext, recorder: Recorder): Forest {
  const pieces = recordPieces(problemOf(context), recorder);
  const seenCount = recorder.register("seen", 1, 0);
  let seen = 0;
  const forest = kruskal(problemOf(context), {
    start(order) {
      const sorted = recorder.register("order", order.length, -1);
      order.forEach((edge, at) => recorder.set(sorted, at, edge));
      recorder.step(kind.start);
    },
    take(edge, kept, absorbed) {
      pieces.take(edge, kept, absorbed);
      recorder.set(seenCount, 0, ++seen);
      recorder.step(kind.take, -1, edge, { kept, absorbed });
    },
    skip(edge) {
      pieces.setFate(edge, FATE.skipped);
      recorder.set(seenCount, 0, ++seen);
      recorder.step(kind.skip, -1, edge);
    },
  });
  recorder.step(kind.done);
  return forest;
}

const endsOf = ({ graph }: TreeContext, edge: number) => [graph.sources[edge], graph.targets[edge]];

function closedCycle(context: TreeContext, { step, state }: Frame): Set<number> {
  if (step.kind !== kind.skip || state.fate.length > MOST_EDGES_FOR_CYCLES) return new Set();
  const taken = state.order.filter((edge) => state.fate[edge] === FATE.taken);
  const [u, v] = endsOf(context, step.edge);
  return new Set(new RootedForest(problemOf(context), taken).pathBetween(u, v).edges);
}

function roleOf({ step, state }: Frame, edge: number): Role | undefined {
  if (edge === step.edge) return step.kind === kind.skip ? "fault" : "current";
  return state.fate[edge] === FATE.taken ? "answer" : state.fate[edge] === FATE.skipped ? "hidden" : undefined;
}

function scene(context: TreeContext, frame: Frame): Scene {
  const { step, state } = frame;
  const cycle = closedCycle(context, frame);
  return {
    node: (node) => pieceMark(state, node),
    edge(edge) {
      const role = cycle.has(edge) ? "current" : roleOf(frame, edge);
      return role ? { role } : hiddenMark(context, edge);
    },
    badge: (node) => (state.parent[node] < 0 && state.size[node] > 1 ? "root" : undefined),
    legend: [
      IN_TREE,
      ...(step.kind === kind.take ? [{ role: "current" as const, label: "Just taken" }] : []),
      ...(step.kind === kind.skip ? [{ role: "fault" as const, label: "Would close a cycle" }] : []),
      ...(cycle.size > 0 ? [{ role: "current" as const, label: "Rest of that cycle" }] : []),
    ],
    key: "one colour for each set",
  };
}

function sheets(context: TreeContext, frame: Frame): Table[] {
  const { graph } = context;
  const { state } = frame;
  // The table begins with the edge of this step, so that it never scrolls out of view.
  const waiting = state.order.subarray(Math.max(0, state.seen[0] - 1));
  return [
    {
      type: "table",
      title: "Sorted edges",
      columns: ["Edge", "Weight", "Decision"],
      rowCount: waiting.length,
      row(index) {
        const edge = waiting[index];
        const decision = ["", "take", "skip"][state.fate[edge]];
        return { edge, role: roleOf(frame, edge), cells: [edgeName(graph, edge), weightText(context, edge), decision] };
      },
    },
    {
      type: "table",
      title: "Union-find",
      columns: ["Node", "Parent", "Root"],
      rowCount: graph.nodeIds.length,
      row: (node) => ({
        node,
        role: frame.step.kind === kind.take && node === frame.step.numbers.absorbed ? "current" : undefined,
        cells: [
          nodeName(graph, node),
          state.parent[node] < 0 ? "–" : nodeName(graph, state.parent[node]),
          nodeName(graph, rootOf(state, node)),
        ],
      }),
    },
  ];
}

function saySameSet(context: TreeContext, { state }: Frame, edge: number): string {
  const [u, v] = endsOf(context, edge);
  if (u === v) return "It is a loop, which connects nothing, so it is skipped.";
  return `Both ends have the root ${nodeName(context.graph, rootOf(state, u))}, so it would close a cycle on which no edge is heavier. By the cycle rule it is skipped.`;
}

function question(context: TreeContext, frame: Frame, next: Step): Question | undefined {
  if (next.edge < 0) return undefined;
  const sets = frame.state.pieces[0];
  const joins = next.kind === kind.take;
  const why = joins
    ? "Its ends lie in different sets, which it joins into one."
    : saySameSet(context, frame, next.edge);
  return {
    prompt: `${weighed(context, next.edge)} is next. How many of the ${sets} sets are left after it?`,
    expects: "number",
    right: [joins ? sets - 1 : sets],
    explain: (given) => `Not ${formatNumber(given)}. ${why}`,
  };
}

export default defineLesson({
  ...KRUSKAL,
  ...SPANNING_TREE,
  solve,

  events,
  roundName: "edge",
  pseudocode: [
    "put each node in a set of its own",
    "for each edge u – v, lightest first:",
    "  if find(u) ≠ find(v):",
    "    add the edge to the tree; union(u, v)",
    "  else: skip it, as it closes a cycle",
    "return the tree",
  ],
  narration: {
    start: {
      line: 0,
      say: (_, { state }) =>
        `Sort the ${plural(state.order.length, "edge")} by weight. Each node starts in a set of its own, known by its root. When two sets are joined, the root of the smaller will point to that of the larger.`,
    },
    take: {
      line: 3,
      say(context, { step }) {
        const [kept, absorbed] = [step.numbers.kept, step.numbers.absorbed].map((root) =>
          nodeName(context.graph, root),
        );
        return `${weighed(context, step.edge)} is a lightest edge between two different sets, so by the cut rule it joins the tree. The root ${absorbed} now points to the root ${kept}.`;
      },
    },
    skip: {
      line: 4,
      say: (context, frame) =>
        `${weighed(context, frame.step.edge)} is next. ${saySameSet(context, frame, frame.step.edge)}`,
    },
    done: {
      line: 5,
      say({ graph }, { state }) {
        const left = state.order.length - state.seen[0];
        const rest = left > 0 ? ` Any further edge would close a cycle, so the method stops.` : "";
        return sayForest(graph, graph.nodeIds.length - state.pieces[0], state.total[0]) + rest;
      },
    },
  },

  scene,
  sheets,
  variables: (context, frame) => ({
    ...pieceVariables(frame),
    weight: problemOf(context).weights[frame.step.edge] ?? NaN,
  }),
  question,
  iterations: {
    columns: () => ["Edge", "Weight", "Decision", "Sets", "Total"],
    row: (context, { state }, { kind: opening, edge }) =>
      edge < 0
        ? undefined
        : [
            edgeName(context.graph, edge),
            weightText(context, edge),
            opening === kind.take ? "take" : "skip",
            String(state.pieces[0]),
            formatNumber(state.total[0]),
          ],
  },
});
