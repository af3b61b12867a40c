import { defineLesson, type Presentation, type Proof, type Question } from "../../../contracts/lesson.ts";
import type { Scene } from "../../../contracts/scene.ts";
import { edgesBetween } from "../../../graph/adjacency.ts";
import type { Graph } from "../../../graph/graph.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { plural } from "../../../graph/values.ts";
import { describeBasis, spokenName } from "../../../teaching/wording.ts";
import type { Frame } from "../../../trace/cursor.ts";
import { defineEvents, type Step } from "../../../trace/events.ts";
import type { Recorder } from "../../../trace/recorder.ts";
import { verifyTopological } from "../checks/order.ts";
import { kahn } from "../kernels/kahn.ts";
import { TOPOLOGICAL_SORT } from "../methods.ts";
import { placesIn } from "../model/search.ts";
import { calledAll, idsOf, inSequence } from "../model/words.ts";
import { acyclicFixes, CURRENT, listIn, nodeTable, recordList, writer, type OnGraph, type State } from "./common.ts";
import { orderLine } from "./order-line.ts";

const events = defineEvents({
  start: { round: true },
  take: { round: true },
  lower: { counts: "edges examined" },
  free: { counts: "edges examined" },
  stuck: { round: true },
  done: { round: true },
});
const { kind } = events;

/** The list `freed` is the order so far, of length `taken`, and then the queue. It also keeps `degree`, `isTaken` and `isGone`. */
function solve({ graph }: OnGraph, recorder: Recorder): Int32Array {
  const freed = recordList(recorder, "freed", graph);
  const [setDegree, setIsTaken] = ["degree", "isTaken"].map((name) => writer(recorder, name, graph.nodeIds.length));
  const [setTaken, setGone] = [writer(recorder, "taken", 1), writer(recorder, "isGone", graph.sources.length)];
  let taken = 0;
  const order = kahn(graph, undefined, {
    start(degrees, queue) {
      degrees.forEach((degree, node) => setDegree(node, degree));
      queue.forEach(freed.push);
      recorder.step(kind.start);
    },
    take(node) {
      setIsTaken(node, 1);
      setTaken(0, ++taken);
      recorder.step(kind.take, node);
    },
    drop(edge, degree) {
      setGone(edge, 1);
      setDegree(graph.targets[edge], degree);
      if (degree === 0) freed.push(graph.targets[edge]);
      recorder.step(degree === 0 ? kind.free : kind.lower, graph.targets[edge], edge);
    },
    stuck: () => recorder.step(kind.stuck),
  });
  recorder.step(kind.done);
  return order;
}

const MOST_DEGREE_COLUMNS = 12;
const QUEUED = { role: "frontier", label: "In the queue" } as const;
const PLACED = { role: "settled", label: "In the order" } as const;

const orderIn = (state: State) => state.freed.subarray(0, state.taken[0]);
const queueIn = (state: State) => listIn(state, "freed").subarray(state.taken[0]);
const markOf = ({ step, state }: Frame, node: number) =>
  node === step.node ? CURRENT : state.isTaken[node] ? PLACED : state.degree[node] === 0 ? QUEUED : undefined;

const placesScene = (places: Int32Array): Scene => ({
  node: () => PLACED,
  badge: (node) => `#${places[node] + 1}`,
  edgeLabel: () => "",
  legend: [],
  key: "place in the order",
});

/** Two neighbours in the order that no edge joins can swap, and if there are none the order is forced. */
function sayChoice(graph: Graph, order: Int32Array): string {
  const at = order.findIndex((node, place) => place > 0 && edgesBetween(graph, order[place - 1], node).length === 0);
  return at < 0
    ? "No other order does that."
    : `It is not the only one: ${calledAll(graph, order.subarray(at - 1, at + 1))} could swap.`;
}

const present = ({ graph }: OnGraph, order: Int32Array): Presentation => ({
  measures: [{ name: "Nodes in order", value: order.length }],
  sentence:
    order.length === 0
      ? "There is no node to put in order."
      : `Every edge leads forwards in the order ${inSequence(graph, order, ", ")}. ${sayChoice(graph, order)}`,
  basis: describeBasis(graph),
  edges: [],
  scene: placesScene(placesIn(graph, order)),
  aside: orderLine(graph, order, () => PLACED),
  sheets: [
    nodeTable(graph, { title: "Order", columns: ["Place"], nodes: order, cells: (_, place) => [String(place + 1)] }),
  ],
});

function prove({ graph }: OnGraph, order: Int32Array): Proof {
  const places = placesIn(graph, order);
  const placesOf = (edge: number) => [graph.sources[edge], graph.targets[edge]].map((node) => String(places[node] + 1));
  return {
    paragraphs: [
      "Every edge leads from an earlier place to a later one, which is all that a topological order asks. With the nodes in a line, all edges point to the right.",
      "That also proves that there is no cycle: the places rise along any path, so none can come back to where it began.",
    ],
    scene: {
      ...placesScene(places),
      edgeLabel: (edge) => placesOf(edge).join(" < "),
    },
    sheets: [
      {
        type: "table",
        title: "Edges",
        columns: ["Edge", "From place", "To place"],
        rowCount: graph.sources.length,
        row: (edge) => ({ edge, cells: [edgeName(graph, edge), ...placesOf(edge)] }),
      },
    ],
  };
}

function question({ graph }: OnGraph, { state }: Frame, next: Step): Question | undefined {
  if (next.kind !== kind.take) return undefined;
  const ready = Array.from(queueIn(state));
  return {
    prompt: "Which node could come next in the order?",
    expects: "node",
    right: ready,
    explain(given) {
      const why = state.isTaken[given]
        ? "That one has its place already."
        : `The in-degree of ${spokenName(graph, given)} is still ${state.degree[given]}.`;
      return `${why} The queue holds those that wait for nothing: ${calledAll(graph, ready)}.`;
    },
  };
}

const sayFall = ({ graph }: OnGraph, { step, state }: Frame) =>
  `With ${edgeName(graph, step.edge)} gone, the in-degree of ${spokenName(graph, step.node)} falls from ${state.degree[step.node] + 1} to ${state.degree[step.node]}.`;

export default defineLesson({
  ...TOPOLOGICAL_SORT,
  solve,
  check: ({ graph }, order) => verifyTopological(graph, idsOf(graph, order)),
  toResult: ({ graph }, order) => idsOf(graph, order),
  present,
  prove,
  fixes: acyclicFixes,

  events,
  roundName: "node",
  pseudocode: [
    "queue every node of in-degree 0",
    "while the queue is not empty:",
    "  move its first node u to the order",
    "  for each edge u → v:",
    "    remove it: in-degree[v] −= 1",
    "    if in-degree[v] = 0: queue v",
    "if nodes are left: they hold a cycle",
    "return the order",
  ],
  narration: {
    start: {
      line: 0,
      say({ graph }, { state }) {
        const ready = queueIn(state);
        return `A node's in-degree counts the edges into it. ${ready.length > 0 ? `The queue starts with the nodes that have none: ${calledAll(graph, ready)}` : "No node has in-degree 0, so the queue is empty"}.`;
      },
    },
    take: {
      line: 2,
      say: ({ graph }, { step, state }) =>
        `First in the queue is ${spokenName(graph, step.node)}. No edge into it is left, so it becomes number ${state.taken[0]} in the order.`,
    },
    lower: { line: 4, say: (context, frame) => `${sayFall(context, frame)} It must still wait.` },
    free: {
      line: 5,
      say: (context, frame) => `${sayFall(context, frame)} It waits for nothing more, and joins the queue.`,
    },
    stuck: {
      line: 6,
      say: ({ graph }, { state }) =>
        `The queue is empty, with ${plural(graph.nodeIds.length - state.taken[0], "node")} left. Each has an edge from a node that is left, so following those edges backwards must end in a cycle.`,
    },
    done: { line: 7, say: () => "The queue is empty and every node has its place, so the graph has no cycle." },
  },

  scene: (_, frame) => ({
    node: (node) => markOf(frame, node),
    edge: (edge) => (edge === frame.step.edge ? CURRENT : frame.state.isGone[edge] ? { role: "hidden" } : undefined),
    badge: (node) => (frame.state.isTaken[node] ? undefined : String(frame.state.degree[node])),
    edgeLabel: () => "",
    legend: [CURRENT, QUEUED, PLACED],
    key: "in-degree",
  }),
  aside: ({ graph }, frame) => orderLine(graph, orderIn(frame.state), (node) => markOf(frame, node)),
  sheets({ graph }, frame) {
    const { state } = frame;
    const role = (node: number) => markOf(frame, node)?.role;
    return [
      nodeTable(graph, { title: "Queue", columns: [], nodes: queueIn(state), cells: () => [], role }),
      nodeTable(graph, {
        title: "In-degrees",
        columns: ["In-degree"],
        cells: (node) => [String(state.degree[node])],
        role,
      }),
    ];
  },
  variables: (_, { step, state }) => ({
    placed: state.taken[0],
    queue: queueIn(state).length,
    degree: state.degree[step.node] ?? NaN,
  }),
  question,
  iterations: {
    columns: ({ graph }) => [
      "Taken",
      "Queue",
      ...(graph.nodeIds.length > MOST_DEGREE_COLUMNS ? [] : graph.nodeIds.map((_, node) => nodeName(graph, node))),
    ],
    row({ graph }, { state }, opening) {
      if (opening.kind !== kind.start && opening.kind !== kind.take) return undefined;
      const degrees =
        graph.nodeIds.length > MOST_DEGREE_COLUMNS
          ? []
          : graph.nodeIds.map((_, node) => (state.isTaken[node] ? "–" : String(state.degree[node])));
      return [
        opening.node < 0 ? "–" : nodeName(graph, opening.node),
        inSequence(graph, queueIn(state), ", ") || "empty",
        ...degrees,
      ];
    },
  },
});
