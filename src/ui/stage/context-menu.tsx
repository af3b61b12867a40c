import type { MenuRequest } from "../../canvas/gestures/editing.ts";
import type { Group } from "../actions/action.ts";
import { ActionMenu } from "../actions/menu.tsx";
import { ACTIONS, isEnabled } from "../actions/registry.ts";
import { useAppStore } from "../context.ts";
import { focusCanvas } from "./focus.ts";

/** The task's own choices come first, and Delete last. */
const ORDER: readonly Group[] = ["Graph", "Draw", "Playback", "View", "Edit"];

export function ContextMenu({ request, onClosed }: { request: MenuRequest; onClosed(): void }) {
  const store = useAppStore();
  const actions = () => {
    const { nodeIds, edgeIds } = store.getState().selection;
    const subject = nodeIds.length > 0 ? "node" : edgeIds.length > 0 ? "edge" : "background";
    const offered = ACTIONS.filter((action) => action.context?.includes(subject) && isEnabled(action, store));
    return offered.sort((a, b) => ORDER.indexOf(a.group) - ORDER.indexOf(b.group));
  };
  const style = { left: request.screen.x, top: request.screen.y };
  return (
    <ActionMenu
      actions={actions}
      at={request.position}
      trigger={<button className="menu-anchor" style={style} tabIndex={-1} aria-label="Canvas menu" />}
      onClosed={() => {
        onClosed();
        if (document.activeElement === document.body) focusCanvas();
      }}
    />
  );
}
