import { defineLesson, type Question } from "../../../contracts/lesson.ts";
import { otherEnd, type Graph } from "../../../graph/graph.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { plural } from "../../../graph/values.ts";
import { contractedName } from "../../../teaching/contracted.ts";
import { undirectedFixes } from "../../../teaching/fixes.ts";
import { spokenName } from "../../../teaching/wording.ts";
import type { Frame } from "../../../trace/cursor.ts";
import type { Step } from "../../../trace/events.ts";
import { checkBarrier, matesOf } from "../checks/largest.ts";
import { BLOSSOM } from "../methods.ts";
import { readPairing } from "../model/pairing.ts";
import { events, recordBlossom } from "./blossom-steps.ts";
import { contractedScene, proveByBarrier, treeScene, treeTable } from "./blossom-view.ts";
import { largestResult, latestPath, pathText, presentLargest, whyNotPaired } from "./largest.ts";

const { kind } = events;

const partnerOf = (graph: Graph, { matched }: Frame["state"], node: number) => otherEnd(graph, matched[node], node);

function question(graph: Graph, { state }: Frame, next: Step): Question | undefined {
  const ask = (prompt: string, right: number, reason: string): Question => ({
    prompt,
    expects: "node",
    right: [right],
    explain: (given) => `Not ${spokenName(graph, given)}. ${reason} ${spokenName(graph, right)}.`,
  });
  if (next.kind === kind.grow) {
    const prompt = `The tree grows along ${edgeName(graph, next.edge)}. Which node becomes outer?`;
    const reason = `The edge leads to ${spokenName(graph, next.node)}, which becomes inner. The outer one is its partner,`;
    return ask(prompt, partnerOf(graph, state, next.node), reason);
  }
  if (next.kind !== kind.cycle) return undefined;
  const prompt = `Edge ${edgeName(graph, next.edge)} closes an odd cycle. Which node is the base of this blossom?`;
  return ask(prompt, next.node, "The base is the one node that has no partner inside the blossom:");
}

export default defineLesson({
  ...BLOSSOM,
  solve: ({ graph }, recorder) => recordBlossom(readPairing(graph), recorder),
  check: ({ graph }, { matched, proof }) =>
    checkBarrier(readPairing(graph), matesOf(readPairing(graph), matched), proof),
  toResult: largestResult,
  present: ({ graph }, answer) => presentLargest(readPairing(graph), answer),
  prove: ({ graph }, answer) => proveByBarrier(readPairing(graph), answer),
  whyNot: ({ graph }, answer, edge) => whyNotPaired(readPairing(graph), answer, edge),
  fixes: undirectedFixes,

  events,
  roundName: "tree",
  pseudocode: [
    "take each edge whose ends are both free",
    "for each free node, grow a tree from it:",
    "  for each edge from an outer node to v:",
    "    if v is matched and new: add both",
    "    if v is outer: an odd cycle, a blossom",
    "      contract it into one outer node",
    "    if v is free: an augmenting path",
    "      expand the blossoms on it",
    "      flip it, and drop the tree",
    "  if the tree is stuck: set it aside",
    "return the matching",
  ],
  narration: {
    start: {
      line: 0,
      say: () =>
        "Every node starts free, without a partner. A greedy pass makes the first pairs. Each further pair needs an augmenting path, which joins two free nodes by unmatched and matched edges in turn.",
    },
    greedy: {
      line: 0,
      say: ({ graph }, { step, state }) =>
        `Both ends of ${edgeName(graph, step.edge)} are free, so they become a pair. That makes ${plural(state.pairs[0], "pair")}.`,
    },
    root: {
      line: 1,
      say: ({ graph }, { step }) =>
        `A tree starts at ${spokenName(graph, step.node)}, which is free. The tree grows only from outer nodes: those an even number of edges from this root.`,
    },
    grow: {
      line: 3,
      say: ({ graph }, { step: { node, edge }, state }) =>
        `From ${spokenName(graph, otherEnd(graph, edge, node))} the tree reaches ${spokenName(graph, node)}, which is matched and becomes inner. Its partner, ${spokenName(graph, partnerOf(graph, state, node))}, becomes outer.`,
    },
    cycle: {
      line: 4,
      say: ({ graph }, { step, state }) =>
        `Edge ${edgeName(graph, step.edge)} joins two outer nodes, so it closes an odd cycle of ${plural(step.numbers.length, "edge")}${state.blossoms[0] > 0 ? " in the contracted graph" : ""}: a blossom. Its base, where the way from the root comes in, is ${spokenName(graph, step.node)}.`,
    },
    contract: {
      line: 5,
      say: ({ graph }, { step, state }) =>
        `The blossom is contracted into one outer node, ${contractedName(graph, state, step.node)}. One way round the cycle or the other is even, so the tree can now grow from all of it.`,
    },
    found: {
      line: 6,
      say({ graph }, { step: { node, numbers }, state }) {
        const path = numbers.passed
          ? `The augmenting path from the root passes through ${plural(numbers.passed, "blossom")}.`
          : `So ${pathText(graph, latestPath(state))} is an augmenting path.`;
        return `From ${spokenName(graph, numbers.from)} the tree reaches ${spokenName(graph, node)}, which is free. ${path}`;
      },
    },
    expand: {
      line: 7,
      say({ graph }, { step: { node, numbers }, state }) {
        const stretch = state.path.subarray(numbers.first, numbers.last + 1);
        const way =
          stretch.length === 1
            ? "The path touches only its base."
            : `The path takes the way through it that has an even number of edges: ${pathText(graph, stretch)}.`;
        return `The blossom of ${plural(numbers.size, "node")} whose base is ${spokenName(graph, node)} is expanded. ${way}`;
      },
    },
    flip: {
      line: 8,
      say: ({ graph }, { step, state }) =>
        `Matched and unmatched edges change places along ${pathText(graph, latestPath(state))}, which makes ${plural(state.pairs[0], "pair")}. The tree is dropped${step.numbers.opened ? `, and with it ${plural(step.numbers.opened, "blossom")} off the path` : ""}.`,
    },
    stuck: {
      line: 9,
      say({ graph }, { step: { node, numbers } }) {
        const inner = numbers.inner
          ? ` The Tutte-Berge set gains its ${numbers.inner > 1 ? plural(numbers.inner, "inner node") : "inner node"}.`
          : "";
        return `No edge from an outer node leads anywhere new, so ${spokenName(graph, node)} stays free. No augmenting path will ever enter this tree, so it is set aside.${inner}`;
      },
    },
    done: {
      line: 10,
      say: (_, { state }) =>
        `No free node is left to try, so there is no augmenting path. A largest matching has ${plural(state.pairs[0], "pair")}.`,
    },
  },

  scene: ({ graph }, frame) => treeScene(graph, frame),
  aside({ graph }, frame) {
    const scene = contractedScene(graph, frame);
    return scene && { title: "Blossoms contracted", scene };
  },
  sheets: ({ graph }, frame) => [treeTable(graph, frame)],
  variables: (_, { state }) => ({ pairs: state.pairs[0], blossoms: state.blossoms[0], tree: state.treeSize[0] }),
  question: ({ graph }, frame, next) => question(graph, frame, next),
  iterations: {
    columns: () => ["Root", "Blossoms", "Augmenting path", "Pairs"],
    row({ graph }, { state }, { kind: opening, node }) {
      if (opening !== kind.root) return undefined;
      const path = state.matched[node] < 0 ? "none" : pathText(graph, latestPath(state));
      return [nodeName(graph, node), String(state.blossoms[0]), path, String(state.pairs[0])];
    },
  },
});
