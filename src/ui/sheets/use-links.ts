import type { Graph } from "../../graph/graph.ts";
import { indicesOf, selected, type Target } from "../../store/selection.ts";
import { useApp, useCommands } from "../context.ts";

type Subject = { readonly node?: number; readonly edge?: number };

/** Links rows and cells to the canvas both ways. A row about both a node and an edge stands for its node. */
export function useLinks(graph: Graph) {
  const live = useApp((state) => state.doc.graph === graph);
  const pointed = useApp((state) => state.pointed);
  const chosen = useApp(selected);
  const { point, select, moveCamera } = useCommands();
  const targetOf = ({ node = -1, edge = -1 }: Subject): Target | undefined =>
    !live ? undefined : node >= 0 ? { node } : edge >= 0 ? { edge } : undefined;
  const single =
    chosen.nodes.length + chosen.edges.length === 1 ? { node: chosen.nodes[0], edge: chosen.edges[0] } : undefined;
  const matches = (subject: Subject, other: Subject | undefined) =>
    live &&
    other !== undefined &&
    (other.node === undefined ? other.edge === subject.edge : other.node === subject.node);
  return {
    /** What the canvas has singled out. */
    singledOut: live ? (pointed ?? single) : undefined,
    matches,
    isLit: (subject: Subject) => matches(subject, pointed) || matches(subject, single),
    point: (subject: Subject = {}) => point(targetOf(subject)),
    choose(subject: Subject) {
      const target = targetOf(subject);
      if (!target) return;
      select(indicesOf(target));
      moveCamera(indicesOf(target));
    },
  };
}

/** The height of a row in pixels. It follows the page's type size, which the presenter view raises. */
export function useRowHeight(): number {
  const mode = useApp((state) => state.mode);
  return mode === "presenter" ? Math.max(26, Math.round(window.innerWidth * 0.021)) : 26;
}
