import { incidence } from "../../../graph/adjacency.ts";
import type { TreeProblem } from "./problem.ts";

/** Some edges as trees that hang from roots, for finding the path between two nodes and its heaviest edge. */
export class RootedForest {
  /** The root of each node's tree. */
  readonly root: Int32Array;
  /** One of the given edges that closes a cycle, and so was left out; -1 if there is none. */
  readonly closingEdge: number = -1;
  private readonly weights: Float64Array;
  private readonly parent: Int32Array;
  private readonly parentEdge: Int32Array;
  private readonly depth: Int32Array;
  /** An ancestor, chosen so that any other is a logarithmic number of jumps away, and the heaviest edge up to it. */
  private readonly jump: Int32Array;
  private readonly heaviestToJump: Int32Array;

  constructor({ graph, weights }: TreeProblem, chosen: ArrayLike<number>) {
    const size = graph.nodeIds.length;
    const { offsets, heads, edges } = incidence(graph);
    const isChosen = new Uint8Array(weights.length);
    for (let at = 0; at < chosen.length; at++) isChosen[chosen[at]] = 1;
    const column = () => new Int32Array(size).fill(-1);
    this.weights = weights;
    [this.root, this.parent, this.parentEdge] = [column(), column(), column()];
    [this.depth, this.jump, this.heaviestToJump] = [new Int32Array(size), column(), column()];

    const queue = new Int32Array(size);
    for (let root = 0, taken = 0, queued = 0; root < size; root++) {
      if (this.root[root] >= 0) continue;
      queue[queued++] = this.root[root] = this.jump[root] = root;
      while (taken < queued) {
        const node = queue[taken++];
        for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
          if (!isChosen[edges[arc]] || edges[arc] === this.parentEdge[node]) continue;
          if (this.root[heads[arc]] < 0) this.hang((queue[queued++] = heads[arc]), node, edges[arc]);
          else if (this.closingEdge < 0) this.closingEdge = edges[arc];
        }
      }
    }
  }

  private hang(node: number, parent: number, edge: number): void {
    const { depth, jump, heaviestToJump } = this;
    this.root[node] = this.root[parent];
    this.parent[node] = parent;
    this.parentEdge[node] = edge;
    depth[node] = depth[parent] + 1;
    // Two jumps of one length above the parent join into one.
    const above = jump[parent];
    const joins = depth[parent] - depth[above] === depth[above] - depth[jump[above]];
    jump[node] = joins ? jump[above] : parent;
    heaviestToJump[node] = joins
      ? this.heavier(edge, this.heavier(heaviestToJump[parent], heaviestToJump[above]))
      : edge;
  }

  private heavier(a: number, b: number): number {
    return a < 0 || (b >= 0 && this.weights[b] > this.weights[a]) ? b : a;
  }

  /** The heaviest edge between two nodes of one tree; -1 if they are the same node. */
  heaviestBetween(u: number, v: number): number {
    const { depth, jump } = this;
    let heaviest = -1;
    const climb = (node: number, far: boolean) => {
      heaviest = this.heavier(heaviest, far ? this.heaviestToJump[node] : this.parentEdge[node]);
      return far ? jump[node] : this.parent[node];
    };
    while (depth[u] > depth[v]) u = climb(u, depth[jump[u]] >= depth[v]);
    while (depth[v] > depth[u]) v = climb(v, depth[jump[v]] >= depth[u]);
    while (u !== v) {
      const far = jump[u] !== jump[v];
      u = climb(u, far);
      v = climb(v, far);
    }
    return heaviest;
  }

  /** The path between two nodes of one tree. */
  pathBetween(from: number, to: number): { nodes: number[]; edges: number[] } {
    const [up, down] = [[from], [to]];
    for (let [u, v] = [from, to]; u !== v;) {
      if (this.depth[u] >= this.depth[v]) up.push((u = this.parent[u]));
      else down.push((v = this.parent[v]));
    }
    const back = down.slice(0, -1).reverse();
    return { nodes: [...up, ...back], edges: [...up.slice(0, -1), ...back].map((node) => this.parentEdge[node]) };
  }
}
