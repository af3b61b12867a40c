import { ChevronsDown, ChevronsUp, X } from "lucide-react";
import { useState } from "react";
import { useApp, useCommands } from "../context.ts";
import { ActionButton } from "../actions/action-button.tsx";
import { IconButton } from "../kit/button.tsx";
import { Tabs } from "../kit/tabs.tsx";
import { focusCanvas } from "../stage/focus.ts";
import { TablePanel } from "./table-panel.tsx";
import "./tables.css";

export default function Drawer() {
  const kind = useApp((state) => state.drawer ?? "edges");
  const id = useApp((state) => state.doc.id);
  const { setView } = useCommands();
  const [tall, setTall] = useState(false);
  const tabs = [
    { id: "nodes", title: "Nodes", content: <TablePanel key={id} kind="nodes" /> },
    { id: "edges", title: "Edges", content: <TablePanel key={id} kind="edges" /> },
  ] as const;
  const close = () => {
    setView({ drawer: undefined });
    focusCanvas();
  };
  const extra = (
    <>
      <ActionButton action="labels">Labels</ActionButton>
      <IconButton
        label={tall ? "Make the tables shorter" : "Make the tables taller"}
        icon={tall ? ChevronsDown : ChevronsUp}
        onClick={() => setTall(!tall)}
      />
      <IconButton label="Close the tables" icon={X} onClick={close} />
    </>
  );
  return (
    <section className={`drawer ${tall ? "tall" : ""}`} aria-label="Tables">
      <Tabs label="Table" tabs={tabs} open={kind} onOpen={(drawer) => setView({ drawer })} extra={extra} />
    </section>
  );
}
