import { ChevronDown, ExternalLink, Menu } from "lucide-react";
import { ActionButton } from "../actions/action-button.tsx";
import type { Group } from "../actions/action.ts";
import { ActionMenu } from "../actions/menu.tsx";
import { ACTIONS } from "../actions/registry.ts";
import { useApp, useCommands } from "../context.ts";
import { Button, IconButton } from "../kit/button.tsx";
import { DraftInput } from "../kit/fields.tsx";
import { SaveStatus } from "../saving/save-status.tsx";

/** Actions on a selection are in the context menu, and those that move the view have buttons on the canvas. */
const inGroups =
  (...groups: Group[]) =>
  () =>
    ACTIONS.filter(({ group, context, inEmbed }) => groups.includes(group) && !context && !inEmbed);

function TextMenu({ group }: { group: Group }) {
  const trigger = (
    <Button look="quiet" className="wide-only">
      {group}
      <ChevronDown aria-hidden className="muted" />
    </Button>
  );
  return <ActionMenu actions={inGroups(group)} trigger={trigger} />;
}

function PlainBar({ name, embedded }: { name: string; embedded: boolean }) {
  const workbench = new URL(location.href);
  workbench.searchParams.delete("view");
  return (
    <header className="top-bar plain row">
      <h1 className="grow">{name}</h1>
      {embedded ? (
        <a className="row small" href={workbench.href} target="_blank" rel="noreferrer">
          Open in Edgewise <ExternalLink aria-hidden />
        </a>
      ) : (
        <>
          <ActionButton action="examples" />
          <ActionButton action="theme" />
          <ActionButton action="results" />
          <ActionButton action="present">Exit</ActionButton>
        </>
      )}
    </header>
  );
}

export function TopBar() {
  const name = useApp((state) => state.doc.name);
  const mode = useApp((state) => state.mode);
  const sidebarOpen = useApp((state) => state.sidebar !== undefined);
  const resultsOpen = useApp((state) => state.resultsOpen);
  const { edit } = useCommands();
  if (mode !== "workbench") return <PlainBar name={name} embedded={mode === "embed"} />;
  const menu = (className: string, ...groups: Group[]) => (
    <ActionMenu actions={inGroups(...groups)} trigger={<IconButton label="Menu" icon={Menu} className={className} />} />
  );
  return (
    <header className="top-bar row">
      {menu("wide-only", "File", "Hand out", "Debug", "View", "Help")}
      {menu("narrow-only", "File", "Hand out", "Graph", "Layout", "View", "Help")}
      <h1 className="brand row">
        <img src="./icon.svg" alt="" />
        <span className="button-text">Edgewise</span>
      </h1>
      <ActionButton action="examples">Examples</ActionButton>
      <ActionButton action="open">Open</ActionButton>
      <ActionButton action="new">New</ActionButton>
      <TextMenu group="Graph" />
      <TextMenu group="Layout" />
      <ActionButton action="tables" className="wide-only spare-text">
        Tables
      </ActionButton>
      <div className="grow">
        <DraftInput
          className="document-name wide-only"
          aria-label="Document name"
          value={name}
          onCommit={(text) => void (text.trim() && edit("Rename the document", () => ({ name: text.trim() })))}
        />
      </div>
      <SaveStatus />
      <ActionButton action="undo" />
      <ActionButton action="redo" />
      <ActionButton action="palette" />
      {!sidebarOpen && <ActionButton action="sidebar" />}
      {!resultsOpen && <ActionButton action="results" />}
      <ActionButton action="export" className="wide-only">
        Export
      </ActionButton>
      <ActionButton action="present" className="wide-only">
        Present
      </ActionButton>
      <ActionButton action="share" look="primary">
        Share
      </ActionButton>
    </header>
  );
}
