import { CircleCheck, CircleHelp, CircleX } from "lucide-react";
import { INPUT_IN_DOUBT } from "../../checking/guesses.ts";
import { readAnswerAs, setAnswer, showCheck } from "../../store/debugging/answer.ts";
import type { CheckReport } from "../../worker/jobs/check-answer.ts";
import { useApp, useAppStore } from "../context.ts";
import { Button } from "../kit/button.tsx";
import { SelectField } from "../kit/fields.tsx";
import { bringIntoView, Slips } from "./findings.tsx";
import { OutputField } from "./output-field.tsx";
import { trySample } from "./sample.ts";
import { useDebug } from "./use-debug.ts";

function ReadAs({ forms, readAs, choices }: CheckReport) {
  const store = useAppStore();
  const chosen = useDebug(({ shape }) => forms.find((form) => form.shape === shape)?.shape);
  const options = [
    { value: "" as const, label: "whatever fits" },
    ...forms.map(({ shape, label }) => ({ value: shape, label })),
  ];
  return (
    <SelectField
      label="Read as"
      value={chosen ?? (choices.length > 0 ? undefined : readAs) ?? ""}
      options={options}
      onChange={(shape) => void readAnswerAs(store, shape || undefined)}
    />
  );
}

/** The problems from `first` on. Each shows its place on the graph. */
function Problems({ verdict: { problems, slips, verdict }, first }: CheckReport & { first: number }) {
  const store = useAppStore();
  const chosen = useDebug((state) => state.problem);
  const drawn = useApp((state) => state.spotlight !== undefined);
  return (
    <ul className="stack tight" aria-label="Problems">
      {problems.map(
        ({ message, witness }, at) =>
          at >= first && (
            <li key={at} className="stack tight">
              <button
                type="button"
                className={`note problem ${verdict === "wrong" ? "error" : ""}`}
                aria-pressed={drawn && at === chosen}
                title="Show it on the graph"
                onClick={() => {
                  showCheck(store, at);
                  bringIntoView(store, witness);
                }}
              >
                {message}
              </button>
              {at === first && <Slips slips={slips} />}
            </li>
          ),
      )}
    </ul>
  );
}

/** Why there is no verdict, and what would give one. */
function Doubt(report: CheckReport) {
  const store = useAppStore();
  const file = useApp((state) => state.fileReport);
  const { verdict, choices, forms } = report;
  const [{ rule, message }, ...seen] = verdict.problems;
  return (
    <>
      <p className="verdict unclear row">
        <CircleHelp aria-hidden /> This cannot be judged yet.
      </p>
      <div className="note warning stack tight">
        <p>{message}</p>
        {seen.length === 0 && verdict.slips?.map((slip) => <p key={slip.name}>{slip.message}</p>)}
        <p>
          <strong>To settle it:</strong> {choices.length > 0 ? "Say which it is." : verdict.remedy}
        </p>
        {choices.map((shape) => (
          <Button key={shape} onClick={() => readAnswerAs(store, shape)}>
            It is {forms.find((form) => form.shape === shape)?.label}
          </Button>
        ))}
        {rule === INPUT_IN_DOUBT && file && <Button onClick={() => store.getState().openAs(file)}>Open as…</Button>}
      </div>
      {seen.length > 0 && (
        <>
          <p className="small">As it is read now:</p>
          <Problems {...report} first={1} />
        </>
      )}
    </>
  );
}

function Findings(report: CheckReport) {
  const store = useAppStore();
  const drawn = useApp((state) => state.spotlight !== undefined);
  const { verdict } = report.verdict;
  if (verdict === "unclear") return <Doubt {...report} />;
  return verdict === "right" ? (
    <>
      <p className="note good row">
        <CircleCheck aria-hidden /> Your answer is right.
      </p>
      {report.theirs && !drawn && <Button onClick={() => showCheck(store)}>Show it on the graph</Button>}
    </>
  ) : (
    <>
      <p className="verdict row">
        <CircleX aria-hidden /> Your answer is wrong.
      </p>
      <Problems {...report} first={0} />
    </>
  );
}

export function AnswerTool() {
  const store = useAppStore();
  const answer = useDebug((state) => state.answer);
  const check = useDebug((state) => state.check);
  const checking = useDebug((state) => state.checking);
  const { report, obstacle } = check ?? {};
  return (
    <>
      <OutputField
        label="Your answer"
        placeholder={"Paste or drop what your\nprogram printed, such as\n{'A': 0, 'B': 7}"}
        text={answer}
        onText={(text) => setAnswer(store, text)}
        onSample={() => trySample(store, "answer")}
      />
      {answer === "" && (
        <p className="small">
          Your program's answer to the task in the Task tab. It can be JSON, Python or plain columns. Where several
          answers are right, any of them passes.
        </p>
      )}
      {report && <ReadAs {...report} />}
      <section aria-label="Verdict" aria-live="polite" aria-busy={checking} className="stack tight findings">
        {checking && <p className="small checking">Checking…</p>}
        {obstacle && <p className="note warning">{obstacle}</p>}
        {report && <Findings {...report} />}
        {report?.notes.map((note) => (
          <p key={note} className="small">
            {note}
          </p>
        ))}
      </section>
    </>
  );
}
