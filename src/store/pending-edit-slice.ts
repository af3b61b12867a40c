/** Edits that are under way: a label being typed, an edge being drawn by keyboard, a merge being previewed. */
import type { Combine } from "../graph/contraction/combine.ts";
import type { Graph } from "../graph/graph.ts";
import type { Positions } from "../graph/positions.ts";
import type { Target } from "./selection.ts";
import type { Slice } from "./state.ts";

export interface PendingEdit {
  /** The in-place editor. It shares its undo entry with `gesture`. */
  readonly editor: { readonly target: Target; readonly gesture: unknown } | undefined;
  /** The node from which an edge is being drawn to the selected one. */
  readonly linking: number | undefined;
  /** The nodes to merge; the first one stays. */
  readonly contracting: readonly number[] | undefined;
  readonly contractionChoices: { readonly selfLoops: boolean; readonly combine: Combine };
}

export interface PendingEditSlice extends PendingEdit {
  /** Drawn in place of the document while an edit, which has already happened, is animated. */
  readonly transition: { readonly graph: Graph; readonly positions: Positions } | undefined;

  setPending(changes: Partial<PendingEdit>): void;
  glide(graph: Graph, from: Positions, to: Positions): void;
  endGlide(): void;
}

export const NO_PENDING_EDIT = { editor: undefined, linking: undefined, contracting: undefined };

const GLIDE_MS = 380;
const MOST_GLIDING_NODES = 1000;

export const wantsMotion = () =>
  typeof matchMedia === "function" && matchMedia("(prefers-reduced-motion: no-preference)").matches;

export const pendingEditSlice: Slice<PendingEditSlice> = (set, get) => ({
  ...NO_PENDING_EDIT,
  contractionChoices: { selfLoops: false, combine: "first" },
  transition: undefined,

  setPending: (changes) => set(changes),

  glide(graph, from, to) {
    if (!wantsMotion() || graph.nodeIds.length > MOST_GLIDING_NODES) return;
    const started = performance.now();
    const advance = () => {
      const time = (performance.now() - started) / GLIDE_MS;
      if (time >= 1) return get().endGlide();
      const eased = time * time * (3 - 2 * time);
      const transition = { graph, positions: from.map((value, at) => value + (to[at] - value) * eased) };
      set({ transition });
      requestAnimationFrame(() => get().transition === transition && advance());
    };
    advance();
  },

  endGlide() {
    if (get().transition) set({ transition: undefined });
  },
});
