import { checkNumber } from "../../checking/numbers.ts";
import type { Calls, Form, FormMaker } from "../../contracts/calls.ts";
import { defineEntry, type Call, type Entry } from "../../contracts/entry.ts";
import { NUMBER } from "../../contracts/result-shape.ts";
import { outgoing } from "../../graph/adjacency.ts";
import { requireProof } from "../../graph/exact/search.ts";
import { roundingNote } from "../../graph/exact/totals.ts";
import type { Graph } from "../../graph/graph.ts";
import type { WeightSpec } from "../../graph/weights.ts";
import { verifyComponents } from "./checks/components.ts";
import { verifyBridges, verifyPoints } from "./checks/cuts.ts";
import { verifyLength, verifyLongest } from "./checks/longest-path.ts";
import { malformed } from "./checks/nodes.ts";
import { verifyTopological } from "./checks/order.ts";
import { verifyOrder } from "./checks/search.ts";
import { depthFirst } from "./kernels/depth-first.ts";
import { forwardPass } from "./kernels/schedule.ts";
import { orderOrCycle } from "./model/acyclic.ts";
import type { ComponentKind } from "./model/partition.ts";
import { lengthOf, readProject } from "./model/project.ts";
import { rootsOf, startOf, type Order } from "./model/search.ts";
import {
  COMPONENT_CALLS,
  CUT_CALLS,
  LENGTH_CALL,
  PATH_CALL,
  SEARCH_CALLS,
  SORT_CALL,
  SOURCE,
  WEIGHT,
} from "./params.ts";
import * as library from "./public.ts";
import { readCycle } from "./readers.ts";
import { BRIDGE_LIST, COMPONENTS, LONGEST_PATH, POINT_LIST, SEARCH_SHAPES, TOPOLOGICAL_ORDER } from "./shapes.ts";
import { traversalSlips } from "./slips.ts";

const searchEntry = (order: Order, verb: string, run: typeof library.dfsPreorderNodes) =>
  defineEntry({
    name: SEARCH_CALLS[order],
    summary: `The nodes as a depth-first search ${verb} them.`,
    params: { source: SOURCE },
    shape: () => SEARCH_SHAPES[order],
    run,
    verify(graph, { source }, answer) {
      const start = startOf(graph, source);
      return verifyOrder(graph, start, order, answer, depthFirst(outgoing(graph), rootsOf(graph, start)));
    },
  });

const componentsEntry = (kind: ComponentKind, summary: string, run: (graph: Graph) => string[][]) =>
  defineEntry({
    name: COMPONENT_CALLS[kind],
    summary,
    directed: kind === "strong",
    undirected: kind === "undirected",
    params: {},
    shape: () => COMPONENTS,
    run,
    verify: (graph, _, answer) => verifyComponents(graph, kind, answer),
  });

function rounding(graph: Graph, { weight }: { weight: WeightSpec }): string | undefined {
  const project = readProject(graph, weight);
  return roundingNote("The length", lengthOf(project, forwardPass(project).path));
}

const entries = [
  searchEntry("preorder", "discovers", library.dfsPreorderNodes),
  searchEntry("postorder", "finishes", library.dfsPostorderNodes),
  componentsEntry("undirected", "The pieces of an undirected graph.", library.connectedComponents),
  componentsEntry(
    "weak",
    "The pieces of a graph, whatever the directions of its edges.",
    library.weaklyConnectedComponents,
  ),
  componentsEntry(
    "strong",
    "The largest groups in which every node can reach every other.",
    library.stronglyConnectedComponents,
  ),
  defineEntry({
    name: CUT_CALLS.bridges,
    summary: "The edges of an undirected graph whose removal leaves more pieces.",
    undirected: true,
    params: {},
    shape: () => BRIDGE_LIST,
    run: library.bridges,
    verify: (graph, _, answer) => verifyBridges(graph, answer),
  }),
  defineEntry({
    name: CUT_CALLS.points,
    summary: "The nodes of an undirected graph whose removal leaves more pieces.",
    undirected: true,
    params: {},
    shape: () => POINT_LIST,
    run: library.articulationPoints,
    verify: (graph, _, answer) => verifyPoints(graph, answer),
  }),
  defineEntry({
    name: SORT_CALL,
    summary: "The nodes in an order in which every edge leads forwards.",
    directed: true,
    params: {},
    shape: () => TOPOLOGICAL_ORDER,
    run: library.topologicalSort,
    verify: (graph, _, answer) => verifyTopological(graph, answer),
  }),
  defineEntry({
    name: PATH_CALL,
    summary: "A longest path of a directed graph without cycles: the critical path.",
    directed: true,
    params: { weight: WEIGHT },
    shape: () => LONGEST_PATH,
    run: library.dagLongestPath,
    rounding,
    numbersOnly: () => LENGTH_CALL,
    verify: (graph, { weight }, answer) => verifyLongest(readProject(graph, weight), answer),
  }),
  defineEntry({
    name: LENGTH_CALL,
    summary: "The length of a longest path of a directed graph without cycles.",
    directed: true,
    params: { weight: WEIGHT },
    shape: () => NUMBER,
    run: library.dagLongestPathLength,
    rounding,
    verify: (graph, { weight }, answer) => verifyLength(readProject(graph, weight), answer),
  }),
];

/** Contests often ask only how many there are. A count has no proof of its own, so it is held against a list that has. */
function countForm(formOf: FormMaker, name: string, what: string): Form {
  const { entry, shape } = formOf(name, {});
  const changes: Partial<Entry> = {
    shape: () => ({ ...NUMBER, holds: [shape.id] }),
    run: (graph) => (entry.run(graph, {}) as string[]).length,
    verify(graph, _, answer) {
      const list = entry.run(graph, {}) as string[];
      requireProof(entry.verify?.(graph, {}, list).length === 0, shape.label);
      const count = answer ?? 0;
      return typeof count === "number"
        ? checkNumber("wrong-count", count, list.length, 0, `the number of ${what} is`)
        : malformed("a number");
    },
  };
  return formOf(name, {}, changes, `the number of ${what}`);
}

function forms({ name, args }: Call, formOf: FormMaker): Form[] {
  const [own, sibling] = [formOf(name, args), (other: string) => formOf(other, args)];
  switch (name) {
    case SEARCH_CALLS.preorder:
    case SEARCH_CALLS.postorder:
    case SORT_CALL:
      return [own];
    case PATH_CALL:
    case LENGTH_CALL:
      return [sibling(LENGTH_CALL), sibling(PATH_CALL)];
    case CUT_CALLS.bridges:
      return [countForm(formOf, name, "bridges"), own, sibling(CUT_CALLS.points)];
    case CUT_CALLS.points:
      return [own, countForm(formOf, name, "articulation points"), sibling(CUT_CALLS.bridges)];
    default:
      return [countForm(formOf, name, "components"), own];
  }
}

export default {
  entries,
  noAnswer: { NotAcyclic: "has-cycle" },
  claims: [
    {
      says: "the graph has a cycle",
      pattern: /\b(?:not (?:a )?(?:dag|acyclic)|no (?:valid |topological )?order(?:ing)?|cycles?|cyclic|circular)\b/i,
      rule: "has-cycle",
      isTrue: (graph) =>
        graph.directed ? orderOrCycle(graph).cycle !== undefined : graph.sources.length > library.bridges(graph).length,
      readProof: readCycle,
    },
    {
      says: "there are none",
      pattern: /\bno (?:bridges?|(?:articulation|cut) (?:points?|vertices|vertex|nodes?|edges?))(?: found)?\b/i,
    },
    // A table that ends after its headings. The line break keeps this from matching the first line of a longer one.
    { says: "there are none", pattern: /^(?:source\W+target|node)\s*\n$/ },
  ],
  misfits: ["node-listed-twice"],
  forms,
  slips: traversalSlips,
  codeExport: () => import("./export.ts"),
} satisfies Calls;
