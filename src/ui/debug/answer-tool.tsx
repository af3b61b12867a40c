import { CircleCheck, CircleX } from "lucide-react";
import { readAnswerAs, setAnswer, showCheck } from "../../store/debugging/answer.ts";
import type { CheckReport } from "../../worker/jobs/check-answer.ts";
import { useApp, useAppStore } from "../context.ts";
import { Button } from "../kit/button.tsx";
import { SelectField } from "../kit/fields.tsx";
import { bringIntoView, Slips } from "./findings.tsx";
import { OutputField } from "./output-field.tsx";
import { trySample } from "./sample.ts";
import { useDebug } from "./use-debug.ts";

function ReadAs({ forms, readAs }: CheckReport) {
  const store = useAppStore();
  const chosen = useDebug(({ shape }) => forms.find((form) => form.shape === shape)?.shape);
  const options = [
    { value: "" as const, label: "whatever fits" },
    ...forms.map(({ shape, label }) => ({ value: shape, label })),
  ];
  return (
    <SelectField
      label="Read as"
      value={chosen ?? readAs ?? ""}
      options={options}
      onChange={(shape) => void readAnswerAs(store, shape || undefined)}
    />
  );
}

function Findings({ verdict: { ok, problems, slips }, readAs, theirs }: CheckReport) {
  const store = useAppStore();
  const chosen = useDebug((state) => state.problem);
  const drawn = useApp((state) => state.spotlight !== undefined);
  if (readAs === undefined) return <p className="note warning">{problems[0].message}</p>;
  if (ok) {
    return (
      <>
        <p className="note good row">
          <CircleCheck aria-hidden /> Your answer is right.
        </p>
        {theirs && !drawn && <Button onClick={() => showCheck(store)}>Show it on the graph</Button>}
      </>
    );
  }
  return (
    <>
      <p className="verdict row">
        <CircleX aria-hidden /> Your answer is wrong.
      </p>
      <ul className="stack tight" aria-label="Problems">
        {problems.map(({ message, witness }, at) => (
          <li key={at} className="stack tight">
            <button
              type="button"
              className="note error problem"
              aria-pressed={drawn && at === chosen}
              title="Show it on the graph"
              onClick={() => {
                showCheck(store, at);
                bringIntoView(store, witness);
              }}
            >
              {message}
            </button>
            {at === 0 && <Slips slips={slips} />}
          </li>
        ))}
      </ul>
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
          Distances, a path, a flow, a cut, a matching or one number, for the task in the Task tab. It can be JSON,
          Python or plain columns. Any optimal answer passes.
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
