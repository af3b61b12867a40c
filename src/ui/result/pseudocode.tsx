import { lazy, Suspense } from "react";
import { lineAt } from "../../store/debugging/breakpoints.ts";
import { currentStep } from "../../store/playback.ts";
import { shownLesson } from "../../store/run-slice.ts";
import type { AppState } from "../../store/state.ts";
import { useApp } from "../context.ts";
import { LineNumber } from "../debug/line-number.tsx";

const LogPane = lazy(() => import("../debug/log-pane.tsx"));

function currentLine(state: AppState): number {
  const { run } = state;
  return run?.steps ? lineAt(run, run.trace.stepAt(Math.min(currentStep(state), run.steps - 1))) : -1;
}

export function Pseudocode() {
  const { id, pseudocode, narration } = useApp(shownLesson);
  const replay = useApp((state) => state.run?.replay);
  const current = useApp(currentLine);
  const ended = useApp((state) => state.step === "end");
  if (replay) {
    return (
      <Suspense>
        <LogPane replay={replay} current={current} ended={ended} />
      </Suspense>
    );
  }
  const hasSteps = new Set(Object.values(narration).map(({ line }) => line));
  return (
    <ol className="pseudocode" aria-label="Pseudocode">
      {pseudocode.map((line, at) => (
        <li key={at} aria-current={at === current ? "step" : undefined}>
          {hasSteps.has(at) ? (
            <LineNumber lesson={id} line={at} />
          ) : (
            <span className="line-number" aria-hidden>
              {at + 1}
            </span>
          )}
          <code style={{ marginLeft: `${line.search(/\S|$/) * 0.45}em` }}>{line.trim()}</code>
        </li>
      ))}
    </ol>
  );
}
