/** Why there is no answer at the moment, and the way on from there. */
import { useEffect, useState } from "react";
import type { ParamKind } from "../../contracts/params.ts";
import { refusalLook } from "../../families/registry.ts";
import type { Failure } from "../../graph/errors.ts";
import { plural } from "../../graph/values.ts";
import type { Run } from "../../store/run.ts";
import { methodOf, type Need } from "../../store/setup.ts";
import { useApp, useCommands } from "../context.ts";
import { Button } from "../kit/button.tsx";
import { inReadingOrder } from "../kit/reading-order.ts";

/** Most runs end sooner than this, and should not make the panel flicker. */
const PATIENCE_MS = 200;

function Refusal({ run, failure }: { run: Run; failure: Failure }) {
  const { applyFix, runNow } = useCommands();
  const fixes = run.lesson.fixes?.(run.context, failure) ?? [];
  return (
    <div className="stack tight" role="alert">
      <h2 className="refusal">{refusalLook(run.lesson, failure).headline}</h2>
      <p className="sentence">{inReadingOrder(failure.message)}</p>
      <div className="row wrap fixes">
        {fixes.map((fix, at) => (
          <Button key={fix.label} look={at === 0 ? "primary" : "plain"} onClick={() => applyFix(fix)}>
            {fix.label}
          </Button>
        ))}
        {failure.code === "Internal" && <Button onClick={runNow}>Run again</Button>}
      </div>
      {fixes.map(
        ({ note }) =>
          note && (
            <p key={note} className="small">
              {note}
            </p>
          ),
      )}
    </div>
  );
}

function Progress({ run }: { run: Run }) {
  const { cancelRun } = useCommands();
  const [slow, setSlow] = useState<Run["trace"]>();
  useEffect(() => {
    const timer = setTimeout(() => setSlow(run.trace), PATIENCE_MS);
    return () => clearTimeout(timer);
  }, [run.trace]);
  return (
    slow === run.trace && (
      <div className="row">
        <div className="grow">
          <p className="small">Running… {plural(run.steps, "step")} so far</p>
          <progress aria-label="Progress of the run" value={run.progress} />
        </div>
        <Button onClick={cancelRun}>Cancel</Button>
      </div>
    )
  );
}

const CHOICES: Partial<Record<ParamKind, string>> = {
  node: "a node",
  nodes: "a node",
  edge: "an edge",
  partition: "the nodes to merge",
};

function Waiting({ need }: { need: Need }) {
  const { label, kind, help = "" } = useApp((state) => methodOf(state.doc.setup).params[need.name]);
  const choice = need.lost === undefined ? CHOICES[kind] : "a new one";
  const choose = choice ? `Choose ${choice} for “${label}”.` : `Fill in “${label}”. ${help}`;
  return (
    <p className="sentence" role="status">
      {need.lost === undefined ? choose : `${need.lost} is no longer in the graph. ${choose}`}
    </p>
  );
}

export function RunStatus() {
  const run = useApp((state) => state.run);
  const need = useApp((state) => state.need);
  const outdated = useApp((state) => state.outdated);
  const { runNow } = useCommands();
  if (need) return <Waiting need={need} />;
  if (outdated || run?.status === "cancelled") {
    return (
      <div className="row">
        <p className="grow">
          {outdated ? "The graph has changed. This run is slow, so it waits for you." : "The run was cancelled."}
        </p>
        <Button look="primary" onClick={runNow}>
          Run again
        </Button>
      </div>
    );
  }
  if (!run) return <p className="muted">The answer appears here as soon as there is a graph.</p>;
  if (run.failure) return <Refusal run={run} failure={run.failure} />;
  return run.status === "running" && <Progress run={run} />;
}
