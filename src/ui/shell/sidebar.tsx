import { PanelLeftClose } from "lucide-react";
import { lazy } from "react";
import { useApp, useCommands } from "../context.ts";
import { WatchStatus } from "../debug/watch-status.tsx";
import { Boundary } from "../kit/boundary.tsx";
import { IconButton } from "../kit/button.tsx";
import { Tabs } from "../kit/tabs.tsx";
import { TaskPanel } from "../task/task-panel.tsx";

const EdgeListPane = lazy(() => import("../edge-list/edge-list-pane.tsx"));
const DebugPanel = lazy(() => import("../debug/debug-panel.tsx"));
const Inspector = lazy(() => import("../inspector/inspector.tsx"));

const TABS = [
  { id: "task", title: "Task", content: <TaskPanel /> },
  { id: "text", title: "Edge list", content: <EdgeListPane /> },
  { id: "debug", title: "Debug", content: <DebugPanel /> },
] as const;

export function Sidebar() {
  const sidebar = useApp((state) => state.sidebar);
  const inspecting = useApp(({ selection }) => selection.nodeIds.length + selection.edgeIds.length > 0);
  const { setView } = useCommands();
  const fold = (
    <IconButton
      label="Hide this panel"
      icon={PanelLeftClose}
      className="wide-only muted"
      onClick={() => setView({ sidebar: undefined })}
    />
  );
  return (
    sidebar && (
      <div className="sidebar">
        <Tabs label="Input" tabs={TABS} open={sidebar} onOpen={(id) => setView({ sidebar: id })} extra={fold} />
        <Boundary name="Inspector">{inspecting && <Inspector />}</Boundary>
        <WatchStatus />
      </div>
    )
  );
}
