/** Finds the shortest paths that a list lacks, without listing them all. */
import { isTight } from "../model/exact.ts";
import type { Found } from "../model/query.ts";

/** Paths by their next node. */
type Trie = Map<number, Trie>;

function insert(trie: Trie, nodes: readonly number[]): void {
  for (const node of nodes) trie = trie.get(node) ?? (trie.set(node, new Map()).get(node) as Trie);
}

/** For each node, those that a shortest path to the target can go on to. */
function waysOn({ network, tree, target }: Found): number[][] {
  const { offsets, heads, lengths, size } = network;
  const before = Array.from({ length: size }, (): number[] => []);
  for (const u of tree.order) {
    for (let arc = offsets[u]; arc < offsets[u + 1] && u !== target; arc++) {
      const v = heads[arc];
      if (lengths[arc] < Infinity && before[v].at(-1) !== u && isTight(network, tree, u, v, lengths[arc]))
        before[v].push(u);
    }
  }
  const onward = before.map((): number[] => []);
  const leading = new Set([target]);
  for (const v of leading) {
    for (const u of before[v]) {
      onward[u].push(v);
      leading.add(u);
    }
  }
  return onward;
}

/** A way from `start` to the target that keeps off the path so far, which only cycles of zero weight can prevent. */
function finish(onward: number[][], start: number, target: number, taken: ReadonlySet<number>): number[] | undefined {
  const cameFrom = new Map([[start, -1]]);
  const stack = [start];
  for (let u = stack.pop(); u !== undefined; u = stack.pop()) {
    if (u === target) {
      const nodes: number[] = [];
      for (let node = u; node >= 0; node = cameFrom.get(node) as number) nodes.push(node);
      return nodes.reverse();
    }
    for (const v of onward[u]) {
      if (taken.has(v) || cameFrom.has(v)) continue;
      cameFrom.set(v, u);
      stack.push(v);
    }
  }
  return undefined;
}

/** A path that is left out follows a listed one and then turns off, so each turn off a listed path is tried. */
export function* pathsLeftOut(found: Found, listed: Iterable<readonly number[]>): Generator<number[], void> {
  const onward = waysOn(found);
  const root: Trie = new Map();
  for (const nodes of listed) insert(root, nodes);
  const taken = new Set<number>();
  const stack = [{ node: -1, trie: root, turns: [...found.sources] }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const node = top.turns.pop();
    if (node === undefined) {
      taken.delete(top.node);
      stack.pop();
      continue;
    }
    if (taken.has(node)) continue;
    if (!top.trie.has(node)) {
      const rest = finish(onward, node, found.target, taken);
      if (!rest) continue;
      insert(top.trie, rest);
      yield [...taken, ...rest];
    }
    taken.add(node);
    stack.push({ node, trie: top.trie.get(node) as Trie, turns: onward[node].toReversed() });
  }
}
