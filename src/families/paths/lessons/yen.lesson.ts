import { INEXACT } from "../../../checking/totals.ts";
import { defineLesson, type Question } from "../../../contracts/lesson.ts";
import type { Scene } from "../../../contracts/scene.ts";
import { nodeName } from "../../../graph/names.ts";
import { formatNumber, listOf, plural } from "../../../graph/values.ts";
import { spokenName } from "../../../teaching/wording.ts";
import type { Frame } from "../../../trace/cursor.ts";
import type { Step } from "../../../trace/events.ts";
import { verifySimplePaths } from "../checks/simple-paths.ts";
import { K_SHORTEST_PATHS } from "../methods.ts";
import { routeName } from "../model/refusals.ts";
import { idsOf } from "../model/routes.ts";
import { bellmanFordFix, noPathFixes } from "./fixes.ts";
import { hiddenLegend, hiddenMark } from "./marks.ts";
import { queryOf } from "./query.ts";
import { withRounded } from "./questions.ts";
import { presentPaths, provePaths, sketchTable } from "./yen-result.ts";
import { candidateAt, solveYen, YEN_EVENTS, type YenAnswer, type YenContext } from "./yen-run.ts";

const { kind } = YEN_EVENTS;

const pathIds = (context: YenContext, { paths }: YenAnswer) =>
  paths.map(({ nodes }) => idsOf(queryOf(context).network, nodes));

const barredAt = ({ state }: Frame) => Array.from(state.barred.subarray(0, state.barredCount[0]));

function listsAt(frame: Frame) {
  const all = Array.from({ length: frame.state.offered[0] }, (_, id) => candidateAt(frame, id));
  return {
    accepted: all.filter(({ number }) => number > 0).sort((a, b) => a.number - b.number),
    waiting: all.filter(({ number }) => number === 0).sort((a, b) => a.length - b.length),
  };
}

function scene(context: YenContext, frame: Frame): Scene {
  const { sources, targets, directed } = context.graph;
  const { network } = queryOf(context);
  const { place, onPath, onSpur } = frame.state;
  const [spur, barred] = [frame.state.spur[0], barredAt(frame)];
  const isRemoved = (from: number, to: number) => place[from] === spur && barred.includes(to);
  return {
    node(node) {
      if (place[node] < 0) return undefined;
      if (spur < 0) return { role: "answer" };
      return place[node] === spur ? { role: "current" } : place[node] < spur ? { role: "settled" } : undefined;
    },
    edge(edge) {
      const [u, v] = [sources[edge], targets[edge]];
      if (onSpur[edge]) return { role: "frontier", direction: onSpur[edge] as 1 | -1 };
      if (isRemoved(u, v) || (!directed && isRemoved(v, u))) return { role: "fault" };
      if (!onPath[edge] || (spur >= 0 && Math.max(place[u], place[v]) > spur)) return hiddenMark(network, edge);
      return { role: spur < 0 ? "answer" : "settled", direction: onPath[edge] as 1 | -1 };
    },
    legend: [
      { role: "answer", label: "Newest path" },
      { role: "settled", label: "Root path" },
      { role: "current", label: "Spur node" },
      { role: "fault", label: "Removed" },
      { role: "frontier", label: "Spur path" },
      ...hiddenLegend(network),
    ],
  };
}

function sayAccepted({ graph }: YenContext, frame: Frame): string {
  const { nodes, length, number } = candidateAt(frame, frame.step.numbers.id);
  const path = `${routeName(graph, nodes)}, of length ${formatNumber(length)}`;
  return number === 1
    ? `Path 1 is a shortest path: ${path}.`
    : `No candidate is shorter than ${path}, so it becomes path ${number}.`;
}

function saySpur({ graph }: YenContext, frame: Frame): string {
  const { step, state } = frame;
  const [name, barred] = [nodeName(graph, step.node), barredAt(frame)];
  const steps = listOf(
    barred.map((node) => `${name} → ${nodeName(graph, node)}`),
    4,
  );
  const rootPath = listsAt(frame).accepted[state.found[0] - 1].nodes.slice(0, state.spur[0] + 1);
  const [root, rest] =
    rootPath.length > 1
      ? [`, after the root path ${routeName(graph, rootPath)}`, ", and the root's other nodes"]
      : ["", ""];
  const skipped = step.numbers.skipped > 0 ? " Earlier spurs were tried before." : "";
  return `Branch off path ${state.found[0]} at ${spokenName(graph, step.node)}, the spur node${root}. Remove ${steps}, which ${barred.length === 1 ? "is" : "are"} how listed paths go on${rest}.${skipped}`;
}

function question({ graph }: YenContext, frame: Frame, next: Step): Question | undefined {
  if (next.kind !== kind.offer && (next.kind !== kind.accept || frame.state.found[0] === 0)) return undefined;
  const length = formatNumber(next.numbers.length);
  const [prompt, why] =
    next.kind === kind.offer
      ? [
          `How long is the shortest whole path that branches off at ${spokenName(graph, next.node)}?`,
          `The root path and the shortest way on, without what was removed, come to ${length}.`,
        ]
      : [
          `How long is path ${frame.state.found[0] + 1}?`,
          `It is the shortest of all the candidates, the older ones too, at ${length}.`,
        ];
  return {
    prompt,
    expects: "number",
    right: withRounded(next.numbers.length),
    explain: (given) => `Not ${formatNumber(given)}. ${why}`,
  };
}

export default defineLesson({
  ...K_SHORTEST_PATHS,
  solve: solveYen,
  // The result itself warns of rounding.
  check: (context, answer) =>
    verifySimplePaths(queryOf(context), context.args.k, pathIds(context, answer)).filter(
      ({ rule }) => rule !== INEXACT,
    ),
  toResult: pathIds,
  present: presentPaths,
  prove: provePaths,
  fixes: (context, failure) =>
    failure.code === "NegativeWeight"
      ? [bellmanFordFix(context.args.source)]
      : noPathFixes(context, failure, "dijkstra"),

  events: YEN_EVENTS,
  roundName: "path",
  pseudocode: [
    "candidates ← a shortest path",
    "until there are k paths, or no candidates:",
    "  the shortest candidate is the next path",
    "  for each spur node on it, but the target:",
    "    remove the root and used next steps",
    "    search from the spur node to the target",
    "    add root + spur path to the candidates",
    "return the paths",
  ],
  narration: {
    start: {
      line: 0,
      say: ({ args }) =>
        `The aim is ${args.k === 1 ? "the shortest path" : `the ${args.k} shortest paths`} among the simple ones, which repeat no node. Each new path will branch off an earlier one.`,
    },
    accept: { line: 2, say: sayAccepted },
    spur: { line: 4, say: saySpur },
    offer: {
      line: 6,
      say({ graph }, frame) {
        const { nodes, length } = candidateAt(frame, frame.step.numbers.id);
        return `The shortest way on from ${spokenName(graph, frame.step.node)} makes the candidate ${routeName(graph, nodes)}, of length ${formatNumber(length)}.`;
      },
    },
    fail: {
      line: 5,
      say: (context, { step }) =>
        `Without what was removed, no path leads from ${spokenName(context.graph, step.node)} to ${spokenName(context.graph, queryOf(context).target)}. This spur node gives no candidate.`,
    },
    done: {
      line: 7,
      say: ({ args }, { state }) =>
        state.found[0] < args.k
          ? `No candidate is left, so the list is complete with ${plural(state.found[0], "path")}.`
          : `That makes ${plural(args.k, "path")}, and none that is left out is shorter than the last.`,
    },
  },

  scene,
  sheets({ graph }, frame) {
    const { accepted, waiting } = listsAt(frame);
    const roleOf = ({ id }: { id: number }) => (id === frame.step.numbers.id ? "current" : undefined);
    return [sketchTable(graph, "Candidates", waiting, roleOf), sketchTable(graph, "Paths", accepted, roleOf)];
  },
  variables: (_, { step, state }) => ({
    paths: state.found[0],
    candidates: state.offered[0] - state.found[0],
    length: step.numbers.length ?? NaN,
  }),
  question,
  iterations: {
    columns: () => ["Number", "Path", "Length", "Lengths of the candidates"],
    row({ graph }, frame, opening) {
      if (opening.kind !== kind.accept) return undefined;
      const { number, nodes, length } = candidateAt(frame, opening.numbers.id);
      const lengths = listsAt(frame).waiting.map((candidate) => formatNumber(candidate.length));
      return [String(number), routeName(graph, nodes), formatNumber(length), listOf(lengths) || "–"];
    },
  },
});
