import { plural } from "../../graph/values.ts";
import type { FileReport } from "../../store/file-report.ts";

type Facts = Pick<FileReport, "summary" | "warnings" | "nodes" | "edges">;

const directionFirst = (a: string, b: string) => Number(b.includes("direction")) - Number(a.includes("direction"));

/** What a file held, what was guessed and what was skipped. Remarks past the first `most` are folded away. */
export function ReadFacts({ summary, warnings, nodes, edges, most = 3 }: Facts & { most?: number }) {
  const { formatTitle, directed, encoding, weight, assumptions } = summary;
  const format = encoding && !/^utf-?8$/i.test(encoding) ? `${formatTitle} in ${encoding}` : formatTitle;
  // The weight has a sentence of its own, and the user may have chosen another.
  const guesses = assumptions.filter((sentence) => !sentence.endsWith("is taken for the weight."));
  const remarks = [
    ...warnings.map((text) => ({ text, className: "read-warning" })),
    ...guesses.toSorted(directionFirst).map((text) => ({ text, className: undefined })),
  ].map(({ text, className }, at) => (
    <li key={at} className={className}>
      {text}
    </li>
  ));
  const shown = remarks.length > most + 1 ? most : remarks.length;
  return (
    <div className="read-facts">
      <p>
        {format}: {plural(nodes, "node")} and {plural(edges, `${directed ? "" : "un"}directed edge`)}.{" "}
        {weight === undefined ? "No weight." : `The weight is “${weight}”.`}
      </p>
      {shown > 0 && <ul>{remarks.slice(0, shown)}</ul>}
      {shown < remarks.length && (
        <details>
          <summary>{remarks.length - shown} more</summary>
          <ul>{remarks.slice(shown)}</ul>
        </details>
      )}
    </div>
  );
}
