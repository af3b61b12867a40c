/** The pictures of the blossom method: its trees on the graph and on the contracted graph, and its proof. */
import type { Proof } from "../../../contracts/lesson.ts";
import type { EdgeMark, NodeMark, Scene } from "../../../contracts/scene.ts";
import type { Table } from "../../../contracts/sheet.ts";
import { otherEnd, type Graph } from "../../../graph/graph.ts";
import { nodeName } from "../../../graph/names.ts";
import { plural } from "../../../graph/values.ts";
import { contractedGraph, homeFinder } from "../../../teaching/contracted.ts";
import type { Frame } from "../../../trace/cursor.ts";
import { oddPieces } from "../checks/largest.ts";
import type { Pairing } from "../model/pairing.ts";
import { nameList } from "../model/sides.ts";
import { LABEL } from "./blossom-steps.ts";
import { isMatched, markedNodes, MATCHED, matchingScene, nodesText, pairEdges, type Largest } from "./largest.ts";

const CURRENT = { role: "current", label: "This step" } as const;
const IN_TREE = { role: "frontier", label: "In the tree" } as const;
const SET_ASIDE = { role: "settled", label: "Set aside" } as const;
const BARRIER = { role: "fault", label: "Tutte-Berge set" } as const;

const LABEL_NAMES = { [LABEL.outer]: "outer", [LABEL.inner]: "inner" } as Record<number, string | undefined>;

function nodeMark({ step, state }: Frame, node: number): NodeMark | undefined {
  if (node === step.node) return CURRENT;
  if (state.aside[node]) return state.barrier[node] ? BARRIER : SET_ASIDE;
  return state.label[node] === LABEL.none ? undefined : IN_TREE;
}

/** A matched edge keeps its look on a path or cycle, so that one can see the edges take turns. */
function edgeMark(graph: Graph, { step, state }: Frame, edge: number): EdgeMark | undefined {
  if (isMatched(graph, state.matched, edge)) return MATCHED;
  if (edge === step.edge || state.onPath[edge] || state.onCycle[edge]) return CURRENT;
  return state.inTree[edge] ? IN_TREE : undefined;
}

export function treeScene(graph: Graph, frame: Frame): Scene {
  const homeOf = homeFinder(frame.state);
  const isInBlossom = (edge: number) => homeOf(graph.sources[edge]) === homeOf(graph.targets[edge]);
  return {
    node: (node) => nodeMark(frame, homeOf(node)),
    edge(edge) {
      const mark = edgeMark(graph, frame, edge);
      // The way through a blossom is not known until it is expanded.
      return mark === CURRENT && isInBlossom(edge) ? IN_TREE : mark;
    },
    badge: (node) => LABEL_NAMES[frame.state.label[node]],
    edgeLabel: () => "",
    legend: [MATCHED, CURRENT, IN_TREE, SET_ASIDE, BARRIER],
  };
}

export function contractedScene(graph: Graph, frame: Frame): Scene | undefined {
  const merged = contractedGraph(graph, frame.state);
  if (!merged) return undefined;
  const { derived, bundles } = merged;
  return {
    derived,
    node: (node) => nodeMark(frame, derived.origins[node]),
    edge(bundle) {
      const marks = bundles[bundle].map((edge) => edgeMark(graph, frame, edge));
      return [MATCHED, CURRENT, IN_TREE].find((mark) => marks.includes(mark));
    },
    legend: [],
  };
}

export function treeTable(graph: Graph, { step, state }: Frame): Table {
  const homeOf = homeFinder(state);
  return {
    type: "table",
    title: "Alternating tree",
    columns: ["Node", "Label", "Partner", "Base of its blossom"],
    rowCount: state.treeSize[0],
    row(index) {
      const node = state.tree[index];
      const [edge, base] = [state.matched[node], homeOf(node)];
      const cells = [
        nodeName(graph, node),
        LABEL_NAMES[state.label[node]] ?? "",
        edge < 0 ? "free" : nodeName(graph, otherEnd(graph, edge, node)),
        state.size[base] > 1 ? nodeName(graph, base) : "",
      ];
      return { node, cells, role: base === step.node ? "current" : undefined };
    },
  };
}

function sayBound(graph: Graph, barrier: readonly number[], odd: number, pairs: number): string {
  const limit = `no matching has more than ${plural(pairs, "pair")}`;
  if (odd === 0) return `All ${plural(graph.nodeIds.length, "node")} have a partner, so ${limit}.`;
  const pieces = `${plural(odd, "piece")} with an odd number of nodes`;
  const free = `at least ${odd - barrier.length} of the ${plural(graph.nodeIds.length, "node")} must stay free`;
  return barrier.length === 0
    ? `The graph has ${pieces}, and an odd piece cannot pair up by itself. So ${free}, and ${limit}.`
    : `Take out ${nodesText(graph, barrier)}, and the rest has ${pieces}. An odd piece cannot pair up by itself, and what was taken out can serve only ${barrier.length} of them. So ${free}, and ${limit}.`;
}

export function proveByBarrier(pairing: Pairing, answer: Largest): Proof {
  const { graph } = pairing;
  const [barrier, pieces] = [markedNodes(answer.proof), oddPieces(pairing, answer.proof)];
  const pairs = pairEdges(pairing, answer).length;
  const pieceOf = new Int32Array(graph.nodeIds.length).fill(-1);
  pieces.forEach((piece, at) => piece.forEach((node) => (pieceOf[node] = at)));
  const isCut = (edge: number) => answer.proof[graph.sources[edge]] || answer.proof[graph.targets[edge]];
  return {
    paragraphs: [
      sayBound(graph, barrier, pieces.length, pairs),
      `The Tutte-Berge formula says that some set always gives such a bound exactly: (nodes + size of the set − odd pieces) / 2, here (${graph.nodeIds.length} + ${barrier.length} − ${pieces.length}) / 2 = ${pairs}. ${barrier.length > 0 ? "The set is made of the inner nodes of the trees that got stuck." : "For this graph the empty set will do."}`,
    ],
    scene: {
      ...matchingScene(pairing, answer),
      node: (node) => (answer.proof[node] ? BARRIER : pieceOf[node] < 0 ? undefined : { group: pieceOf[node] }),
      edge: (edge) => (isMatched(graph, answer.matched, edge) ? MATCHED : isCut(edge) ? { role: "hidden" } : undefined),
      badge: (node) => (pieces[pieceOf[node]]?.[0] === node ? `odd: ${pieces[pieceOf[node]].length}` : undefined),
      legend: [MATCHED, BARRIER],
      key: "one colour for each odd piece, with its number of nodes",
    },
    sheets: [
      {
        type: "table",
        title: "Odd pieces",
        columns: ["Nodes", "Size"],
        rowCount: pieces.length,
        row: (at) => ({ node: pieces[at][0], cells: [nameList(graph, pieces[at]), String(pieces[at].length)] }),
      },
    ],
  };
}
