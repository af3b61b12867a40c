import { CircleCheck } from "lucide-react";
import { proofOf } from "../../store/run.ts";
import { witnessScene } from "../../teaching/witness.ts";
import { useApp, useCommands } from "../context.ts";
import { Button } from "../kit/button.tsx";
import { Sheets } from "../sheets/sheets.tsx";

const MOST_PROBLEMS = 3;

export default function ProofTab() {
  const outcome = useApp((state) => state.run?.outcome);
  const problems = useApp((state) => state.run?.problems);
  const { setView } = useCommands();
  if (!outcome) return <p className="muted">Once there is an answer, its proof appears here and on the graph.</p>;
  const { paragraphs, sheets = [] } = proofOf(outcome);
  const { graph } = outcome.context;
  return (
    <>
      {!problems && <p className="note">Checking…</p>}
      {problems?.length === 0 && (
        <p className="note good row">
          <CircleCheck aria-hidden /> Checked, by code that is independent of the solver.
        </p>
      )}
      {problems?.slice(0, MOST_PROBLEMS).map(({ message, witness }) => (
        <div key={message} className="note error stack tight">
          <p>The check fails. {message}</p>
          {witness && (
            <Button
              onClick={() =>
                setView({ spotlight: { title: "The fault", scene: witnessScene(graph, witness, "The fault") } })
              }
            >
              Show where
            </Button>
          )}
        </div>
      ))}
      {paragraphs.map((paragraph) => (
        <p key={paragraph} className="sentence">
          {paragraph}
        </p>
      ))}
      <Sheets sheets={sheets} graph={graph} />
    </>
  );
}
