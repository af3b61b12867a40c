import { ActionButton } from "../actions/action-button.tsx";
import { actionById, isEnabled } from "../actions/registry.ts";
import { useApp, useAppStore } from "../context.ts";

const ON_SELECTION = ["set-source", "set-target", "edit-label", "connect", "reverse", "merge", "expand", "delete"];

/** The tools, and beside them what can be done with the selection. */
export function Toolbar() {
  const store = useAppStore();
  const contracting = useApp((state) => state.contracting !== undefined);
  const offered = useApp(() => ON_SELECTION.filter((id) => isEnabled(actionById(id), store)).join());
  return (
    <div className="toolbars" hidden={contracting}>
      <div className="toolbar floating" role="group" aria-label="Tools">
        <ActionButton action="tool-move" />
        <ActionButton action="tool-draw" />
        <ActionButton action="tool-box" />
        <ActionButton action="snap" />
      </div>
      {offered && (
        <div className="toolbar floating" role="group" aria-label="Selection">
          {offered.split(",").map((id) => (
            <ActionButton key={id} action={id} />
          ))}
        </div>
      )}
    </div>
  );
}

export function ZoomControls() {
  return (
    <div className="zoom-controls toolbar floating" role="group" aria-label="Zoom">
      <ActionButton action="zoom-out" />
      <ActionButton action="zoom-in" />
      <ActionButton action="fit" />
    </div>
  );
}
