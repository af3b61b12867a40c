import { defineLesson, type Question } from "../../../contracts/lesson.ts";
import type { Scene } from "../../../contracts/scene.ts";
import { outgoing } from "../../../graph/adjacency.ts";
import { otherEnd } from "../../../graph/graph.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { plural } from "../../../graph/values.ts";
import { spokenName } from "../../../teaching/wording.ts";
import type { Frame } from "../../../trace/cursor.ts";
import { defineEvents, type Step } from "../../../trace/events.ts";
import type { Recorder } from "../../../trace/recorder.ts";
import { checkSearch } from "../checks/search.ts";
import { depthFirst } from "../kernels/depth-first.ts";
import { DFS } from "../methods.ts";
import { rootsOf, startOf, type Search } from "../model/search.ts";
import { inSequence } from "../model/words.ts";
import { CURRENT, listIn, nodeTable, onceSet, recordList, writer, type State } from "./common.ts";
import {
  EDGE_KINDS,
  EDGE_LOOKS,
  edgeLegend,
  kindLabel,
  present,
  prove,
  TIMES_KEY,
  type EdgeKind,
  type SearchContext,
} from "./dfs-result.ts";

/** A step's node is the top of the stack after it; in `finish`, the node that has just left. */
const events = defineEvents({
  start: {},
  root: { round: true },
  tree: { round: true, counts: "edges examined" },
  back: { counts: "edges examined" },
  forward: { counts: "edges examined" },
  cross: { counts: "edges examined" },
  finish: { round: true },
  done: { round: true },
});
const { kind } = events;

/** Keeps the list `stack` and the registers `discovered`, `finished`, `time` and `edgeKind`. */
function solve({ graph, args }: SearchContext, recorder: Recorder): Search {
  const roots = rootsOf(graph, startOf(graph, args.source));
  const size = graph.nodeIds.length;
  const stack = recordList(recorder, "stack", graph);
  const [setDiscovered, setFinished] = ["discovered", "finished"].map((name) => writer(recorder, name, size));
  const [setTime, setKind] = [writer(recorder, "time", 1), writer(recorder, "edgeKind", graph.sources.length, -1)];
  const [discovered, isFinished] = [new Int32Array(size), new Uint8Array(size)];
  const classify = (name: EdgeKind, node: number, edge: number) => {
    setKind(edge, EDGE_KINDS.indexOf(name));
    recorder.step(kind[name], node, edge);
  };
  recorder.step(kind.start);
  const search = depthFirst(outgoing(graph), roots, {
    discover(node, _parent, edge, time) {
      stack.push(node);
      setDiscovered(node, (discovered[node] = time));
      setTime(0, time);
      if (edge < 0) recorder.step(kind.root, node);
      else classify("tree", node, edge);
    },
    meet(node, other, edge) {
      if (!isFinished[other]) classify("back", node, edge);
      else if (graph.directed) classify(discovered[other] > discovered[node] ? "forward" : "cross", node, edge);
    },
    finish(node, parent, _edge, time) {
      stack.pop();
      isFinished[node] = 1;
      setFinished(node, time);
      setTime(0, time);
      recorder.step(kind.finish, node, -1, { parent });
    },
  });
  recorder.step(kind.done);
  return search;
}

const ON_STACK = { role: "frontier", label: "On the stack" } as const;
const FINISHED = { role: "settled", label: "Finished" } as const;

const markOf = ({ step, state }: Frame, node: number) =>
  node === step.node
    ? CURRENT
    : state.finished[node] > 0
      ? FINISHED
      : state.discovered[node] > 0
        ? ON_STACK
        : undefined;

function scene({ graph }: SearchContext, frame: Frame): Scene {
  const { step, state } = frame;
  const kindOf = (edge: number): EdgeKind | undefined => EDGE_KINDS[state.edgeKind[edge]];
  return {
    node: (node) => markOf(frame, node),
    edge(edge) {
      const name = kindOf(edge);
      return edge === step.edge ? CURRENT : name && EDGE_LOOKS[name];
    },
    badge: (node) =>
      state.discovered[node] > 0 ? `${state.discovered[node]}/${onceSet(state.finished[node])}` : undefined,
    edgeLabel: (edge) => kindLabel(kindOf(edge)),
    legend: [CURRENT, ON_STACK, FINISHED, ...edgeLegend(graph)],
    key: TIMES_KEY,
  };
}

/** A sentence about an edge, given the names of the step's node and of the edge's other end. */
const aboutEdge =
  (say: (edge: string, node: string, other: string, state: State) => string) =>
  ({ graph }: SearchContext, { step, state }: Frame) =>
    say(
      edgeName(graph, step.edge),
      spokenName(graph, step.node),
      spokenName(graph, otherEnd(graph, step.edge, step.node)),
      state,
    );

function question({ graph }: SearchContext, { state }: Frame, next: Step): Question | undefined {
  const name = spokenName(graph, Math.max(0, next.node));
  if (next.kind === kind.tree) {
    const from = spokenName(graph, otherEnd(graph, next.edge, next.node));
    return {
      prompt: `The search is at ${from}. Which node does it discover next?`,
      expects: "node",
      right: [next.node],
      explain: (given) =>
        `${state.discovered[given] > 0 ? "That one is discovered already." : `Not ${spokenName(graph, given)}.`} Of the edges from ${from} to a new node, ${edgeName(graph, next.edge)} comes first in the graph.`,
    };
  }
  if (next.kind !== kind.finish) return undefined;
  return {
    prompt: `No new node is next to ${name}. What is its finish time?`,
    expects: "number",
    right: [state.time[0] + 1],
    explain: (given) =>
      `Not ${given}. One clock counts discoveries and finishes alike, and it stood at ${state.time[0]}.`,
  };
}

export default defineLesson({
  ...DFS,
  solve,
  check: ({ graph, args }, search) => checkSearch(graph, startOf(graph, args.source), search),
  present,
  prove,

  events,
  roundName: "tick",
  pseudocode: [
    "time = 0; every node is new",
    "for each start s that is still new: visit(s)",
    "visit(u):",
    "  discovered[u] = ++time; push u",
    "  for each edge from u to v:",
    "    if v is new: tree edge; visit(v)",
    "    else if v is on the stack: back edge",
    "    else if v is below u: forward edge",
    "    else: cross edge",
    "  finished[u] = ++time; pop u",
    "return the order",
  ],
  narration: {
    start: {
      line: 0,
      say: () =>
        "Every node is new. A clock will tick when a node is discovered and when it is finished, and a stack holds the path to the current node.",
    },
    root: {
      line: 1,
      say: ({ graph }, { step, state }) =>
        state.time[0] === 1
          ? `The search starts at ${spokenName(graph, step.node)}, which is discovered at time 1 and goes on the stack.`
          : `The stack is empty, but ${spokenName(graph, step.node)} is still new. It starts another tree, at time ${state.time[0]}.`,
    },
    tree: {
      line: 5,
      say: aboutEdge(
        (edge, node, _, state) =>
          `${edge} is a tree edge, because ${node} is new. That node is discovered at time ${state.time[0]} and goes on the stack.`,
      ),
    },
    back: {
      line: 6,
      say: aboutEdge(
        (edge, _, other) => `${edge} is a back edge, because ${other} is still on the stack. It closes a cycle.`,
      ),
    },
    forward: {
      line: 7,
      say: aboutEdge(
        (edge, node, other) =>
          `${edge} is a forward edge: ${other} is finished, and was discovered after ${node}, so it lies below ${node} in the tree.`,
      ),
    },
    cross: {
      line: 8,
      say: aboutEdge(
        (edge, node, other) =>
          `${edge} is a cross edge: ${other} was finished before ${node} was discovered, so neither lies below the other.`,
      ),
    },
    finish: {
      line: 9,
      say({ graph }, { step, state }) {
        const { parent } = step.numbers;
        const then = parent < 0 ? "Its tree is complete." : `The search goes back to ${spokenName(graph, parent)}.`;
        return `No edge is left to try at ${spokenName(graph, step.node)}, so it is finished at time ${state.time[0]} and leaves the stack. ${then}`;
      },
    },
    done: {
      line: 10,
      say: (_, { state }) => `The search has discovered and finished ${plural(state.time[0] / 2, "node")}.`,
    },
  },

  scene,
  sheets({ graph }, frame) {
    const { discovered, finished } = frame.state;
    const role = (node: number) => markOf(frame, node)?.role;
    return [
      nodeTable(graph, {
        title: "Stack, top first",
        columns: ["Discovered"],
        nodes: listIn(frame.state, "stack"),
        lastFirst: true,
        cells: (node) => [onceSet(discovered[node])],
        role,
      }),
      nodeTable(graph, {
        title: "Times",
        columns: ["Discovered", "Finished"],
        cells: (node) => [onceSet(discovered[node]), onceSet(finished[node])],
        role,
      }),
    ];
  },
  variables: (_, { state }) => ({ time: state.time[0], depth: state.stackLength[0] }),
  question,
  iterations: {
    columns: () => ["Time", "Event", "Node", "Stack"],
    row: ({ graph }, { state }, opening) =>
      opening.node < 0
        ? undefined
        : [
            String(state.time[0]),
            opening.kind === kind.finish ? "finish" : "discover",
            nodeName(graph, opening.node),
            inSequence(graph, listIn(state, "stack"), " ") || "empty",
          ],
  },
});
