import { NO_FOCUS, presentationOf } from "../../store/run.ts";
import { useApp } from "../context.ts";
import { Sheets } from "../sheets/sheets.tsx";
import { Comparison } from "./comparison.tsx";
import { shownOutcome } from "./shown-outcome.ts";

export function AnswerTab() {
  const outcome = useApp(shownOutcome);
  const focus = useApp((state) => (state.run?.outcome ? state.focus : NO_FOCUS));
  const refused = useApp((state) => state.run?.failure !== undefined && state.run.steps > 0);
  return (
    <>
      <Comparison />
      {refused && <p className="muted">Press Play to see how the method finds that there is no answer.</p>}
      {outcome && <Sheets sheets={presentationOf(outcome, focus).sheets} graph={outcome.context.graph} />}
    </>
  );
}
