/** Judges a list of the shortest simple paths. A path that it leaves out must branch off one that it lists. */
import { firstProblems, inexact } from "../../../checking/totals.ts";
import type { Problem } from "../../../contracts/entry.ts";
import { provenSearch } from "../../../graph/exact/search.ts";
import type { Total } from "../../../graph/exact/totals.ts";
import { formatNumber, plural } from "../../../graph/values.ts";
import { exactArcsOf } from "../model/exact.ts";
import { reversed, type Network } from "../model/network.ts";
import type { Query } from "../model/query.ts";
import { routeName } from "../model/refusals.ts";
import { arcsAlong, idsOf, pathLength, wholeLengthOf } from "../model/routes.ts";
import { nodesTo } from "../model/tree.ts";
import { MAX_PROBLEMS } from "./distances.ts";
import { isPathLike, malformed, readSimplePath } from "./verify-path.ts";

/** The listed paths as a tree of their beginnings. */
type Branches = Map<number, Branches>;

/** Floats count as tied within about 4e-12 of their size. */
const TIE_BITS = 38n;

/** What a length must be below, to be shorter than this one. */
function below(network: Network, nodes: readonly number[]): bigint {
  const whole = wholeLengthOf(network, arcsAlong(network, nodes));
  return network.exact || network.wide ? whole : whole - (whole >> TIE_BITS);
}

/** A simple path to the target that is not listed, and is shorter than `bound` if there is one. */
function findUnlisted({ network, sources, target }: Query, listed: readonly number[][], bound: bigint | undefined) {
  const { offsets, heads, lengths } = exactArcsOf(network);
  const back = exactArcsOf(reversed(network));
  const left = provenSearch(back, [target]).distance;
  const trunk: Branches = new Map();
  for (const path of listed) {
    let branches = trunk;
    for (const node of path.slice(1)) {
      const onward: Branches = branches.get(node) ?? new Map();
      branches.set(node, onward);
      branches = onward;
    }
  }

  const root: number[] = [];
  const onRoot = new Uint8Array(network.size);
  const isShort = (length: bigint) => bound === undefined || length < bound;
  const stack = [{ node: sources[0], branches: trunk, depth: 0, far: 0n }];
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { node, branches, depth, far } = top;
    if (node === target) {
      if (listed.length === 0) return [node];
      continue;
    }
    for (const old of root.splice(depth)) onRoot[old] = 0;
    onRoot[(root[depth] = node)] = 1;
    const leaves = (arc: number) => arc >= offsets[node] && arc < offsets[node + 1];
    const isOpen = (arc: number) => !onRoot[heads[arc]] && !(leaves(arc) && branches.has(heads[arc]));
    let mayBeShort = false;
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      const [length, rest] = [lengths[arc], left[heads[arc]]];
      mayBeShort ||= length !== undefined && rest !== undefined && isOpen(arc) && isShort(far + length + rest);
    }
    if (mayBeShort) {
      const open = lengths.map((length, arc) => (isOpen(arc) ? length : undefined));
      const { distance, via } = provenSearch({ offsets, heads, lengths: open }, [node]);
      const rest = distance[target];
      if (rest !== undefined && isShort(far + rest))
        return [...root, ...nodesTo(network, { arcs: via }, target).slice(1)];
    }
    for (const [next, onward] of branches) {
      const step = wholeLengthOf(network, arcsAlong(network, [node, next]));
      stack.push({ node: next, branches: onward, depth: depth + 1, far: far + step });
    }
  }
  return undefined;
}

function* faultsOfList(query: Query, k: number, paths: readonly number[][]): Generator<Problem> {
  const { network } = query;
  const about = (rule: string, nodes: readonly number[], message: string): Problem => ({
    rule,
    message,
    witness: { path: idsOf(network, nodes) },
  });
  const name = (nodes: readonly number[]) => routeName(network.graph, nodes);
  const costs = (nodes: readonly number[]) => `${name(nodes)} costs ${formatNumber(pathLength(network, nodes).value)}`;
  const doubts = (nodes: readonly number[], total: Total) =>
    inexact(`The length of ${name(nodes)}`, total, { path: idsOf(network, nodes) });
  /** A fault that rests on one path being shorter than another stands only if rounding cannot account for it. */
  const ifShorter = (short: readonly number[], long: readonly number[], fault: Problem) => {
    const [a, b] = [pathLength(network, short), pathLength(network, long)];
    const unsure = a.doubt + b.doubt > 0 && b.value - a.value <= a.doubt + b.doubt;
    return unsure ? [...doubts(short, a), ...doubts(long, b)] : [fault];
  };

  if (paths.length > k)
    yield about("too-many-paths", paths[k], `The answer lists ${plural(paths.length, "path")}, but k is ${k}.`);
  const seen = new Set<string>();
  let longest: number[] | undefined;
  for (const nodes of paths) {
    if (seen.has(nodes.join())) yield about("path-listed-twice", nodes, `The path ${name(nodes)} is listed twice.`);
    seen.add(nodes.join());
    if (longest && wholeLengthOf(network, arcsAlong(network, nodes)) < below(network, longest)) {
      const message = `The path ${costs(nodes)}, so it belongs earlier: ${costs(longest)}.`;
      yield* ifShorter(nodes, longest, about("paths-out-of-order", nodes, message));
    } else longest = nodes;
  }
  const last = paths.length >= k ? longest : undefined;
  const missed = findUnlisted(query, paths, last && below(network, last));
  if (!missed) return;
  const message = `The path ${costs(missed)}, and is left out${last ? `, while ${costs(last)}` : ""}.`;
  const fault = about("path-left-out", missed, message);
  yield* last ? ifShorter(missed, last, fault) : [fault];
}

/** The k shortest in order, or all if there are fewer. Paths of equal length may come in any order. */
export function verifySimplePaths(query: Query, k: number, answer: unknown): Problem[] {
  const given = answer === null ? [] : answer;
  if (!Array.isArray(given) || ![...given].every((path) => isPathLike(path) && path.length > 0))
    return malformed("The answer", "a list of paths, each a list of node ids");
  const read = given.map((path: (string | number)[]) => readSimplePath(query, query.target, path));
  const broken = read.flatMap(({ problems }) => problems);
  const paths = read.map(({ nodes }) => nodes);
  return firstProblems(broken.length > 0 ? broken : faultsOfList(query, k, paths), MAX_PROBLEMS);
}
