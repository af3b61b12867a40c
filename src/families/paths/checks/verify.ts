/** Judges someone else's answer to a path call. A call that is refused, other than for having no path, is refused here. */
import { firstProblems, INEXACT } from "../../../checking/totals.ts";
import type { Problem } from "../../../contracts/entry.ts";
import { findNode, type Graph } from "../../../graph/graph.ts";
import { nodeName } from "../../../graph/names.ts";
import { isRecord } from "../../../graph/values.ts";
import { mayRound, provenTree } from "../model/exact.ts";
import type { Network } from "../model/network.ts";
import type { Found, Query } from "../model/query.ts";
import { routeName } from "../model/refusals.ts";
import type { Tree } from "../model/tree.ts";
import { checkDistances, MAX_PROBLEMS, toWorking } from "./distances.ts";
import { pathsLeftOut } from "./left-out.ts";
import {
  asDistance,
  checkLength,
  checkPath,
  inexactAt,
  inReach,
  isPathLike,
  leftOut,
  malformed,
  unknownNode,
} from "./verify-path.ts";

/** `found` holds the whole tree, whatever the target and cutoff. */
export type Verifier = (found: Found, answer: unknown) => Problem[];

/** A table of distances is its own proof, so the tree is searched for only when a check asks for it. */
function withLazyTree(query: Query): Found {
  let tree: Tree | undefined;
  return {
    ...query,
    get tree() {
      return (tree ??= provenTree(query.network, query.sources));
    },
  };
}

/** The query with a tree that owes nothing to the kernels; or `NegativeCycle`. */
export const withProof = (query: Query): Found =>
  query.network.lowest < 0 ? { ...query, tree: provenTree(query.network, query.sources) } : withLazyTree(query);

/** The values of a map or an object whose keys are node ids, or what stops it from being read. */
export function byNode(graph: Graph, answer: unknown, wanted: string): Map<number, unknown> | Problem[] {
  if (!isRecord(answer)) return malformed("The answer", wanted);
  const isMap = typeof answer.get === "function" && Symbol.iterator in answer;
  const values = new Map<number, unknown>();
  for (const [id, value] of isMap ? (answer as Iterable<[unknown, unknown]>) : Object.entries(answer)) {
    const node = findNode(graph, String(id));
    if (node < 0) return unknownNode(String(id));
    values.set(node, value);
  }
  return values;
}

export const verifyLength: Verifier = (found, answer) => checkLength(found, found.target, answer);
export const verifyPath: Verifier = (found, answer) => checkPath(found, found.target, answer);

export const verifyDistances: Verifier = (found, answer) => {
  const { network, sources, limit } = found;
  const given = byNode(network.graph, answer, "a distance for each node in reach");
  if (Array.isArray(given)) return given;
  const labels = new Float64Array(network.size).fill(Infinity);
  for (const [node, value] of given) {
    const distance = asDistance(value);
    if (distance === undefined) return malformed(`The distance of ${nodeName(network.graph, node)}`, "a number");
    labels[node] = toWorking(network, distance);
  }
  const problems = checkDistances(network, { sources, labels, limit });
  if (problems.length > 0 || !mayRound(network)) return problems;
  return [...found.tree.order].flatMap((node) => (labels[node] < Infinity ? inexactAt(found, node) : [])).slice(0, 1);
};

function* faultsOfPaths(found: Found, given: ReadonlyMap<number, unknown>): Generator<Problem> {
  // In the tree's order a fault comes before those that follow from it.
  for (const node of new Set([...found.tree.order, ...given.keys()])) {
    if (given.has(node)) yield* checkPath(found, node, given.get(node));
    else if (inReach(found, node)) yield leftOut(found, node);
  }
}

export const verifyPaths: Verifier = (found, answer) => {
  const given = byNode(found.network.graph, answer, "a path for each node in reach");
  return Array.isArray(given) ? given : firstProblems(faultsOfPaths(found, given), MAX_PROBLEMS);
};

export const verifyBoth: Verifier = (found, answer) => {
  const toTarget = found.target >= 0;
  if (toTarget && answer === null) return verifyPath(found, answer);
  if (!Array.isArray(answer) || answer.length !== 2) {
    return malformed(
      "The answer",
      toTarget ? "a pair of the distance and the path" : "a pair of the distances and the paths",
    );
  }
  const problems = toTarget
    ? [...verifyPath(found, answer[1]), ...verifyLength(found, answer[0])]
    : [...verifyDistances(found, answer[0]), ...verifyPaths(found, answer[1])];
  return firstProblems(problems, MAX_PROBLEMS);
};

function* faultsOfRows(network: Network, limit: number, verifyRow: Verifier, given: ReadonlyMap<number, unknown>) {
  const { graph } = network;
  for (let source = 0; source < network.size; source++) {
    const name = nodeName(graph, source);
    if (!given.has(source)) {
      const witness = { nodes: [graph.nodeIds[source]] };
      yield { rule: "row-left-out", message: `The answer has no row for ${name}.`, witness };
      continue;
    }
    for (const problem of verifyRow(withLazyTree({ network, sources: [source], target: -1, limit }), given.get(source)))
      yield { ...problem, message: `From ${name}: ${problem.message}` };
  }
}

export function verifyRows(network: Network, limit: number, verifyRow: Verifier, answer: unknown): Problem[] {
  // A negative cycle anywhere leaves the table without an answer.
  if (network.lowest < 0) provenTree(network, [...network.graph.nodeIds.keys()]);
  const given = byNode(network.graph, answer, "a row for each node");
  return Array.isArray(given) ? given : firstProblems(faultsOfRows(network, limit, verifyRow, given), MAX_PROBLEMS);
}

function* faultsOfList(found: Found, paths: readonly (string | number)[][]): Generator<Problem> {
  const { network } = found;
  const { graph } = network;
  const about = (rule: string, nodes: number[], says: string): Problem => ({
    rule,
    message: `The shortest path ${routeName(graph, nodes)} ${says}.`,
    witness: { path: nodes.map((node) => graph.nodeIds[node]) },
  });
  const listed = new Map<string, number[]>();
  for (const path of paths) {
    const faults = verifyPath(found, path);
    yield* faults;
    if (faults.some(({ rule }) => rule !== INEXACT)) continue;
    const nodes = path.map((id) => findNode(graph, String(id)));
    if (listed.has(nodes.join())) yield about("path-listed-twice", nodes, "is listed twice");
    listed.set(nodes.join(), nodes);
  }
  if (!inReach(found, found.target)) return;
  for (const nodes of pathsLeftOut(found, listed.values())) {
    const ids = nodes.map((node) => graph.nodeIds[node]);
    // A tie that rests on a weight past 2^53 may be none, and there can be too many of them to go through.
    const doubts = network.wide && listed.size > 0 ? verifyPath(found, ids) : [];
    if (doubts.length > 0) return yield* doubts;
    yield about("path-left-out", nodes, "is left out");
  }
}

export const verifyAllPaths: Verifier = (found, answer) => {
  if (answer === null) return verifyAllPaths(found, []);
  if (!Array.isArray(answer) || ![...answer].every((path) => isPathLike(path) && path.length > 0)) {
    return malformed("The answer", "a list of paths, each a list of node ids");
  }
  return firstProblems(faultsOfList(found, answer), MAX_PROBLEMS);
};
