import { Fragment } from "react";

export const MOST_PREVIEWED = 4;

/** The first few things that a change would do, and how many more there are. */
export function PreviewList({ lines, total }: { lines: readonly (readonly [string, string])[]; total: number }) {
  return (
    <div className="note stack tight">
      <dl className="preview-list">
        {lines.map(([subject, outcome], at) => (
          <Fragment key={at}>
            <dt>{subject}</dt>
            <dd>{outcome}</dd>
          </Fragment>
        ))}
      </dl>
      {total > lines.length && <p className="small">and {(total - lines.length).toLocaleString("en-US")} more</p>}
    </div>
  );
}
