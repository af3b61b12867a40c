import { findNode } from "../graph/graph.ts";
import { getOwn, type Value } from "../graph/values.ts";
import { NO_SELECTION, type Indices, type Selection, type Target } from "./selection.ts";
import { effectiveArgs, idsIn, methodOf } from "./setup.ts";
import type { Slice } from "./state.ts";

export interface SelectionSlice {
  readonly selection: Selection;
  /** What the pointer is over, on the canvas or in a table. Both show it. */
  readonly pointed: Target | undefined;
  /** The argument that a click on the canvas sets. */
  readonly picking: string | undefined;
  /** For a list of nodes, whether a pick adds to it (or takes away) rather than replacing it. */
  readonly pickingMore: boolean;

  select(indices: Partial<Indices>, how?: "replace" | "add" | "toggle"): void;
  point(target: Target | undefined): void;
  setPicking(name: string | undefined, more?: boolean): void;
  /** Gives a clicked node or edge to the argument being picked; false if it cannot take it. */
  pick(target: Target): boolean;
}

function combine<T>(old: readonly T[], given: readonly T[], how: "replace" | "add" | "toggle"): readonly T[] {
  if (how === "replace") return given;
  const [wasIn, isGiven] = [new Set(old), new Set(given)];
  return [...old.filter((id) => !isGiven.has(id)), ...given.filter((id) => how === "add" || !wasIn.has(id))];
}

export const selectionSlice: Slice<SelectionSlice> = (set, get) => ({
  selection: NO_SELECTION,
  pointed: undefined,
  picking: undefined,
  pickingMore: false,

  select({ nodes = [], edges = [] }, how = "replace") {
    const { selection, doc } = get();
    const nodeIds = nodes.map((node) => doc.graph.nodeIds[node]);
    const edgeIds = edges.map((edge) => doc.graph.edgeIds[edge]);
    set({
      selection: {
        nodeIds: combine(selection.nodeIds, nodeIds, how),
        edgeIds: combine(selection.edgeIds, edgeIds, how),
      },
    });
  },

  point(target) {
    const { pointed } = get();
    if (pointed?.node !== target?.node || pointed?.edge !== target?.edge) set({ pointed: target });
  },

  setPicking: (picking, pickingMore = false) => set({ picking, pickingMore }),

  pick({ node, edge }) {
    const { picking, doc, setArgs } = get();
    const param = picking === undefined ? undefined : getOwn(methodOf(doc.setup).params, picking);
    if (picking === undefined || !param || (param.kind === "edge") !== (node === undefined)) return false;
    const { nodeIds, sources, targets } = doc.graph;
    const old = effectiveArgs(doc.graph, doc.setup)[picking];
    const present = (value: Value | undefined) => idsIn(value).filter((id) => findNode(doc.graph, id) >= 0);
    const finish = (value: Value) => {
      set({ picking: undefined });
      setArgs({ [picking]: value });
    };
    if (node === undefined) finish([nodeIds[sources[edge]], nodeIds[targets[edge]]]);
    else if (param.kind === "node") finish(nodeIds[node]);
    else if (param.kind === "partition") {
      const blocks = (Array.isArray(old) ? old : []).map(present);
      const earlier = blocks.slice(0, -1).map((block) => block.filter((id) => id !== nodeIds[node]));
      setArgs({ [picking]: [...earlier, combine(blocks.at(-1) ?? [], [nodeIds[node]], "toggle")] });
    } else if (param.required && !get().pickingMore) finish([nodeIds[node]]);
    else {
      const ids = combine(present(old), [nodeIds[node]], "toggle");
      setArgs({ [picking]: ids.length > 0 ? ids : undefined });
    }
    return true;
  },
});
