/** Classic faults of programs that search a graph. Each is run, to see whether it gives just this answer. */
import { overflowSlip, readingSlips } from "../../checking/slips.ts";
import type { Attempt, Suspect } from "../../contracts/calls.ts";
import type { Problem } from "../../contracts/entry.ts";
import { incidence, outgoing } from "../../graph/adjacency.ts";
import { findNode, type Graph } from "../../graph/graph.ts";
import type { Weight } from "../../graph/weights.ts";
import { stepsThrough } from "./checks/longest-path.ts";
import { idListsIn, idsIn } from "./checks/nodes.ts";
import { OTHER_ORDER } from "./checks/search.ts";
import { depthFirst } from "./kernels/depth-first.ts";
import * as faulty from "./kernels/faulty.ts";
import { kahn } from "./kernels/kahn.ts";
import { findPieces, searchTrees } from "./kernels/pieces.ts";
import { tarjan } from "./kernels/tarjan.ts";
import { orderOrCycle } from "./model/acyclic.ts";
import { pairsOf } from "./model/cuts.ts";
import { gather, type Partition } from "./model/partition.ts";
import { lengthOf, readProject } from "./model/project.ts";
import { reach } from "./model/reach.ts";
import { EVERYWHERE, rootsOf, startOf } from "./model/search.ts";
import { idsOf } from "./model/words.ts";
import { COMPONENT_CALLS, CUT_CALLS, LENGTH_CALL, PATH_CALL, SEARCH_CALLS, SORT_CALL } from "./params.ts";

const slip = (name: string, message: string, variant: Suspect["variant"]): Suspect => ({ name, message, variant });

const isOrder = ({ graph, answer }: Attempt, nodes: ArrayLike<number>) =>
  JSON.stringify(idsIn(answer)) === JSON.stringify(idsOf(graph, nodes));

/** Whether the answer is these groups in any order, or their number. */
function isGroups(answer: unknown, groups: readonly (readonly string[])[]): boolean {
  const spell = (some: typeof groups = []) => JSON.stringify(some.map((ids) => JSON.stringify(ids.toSorted())).sort());
  return typeof answer === "number" ? answer === groups.length : spell(idListsIn(answer)) === spell(groups);
}

function hasEdges(graph: Graph, node: number): boolean {
  const { offsets } = incidence(graph);
  return offsets[node] < offsets[node + 1];
}

const isolatedDropped = ({ graph }: Attempt, [{ rule, witness }]: readonly Problem[]) =>
  slip(
    "isolated-nodes-dropped",
    "Only nodes without edges are missing. The program may know nodes only from the list of edges.",
    () => Boolean(rule === "missing-node" && witness?.nodes?.every((id) => !hasEdges(graph, findNode(graph, id)))),
  );

function searchSlips(attempt: Attempt, problems: readonly Problem[]): Suspect[] {
  const { graph, args, shape } = attempt;
  const start = startOf(graph, args.source as string | undefined);
  const roots = () => rootsOf(graph, start);
  const [own, other] =
    shape.id === "postorder" ? (["postorder", "preorder"] as const) : (["preorder", "postorder"] as const);
  return [
    {
      ...slip(
        OTHER_ORDER,
        "The program takes nodes or neighbours in an order of its own, such as sorted or last first.",
        () => problems[0].rule === OTHER_ORDER,
      ),
      remedy:
        "If any depth-first order will do, this one is right. Otherwise list the graph's nodes and edges in the order in which the program takes them.",
    },
    slip(
      other,
      `This is the ${other}: it lists nodes as they are ${other === "preorder" ? "discovered" : "finished"}.`,
      () => isOrder(attempt, depthFirst(outgoing(graph), roots())[other]),
    ),
    slip(
      "breadth-first",
      "This is the order of a breadth-first search. Depth-first search needs a stack, not a queue.",
      () => isOrder(attempt, reach(outgoing(graph), roots()).order),
    ),
    slip(
      "marked-when-pushed",
      "A stack gives this if nodes are marked as seen when they are pushed. Mark them when they are popped.",
      () => [true, false].some((lastFirst) => isOrder(attempt, faulty.markedWhenPushed(graph, roots(), lastFirst))),
    ),
    slip(
      "one-piece-only",
      "This is only the first node's search. It must start again at each node that it has not reached.",
      () =>
        start === EVERYWHERE &&
        graph.nodeIds.length > 0 &&
        isOrder(attempt, depthFirst(outgoing(graph), [faulty.firstNode(graph)])[own]),
    ),
    isolatedDropped(attempt, problems),
  ];
}

function sortSlips(attempt: Attempt, problems: readonly Problem[]): Suspect[] {
  const { graph } = attempt;
  return [
    slip(
      "cycle-ignored",
      "The program does not notice cycles. Look for nodes that are left over, or for an edge to a node that is still on the stack.",
      () => orderOrCycle(graph).cycle !== undefined,
    ),
    slip(
      "not-reversed",
      "This is right when read backwards. A depth-first search finishes nodes last to first, so its list must be reversed.",
      () => ({
        graph: { ...graph, sources: graph.targets, targets: graph.sources },
      }),
    ),
    slip(
      "preorder",
      "This lists nodes as a depth-first search discovers them. List them as they are finished, and reverse that.",
      () => isOrder(attempt, depthFirst(outgoing(graph), graph.nodeIds.keys()).preorder),
    ),
    isolatedDropped(attempt, problems),
  ];
}

const gives =
  ({ graph, answer }: Attempt, run: () => Partition) =>
  () =>
    isGroups(answer, gather(run(), graph.nodeIds));

const singlesDropped = ({ graph, answer }: Attempt, solve: (graph: Graph) => Partition) =>
  slip("single-nodes-dropped", "This leaves out the components of one node. They count too.", () =>
    isGroups(
      answer,
      gather(solve(graph), graph.nodeIds).filter((ids) => ids.length > 1),
    ),
  );

function strongSlips(attempt: Attempt): Suspect[] {
  const { graph } = attempt;
  return [
    slip(
      "no-stack-test",
      "Tarjan's method gives this if any node that has been seen lowers a low link. Only one that is still on the stack may.",
      gives(attempt, () => faulty.withoutStackTest(graph)),
    ),
    slip(
      "not-transposed",
      "Kosaraju's method gives this if its second search does not reverse the edges.",
      gives(attempt, () => faulty.faultyKosaraju(graph, "not-transposed")),
    ),
    slip(
      "not-reversed",
      "Kosaraju's method gives this if its second search starts with the node that finished first, not last.",
      gives(attempt, () => faulty.faultyKosaraju(graph, "not-reversed")),
    ),
    slip(
      "weak-components",
      "These are the weak components, which ignore the directions of the edges.",
      gives(attempt, () => findPieces(graph)),
    ),
    singlesDropped(attempt, tarjan),
  ];
}

const pieceSlips = (attempt: Attempt): Suspect[] => [
  slip(
    "forwards-only",
    "A search gives this if it follows each edge only from its first node to its second.",
    gives(attempt, () => searchTrees(outgoing({ ...attempt.graph, directed: true }), attempt.graph.nodeIds.keys())),
  ),
  singlesDropped(attempt, findPieces),
];

const ONE_PIECE = "This covers only the first node's piece of the graph. The search must start again in each piece.";
const CUT_FAULTS: Record<"bridges" | "points", Partial<Record<faulty.CutFault, string>>> = {
  bridges: {
    "parent-by-node":
      "The search gives this if it skips every edge to the parent. Skip only the edge that it came by, as a parallel one is a way back.",
    "wrong-comparison": "The test low[v] ≥ index[u] gives this. A bridge needs low[v] > index[u].",
    "one-piece-only": ONE_PIECE,
  },
  points: {
    "root-always":
      "The search gives this if it tests the root like any other node. A root counts only if it has two children or more.",
    "root-never": "The search gives this if it never reports the root. A root counts if it has two children or more.",
    "wrong-comparison": "The test low[v] > index[u] gives this. An articulation point needs only low[v] ≥ index[u].",
    "low-for-index": "The search gives this if a back edge to v offers low[v]. It must offer index[v].",
    "one-piece-only": ONE_PIECE,
  },
};

const cutSlips =
  (kind: keyof typeof CUT_FAULTS) =>
  ({ graph, answer }: Attempt) =>
    Object.entries(CUT_FAULTS[kind]).map(([fault, message]) =>
      slip(fault, message, () => {
        const { bridges, points } = faulty.faultyCuts(graph, fault as faulty.CutFault);
        if (kind === "bridges") return isGroups(answer, pairsOf(graph, bridges));
        const alone = (ids: string[] = []) => ids.map((id) => [id]);
        return isGroups(typeof answer === "number" ? answer : alone(idsIn(answer)), alone(idsOf(graph, points)));
      }),
    );

function pathSlips(attempt: Attempt, [{ rule }]: readonly Problem[]): Suspect[] {
  const { graph, args, answer } = attempt;
  if (rule !== "not-longest" && rule !== "wrong-length") return [];
  const project = readProject(graph, args.weight as Weight);
  const order = kahn(graph, project.isUsed);
  const nodes = (idsIn(answer) ?? []).map((id) => findNode(graph, id));
  const length =
    typeof answer === "number" ? answer : lengthOf(project, { nodes, edges: stepsThrough(project, nodes) }).value;
  // A length that is wrong only beside its path says nothing about how the path was found.
  const comesTo = (run: () => number) => () => run() === length && length !== faulty.onePassLength(project, order);
  return [
    slip(
      "greedy",
      "Always taking the heaviest edge gives this length. A lighter edge can lead to a longer path.",
      comesTo(() => faulty.greedyLength(project)),
    ),
    slip(
      "unsorted",
      "One pass over the nodes in the order of the input gives this length. They must be sorted topologically.",
      comesTo(() => faulty.onePassLength(project, graph.nodeIds.keys())),
    ),
    slip(
      "one-start-only",
      "This is the length of the longest path from the first node. A longest path may start anywhere.",
      comesTo(() => faulty.onePassLength(project, order, faulty.firstNode(graph))),
    ),
    overflowSlip(attempt),
  ];
}

const SLIPS_BY_CALL: Readonly<Record<string, (attempt: Attempt, problems: readonly Problem[]) => Suspect[]>> = {
  [SEARCH_CALLS.preorder]: searchSlips,
  [SEARCH_CALLS.postorder]: searchSlips,
  [SORT_CALL]: sortSlips,
  [COMPONENT_CALLS.strong]: strongSlips,
  [COMPONENT_CALLS.weak]: pieceSlips,
  [COMPONENT_CALLS.undirected]: pieceSlips,
  [CUT_CALLS.bridges]: cutSlips("bridges"),
  [CUT_CALLS.points]: cutSlips("points"),
  [PATH_CALL]: pathSlips,
  [LENGTH_CALL]: pathSlips,
};

export function traversalSlips(attempt: Attempt, problems: readonly Problem[]): Suspect[] {
  const misreadings = readingSlips(attempt, { noun: "weight", missing: 1, hops: true });
  // A reversed topological order has a slip of its own.
  return [
    ...SLIPS_BY_CALL[attempt.name](attempt, problems),
    ...misreadings.filter(({ name }) => attempt.name !== SORT_CALL || name !== "reversed"),
  ];
}
