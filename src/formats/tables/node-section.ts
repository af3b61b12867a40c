import type { Draft } from "../draft.ts";
import type { TableMapping } from "../types.ts";
import { attributeNames } from "./headings.ts";
import { columnOf, indices, widthOf, type Row } from "./table.ts";
import { cellReader } from "./values.ts";

/** Rows above the edges that each name a node and give its attributes. */
export interface NodeSection {
  readonly rows: readonly Row[];
  readonly headings: readonly string[];
}

export function readNodeSection(
  { rows, headings }: NodeSection,
  mark: TableMapping["decimalMark"],
  draft: Draft,
): void {
  const names = attributeNames(indices(widthOf(rows)).map((column) => headings[column] ?? ""));
  const readers = names.map((name, column) => cellReader(name, columnOf(rows, column), mark, draft.tally));
  for (const { cells, line } of rows) {
    const node = draft.declareNode(cells[0]);
    for (let column = 1; column < names.length; column++) {
      const value = readers[column](cells[column] ?? "", line);
      if (value !== undefined) draft.setNode(node, names[column], value);
    }
  }
}
