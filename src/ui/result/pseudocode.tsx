import { lineOf } from "../../lessons/explain.ts";
import { currentStep } from "../../store/playback.ts";
import { lessonOf } from "../../store/setup.ts";
import type { AppState } from "../../store/state.ts";
import { useApp } from "../context.ts";

function currentLine(state: AppState): number {
  const { run } = state;
  return run?.steps ? lineOf(run.lesson, run.trace.stepAt(Math.min(currentStep(state), run.steps - 1)).kind) : -1;
}

export function Pseudocode() {
  const lines = useApp((state) => lessonOf(state.doc.setup).pseudocode);
  const current = useApp(currentLine);
  return (
    <ol className="pseudocode" aria-label="Pseudocode">
      {lines.map((line, at) => (
        <li key={at} aria-current={at === current ? "step" : undefined}>
          <span className="line-number" aria-hidden>
            {at + 1}
          </span>
          <code style={{ marginLeft: `${line.search(/\S|$/) * 0.45}em` }}>{line.trim()}</code>
        </li>
      ))}
    </ol>
  );
}
