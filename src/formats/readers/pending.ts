import type { Draft } from "../draft.ts";

/** Nodes of a format in which an edge may come before the nodes that it joins. */
export class PendingNodes {
  private readonly draft: Draft;
  private readonly awaited = new Set<string>();

  constructor(draft: Draft) {
    this.draft = draft;
  }

  declare(id: string): number {
    return this.awaited.delete(id) ? this.draft.node(id) : this.draft.declareNode(id);
  }

  end(id: string): number {
    const node = this.draft.findNode(id);
    if (node >= 0) return node;
    this.awaited.add(id);
    return this.draft.node(id);
  }

  /** Warns of the nodes that were never declared. */
  finish(): void {
    for (const id of this.awaited) this.draft.noteUnlisted(id);
  }
}
