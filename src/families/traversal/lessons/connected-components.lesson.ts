import { defineLesson, type Proof, type Question } from "../../../contracts/lesson.ts";
import { incidence } from "../../../graph/adjacency.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { plural } from "../../../graph/values.ts";
import { spokenName } from "../../../teaching/wording.ts";
import type { Frame } from "../../../trace/cursor.ts";
import { defineEvents, type Step } from "../../../trace/events.ts";
import type { Recorder } from "../../../trace/recorder.ts";
import { checkPieces } from "../checks/components.ts";
import { findPieces } from "../kernels/pieces.ts";
import { CONNECTED_COMPONENTS } from "../methods.ts";
import type { Partition } from "../model/partition.ts";
import { reach } from "../model/reach.ts";
import { inSequence } from "../model/words.ts";
import { CURRENT, listIn, nodeTable, recordList, writer, type OnGraph } from "./common.ts";
import { componentLabel, componentScene, presentComponents } from "./components-result.ts";

const events = defineEvents({
  start: {},
  open: { round: true, counts: "nodes labelled" },
  spread: { counts: "nodes labelled" },
  complete: {},
  done: { round: true },
});
const { kind } = events;

/** Keeps the registers `partOf` and `count`, and the list `members` of the latest component. */
function solve({ graph }: OnGraph, recorder: Recorder): Partition {
  const [setPart, setCount] = [writer(recorder, "partOf", graph.nodeIds.length, -1), writer(recorder, "count", 1)];
  const members = recordList(recorder, "members", graph);
  let size = 0;
  recorder.step(kind.start);
  const partition = findPieces(graph, {
    label(node, piece, edge) {
      if (edge < 0) members.pop(size);
      size = edge < 0 ? 1 : size + 1;
      members.push(node);
      setPart(node, piece);
      setCount(0, piece + 1);
      recorder.step(edge < 0 ? kind.open : kind.spread, node, edge);
    },
    complete: () => recorder.step(kind.complete),
  });
  recorder.step(kind.done);
  return partition;
}

const nounOf = ({ graph }: OnGraph) => (graph.directed ? "weak component" : "connected component");
const latest = ({ state }: Frame) => componentLabel(state.count[0] - 1);

function prove({ graph }: OnGraph, { partOf }: Partition): Proof {
  const { via } = reach(incidence(graph), graph.nodeIds.keys());
  return {
    paragraphs: [
      `The thick edges form one tree in each component, so any two of its nodes are joined by a path${graph.directed ? ", if directions are ignored" : ""}.`,
      "Every edge has both ends in the same component. So no path leaves one, and none could be larger.",
    ],
    scene: {
      ...componentScene(graph, partOf),
      edge(edge) {
        const [u, v] = [graph.sources[edge], graph.targets[edge]];
        return via[u] === edge || via[v] === edge ? { role: "answer", group: partOf[u] } : undefined;
      },
    },
  };
}

function question({ graph }: OnGraph, { state }: Frame, next: Step): Question | undefined {
  if (next.kind !== kind.open) return undefined;
  const size = reach(incidence(graph), [next.node]).order.length;
  const name = spokenName(graph, next.node);
  return {
    prompt: `Component ${componentLabel(state.count[0])} starts at ${name}. How many nodes will it have?`,
    expects: "number",
    right: [size],
    explain: (given) =>
      `Not ${given}. It has ${plural(size, "node")}: ${name} itself and all that a path joins to it${graph.directed ? ", whichever way its edges point" : ""}.`,
  };
}

export default defineLesson({
  ...CONNECTED_COMPONENTS,
  solve,
  check: ({ graph }, partition) => checkPieces(graph, partition),
  present: (context, partition) => ({
    ...presentComponents(context.graph, partition, nounOf(context)),
    ...(context.graph.directed && { basis: "The directions of the edges are ignored." }),
  }),
  prove,

  events,
  roundName: "component",
  pseudocode: [
    "no node has a label",
    "for each node s without one:",
    "  give s a new label",
    "  search from s, passing the label on",
    "  those nodes are one component",
    "return the components",
  ],
  narration: {
    start: {
      line: 0,
      say: ({ graph }) =>
        `No node has a label yet.${graph.directed ? " Edges are followed both ways, which gives the weak components." : ""}`,
    },
    open: {
      line: 2,
      say: ({ graph }, frame) =>
        `The first node without a label is ${spokenName(graph, frame.step.node)}. It starts component ${latest(frame)}.`,
    },
    spread: {
      line: 3,
      say: ({ graph }, frame) =>
        `The edge ${edgeName(graph, frame.step.edge)} brings ${spokenName(graph, frame.step.node)} into component ${latest(frame)}.`,
    },
    complete: {
      line: 4,
      say: (_, frame) =>
        `No edge joins component ${latest(frame)} to another node, so it is complete with ${plural(frame.state.membersLength[0], "node")}.`,
    },
    done: {
      line: 5,
      say: (context, { state }) => `Every node has a label. The graph has ${plural(state.count[0], nounOf(context))}.`,
    },
  },

  scene({ graph }, { step, state }) {
    const labelled = componentScene(graph, state.partOf);
    return {
      ...labelled,
      node: (node) => (node === step.node ? CURRENT : labelled.node?.(node)),
      edge: (edge) => (edge === step.edge ? CURRENT : labelled.edge?.(edge)),
      legend: [CURRENT],
    };
  },
  sheets: ({ graph }, { step, state }) => [
    nodeTable(graph, {
      title: "Labels",
      columns: ["Component"],
      cells: (node) => [state.partOf[node] < 0 ? "–" : componentLabel(state.partOf[node])],
      role: (node) => (node === step.node ? "current" : undefined),
    }),
  ],
  variables: (_, { state }) => ({ components: state.count[0], size: state.membersLength[0] }),
  question,
  iterations: {
    columns: () => ["Component", "Start", "Nodes, as they are found"],
    row: ({ graph }, frame, opening) =>
      opening.node < 0
        ? undefined
        : [latest(frame), nodeName(graph, opening.node), inSequence(graph, listIn(frame.state, "members"), ", ")],
  },
});
