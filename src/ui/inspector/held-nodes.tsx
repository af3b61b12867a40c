import { heldNodes } from "../../graph/contraction/reversible.ts";
import { listOf } from "../../graph/values.ts";
import { selected } from "../../store/selection.ts";
import { ActionButton } from "../actions/action-button.tsx";
import { useApp } from "../context.ts";

const MOST_NAMED = 30;

export function HeldNodes() {
  const graph = useApp((state) => state.doc.graph);
  const { nodes, edges } = useApp(selected);
  const held = nodes.length === 1 && edges.length === 0 ? heldNodes(graph, nodes[0]) : [];
  return (
    held.length > 0 && (
      <div className="note row">
        <p className="grow">Holds {listOf(held, MOST_NAMED)}.</p>
        <ActionButton action="expand" look="plain">
          Expand
        </ActionButton>
      </div>
    )
  );
}
