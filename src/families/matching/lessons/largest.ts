/** What the lessons of a largest matching have in common. */
import type { Presentation } from "../../../contracts/lesson.ts";
import type { Scene } from "../../../contracts/scene.ts";
import type { Table } from "../../../contracts/sheet.ts";
import { otherEnd, type Graph } from "../../../graph/graph.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { listOf, plural } from "../../../graph/values.ts";
import { spokenName } from "../../../teaching/wording.ts";
import type { Frame } from "../../../trace/cursor.ts";
import type { Recorder } from "../../../trace/recorder.ts";
import { augmentingPaths } from "../checks/augmenting.ts";
import { matesOf } from "../checks/largest.ts";
import { pairCount, pairingEdge, partnersOf, type Pairing } from "../model/pairing.ts";

export interface Largest {
  /** Each node's edge, or -1. */
  readonly matched: Int32Array;
  /** 1 for each node of the cover, or of the Tutte-Berge set. */
  readonly proof: Uint8Array;
}

export const MATCHED = { role: "answer", label: "Matched" } as const;

const MOST_NAMED = 8;

/** The first few of `count` nodes, for a sentence. */
export const someNodes = (graph: Graph, count: number, nodeAt: (index: number) => number): string =>
  count > MOST_NAMED
    ? plural(count, "node")
    : listOf(Array.from({ length: count }, (_, index) => spokenName(graph, nodeAt(index))));

export const nodesText = (graph: Graph, nodes: readonly number[]): string =>
  someNodes(graph, nodes.length, (index) => nodes[index]);

export const markedNodes = (marks: Uint8Array): number[] => [...marks.keys()].filter((node) => marks[node]);

/** "A – B – C", with the middle of a long path left out. */
export function pathText(graph: Graph, nodes: Float64Array): string {
  const names = (part: Float64Array) => Array.from(part, (node) => nodeName(graph, node));
  const shown = nodes.length > 12 ? [...names(nodes.subarray(0, 6)), "…", ...names(nodes.subarray(-3))] : names(nodes);
  return shown.join(" – ");
}

/** A register that is quickly wiped, because it knows where it was written. */
export function scratchRegister(recorder: Recorder, name: string, length: number, blank: number) {
  const register = recorder.register(name, length, blank);
  const written: number[] = [];
  return {
    set(index: number, value: number): void {
      recorder.set(register, index, value);
      written.push(index);
    },
    wipe(): void {
      for (const index of written.splice(0)) recorder.set(register, index, blank);
    },
  };
}

/** Keeps the registers `matched` and `pairs`, and the latest augmenting path as `path`, `pathLength` and `onPath`. */
export function recordMatching({ graph }: Pairing, recorder: Recorder) {
  const count = graph.nodeIds.length;
  const [matched, path] = ["matched", "path"].map((name) => recorder.register(name, count, -1));
  const [pairs, pathLength] = ["pairs", "pathLength"].map((name) => recorder.register(name, 1, 0));
  const onPath = scratchRegister(recorder, "onPath", graph.sources.length, 0);
  const shown = new Int32Array(count).fill(-1);
  let size = 0;
  return {
    shown,
    onPath,
    /** Shows the path from the root on which the kernel's matching differs from the recorded one, and gives its nodes. */
    showPath(root: number, flipped: Int32Array): number[] {
      const nodes = [root];
      for (let node = root, edge = flipped[root]; edge >= 0; edge = (nodes.length % 2 ? flipped : shown)[node]) {
        onPath.set(edge, 1);
        nodes.push((node = otherEnd(graph, edge, node)));
      }
      nodes.forEach((node, at) => recorder.set(path, at, node));
      recorder.set(pathLength, 0, nodes.length);
      return nodes;
    },
    /** Copies the edges of these nodes from the kernel's matching, which has one pair more. */
    gainPair(nodes: readonly number[], flipped: Int32Array): void {
      for (const node of nodes) recorder.set(matched, node, (shown[node] = flipped[node]));
      recorder.set(pairs, 0, ++size);
    },
  };
}

export const latestPath = ({ path, pathLength }: Frame["state"]): Float64Array => path.subarray(0, pathLength[0]);

export const isMatched = ({ sources }: Graph, matched: ArrayLike<number>, edge: number): boolean =>
  matched[sources[edge]] === edge;

export const matchingScene = ({ graph }: Pairing, { matched }: Largest): Scene => ({
  node: (node) => (matched[node] >= 0 ? MATCHED : undefined),
  edge: (edge) => (isMatched(graph, matched, edge) ? MATCHED : undefined),
  edgeLabel: () => "",
  legend: [MATCHED],
});

export const pairEdges = ({ graph }: Pairing, { matched }: Largest): Int32Array =>
  matched.filter((edge, node) => edge >= 0 && graph.sources[edge] === node);

export function presentLargest(pairing: Pairing, answer: Largest): Presentation {
  const { graph, arcs } = pairing;
  const edges = pairEdges(pairing, answer);
  const free = [...answer.matched.keys()].filter((node) => answer.matched[node] < 0);
  const rest =
    free.length > 0 ? `That leaves ${nodesText(graph, free)} without a partner.` : "Every node has a partner.";
  const unused = graph.directed ? graph.sources.length - arcs.edges.length / 2 : 0;
  const pairs: Table = {
    type: "table",
    title: "Pairs",
    columns: ["Pair"],
    rowCount: edges.length,
    row: (index) => ({ edge: edges[index], cells: [edgeName(graph, edges[index])] }),
  };
  return {
    measures: [
      { name: "Pairs", value: edges.length },
      { name: "Free nodes", value: free.length },
    ],
    sentence: `A largest matching has ${plural(edges.length, "pair")}. ${rest}`,
    basis: `Weights play no part. ${graph.directed ? "Only edges from the top side count" : "Edges go both ways"}.`,
    warnings: unused > 0 ? [`Left out for pointing at the top side: ${plural(unused, "edge")}.`] : [],
    edges,
    scene: matchingScene(pairing, answer),
    sheets: [pairs],
  };
}

/** Forces the edge into the matching, and sees whether the rest can make up for it. */
export function whyNotPaired(pairing: Pairing, { matched }: Largest, edge: number): string {
  const { graph, arcs } = pairing;
  const [name, ends] = [edgeName(graph, edge), [graph.sources[edge], graph.targets[edge]]];
  if (isMatched(graph, matched, edge)) return `${name} is in the matching.`;
  if (ends[0] === ends[1]) return `${name} is a loop, and no node can be its own partner.`;
  if ((graph.directed && !pairing.top?.[ends[0]]) || pairingEdge(pairing, ends[0], ends[1]) < 0)
    return `${name} points at the top side, so it cannot be used.`;
  const mate = matesOf(pairing, matched);
  const [most, closed] = [pairCount(mate), new Uint8Array(mate.length)];
  for (const end of ends) {
    if (mate[end] >= 0) mate[mate[end]] = -1;
    mate[end] = -1;
    closed[end] = 1;
  }
  const size = 1 + pairCount(mate) + [...augmentingPaths(arcs, mate, closed)].length;
  return size === most
    ? `${name} is in another matching that is just as large.`
    : `No largest matching has ${name}: with it there is room for only ${plural(size, "pair")}, not ${most}.`;
}

export const largestResult = ({ graph }: { graph: Graph }, { matched }: Largest) =>
  Object.fromEntries(partnersOf(graph, matched));
