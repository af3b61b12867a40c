/** Judges someone else's answer to a path call. A call that is refused, other than for having no path, is refused here. */
import type { Problem } from "../../../contracts/entry.ts";
import { findNode, type Graph } from "../../../graph/graph.ts";
import { nodeName } from "../../../graph/names.ts";
import { isRecord } from "../../../graph/values.ts";
import { searchRow, type RowPlan } from "../kernels/rows.ts";
import { eachTightPath, findTightArcs } from "../kernels/tight.ts";
import type { Network } from "../model/network.ts";
import type { Found } from "../model/query.ts";
import { routeName } from "../model/refusals.ts";
import { checkDistances, MAX_PROBLEMS, toWorking } from "./distances.ts";
import {
  asDistance,
  checkLength,
  checkPath,
  inReach,
  isPathLike,
  leftOut,
  malformed,
  unknownNode,
} from "./verify-path.ts";

/** `found` holds the whole tree, whatever the target and cutoff. */
export type Verifier = (found: Found, answer: unknown) => Problem[];

/** The values of a map or an object whose keys are node ids, or what stops it from being read. */
function byNode(graph: Graph, answer: unknown, wanted: string): Map<number, unknown> | Problem[] {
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

export const verifyDistances: Verifier = ({ network, sources, limit }, answer) => {
  const given = byNode(network.graph, answer, "a distance for each node in reach");
  if (Array.isArray(given)) return given;
  const labels = new Float64Array(network.size).fill(Infinity);
  for (const [node, value] of given) {
    const distance = asDistance(value);
    if (distance === undefined) return malformed(`The distance of ${nodeName(network.graph, node)}`, "a number");
    labels[node] = toWorking(network, distance);
  }
  return checkDistances(network, { sources, labels, limit });
};

export const verifyPaths: Verifier = (found, answer) => {
  const given = byNode(found.network.graph, answer, "a path for each node in reach");
  if (Array.isArray(given)) return given;
  const problems: Problem[] = [];
  // In the tree's order a fault comes before those that follow from it.
  for (const node of new Set([...found.tree.order, ...given.keys()])) {
    if (given.has(node)) problems.push(...checkPath(found, node, given.get(node)));
    else if (inReach(found, node)) problems.push(leftOut(found, node));
    if (problems.length >= MAX_PROBLEMS) break;
  }
  return problems;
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
  return problems.slice(0, MAX_PROBLEMS);
};

export function verifyRows(network: Network, plan: RowPlan, verifyRow: Verifier, answer: unknown): Problem[] {
  const { graph } = network;
  const given = byNode(graph, answer, "a row for each node");
  if (Array.isArray(given)) return given;
  const unlimited = { ...plan, limit: Infinity };
  const problems: Problem[] = [];
  for (let source = 0; source < network.size && problems.length < MAX_PROBLEMS; source++) {
    const name = nodeName(graph, source);
    if (!given.has(source)) {
      problems.push({
        rule: "row-left-out",
        message: `The answer has no row for ${name}.`,
        witness: { nodes: [graph.nodeIds[source]] },
      });
      continue;
    }
    const found = { network, sources: [source], target: -1, limit: plan.limit, tree: searchRow(unlimited, source) };
    for (const problem of verifyRow(found, given.get(source)))
      problems.push({ ...problem, message: `From ${name}: ${problem.message}` });
  }
  return problems.slice(0, MAX_PROBLEMS);
}

export const verifyAllPaths: Verifier = (found, answer) => {
  const { graph } = found.network;
  if (answer === null) return verifyAllPaths(found, []);
  if (!Array.isArray(answer) || ![...answer].every((path) => isPathLike(path) && path.length > 0)) {
    return malformed("The answer", "a list of paths, each a list of node ids");
  }
  const about = (rule: string, nodes: number[], says: string): Problem => ({
    rule,
    message: `The shortest path ${routeName(graph, nodes)} ${says}.`,
    witness: { path: nodes.map((node) => graph.nodeIds[node]) },
  });
  const problems: Problem[] = [];
  const listed = new Set<string>();
  for (const path of answer as (string | number)[][]) {
    const faults = verifyPath(found, path);
    const nodes = path.map((id) => findNode(graph, String(id)));
    if (faults.length === 0 && listed.has(nodes.join()))
      faults.push(about("path-listed-twice", nodes, "is listed twice"));
    listed.add(nodes.join());
    if (problems.push(...faults) >= MAX_PROBLEMS) return problems;
  }
  if (!inReach(found, found.target)) return problems;
  for (const { nodes } of eachTightPath(findTightArcs(found, found.tree))) {
    if (!listed.has(nodes.join()) && problems.push(about("path-left-out", nodes, "is left out")) >= MAX_PROBLEMS) break;
  }
  return problems;
};
