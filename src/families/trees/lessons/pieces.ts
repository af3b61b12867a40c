/** The pieces of a growing forest, as Kruskal's and Borůvka's lessons record and show them. */
import type { NodeMark } from "../../../contracts/scene.ts";
import { addExactly } from "../../../graph/decimals.ts";
import type { Graph } from "../../../graph/graph.ts";
import { contractedName } from "../../../teaching/contracted.ts";
import type { Frame } from "../../../trace/cursor.ts";
import type { Recorder } from "../../../trace/recorder.ts";
import type { TreeProblem } from "../model/problem.ts";

/** The values of the register `fate`. */
export const FATE = { open: 0, taken: 1, skipped: 2, chosen: 3 } as const;

type State = Frame["state"];

/**
 * Keeps the registers `fate`, `parent`, `size`, `colour`, `pieces` and `total`. The parents are shown without path
 * compression, as on paper; union by size keeps them shallow.
 */
export function recordPieces({ graph, weights }: TreeProblem, recorder: Recorder) {
  const count = graph.nodeIds.length;
  const registers = {
    fate: recorder.register("fate", weights.length, FATE.open),
    parent: recorder.register("parent", count, -1),
    size: recorder.register("size", count, 1),
    colour: recorder.register("colour", count, -1),
    pieces: recorder.register("pieces", 1, count),
    total: recorder.register("total", 1, 0),
  };
  const sizes = new Int32Array(count).fill(1);
  let [pieces, total, colours] = [count, 0, 0];
  const setFate = (edge: number, fate: number) => recorder.set(registers.fate, edge, fate);
  return {
    setFate,
    take(edge: number, kept: number, absorbed: number): void {
      setFate(edge, FATE.taken);
      if (sizes[kept] === 1) recorder.set(registers.colour, kept, colours++);
      recorder.set(registers.parent, absorbed, kept);
      recorder.set(registers.size, kept, (sizes[kept] += sizes[absorbed]));
      recorder.set(registers.pieces, 0, --pieces);
      recorder.set(registers.total, 0, (total = addExactly(total, weights[edge])));
    },
  };
}

export function rootOf({ parent }: State, node: number): number {
  while (parent[node] >= 0) node = parent[node];
  return node;
}

/** This group's colour is passed over, as it would be taken for the current step's. */
const ORANGE = 1;

/** A node that is still alone has no colour. */
export function pieceMark(state: State, node: number): NodeMark | undefined {
  const group = state.colour[rootOf(state, node)];
  return group < 0 ? undefined : { group: group < ORANGE ? group : group + 1 };
}

/** The pieces as the registers of a lesson that merges nodes. */
export const asMerges = ({ parent, size }: State): State => ({ into: parent, size });

/** "A", or "{A,B,C}". */
export const pieceName = (graph: Graph, state: State, root: number): string =>
  contractedName(graph, asMerges(state), root);

export const pieceVariables = ({ state }: Frame) => ({ pieces: state.pieces[0], total: state.total[0] });
