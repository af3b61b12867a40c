import { defineLesson, type Context, type Proof, type Question } from "../../../contracts/lesson.ts";
import type { Scene } from "../../../contracts/scene.ts";
import type { Table } from "../../../contracts/sheet.ts";
import { otherEnd, type Graph } from "../../../graph/graph.ts";
import { memoize } from "../../../graph/memoize.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { formatNumber, plural } from "../../../graph/values.ts";
import { spokenName } from "../../../teaching/wording.ts";
import type { Frame } from "../../../trace/cursor.ts";
import type { Step } from "../../../trace/events.ts";
import { checkCover, matesOf } from "../checks/largest.ts";
import { BLOSSOM, HOPCROFT_KARP, pickedTop } from "../methods.ts";
import { readTwoSided } from "../model/pairing.ts";
import { nameList } from "../model/sides.ts";
import { sideFixes } from "./fixes.ts";
import { events, recordHopcroftKarp } from "./hopcroft-karp-steps.ts";
import {
  isMatched,
  largestResult,
  latestPath,
  markedNodes,
  MATCHED,
  matchingScene,
  nodesText,
  pathText,
  presentLargest,
  someNodes,
  whyNotPaired,
  type Largest,
} from "./largest.ts";

type SidedContext = Context<typeof HOPCROFT_KARP.params>;
type State = Frame["state"];

const { kind } = events;
const pairingOf = memoize(({ graph, args }: SidedContext) => readTwoSided(graph, pickedTop(args.top_nodes)));

const ON_PATH = { role: "current", label: "Path so far" } as const;
const LAYERED = { role: "frontier", label: "In the layers" } as const;
const SPENT = { role: "settled", label: "Used up in this phase" } as const;
const COVER = { role: "fault", label: "In the cover" } as const;

const layerNodes = ({ order, layerEnds }: State, layer: number) =>
  order.subarray(layerEnds[layer - 1] ?? 0, layerEnds[layer]);

function newestLayer(graph: Graph, state: State): string {
  const nodes = layerNodes(state, state.layers[0] - 1);
  return someNodes(graph, nodes.length, (index) => nodes[index]);
}

function scene({ graph }: SidedContext, { step, state }: Frame): Scene {
  const isDone = step.kind === kind.done;
  const isOpen = (edge: number) => !state.spent[graph.sources[edge]] && !state.spent[graph.targets[edge]];
  return {
    node(node) {
      if (state.cover[node]) return COVER;
      if (node === step.node) return ON_PATH;
      return state.spent[node] ? SPENT : state.layer[node] >= 0 ? LAYERED : undefined;
    },
    edge(edge) {
      if (state.onPath[edge] && !isMatched(graph, state.matched, edge)) return ON_PATH;
      if (isMatched(graph, state.matched, edge)) return MATCHED;
      return state.between[edge] && isOpen(edge) ? LAYERED : undefined;
    },
    badge: (node) => (state.layer[node] < 0 ? undefined : String(state.layer[node])),
    edgeLabel: () => "",
    legend: isDone ? [MATCHED, LAYERED, COVER] : [MATCHED, LAYERED, ON_PATH, SPENT],
    key: "beside a node: its layer",
  };
}

const layerTable = ({ graph }: SidedContext, { state }: Frame): Table => ({
  type: "table",
  title: "Layers",
  columns: ["Layer", "Nodes"],
  rowCount: state.layers[0],
  row: (layer) => ({ cells: [String(layer), nameList(graph, [...layerNodes(state, layer)], 8) || "none"] }),
});

function question(_: SidedContext, { state }: Frame, next: Step): Question | undefined {
  const ask = (prompt: string, right: number, reason: string): Question => ({
    prompt,
    expects: "number",
    right: [right],
    explain: (given) => `Not ${formatNumber(given)}. ${reason}`,
  });
  const [{ size }, layer, pairs] = [next.numbers, state.layers[0], state.pairs[0]];
  if (next.kind === kind.across) {
    const reason = `The edges from layer ${layer - 1} lead to ${plural(size, "node")} that no earlier layer has.`;
    return ask(`How many nodes will layer ${layer} have?`, size, reason);
  }
  if (next.kind !== kind.done) return undefined;
  const reason = `By König's theorem it is the number of pairs in a largest matching: ${pairs}.`;
  return ask("No augmenting path is left. How few nodes can touch every edge?", pairs, reason);
}

function prove(context: SidedContext, answer: Largest): Proof {
  const { graph } = context;
  const cover = markedNodes(answer.proof);
  const edges = graph.directed ? "every edge from the top side" : "every edge";
  return {
    paragraphs: [
      cover.length === 0
        ? "There is no edge to use, so there can be no pair."
        : `A vertex cover is a set of nodes that touches ${edges}. Here is one: ${nodesText(graph, cover)}. Each pair of a matching needs a node of the cover to itself, so no matching has more than ${plural(cover.length, "pair")}.`,
      "König's theorem says that a bipartite graph always has a cover as small as its largest matching. The last search finds it: the top nodes that it did not reach, and the nodes of the other side that it did.",
    ],
    scene: {
      ...matchingScene(pairingOf(context), answer),
      node: (node) => (answer.proof[node] ? COVER : undefined),
      legend: [MATCHED, COVER],
    },
    sheets: [
      {
        type: "table",
        title: "One node of the cover for each pair",
        columns: ["Node", "Pair"],
        rowCount: cover.length,
        row: (index) => ({
          node: cover[index],
          cells: [nodeName(graph, cover[index]), edgeName(graph, answer.matched[cover[index]])],
        }),
      },
    ],
  };
}

export default defineLesson({
  ...HOPCROFT_KARP,
  solve: (context, recorder) => recordHopcroftKarp(pairingOf(context), recorder),
  check: (context, { matched, proof }) => checkCover(pairingOf(context), matesOf(pairingOf(context), matched), proof),
  toResult: largestResult,
  present: (context, answer) => presentLargest(pairingOf(context), answer),
  prove,
  whyNot: (context, answer, edge) => whyNotPaired(pairingOf(context), answer, edge),
  fixes({ graph, args }, failure) {
    if (failure.code !== "NotBipartite") return [];
    const general = { label: "Use the blossom method", note: "It needs no sides.", lesson: BLOSSOM.id };
    return [general, ...sideFixes({ graph, args: { ...args, weight: null } }, failure)];
  },

  events,
  roundName: "phase",
  pseudocode: [
    "start with no pairs",
    "repeat: layer 0 = the free top nodes",
    "  until a layer has a free node, add layers:",
    "    across by unmatched edges,",
    "    and back by matched ones",
    "  if none has: return the matching",
    "  from each node of layer 0, depth first:",
    "    step on through the layers",
    "    at a dead end, step back",
    "    at a free node, the path is augmenting:",
    "      flip it, and use its nodes no more",
  ],
  narration: {
    start: {
      line: 0,
      say: () =>
        "Every node starts free, without a partner. An augmenting path joins two free nodes by unmatched and matched edges in turn, so flipping it gains a pair.",
    },
    phase: {
      line: 1,
      say: ({ graph }, { step, state }) =>
        step.numbers.size === 0
          ? `Phase ${state.phase[0]} has nowhere to start: no top node is free.`
          : `Phase ${state.phase[0]} starts a breadth-first search from all that is free on the top side: ${newestLayer(graph, state)}.`,
    },
    across: {
      line: 3,
      say({ graph }, { step, state }) {
        const [{ free }, layer] = [step.numbers, state.layers[0] - 1];
        const outcome = free
          ? `It has ${plural(free, "free node")}, so the shortest augmenting paths have ${plural(layer, "edge")}.`
          : "It has no free node, so the search goes on.";
        return `Unmatched edges lead to layer ${layer}: ${newestLayer(graph, state)}. ${outcome}`;
      },
    },
    back: {
      line: 4,
      say: ({ graph }, { state }) =>
        `Matched edges lead back to the top side, to layer ${state.layers[0] - 1}: ${newestLayer(graph, state)}.`,
    },
    advance: {
      line: 7,
      say: ({ graph }, { step: { node, edge, numbers } }) =>
        `From ${spokenName(graph, numbers.from)} the path goes to ${spokenName(graph, otherEnd(graph, edge, numbers.from))}, and on to its partner, ${spokenName(graph, node)}.`,
    },
    retreat: {
      line: 8,
      say: ({ graph }, { step: { node }, state }) =>
        `From ${spokenName(graph, node)} no way is left through the layers to a free node. ${state.layer[node] === 0 ? "It stays free in this phase." : "The search steps back."}`,
    },
    found: {
      line: 9,
      say: ({ graph }, { step, state }) =>
        `The path reaches ${spokenName(graph, step.node)}, which is free. So ${pathText(graph, latestPath(state))} is an augmenting path.`,
    },
    flip: {
      line: 10,
      say({ graph }, { state }) {
        const path = latestPath(state);
        const change =
          path.length === 2
            ? `Both ends of ${pathText(graph, path)} are free, so they become a pair.`
            : `The path is flipped: ${plural(path.length / 2, "edge")} join the matching in place of ${path.length / 2 - 1}.`;
        return `${change} That makes ${plural(state.pairs[0], "pair")}.`;
      },
    },
    done: {
      line: 5,
      say: (_, { state }) =>
        `The search finds no augmenting path, so a largest matching has ${plural(state.pairs[0], "pair")}. The top nodes that it missed, and the others that it reached, form a vertex cover of the same size.`,
    },
  },

  scene,
  sheets: (context, frame) => [layerTable(context, frame)],
  variables: (_, { step, state }) => ({
    phase: state.phase[0],
    pairs: state.pairs[0],
    layer: state.layer[step.node] ?? state.layers[0] - 1,
  }),
  question,
  iterations: {
    columns: () => ["Phase", "Free top nodes", "Edges of a shortest path", "Paths flipped", "Pairs"],
    row({ graph }, { state }, opening) {
      if (opening.kind !== kind.phase) return undefined;
      const free = nameList(graph, [...layerNodes(state, 0)]) || "none";
      const length = state.gained[0] > 0 ? state.layers[0] - 1 : "no path";
      return [state.phase[0], free, length, state.gained[0], state.pairs[0]].map(String);
    },
  },
});
