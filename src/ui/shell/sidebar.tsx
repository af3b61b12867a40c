import { useApp, useCommands } from "../context.ts";
import { Tabs } from "../kit/tabs.tsx";
import { TaskPanel } from "../task/task-panel.tsx";

const TABS = [{ id: "task", title: "Task", content: <TaskPanel /> }] as const;

export function Sidebar() {
  const sidebar = useApp((state) => state.sidebar);
  const { setView } = useCommands();
  return (
    sidebar && (
      <div className="sidebar">
        <Tabs label="Input" tabs={TABS} open={sidebar} onOpen={(id) => setView({ sidebar: id })} />
      </div>
    )
  );
}
