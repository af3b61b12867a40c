/** The inspector's section on what the run did with the selected node or edge. */
import { ChevronLeft, ChevronRight } from "lucide-react";
import { useMemo, useState } from "react";
import { plural } from "../../graph/values.ts";
import type { Breakpoint } from "../../store/debug-slice.ts";
import { isSame, spareCursor, toggleBreakpoints } from "../../store/debugging/breakpoints.ts";
import { currentStep } from "../../store/playback.ts";
import type { Run } from "../../store/run.ts";
import { selected } from "../../store/selection.ts";
import { sentenceOf } from "../../teaching/explain.ts";
import { useApp, useAppStore, useCommands } from "../context.ts";
import { IconButton } from "../kit/button.tsx";
import { Checkbox } from "../kit/fields.tsx";
import "./debug.css";
import { useDebug } from "./use-debug.ts";
import { WhyNot } from "./why-not.tsx";

const PAGE = 10;

function StepList({ run, kind, index }: { run: Run; kind: "node" | "edge"; index: number }) {
  const { seek } = useCommands();
  const [turned, setPage] = useState(0);
  const steps = useMemo(() => run.trace.stepsAbout(kind, index), [run, kind, index]);
  const pages = Math.ceil(steps.length / PAGE);
  const page = Math.max(0, Math.min(turned, pages - 1));
  const rows = useMemo(
    () =>
      steps
        .slice(page * PAGE, (page + 1) * PAGE)
        .map((step) => ({ step, text: sentenceOf(run.lesson, run.context, spareCursor(run.trace).seek(step)) })),
    [run, steps, page],
  );
  const current = useApp((state) => rows.find(({ step }) => step === currentStep(state))?.step);
  if (steps.length === 0) return <p className="small">No step of this run touched it.</p>;
  return (
    <>
      <div className="row">
        <h3 className="heading grow">Touched in {plural(steps.length, "step")}</h3>
        {pages > 1 && (
          <>
            <IconButton
              label="Earlier ones"
              icon={ChevronLeft}
              disabled={page === 0}
              onClick={() => setPage(page - 1)}
            />
            <IconButton
              label="Later ones"
              icon={ChevronRight}
              disabled={page === pages - 1}
              onClick={() => setPage(page + 1)}
            />
          </>
        )}
      </div>
      <ol aria-label="History">
        {rows.map(({ step, text }) => (
          <li key={step}>
            <button
              type="button"
              className="past-step"
              aria-current={step === current ? "step" : undefined}
              onClick={() => seek(step)}
            >
              <strong>{step.toLocaleString("en-US")}</strong> <span>{text}</span>
            </button>
          </li>
        ))}
      </ol>
    </>
  );
}

export function SubjectSteps() {
  const store = useAppStore();
  const { nodes, edges } = useApp(selected);
  const graph = useApp((state) => state.doc.graph);
  // The steps ahead would give a prediction away.
  const run = useApp(({ run, quiz }) =>
    run?.context.graph === graph && run.status !== "running" && !quiz ? run : undefined,
  );
  const breakpoints = useDebug((state) => state.breakpoints);
  if (!run || nodes.length + edges.length !== 1) return null;
  const [index] = [...nodes, ...edges];
  const breakpoint: Breakpoint =
    nodes.length > 0 ? { kind: "node", id: graph.nodeIds[index] } : { kind: "edge", id: graph.edgeIds[index] };
  return (
    <div className="stack tight subject-steps">
      {run.outcome && edges.length > 0 && <WhyNot outcome={run.outcome} edge={index} />}
      <Checkbox
        label="Break here"
        help="Play stops at each step that touches it."
        checked={breakpoints.some((other) => isSame(other, breakpoint))}
        onChange={() => toggleBreakpoints(store, breakpoint)}
      />
      <StepList key={`${breakpoint.kind} ${index}`} run={run} kind={breakpoint.kind} index={index} />
    </div>
  );
}
