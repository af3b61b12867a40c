import { lazy, Suspense } from "react";
import { frameOf, isAtEnd } from "../../store/playback.ts";
import { presentationOf, type Run } from "../../store/run.ts";
import type { AppState } from "../../store/state.ts";
import { sentenceOf } from "../../teaching/explain.ts";
import { useApp } from "../context.ts";
import { inReadingOrder } from "../kit/reading-order.ts";

const Quiz = lazy(() => import("./quiz.tsx"));

function sentenceAt(run: Run | undefined, { step, mode, focus }: AppState): string {
  if (!run || (step === "end" && run.status === "running")) return "";
  // An embed has no result panel.
  if (mode === "embed" && run.outcome && isAtEnd(run, step)) return presentationOf(run.outcome, focus).sentence;
  if (run.failure && isAtEnd(run, step) && (mode === "embed" || run.steps === 0)) return run.failure.message;
  const frame = frameOf(run, step);
  return frame ? sentenceOf(run.lesson, run.context, frame) : "";
}

function Sentence({ of }: { of: "run" | "comparisonRun" }) {
  const text = useApp((state) => sentenceAt(state[of], state));
  const speaker = useApp((state) => state.comparisonRun && state[of]?.lesson.title);
  return (
    <p>
      {speaker && text && <strong>{speaker}: </strong>}
      {inReadingOrder(text)}
    </p>
  );
}

/** The current step in words. Its height is fixed, so that the canvas above it never jumps. */
export function Explanation() {
  const comparing = useApp((state) => state.comparisonRun !== undefined);
  const asking = useApp((state) => state.quiz?.question !== undefined);
  const predicting = useApp((state) => state.quiz !== undefined);
  // A screen reader could not keep up with faster playback; it hears the step at which it stops.
  const hurried = useApp(({ playing, speed, run }) => playing !== false && (speed > 1 || (run?.steps ?? 0) > 150));
  return (
    <section
      aria-label="Explanation"
      className={`explanation ${comparing ? "comparing" : ""} ${predicting ? "predicting" : ""}`}
    >
      <div className="sentences" tabIndex={0} aria-live={hurried ? "off" : "polite"} aria-atomic>
        {!asking && <Sentence of="run" />}
        {!asking && comparing && <Sentence of="comparisonRun" />}
        <Suspense>{predicting && <Quiz asking={asking} />}</Suspense>
      </div>
    </section>
  );
}
