import { lazy, Suspense } from "react";
import { NO_FOCUS, presentationOf } from "../../store/run.ts";
import { useApp } from "../context.ts";
import { Sheets } from "../sheets/sheets.tsx";
import { shownOutcome } from "./shown-outcome.ts";

const Comparison = lazy(() => import("./comparison.tsx"));

export function AnswerTab() {
  const outcome = useApp(shownOutcome);
  const focus = useApp((state) => (state.run?.outcome ? state.focus : NO_FOCUS));
  const refused = useApp((state) => state.run?.failure !== undefined && state.run.steps > 0);
  const comparing = useApp((state) => state.comparisonRun !== undefined);
  return (
    <>
      <Suspense>{comparing && <Comparison />}</Suspense>
      {refused && <p className="muted">Press Play to see how the method finds that there is no answer.</p>}
      {outcome && <Sheets sheets={presentationOf(outcome, focus).sheets} graph={outcome.context.graph} />}
    </>
  );
}
