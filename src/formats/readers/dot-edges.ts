import { plural } from "../../graph/values.ts";
import type { Draft } from "../draft.ts";

export type EdgeFields = Readonly<Record<string, string>>;

/** DOT's edges. One that is written again, in a strict graph or with the same `key`, is the same edge. */
export class DotEdges {
  private readonly draft: Draft;
  private readonly strict: boolean;
  private readonly known = new Map<string, { edge: number; key: string | undefined }>();

  constructor(draft: Draft, strict: boolean) {
    this.draft = draft;
    this.strict = strict;
  }

  /** Defaults reach only a new edge. */
  add(source: number, target: number, directed: boolean, defaults: EdgeFields, own: EdgeFields): void {
    const { draft, strict } = this;
    const { key } = own;
    const ends = directed || source < target ? `${source} ${target}` : `${target} ${source}`;
    const identity = strict ? ends : key === undefined ? undefined : `${ends} ${key}`;
    const earlier = identity === undefined ? undefined : this.known.get(identity);
    if (!earlier) {
      const edge = draft.edge(source, target, directed, { ...defaults, ...own });
      if (identity !== undefined) this.known.set(identity, { edge, key });
      return;
    }
    const why = strict ? "the graph is strict" : "of a shared key";
    draft.tally("same edge", (count) => `Merged ${plural(count, "repeated edge")}, because ${why}.`);
    // Graphviz drops an edge that a strict graph has under another key.
    if (key !== undefined && key !== earlier.key) return;
    for (const [name, value] of Object.entries(own)) draft.setEdge(earlier.edge, name, value);
  }
}
