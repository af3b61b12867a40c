import { defineLesson, type Context, type Question } from "../../../contracts/lesson.ts";
import type { Role, Scene } from "../../../contracts/scene.ts";
import type { Table } from "../../../contracts/sheet.ts";
import { addExactly } from "../../../graph/decimals.ts";
import { otherEnd, requireNode } from "../../../graph/graph.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { formatNumber } from "../../../graph/values.ts";
import { spokenName } from "../../../teaching/wording.ts";
import type { Frame } from "../../../trace/cursor.ts";
import { defineEvents, type Step } from "../../../trace/events.ts";
import type { Recorder } from "../../../trace/recorder.ts";
import { prim } from "../kernels/prim.ts";
import { PRIM } from "../methods.ts";
import type { Forest } from "../model/problem.ts";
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
  plant: { round: true },
  join: { round: true },
  /** `before` is the node's key until this step. */
  improve: { counts: "edges examined" },
  keep: { counts: "edges examined" },
  done: { round: true },
});
const { kind } = events;

/** A table with a column for each node is of use only while it fits a page. */
const MOST_NODE_COLUMNS = 16;

/** Keeps the registers `key`, `via` (an edge) and `inTree` by node, and `nodes`, `edges` and `total` for the tree. */
function solve(context: Context<typeof PRIM.params>, recorder: Recorder): Forest {
  const problem = problemOf(context);
  const { graph, weights } = problem;
  const byNode = (name: string, initial: number) => recorder.register(name, graph.nodeIds.length, initial);
  const [key, via, inTree] = [byNode("key", Infinity), byNode("via", -1), byNode("inTree", 0)];
  const [nodeCount, edgeCount, sum] = ["nodes", "edges", "total"].map((name) => recorder.register(name, 1, 0));
  let [nodes, edges, total] = [0, 0, 0];
  const { source } = context.args;
  const forest = prim(problem, source === undefined ? 0 : requireNode(graph, source), {
    join(node, edge) {
      recorder.set(inTree, node, 1);
      recorder.set(nodeCount, 0, ++nodes);
      if (edge < 0) return recorder.step(kind.plant, node);
      recorder.set(edgeCount, 0, ++edges);
      recorder.set(sum, 0, (total = addExactly(total, weights[edge])));
      recorder.step(kind.join, node, edge);
    },
    offer(node, edge, best, isBetter) {
      if (isBetter) {
        recorder.set(key, node, weights[edge]);
        recorder.set(via, node, edge);
      }
      recorder.step(isBetter ? kind.improve : kind.keep, node, edge, { before: weights[best] ?? Infinity });
    },
  });
  recorder.step(kind.done);
  return forest;
}

function nodeRole({ step, state }: Frame, node: number): Role | undefined {
  if (node === step.node) return "current";
  return state.inTree[node] ? "answer" : state.via[node] >= 0 ? "frontier" : undefined;
}

function scene(context: TreeContext, frame: Frame): Scene {
  const { sources, targets } = context.graph;
  const { step, state } = frame;
  return {
    node: (node) => nodeRole(frame, node) && { role: nodeRole(frame, node) },
    edge(edge) {
      if (edge === step.edge) return { role: "current" };
      const node = [sources[edge], targets[edge]].find((end) => state.via[end] === edge);
      return node === undefined ? hiddenMark(context, edge) : state.inTree[node] ? IN_TREE : { role: "frontier" };
    },
    badge: (node) => (!state.inTree[node] && state.via[node] >= 0 ? formatNumber(state.key[node]) : undefined),
    legend: [
      { role: "current", label: "This step" },
      IN_TREE,
      { role: "frontier", label: "Lightest edge to the tree" },
    ],
    key: "beside a node: its key",
  };
}

const parentName = ({ graph }: TreeContext, { state }: Frame, node: number) =>
  state.via[node] < 0 ? "–" : nodeName(graph, otherEnd(graph, state.via[node], node));
/** A root's key is 0, as in the textbooks. */
const keyText = ({ state }: Frame, node: number) =>
  formatNumber(state.inTree[node] && state.via[node] < 0 ? 0 : state.key[node]);

const keyTable = (context: TreeContext, frame: Frame): Table => ({
  type: "table",
  title: "Keys",
  columns: ["Node", "Key", "Parent", "In the tree"],
  rowCount: context.graph.nodeIds.length,
  row: (node) => ({
    node,
    role: nodeRole(frame, node),
    cells: [
      nodeName(context.graph, node),
      keyText(frame, node),
      parentName(context, frame, node),
      frame.state.inTree[node] ? "yes" : "",
    ],
  }),
});

function sayOffer(context: TreeContext, { step }: Frame): string {
  const { before } = step.numbers;
  const [edge, node] = [weighed(context, step.edge), spokenName(context.graph, step.node)];
  if (before === Infinity)
    return `${edge} is the first edge from the tree to ${node}, so its weight is that node's key.`;
  const old = `the key of ${node}, which is ${formatNumber(before)}`;
  if (problemOf(context).weights[step.edge] === before)
    return `${edge} ties with ${old}. ${step.kind === kind.improve ? "It comes earlier in the list of edges, so it takes over." : "Nothing changes."}`;
  return step.kind === kind.improve
    ? `${edge} is lighter than ${old}, so the key falls to ${weightText(context, step.edge)}.`
    : `${edge} is heavier than ${old}, so the key stays.`;
}

function question(context: TreeContext, { state }: Frame, next: Step): Question | undefined {
  const { graph } = context;
  const name = spokenName(graph, Math.max(0, next.node));
  if (next.kind === kind.join) {
    const right = graph.nodeIds.flatMap((_, node) =>
      !state.inTree[node] && state.key[node] === state.key[next.node] ? node : [],
    );
    const flaw = (node: number) =>
      state.inTree[node] ? "is in the tree already" : `has the key ${formatNumber(state.key[node])}`;
    const explain = (given: number) =>
      `No: ${spokenName(graph, given)} ${flaw(given)}. The least key outside the tree is ${formatNumber(state.key[next.node])}, that of ${name}.`;
    return { prompt: "Which node joins the tree next?", expects: "node", right, explain };
  }
  if (next.edge < 0 || next.numbers.before === Infinity) return undefined;
  const least = Math.min(next.numbers.before, problemOf(context).weights[next.edge]);
  return {
    prompt: `What is the key of ${name} after looking at ${weighed(context, next.edge)}?`,
    expects: "number",
    right: [least],
    explain: (given) =>
      `Not ${formatNumber(given)}. A key is the weight of one edge, the lightest to the tree, and nothing is added to it: ${formatNumber(least)}.`,
  };
}

const columnNodes = ({ graph }: TreeContext) =>
  graph.nodeIds.length > MOST_NODE_COLUMNS ? [] : [...graph.nodeIds.keys()];

export default defineLesson({
  ...PRIM,
  ...SPANNING_TREE,
  solve,

  events,
  roundName: "node",
  pseudocode: [
    "key ← 0 at the start, ∞ elsewhere",
    "while some node is outside the tree:",
    "  add u, the outside node of least key",
    "  for each edge u – v with v outside:",
    "    if weight(u, v) < key[v] (tie: earlier edge):",
    "      key[v] ← weight(u, v); parent[v] ← u",
    "return the edges to the parents",
  ],
  narration: {
    plant: {
      line: 0,
      say: ({ graph }, { step, state }) =>
        state.nodes[0] === 1
          ? `The tree starts at ${spokenName(graph, step.node)}. Each other node gets a key: the weight of its lightest edge to the tree.`
          : `No edge leads out of the tree, but nodes are left. Another tree starts at ${spokenName(graph, step.node)}.`,
    },
    join: {
      line: 2,
      say: (context, { step }) =>
        `The least key is that of ${spokenName(context.graph, step.node)}, so ${weighed(context, step.edge)} is a lightest edge from the tree to the rest. By the cut rule, such an edge is safe to add.`,
    },
    improve: { line: 5, say: sayOffer },
    keep: { line: 4, say: sayOffer },
    done: { line: 6, say: ({ graph }, { state }) => sayForest(graph, state.edges[0], state.total[0]) },
  },

  scene,
  sheets: (context, frame) => [keyTable(context, frame)],
  variables: (context, { step, state }) => ({
    key: state.key[step.node] ?? NaN,
    weight: problemOf(context).weights[step.edge] ?? NaN,
    total: state.total[0],
  }),
  question,
  iterations: {
    columns: (context) => ["Added", "By", ...columnNodes(context).map((node) => nodeName(context.graph, node))],
    row(context, frame, { node: added, edge }) {
      if (added < 0) return undefined;
      const { inTree, via } = frame.state;
      const cell = (node: number) =>
        inTree[node] ? "–" : via[node] < 0 ? "∞" : `${keyText(frame, node)} (${parentName(context, frame, node)})`;
      return [
        nodeName(context.graph, added),
        edge < 0 ? "–" : edgeName(context.graph, edge),
        ...columnNodes(context).map(cell),
      ];
    },
  },
});
