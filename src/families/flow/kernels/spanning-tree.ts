/**
 * The network simplex's tree, under an added root. Nodes are threaded in preorder on a ring, so a subtree is the run
 * from a node to its `last`. What belongs to a tree edge is stored at its lower end.
 */
export class SpanningTree {
  readonly root: number;
  readonly parent: Int32Array;
  readonly size: Int32Array;
  readonly next: Int32Array;
  readonly last: Int32Array;
  private readonly previous: Int32Array;
  /** The slot of the edge to the parent; -1 for a link to the root, which is no edge of the graph. */
  readonly slot: Int32Array;
  /** The room towards the parent, and from it. */
  readonly up: Float64Array;
  readonly down: Float64Array;

  /** Every node starts under the root. No flow can leave the root, so none ever passes through it. */
  constructor(nodes: number) {
    const each = (value: (node: number) => number) => new Int32Array(nodes + 1).map((_, node) => value(node));
    this.root = nodes;
    this.parent = each((node) => (node < nodes ? nodes : -1));
    this.size = each((node) => (node < nodes ? 1 : nodes + 1));
    this.next = each((node) => (node < nodes ? node + 1 : 0));
    this.previous = each((node) => (node > 0 ? node - 1 : nodes));
    this.last = each((node) => (node < nodes ? node : nodes - 1));
    this.slot = new Int32Array(nodes + 1).fill(-1);
    this.up = new Float64Array(nodes + 1).fill(Infinity);
    this.down = new Float64Array(nodes + 1);
  }

  private link(before: number, after: number): void {
    this.next[before] = after;
    this.previous[after] = before;
  }

  /**
   * Cuts off the subtree of `top`, makes its node `inner` its new top, and hangs that under `outer`. `apex` is the
   * nearest ancestor of both. The caller fills in the edge at `inner`.
   */
  rehang(top: number, inner: number, outer: number, apex: number): void {
    const { parent, size, next, previous, last, slot, up, down } = this;
    const moved = size[top];
    const oldEnd = last[top];
    const beforeTop = previous[top];
    this.link(beforeTop, next[oldEnd]);
    for (let node = parent[top]; node !== apex; node = parent[node]) size[node] -= moved;
    for (let node = parent[top]; node >= 0 && last[node] === oldEnd; node = parent[node]) last[node] = beforeTop;

    // Each node on the way up becomes its child's last child, and keeps what came before and after that child.
    let end = last[inner];
    let childEnd = end;
    let before = previous[inner];
    let after = next[end];
    for (let child = inner; child !== top; child = parent[child]) {
      const node = parent[child];
      const beforeNode = previous[node];
      this.link(end, node);
      end = before;
      if (last[node] !== childEnd) {
        this.link(end, after);
        end = childEnd = last[node];
        after = next[end];
      }
      before = beforeNode;
    }

    let newParent = outer;
    let carriedSlot = -1;
    let carriedUp = 0;
    let carriedDown = 0;
    let above = 0;
    for (let node = inner; newParent !== top;) {
      const oldParent = parent[node];
      const oldSlot = slot[node];
      const oldUp = up[node];
      const oldDown = down[node];
      const oldSize = size[node];
      parent[node] = newParent;
      slot[node] = carriedSlot;
      up[node] = carriedDown;
      down[node] = carriedUp;
      size[node] = moved - above;
      last[node] = end;
      carriedSlot = oldSlot;
      carriedUp = oldUp;
      carriedDown = oldDown;
      above = oldSize;
      newParent = node;
      node = oldParent;
    }

    this.link(end, next[outer]);
    this.link(outer, inner);
    for (let node = outer; node !== apex; node = parent[node]) size[node] += moved;
    for (let node = outer; node >= 0 && last[node] === outer; node = parent[node]) last[node] = end;
  }
}
