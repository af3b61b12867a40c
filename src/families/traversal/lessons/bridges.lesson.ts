import { defineLesson, type Question } from "../../../contracts/lesson.ts";
import type { Scene } from "../../../contracts/scene.ts";
import { otherEnd } from "../../../graph/graph.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { undirectedFixes } from "../../../teaching/fixes.ts";
import { spokenName } from "../../../teaching/wording.ts";
import type { Frame } from "../../../trace/cursor.ts";
import { defineEvents, type Step } from "../../../trace/events.ts";
import type { Recorder } from "../../../trace/recorder.ts";
import { checkBridges, checkPoints } from "../checks/cuts.ts";
import { lowLinks, type LowLinks } from "../kernels/low-links.ts";
import { BRIDGES } from "../methods.ts";
import { requireTwoWay } from "../model/cuts.ts";
import { BACK_EDGE, BRIDGE, POINT, present, prove, sayCounts, whyNot, type CutsContext } from "./bridges-result.ts";
import { CURRENT, nodeTable, writer } from "./common.ts";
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

/** From `retreat` on, a step's node is the parent and its edge the tree edge to the child. */
const events = defineEvents({
  start: {},
  root: { round: true },
  descend: { round: true, counts: "edges examined" },
  back: { round: true, counts: "edges examined" },
  retreat: { round: true },
  bridge: {},
  point: {},
  rootPoint: {},
  done: { round: true },
});
const { kind } = events;

/** Besides the low links, it keeps the registers `isBack`, `isBridge`, `isPoint`, `bridges` and `points`. */
function solve({ graph }: CutsContext, recorder: Recorder): LowLinks {
  requireTwoWay(graph);
  const links = recordLowLinks(graph, recorder);
  const [setBack, setBridge] = ["isBack", "isBridge"].map((name) => writer(recorder, name, graph.sources.length));
  const setPoint = writer(recorder, "isPoint", graph.nodeIds.length);
  const [setBridges, setPoints] = ["bridges", "points"].map((name) => writer(recorder, name, 1));
  const points = new Set<number>();
  let [root, bridges] = [-1, 0];
  recorder.step(kind.start);
  const cuts = lowLinks(graph, {
    discover(node, edge, index) {
      if (edge < 0) root = node;
      links.discover(node, edge, index);
      recorder.step(edge < 0 ? kind.root : kind.descend, node, edge);
    },
    back(node, edge, low) {
      setBack(edge, 1);
      recorder.step(kind.back, node, edge, links.lower(node, low));
    },
    retreat(parent, edge, low, { isBridge, isPoint }) {
      recorder.step(kind.retreat, parent, edge, { ...links.lower(parent, low), isRoot: Number(parent === root) });
      if (isBridge) {
        setBridge(edge, 1);
        setBridges(0, ++bridges);
        recorder.step(kind.bridge, parent, edge);
      }
      if (!isPoint) return;
      setPoint(parent, 1);
      setPoints(0, points.add(parent).size);
      recorder.step(parent === root ? kind.rootPoint : kind.point, parent, edge);
    },
  });
  recorder.step(kind.done);
  return cuts;
}

const farEnd = ({ graph }: CutsContext, step: Step) => otherEnd(graph, step.edge, step.node);
const isFinding = ({ kind: event }: Step) => event === kind.bridge || event === kind.point || event === kind.rootPoint;

function scene(context: CutsContext, { step, state }: Frame): Scene {
  const { sources, targets } = context.graph;
  // The subtree that has just been left holds every index from its top onwards.
  const cutOffFrom = isFinding(step) ? state.index[farEnd(context, step)] : Infinity;
  const CUT_OFF = { group: 3, label: "Would be cut off" };
  return {
    node(node) {
      if (state.index[node] >= cutOffFrom) return CUT_OFF;
      return node === step.node && !isFinding(step) ? CURRENT : state.isPoint[node] ? POINT : undefined;
    },
    edge(edge) {
      if (edge === step.edge && !isFinding(step)) return CURRENT;
      if (!state.isTree[edge]) return state.isBack[edge] ? BACK_EDGE : undefined;
      return {
        ...(state.isBridge[edge] ? BRIDGE : TREE_EDGE),
        direction: state.index[sources[edge]] < state.index[targets[edge]] ? 1 : -1,
      };
    },
    badge: (node) => lowBadge(state, node),
    edgeLabel: () => "",
    legend: [isFinding(step) ? CUT_OFF : CURRENT, TREE_EDGE, BACK_EDGE, BRIDGE, POINT],
    key: LOW_KEY,
  };
}

/** A sentence about a tree edge that the search has just gone back along. */
const aboutChild =
  (say: (facts: { parent: string; child: string; edge: string; low: number; index: number }) => string) =>
  (context: CutsContext, { step, state }: Frame) => {
    const { graph } = context;
    const child = farEnd(context, step);
    return say({
      parent: spokenName(graph, step.node),
      child: spokenName(graph, child),
      edge: edgeName(graph, step.edge),
      low: state.low[child],
      index: state.index[step.node],
    });
  };

function sayRetreat(context: CutsContext, { step, state }: Frame): string {
  const { graph } = context;
  const child = farEnd(context, step);
  const [low, index, parent] = [state.low[child], state.index[step.node], spokenName(graph, step.node)];
  const isFirstOfRoot = step.numbers.isRoot && state.index[child] === index + 1;
  const note =
    low < index
      ? ` A back edge from that subtree leads above ${parent}, so losing ${parent} or this edge would not cut it off.`
      : isFirstOfRoot
        ? " This is the root's first child, and one child does not make it an articulation point."
        : "";
  return `The search returns from ${spokenName(graph, child)}, whose low link is ${low}, and ${sayLow(graph, step)}.${note}`;
}

function question(context: CutsContext, frame: Frame, next: Step): Question | undefined {
  if (next.kind !== kind.back && next.kind !== kind.retreat) return undefined;
  const { graph } = context;
  const other = farEnd(context, next);
  return next.kind === kind.back
    ? lowQuestion(graph, frame, next, `The back edge ${edgeName(graph, next.edge)} is next.`, other, "index")
    : lowQuestion(graph, frame, next, `The search returns from ${spokenName(graph, other)}.`, other, "low");
}

export default defineLesson({
  ...BRIDGES,
  solve,
  check: ({ graph }, { bridges, points }) => [...checkBridges(graph, bridges), ...checkPoints(graph, points)],
  present,
  prove,
  whyNot,
  fixes: undirectedFixes,

  events,
  roundName: "move",
  pseudocode: [
    "every node is new",
    "for each node s that is still new: visit(s)",
    "visit(u):",
    "  index[u] = low[u] = ++count",
    "  for each edge u – v not yet taken:",
    "    if v is new: visit(v)",
    "      low[u] = min(low[u], low[v])",
    "      if low[v] > index[u]: u – v is a bridge",
    "      if u is no root and low[v] ≥ index[u],",
    "      or is a root and v is not its first child:",
    "        u is an articulation point",
    "    else: low[u] = min(low[u], index[v])",
    "return the bridges and articulation points",
  ],
  narration: {
    start: {
      line: 0,
      say: () =>
        "A depth-first search gives each node an index as it is discovered. A node's low link is the least index that its subtree (the node and all below it) has, or reaches by one back edge.",
    },
    root: {
      line: 1,
      say: ({ graph }, { step, state }) =>
        `A search starts at ${spokenName(graph, step.node)}, the root of its tree, which gets index and low link ${state.index[step.node]}.`,
    },
    descend: {
      line: 5,
      say: ({ graph }, { step, state }) =>
        `${edgeName(graph, step.edge)} leads to a new node, so it is a tree edge, and ${spokenName(graph, step.node)} gets index and low link ${state.index[step.node]}.`,
    },
    back: {
      line: 11,
      say(context, { step, state }) {
        const { graph } = context;
        const other = farEnd(context, step);
        return `${edgeName(graph, step.edge)} is a back edge to ${spokenName(graph, other)}, whose index is ${state.index[other]}. So ${sayLow(graph, step)}.`;
      },
    },
    retreat: { line: 6, say: sayRetreat },
    bridge: {
      line: 7,
      say: aboutChild(
        ({ parent, child, edge, low, index }) =>
          `The low link of ${child} is greater than the index of ${parent} (${low} > ${index}). No other edge leaves the subtree of ${child}, so ${edge} is a bridge.`,
      ),
    },
    point: {
      line: 8,
      say: aboutChild(
        ({ parent, child, low, index }) =>
          `The low link of ${child} is at least the index of ${parent} (${low} ≥ ${index}). Every way up from the subtree of ${child} passes through ${parent}, which is therefore an articulation point.`,
      ),
    },
    rootPoint: {
      line: 9,
      say: aboutChild(
        ({ parent, child }) =>
          `The root, ${parent}, had a child before ${child}. No edge joins their subtrees, so the root is an articulation point.`,
      ),
    },
    done: { line: 12, say: (_, { state }) => sayCounts(state.bridges[0], state.points[0]) },
  },

  scene,
  sheets: ({ graph }, { step, state }) => [
    nodeTable(graph, {
      title: "Low links",
      columns: LOW_COLUMNS,
      cells: (node) => lowCells(state, node),
      role: (node) => (node === step.node ? "current" : state.isPoint[node] ? POINT.role : undefined),
    }),
  ],
  variables: (_, frame) => ({ ...lowVariables(frame), bridges: frame.state.bridges[0], points: frame.state.points[0] }),
  question,
  iterations: {
    columns: () => ["Node", "Event", ...LOW_COLUMNS, "Found"],
    row(context, { step, state }, opening) {
      const { graph } = context;
      if (opening.node < 0) return undefined;
      const verb =
        opening.kind === kind.back ? "back edge to" : opening.kind === kind.retreat ? "back from" : undefined;
      const found = [
        isFinding(step) && state.isBridge[step.edge] && "bridge",
        isFinding(step) && step.kind !== kind.bridge && "articulation point",
      ];
      const event = verb ? `${verb} ${nodeName(graph, farEnd(context, opening))}` : "discover";
      return [
        nodeName(graph, opening.node),
        event,
        ...lowCells(state, opening.node),
        found.filter(Boolean).join(", ") || "–",
      ];
    },
  },
});
