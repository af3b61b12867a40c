import type { AppState } from "../../store/state.ts";
import { ActionButton } from "../actions/action-button.tsx";
import { useApp } from "../context.ts";

/** The next thing to try while a graph is being drawn from nothing. */
function nextHint({ doc, tool, editor, activity }: AppState): string | undefined {
  const { nodeIds, sources } = doc.graph;
  if (activity || editor || sources.length > 2) return undefined;
  if (nodeIds.length === 0) return tool === "draw" ? "Click anywhere to add a node" : "Double-click to add a node";
  const from = tool === "draw" ? "a node" : "a node's ⊕";
  return `Drag from ${from} to draw an edge. Let go on empty space for a new node.`;
}

export function EmptyHint() {
  const hint = useApp(nextHint);
  const empty = useApp((state) => state.doc.graph.nodeIds.length === 0);
  if (!hint) return null;
  if (!empty) return <p className="stage-hint">{hint}</p>;
  return (
    <div className="empty-hint">
      <h2>{hint}</h2>
      <p className="muted">Then drag from a node to draw an edge, and type its weight.</p>
      <div className="row wrap">
        <ActionButton look="plain" action="examples">
          Browse examples
        </ActionButton>
        <ActionButton look="plain" action="open">
          Choose a file
        </ActionButton>
        <ActionButton look="plain" action="shortcuts">
          Shortcuts
        </ActionButton>
      </div>
    </div>
  );
}
