/** Records a run of the Hungarian method. Registers are by node unless they are lists or single numbers. */
import type { SolveTools } from "../../../contracts/solve-tools.ts";
import { otherEnd } from "../../../graph/graph.ts";
import { defineEvents } from "../../../trace/events.ts";
import type { Recorder } from "../../../trace/recorder.ts";
import { matchedEdges, totalWeight } from "../checks/optimality.ts";
import { Hungarian } from "../kernels/hungarian.ts";
import { edgesOfRow, weightOf, type Assignment } from "../model/assignment.ts";
import type { Solution } from "../model/solution.ts";
import { PAIRS_ADDED } from "./problem.ts";

export const HUNGARIAN_EVENTS = defineEvents({
  start: {},
  /** The row `node` gets its dual from its cheapest `edge`. */
  price: {},
  plant: { round: true },
  /** The duals change, which makes `edge` to the column `node` tight. */
  adjust: { counts: "dual changes" },
  /** The column `node` joins by `edge`, and brings its row. */
  grow: { counts: "tree steps" },
  /** `edge` reaches the free column `node`. */
  path: { counts: "tree steps" },
  flip: { counts: PAIRS_ADDED },
  stuck: {},
  done: {},
});

function openRegisters(recorder: Recorder, { graph, rowNodes }: Assignment) {
  const open = (name: string, length: number, initial: number) => {
    const register = recorder.register(name, length, initial);
    return (index: number, value: number) => recorder.set(register, index, value);
  };
  const nodes = graph.nodeIds.length;
  return {
    /** As it was when the node joined the tree. Since then it has moved by `shift` less `joined`. */
    dual: open("dual", nodes, 0),
    joined: open("joined", nodes, -1),
    shift: open("shift", 1, 0),
    dualSum: open("dualSum", 1, 0),
    priced: open("priced", 1, 0),
    matched: open("matched", nodes, -1),
    pairs: open("pairs", 1, 0),
    /** The edge by which a node joined the tree. */
    via: open("via", nodes, -1),
    /** The root, then each column with its row. */
    tree: open("tree", 2 * rowNodes.length, -1),
    treeSize: open("treeSize", 1, 0),
    path: open("path", 2 * rowNodes.length, -1),
    pathSize: open("pathSize", 1, 0),
    onPath: open("onPath", nodes, 0),
  };
}

export function recordHungarian(assignment: Assignment, recorder: Recorder, tools: SolveTools): Solution {
  const { graph, rowNodes, columnNodes, place, entries, scale } = assignment;
  const { kind } = HUNGARIAN_EVENTS;
  const set = openRegisters(recorder, assignment);
  const method = new Hungarian(assignment, new Float64Array(columnNodes.length));
  const via = new Int32Array(graph.nodeIds.length);
  let [tree, path]: number[][] = [[], []];
  let [shift, dualSum, pairs] = [0, 0, 0];

  const addToTree = (node: number, edge: number) => {
    set.joined(node, shift / scale);
    set.via(node, (via[node] = edge));
    set.tree(tree.length, node);
    set.treeSize(0, tree.push(node));
  };
  const markPath = (nodes: number[]) => {
    for (const node of path) set.onPath(node, 0);
    path = nodes;
    path.forEach((node, at) => {
      set.onPath(node, 1);
      set.path(at, node);
    });
    set.pathSize(0, path.length);
  };

  recorder.step(kind.start);
  rowNodes.forEach((node, row) => {
    const dual = method.rowDuals[row] / scale;
    const cheapest = edgesOfRow(assignment, row).find((edge) => weightOf(assignment, edge) === dual);
    set.dual(node, dual);
    set.dualSum(0, (dualSum += method.rowDuals[row]) / scale);
    set.priced(0, row + 1);
    recorder.step(kind.price, node, cheapest, { dual });
  });
  const solution = method.finish({
    plant(row) {
      markPath([]);
      set.shift(0, (shift = 0));
      addToTree(rowNodes[row], -1);
      recorder.step(kind.plant, rowNodes[row]);
    },
    join(column, entry, newShift, mate) {
      const [node, edge] = [columnNodes[column], entries.edges[entry]];
      if (newShift > shift) {
        const change = newShift - shift;
        set.shift(0, (shift = newShift) / scale);
        set.dualSum(0, (dualSum += change) / scale);
        recorder.step(kind.adjust, node, edge, { change: change / scale });
      }
      addToTree(node, edge);
      if (mate >= 0) {
        addToTree(rowNodes[mate], entries.edges[method.entryOf[column]]);
        return recorder.step(kind.grow, node, edge, { mate: rowNodes[mate] });
      }
      const back = [node];
      for (let at = node; via[at] >= 0;) back.push((at = otherEnd(graph, via[at], at)));
      markPath(back.reverse());
      recorder.step(kind.path, node, edge);
    },
    stick: () => recorder.step(kind.stuck, tree[0]),
    augment() {
      tree.forEach((node, at) => {
        set.dual(node, (at % 2 === 0 ? method.rowDuals : method.columnDuals)[place[node]] / scale);
        set.joined(node, -1);
        set.via(node, -1);
      });
      path.forEach((node, at) => set.matched(node, via[path[at | 1]]));
      tree = [];
      set.treeSize(0, 0);
      set.pairs(0, ++pairs);
      recorder.step(kind.flip, path[0]);
      tools.progress(pairs / rowNodes.length);
    },
  });
  recorder.step(kind.done, -1, -1, { weight: totalWeight(assignment, matchedEdges(assignment, solution.matched)) });
  return solution;
}
