import { formatNumber } from "../../graph/values.ts";
import { operationCounts } from "../../lessons/explain.ts";
import { presentationOf, type Run } from "../../store/run.ts";
import { useApp, useCommands } from "../context.ts";
import { Button } from "../kit/button.tsx";

/** A run's answer and what it cost, by name. */
function figuresOf({ lesson, outcome, summary }: Run): Map<string, string> {
  const { measures = [], wrong = false } = outcome ? presentationOf(outcome) : {};
  const counts = summary ? [...operationCounts(lesson, summary.counts)] : [];
  return new Map([
    ...measures.map(
      ({ name, value, text }, at) =>
        [name, `${text ?? formatNumber(value)}${wrong && at === 0 ? " (wrong)" : ""}`] as const,
    ),
    ...counts.map(([name, count]) => [name, count.toLocaleString("en-US")] as const),
  ]);
}

function RivalRefusal({ run }: { run: Run }) {
  const rival = useApp((state) => state.rival);
  const { setRival } = useCommands();
  if (!run.failure || !rival) return null;
  const settings = run.lesson
    .fixes?.(run.context, run.failure)
    .filter(({ args, lesson, edit }) => args && !lesson && !edit);
  return (
    <div className="note error stack tight">
      <p>{run.failure.message}</p>
      {settings?.map(({ label, args }) => (
        <Button key={label} onClick={() => setRival({ ...rival, args: { ...rival.args, ...args } })}>
          {label}
        </Button>
      ))}
    </div>
  );
}

export function Comparison() {
  const run = useApp((state) => state.run);
  const rivalRun = useApp((state) => state.rivalRun);
  if (!run || !rivalRun) return null;
  const [first, second] = [figuresOf(run), figuresOf(rivalRun)];
  return (
    <>
      <table className="comparison" aria-label="Comparison">
        <thead>
          <tr>
            <td />
            <th scope="col">{run.lesson.title}</th>
            <th scope="col">{rivalRun.lesson === run.lesson ? "Other settings" : rivalRun.lesson.title}</th>
          </tr>
        </thead>
        <tbody>
          {[...new Set([...first.keys(), ...second.keys()])].map((name) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>{first.get(name) ?? "–"}</td>
              <td>{second.get(name) ?? "–"}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <RivalRefusal run={rivalRun} />
    </>
  );
}
