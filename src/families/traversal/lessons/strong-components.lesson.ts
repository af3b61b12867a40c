import { defineLesson, type Question } from "../../../contracts/lesson.ts";
import type { Scene } from "../../../contracts/scene.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { plural } from "../../../graph/values.ts";
import { spokenName } from "../../../teaching/wording.ts";
import type { Frame } from "../../../trace/cursor.ts";
import { defineEvents, type Step } from "../../../trace/events.ts";
import type { Recorder } from "../../../trace/recorder.ts";
import { checkStrong } from "../checks/components.ts";
import { tarjan } from "../kernels/tarjan.ts";
import { STRONG_COMPONENTS } from "../methods.ts";
import { requireKind, type Partition } from "../model/partition.ts";
import { inSequence } from "../model/words.ts";
import { CURRENT, listIn, MAKE_DIRECTED, nodeTable, recordList, writer, type OnGraph } from "./common.ts";
import { asSet, componentLabel, presentComponents } from "./components-result.ts";
import { condensation, proveStrong } from "./condensation.ts";
import {
  LOW_COLUMNS,
  LOW_KEY,
  lowBadge,
  lowCells,
  lowQuestion,
  lowVariables,
  recordLowLinks,
  sayLow,
  TREE_EDGE,
} from "./low-links.ts";

const events = defineEvents({
  start: {},
  root: { round: true },
  descend: { round: true, counts: "edges examined" },
  retreat: { round: true },
  onStack: { round: true, counts: "edges examined" },
  placed: { counts: "edges examined" },
  /** Its `size` nodes have just left the stack, and still stand in that register past its end. */
  component: { round: true },
  done: { round: true },
});
const { kind } = events;

/** Besides the low links, it keeps the list `stack` and the registers `partOf` and `count`. */
function solve({ graph }: OnGraph, recorder: Recorder): Partition {
  requireKind(graph, "strong");
  const links = recordLowLinks(graph, recorder);
  const stack = recordList(recorder, "stack", graph);
  const [setPart, setCount] = [writer(recorder, "partOf", graph.nodeIds.length, -1), writer(recorder, "count", 1)];
  const isPlaced = new Uint8Array(graph.nodeIds.length);
  const lower = (event: number, edge: number, low: number) =>
    recorder.step(event, graph.sources[edge], edge, links.lower(graph.sources[edge], low));
  let count = 0;
  recorder.step(kind.start);
  const partition = tarjan(graph, {
    discover(node, edge, index) {
      links.discover(node, edge, index);
      stack.push(node);
      recorder.step(edge < 0 ? kind.root : kind.descend, node, edge);
    },
    meet: (edge, low) => lower(isPlaced[graph.targets[edge]] ? kind.placed : kind.onStack, edge, low),
    retreat: (edge, low) => lower(kind.retreat, edge, low),
    component(members) {
      for (const node of members) {
        isPlaced[node] = 1;
        setPart(node, count);
      }
      stack.pop(members.length);
      setCount(0, ++count);
      recorder.step(kind.component, members[0], -1, { size: members.length });
    },
  });
  recorder.step(kind.done);
  return partition;
}

/** The colours of components are kept for the second picture, as here they would be taken for roles. */
const PLACED = { role: "answer", label: "In a component" } as const;
const ON_STACK = { role: "frontier", label: "On the stack" } as const;

const waitingMark = ({ step, state }: Frame, node: number) =>
  node === step.node ? CURRENT : state.index[node] > 0 ? ON_STACK : undefined;

function scene({ graph }: OnGraph, frame: Frame): Scene {
  const { step, state } = frame;
  const placedMark = (part: number) => (step.kind === kind.component && part === state.count[0] - 1 ? CURRENT : PLACED);
  return {
    node: (node) => (state.partOf[node] < 0 ? waitingMark(frame, node) : placedMark(state.partOf[node])),
    edge(edge) {
      const group = state.partOf[graph.sources[edge]];
      if (edge === step.edge) return CURRENT;
      if (group >= 0) return group === state.partOf[graph.targets[edge]] ? placedMark(group) : undefined;
      return state.isTree[edge] ? TREE_EDGE : undefined;
    },
    badge: (node) => lowBadge(state, node),
    edgeLabel: () => "",
    legend: [CURRENT, ON_STACK, TREE_EDGE, PLACED],
    key: LOW_KEY,
  };
}

const justLeft = ({ state }: Frame, { numbers }: Step) =>
  state.stack.subarray(state.stackLength[0], state.stackLength[0] + numbers.size);

function question({ graph }: OnGraph, frame: Frame, next: Step): Question | undefined {
  if (next.kind === kind.component) {
    const name = spokenName(graph, next.node);
    return {
      prompt: `The search is done with ${name}, whose low link equals its index. How many nodes leave the stack?`,
      expects: "number",
      right: [next.numbers.size],
      explain: (given) =>
        `Not ${given}. The stack is emptied down to and including ${name}, which takes ${plural(next.numbers.size, "node")}.`,
    };
  }
  const target = graph.targets[next.edge];
  if (next.kind === kind.onStack)
    return lowQuestion(graph, frame, next, `The edge ${edgeName(graph, next.edge)} is next.`, target, "index");
  if (next.kind === kind.retreat)
    return lowQuestion(graph, frame, next, `The search returns from ${spokenName(graph, target)}.`, target, "low");
  return undefined;
}

function describeRound({ graph }: OnGraph, frame: Frame, opening: Step): string {
  if (opening.kind === kind.component) return `component ${asSet(graph, justLeft(frame, opening))}`;
  if (opening.kind === kind.retreat) return `back from ${nodeName(graph, graph.targets[opening.edge])}`;
  return opening.kind === kind.onStack ? `edge ${edgeName(graph, opening.edge)}` : "discover";
}

export default defineLesson({
  ...STRONG_COMPONENTS,
  solve,
  check: ({ graph }, partition) => checkStrong(graph, partition),
  present: ({ graph }, partition) => ({
    ...presentComponents(graph, partition, "strong component"),
    aside: condensation(graph, partition.partOf),
  }),
  prove: proveStrong,
  fixes: (_, { code }) =>
    code === "NotDirected"
      ? [{ label: "Find connected components", lesson: "connected-components" }, MAKE_DIRECTED]
      : [],

  events,
  roundName: "move",
  pseudocode: [
    "every node is new; the stack is empty",
    "for each node s that is still new: visit(s)",
    "visit(u):",
    "  index[u] = low[u] = ++count; push u",
    "  for each edge u → v:",
    "    if v is new: visit(v)",
    "      low[u] = min(low[u], low[v])",
    "    else if v is on the stack:",
    "      low[u] = min(low[u], index[v])",
    "    else: pass over it",
    "  if low[u] = index[u]: pop down to u",
    "return the components",
  ],
  narration: {
    start: {
      line: 0,
      say: () =>
        "A depth-first search gives each node an index as it is discovered. Its low link starts as that index, and falls if an edge from it, or from below it in the tree, leads to an earlier node that is still on the stack.",
    },
    root: {
      line: 1,
      say: ({ graph }, { step, state }) =>
        `A search starts at ${spokenName(graph, step.node)}, which gets index and low link ${state.index[step.node]} and goes on the stack.`,
    },
    descend: {
      line: 5,
      say: ({ graph }, { step, state }) =>
        `${edgeName(graph, step.edge)} leads to a new node. So ${spokenName(graph, step.node)} gets index and low link ${state.index[step.node]}, and goes on the stack.`,
    },
    retreat: {
      line: 6,
      say({ graph }, { step, state }) {
        const child = graph.targets[step.edge];
        return `The search returns from ${spokenName(graph, child)}, whose low link is ${state.low[child]}, and ${sayLow(graph, step)}.`;
      },
    },
    onStack: {
      line: 8,
      say: ({ graph }, { step, state }) =>
        `${edgeName(graph, step.edge)} leads to a node on the stack, with index ${state.index[graph.targets[step.edge]]}. So ${sayLow(graph, step)}.`,
    },
    placed: {
      line: 9,
      say: ({ graph }, { step, state }) =>
        `${edgeName(graph, step.edge)} leads into component ${componentLabel(state.partOf[graph.targets[step.edge]])}, which is complete. There is no way back from there, so ${sayLow(graph, step)}.`,
    },
    component: {
      line: 10,
      say({ graph }, frame) {
        const { step, state } = frame;
        const label = componentLabel(state.count[0] - 1);
        const outcome =
          step.numbers.size === 1
            ? `It leaves the stack by itself, as component ${label}.`
            : `The nodes ${asSet(graph, justLeft(frame, step))} leave the stack as component ${label}, and are contracted.`;
        return `The search is done with ${spokenName(graph, step.node)}, and its low link still equals its index, ${state.index[step.node]}: it reaches nothing earlier on the stack. ${outcome}`;
      },
    },
    done: {
      line: 11,
      say: (_, { state }) =>
        `The graph has ${plural(state.count[0], "strong component")}. With each contracted to one node, no cycle is left.`,
    },
  },

  scene,
  aside: ({ graph }, frame) => condensation(graph, frame.state.partOf, (node) => waitingMark(frame, node)),
  sheets: ({ graph }, { step, state }) => [
    nodeTable(graph, {
      title: "Stack, top first",
      columns: LOW_COLUMNS,
      nodes: listIn(state, "stack"),
      lastFirst: true,
      cells: (node) => lowCells(state, node),
      role: (node) => (node === step.node ? "current" : undefined),
    }),
  ],
  variables: (_, frame) => ({
    ...lowVariables(frame),
    stack: frame.state.stackLength[0],
    components: frame.state.count[0],
  }),
  question,
  iterations: {
    columns: () => ["Node", "Event", ...LOW_COLUMNS, "Stack"],
    row(context, frame, opening) {
      if (opening.node < 0) return undefined;
      const stack = inSequence(context.graph, listIn(frame.state, "stack"), " ") || "empty";
      return [
        nodeName(context.graph, opening.node),
        describeRound(context, frame, opening),
        ...lowCells(frame.state, opening.node),
        stack,
      ];
    },
  },
});
