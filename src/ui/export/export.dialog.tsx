import { useState } from "react";
import { Dialog } from "../kit/dialog.tsx";
import { Tabs } from "../kit/tabs.tsx";
import "./export.css";
import { PictureTab } from "./picture-tab.tsx";
import { CodeTab, GraphTab, ResultTab, TableTab } from "./text-tabs.tsx";

const TABS = [
  { id: "picture", title: "Picture", content: <PictureTab /> },
  { id: "table", title: "Table", content: <TableTab /> },
  { id: "result", title: "Answer", content: <ResultTab /> },
  { id: "graph", title: "Graph", content: <GraphTab /> },
  { id: "code", title: "Code", content: <CodeTab /> },
] as const;

export default function ExportDialog({ first = "picture" }: { first?: (typeof TABS)[number]["id"] }) {
  const [open, setOpen] = useState(first);
  return (
    <Dialog title="Export" wide>
      <div className="export">
        <Tabs label="What to export" tabs={TABS} open={open} onOpen={(id) => setOpen(id)} />
      </div>
    </Dialog>
  );
}
