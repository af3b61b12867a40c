import type { Draft } from "../draft.ts";
import { checkSize } from "../limits.ts";

/** The entries of an adjacency matrix, held back until it is known whether the matrix is symmetric. */
export class SquareMatrix {
  private readonly draft: Draft;
  private readonly entries = new Map<number, number>();

  /** The draft must already hold every node. */
  constructor(draft: Draft) {
    this.draft = draft;
  }

  set(source: number, target: number, weight: number): void {
    checkSize(0, this.entries.size / 2);
    this.entries.set(source * this.draft.nodeCount + target, weight);
  }

  /** Adds the edges, and says whether they are directed. `half` marks a matrix of which only one triangle is given. */
  addEdges(half = false, attribute = "weight"): boolean {
    const { draft, entries } = this;
    const size = draft.nodeCount;
    const mirror = (key: number) => (key % size) * size + Math.floor(key / size);
    let symmetric = true;
    for (const [key, weight] of entries) symmetric &&= entries.get(mirror(key)) === weight;
    const directed = draft.options.directed ?? !(symmetric || half);
    for (const [key, weight] of entries) {
      if (!directed && mirror(key) < key && entries.get(mirror(key)) === weight) continue;
      draft.setEdge(draft.edge(Math.floor(key / size), key % size, directed), attribute, weight);
    }
    if (draft.options.directed === undefined) {
      const shape = symmetric ? "symmetric" : half ? "a triangle" : "not symmetric";
      draft.assumptions.push(
        `The matrix is ${shape}, so edges ${directed ? "go from row to column" : "are undirected"}.`,
      );
    }
    return directed;
  }
}
