import { ChevronLeft, ChevronRight } from "lucide-react";
import { currentStage } from "../../canvas/current-stage.ts";
import type { Presentation } from "../../contracts/lesson.ts";
import { formatNumber, plural } from "../../graph/values.ts";
import { changesOf } from "../../store/changes.ts";
import { adoptContraction } from "../../store/commands/contract.ts";
import { NO_FOCUS, presentationOf, type Outcome } from "../../store/run.ts";
import { useApp, useAppStore, useCommands } from "../context.ts";
import { Button, IconButton } from "../kit/button.tsx";
import { inReadingOrder } from "../kit/reading-order.ts";
import { RunStatus } from "./run-status.tsx";
import { shownOutcome } from "./shown-outcome.ts";

function WhatChanged({ outcome }: { outcome: Outcome }) {
  const changes = changesOf(
    useApp((state) => state.baseline),
    outcome,
  );
  const lastEdit = useApp((state) => state.lastEdit);
  if (!changes) return null;
  const [joined, left] = [changes.joined.size, changes.left.size + changes.deleted];
  const edges = [
    joined > 0 && `${plural(joined, "edge")} joined the answer`,
    left > 0 && `${plural(left, "edge")} left${joined ? "" : " the answer"}`,
  ];
  return (
    <div className="note change" role="status">
      {lastEdit && <p className="small">Last edit: {inReadingOrder(lastEdit)}.</p>}
      {changes.measures.map(({ name, from, to }) => (
        <p key={name}>
          <strong>
            {name} {from} → {to}
          </strong>
        </p>
      ))}
      {joined + left > 0 && <p>{edges.filter(Boolean).join(", ")}.</p>}
      {changes.measures.length + joined + left === 0 && <p>That edit did not change the answer.</p>}
    </div>
  );
}

function Pager({ page, label, hasNext }: NonNullable<Presentation["pager"]>) {
  const { setFocus } = useCommands();
  return (
    <div className="pager row">
      <IconButton label="Previous" icon={ChevronLeft} disabled={page === 0} onClick={() => setFocus([page - 1])} />
      <span className="grow">{label}</span>
      <IconButton label="Next" icon={ChevronRight} disabled={!hasNext} onClick={() => setFocus([page + 1])} />
    </div>
  );
}

function ApplyButton() {
  const store = useAppStore();
  const apply = () => {
    store.getState().seek("end");
    const { side } = currentStage(store.getState());
    if (side?.kind === "derived") adoptContraction(store, side.picture.graph, side.picture.positions);
  };
  return <Button onClick={apply}>Apply to the graph</Button>;
}

function Answer({ outcome }: { outcome: Outcome }) {
  const focus = useApp((state) => (state.run?.outcome === outcome ? state.focus : NO_FOCUS));
  const coarse = useApp((state) => state.run?.summary?.coarseFrom ?? -1);
  const { measures, sentence, basis, warnings = [], wrong, pager, scene } = presentationOf(outcome, focus);
  return (
    <>
      <dl className={`measures ${wrong ? "wrong" : ""}`}>
        {measures.map(({ name, value, text = formatNumber(value) }) => (
          <div key={name} className={text.length > 12 ? "long" : ""}>
            <dt>{name}</dt> <dd>{text}</dd>{" "}
          </div>
        ))}
      </dl>
      <p className={wrong ? "note error" : "sentence"}>{inReadingOrder(sentence)}</p>
      {pager && <Pager {...pager} />}
      <WhatChanged outcome={outcome} />
      {warnings.map((warning) => (
        <p key={warning} className="note warning">
          {warning}
        </p>
      ))}
      {coarse >= 0 && (
        <p className="note warning">
          This run is too long to keep whole. From step {coarse.toLocaleString("en-US")} on, each step stands for many.
          The result is still exact.
        </p>
      )}
      {scene.derived && <ApplyButton />}
      <p className="small">{basis}</p>
    </>
  );
}

export function ResultCard() {
  const outcome = useApp(shownOutcome);
  const hidden = useApp((state) => state.quiz !== undefined && state.step !== "end");
  if (hidden) return <p className="muted">The result stays hidden while you predict the steps.</p>;
  return (
    <>
      <RunStatus />
      {outcome && <Answer outcome={outcome} />}
    </>
  );
}
