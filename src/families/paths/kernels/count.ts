import type { TightArcs } from "./tight.ts";

/** Counting simple paths through zero-weight cycles is intractable in general, so it gets only this many moves. */
const MOVES_IN_CYCLES = 1_000_000;

export interface Census {
  /** How many shortest paths there are; undefined where zero-weight cycles are too tangled to count through. */
  readonly count: bigint | undefined;
  /** Marks the tight arcs that are on some shortest path. Without a count, arcs inside the cycles may be on none. */
  readonly used: Uint8Array;
}

/** The strong components of the nodes that lead to the target, the source's first, by Tarjan's method. */
function strongComponents({ target, offsets, tails }: TightArcs): number[][] {
  const size = offsets.length - 1;
  const components: number[][] = [];
  const [index, low, next] = [new Int32Array(size), new Int32Array(size), offsets.slice()];
  const open: number[] = [];
  const path = [target];
  let visited = 0;
  for (let node = path.at(-1); node !== undefined; node = path.at(-1)) {
    if (index[node] === 0) {
      index[node] = low[node] = ++visited;
      open.push(node);
    }
    if (next[node] < offsets[node + 1]) {
      const tail = tails[next[node]];
      if (index[tail] === 0) path.push(tail);
      else {
        low[node] = Math.min(low[node], low[tail]);
        next[node]++;
      }
      continue;
    }
    path.pop();
    if (low[node] < index[node]) continue;
    const component = open.splice(open.lastIndexOf(node));
    for (const member of component) low[member] = size + 1;
    components.push(component);
  }
  return components;
}

/** Counts the paths without listing them: the ways to a node are the sum of the ways to the nodes just before it. */
export function takeCensus(tight: TightArcs): Census {
  const { source, target, offsets, tails } = tight;
  const size = offsets.length - 1;
  const components = strongComponents(tight);
  const componentOf = new Int32Array(size).fill(-1);
  components.forEach((members, component) => members.forEach((node) => (componentOf[node] = component)));
  const used = new Uint8Array(tails.length);
  /** Marks the nodes where a path can leave their component. */
  const isExit = new Uint8Array(size);
  isExit[target] = 1;
  const eachArc = (visit: (arc: number, inside: boolean) => void, node: number) => {
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++)
      visit(arc, componentOf[tails[arc]] === componentOf[node]);
  };
  for (const node of components.flat()) eachArc((arc, inside) => inside || (isExit[tails[arc]] = 1), node);

  const ways = new Array<bigint>(size).fill(0n);
  /** The ways to each node that enter its component there. */
  const entering = new Array<bigint>(size).fill(0n);
  const onPath = new Uint8Array(size);
  let moves = 0;
  /** Adds up `entering` over every simple path back from the node inside its component. */
  const waysTo = (exit: number): bigint => {
    const stack = [{ node: exit, arc: offsets[exit], sum: entering[exit] }];
    onPath[exit] = 1;
    while (moves <= MOVES_IN_CYCLES) {
      const top = stack[stack.length - 1];
      if (top.arc < offsets[top.node + 1]) {
        const node = tails[top.arc++];
        if (componentOf[node] !== componentOf[exit]) continue;
        moves++;
        if (onPath[node]) continue;
        onPath[node] = 1;
        stack.push({ node, arc: offsets[node], sum: entering[node] });
        continue;
      }
      onPath[top.node] = 0;
      stack.pop();
      const below = stack.at(-1);
      if (!below) return top.sum;
      below.sum += top.sum;
      if (top.sum > 0n) used[below.arc - 1] = 1;
    }
    return 0n;
  };

  entering[source] = 1n;
  for (const members of components) {
    const enter = (node: number) => (arc: number, inside: boolean) => {
      if (inside || ways[tails[arc]] === 0n) return;
      entering[node] += ways[tails[arc]];
      used[arc] = 1;
    };
    for (const node of members) eachArc(enter(node), node);
    // Nodes that only the target leads to are on no path.
    if (members.every((node) => entering[node] === 0n)) continue;
    for (const node of members) if (isExit[node]) ways[node] = waysTo(node);
    if (moves <= MOVES_IN_CYCLES) continue;
    for (const node of members) {
      ways[node] = 1n;
      eachArc((arc, inside) => inside && (used[arc] = 1), node);
    }
  }
  return { count: moves <= MOVES_IN_CYCLES ? ways[target] : undefined, used };
}
