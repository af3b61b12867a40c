import { PanelRightClose } from "lucide-react";
import { lazy } from "react";
import type { Task } from "../../contracts/family.ts";
import { taskOf } from "../../families/registry.ts";
import { methodOf } from "../../store/setup.ts";
import { useApp, useCommands } from "../context.ts";
import { Boundary } from "../kit/boundary.tsx";
import { IconButton } from "../kit/button.tsx";
import { Tabs } from "../kit/tabs.tsx";
import { AnswerTab } from "./answer-tab.tsx";
import { ResultCard } from "./result-card.tsx";
import "./result.css";
import { StepsTab } from "./steps-tab.tsx";

const ProofTab = lazy(() => import("./proof-tab.tsx"));

const tabsFor = ({ optimises = true }: Task) =>
  [
    { id: "answer", title: "Answer", content: <AnswerTab /> },
    { id: "steps", title: "Steps", content: <StepsTab /> },
    { id: "proof", title: `Why is this ${optimises ? "optimal" : "right"}?`, content: <ProofTab /> },
  ] as const;

export function ResultsPanel() {
  const open = useApp((state) => state.resultsOpen);
  const insight = useApp((state) => state.insight);
  const task = useApp((state) => taskOf(methodOf(state.doc.setup)));
  const { setView, seek } = useCommands();
  if (!open) return null;
  return (
    <div className="results">
      <section aria-label="Result" className="result-card" tabIndex={0}>
        <Boundary name="Result">
          <ResultCard />
        </Boundary>
      </section>
      <Tabs
        label="Details"
        tabs={tabsFor(task)}
        open={insight}
        extra={
          <IconButton
            label="Hide the answer"
            icon={PanelRightClose}
            className="wide-only muted"
            onClick={() => setView({ resultsOpen: false })}
          />
        }
        onOpen={(id) => {
          // The answer and its proof are drawn on the finished run.
          if (id !== "steps") seek("end");
          setView({ insight: id });
        }}
      />
    </div>
  );
}
