import { useCallback, useMemo, useState } from "react";
import { presentationOf, type Outcome } from "../../store/run.ts";
import { Button } from "../kit/button.tsx";
import { useWork, type Work } from "../kit/use-work.ts";

/** Up to this many edges, the page can work the answer out sooner than a worker could start. */
const MOST_EDGES_ON_PAGE = 2000;

interface WhyNotProps {
  readonly outcome: Outcome;
  readonly edge: number;
}

function Reason({ outcome, edge }: WhyNotProps) {
  const work = useCallback<Work<string | undefined>>(
    async ({ client }) => {
      const { lesson, context, answer } = outcome;
      const { graph, args } = context;
      if (graph.sources.length <= MOST_EDGES_ON_PAGE) return lesson.whyNot?.(context, answer, edge);
      return client.run("whyNot", { method: lesson.id, args, answer, edge }, { graph });
    },
    [outcome, edge],
  );
  const { busy, value, error } = useWork(work);
  return (
    <p className="note" role="status">
      {busy ? "Working it out…" : (error ?? value)}
    </p>
  );
}

export function WhyNot({ outcome, edge }: WhyNotProps) {
  const [open, setOpen] = useState(false);
  const used = useMemo(() => Array.prototype.includes.call(presentationOf(outcome).edges, edge), [outcome, edge]);
  if (used || !outcome.lesson.whyNot) return null;
  return (
    <>
      <Button aria-expanded={open} onClick={() => setOpen(!open)}>
        Why not this edge?
      </Button>
      {open && <Reason outcome={outcome} edge={edge} />}
    </>
  );
}
