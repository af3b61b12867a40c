import { X } from "lucide-react";
import { describe } from "../../store/commands/draw.ts";
import { selected } from "../../store/selection.ts";
import { useApp, useCommands } from "../context.ts";
import { SubjectSteps } from "../debug/subject-steps.tsx";
import { Boundary } from "../kit/boundary.tsx";
import { IconButton } from "../kit/button.tsx";
import { focusCanvas } from "../stage/focus.ts";
import { Attributes } from "./attributes.tsx";
import { HeldNodes } from "./held-nodes.tsx";
import "./inspector.css";

/** Each section reads the selection from the store, and renders nothing when it has nothing to say. */
const SECTIONS = [
  { name: "Merged nodes", Section: HeldNodes },
  { name: "Attributes", Section: Attributes },
  { name: "In this run", Section: SubjectSteps },
];

export default function Inspector() {
  const graph = useApp((state) => state.doc.graph);
  const chosen = useApp(selected);
  const { select } = useCommands();
  const noun = chosen.nodes.length + chosen.edges.length > 1 ? "" : chosen.nodes.length > 0 ? "Node " : "Edge ";
  const close = () => {
    select({});
    focusCanvas();
  };
  return (
    <section className="inspector" aria-label="Inspector">
      <div className="inspector-head row">
        <h2 className="grow">
          <span className="muted">{noun}</span>
          {describe(graph, chosen, 1)}
        </h2>
        <IconButton label="Clear the selection" icon={X} onClick={close} />
      </div>
      <div className="inspector-body stack">
        {SECTIONS.map(({ name, Section }) => (
          <Boundary key={name} name={name}>
            <Section />
          </Boundary>
        ))}
      </div>
    </section>
  );
}
