import { formatNumber } from "../../graph/values.ts";
import { presentationOf, type Run } from "../../store/run.ts";
import { operationCounts } from "../../teaching/explain.ts";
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

function ComparisonRefusal({ run }: { run: Run }) {
  const comparison = useApp((state) => state.doc.comparison);
  const { setComparison } = useCommands();
  if (!run.failure || !comparison) return null;
  const settings = run.lesson
    .fixes?.(run.context, run.failure)
    .filter(({ args, lesson, edit }) => args && !lesson && !edit);
  return (
    <div className="note error stack tight">
      <p>{run.failure.message}</p>
      {settings?.map(({ label, args }) => (
        <Button key={label} onClick={() => setComparison({ ...comparison, args: { ...comparison.args, ...args } })}>
          {label}
        </Button>
      ))}
    </div>
  );
}

export default function Comparison() {
  const run = useApp((state) => state.run);
  const comparisonRun = useApp((state) => state.comparisonRun);
  if (!run || !comparisonRun) return null;
  const [first, second] = [figuresOf(run), figuresOf(comparisonRun)];
  return (
    <>
      <table className="comparison" aria-label="Comparison">
        <thead>
          <tr>
            <td />
            <th scope="col">{run.lesson.title}</th>
            <th scope="col">{comparisonRun.lesson === run.lesson ? "Other settings" : comparisonRun.lesson.title}</th>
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
      <ComparisonRefusal run={comparisonRun} />
    </>
  );
}
