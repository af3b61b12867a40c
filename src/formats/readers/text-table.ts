import { EdgewiseError } from "../../graph/errors.ts";
import type { Draft } from "../draft.ts";
import { guessDelimiter, leadingComments, walkDelimited } from "../tables/delimited.ts";
import { readTable } from "../tables/read-table.ts";
import type { TableSource } from "../tables/table.ts";
import { walkWords } from "../tables/words.ts";
import { invalid, lineAt } from "../text/invalid.ts";

/** A delimiter of " " stands for any blank space. */
export function textTable(text: string, chosen?: string, progress?: (share: number) => void): TableSource {
  const delimiter = chosen ?? guessDelimiter(text) ?? " ";
  if (chosen !== undefined && !/^[^"\n]+$/.test(chosen)) {
    throw new EdgewiseError("InvalidArgument", `${JSON.stringify(chosen)} cannot separate cells.`);
  }
  const facts = { comments: leadingComments(text), lineCount: lineAt(text, text.length) };
  if (delimiter === " ") return { kind: "words", ...facts, walk: walkWords(text, progress) };
  return { kind: "delimited", ...facts, delimiter, walk: walkDelimited(text, delimiter, progress) };
}

export function read(text: string, draft: Draft): void {
  const { format, table } = draft.options;
  readTable(textTable(text, table?.delimiter, draft.progress), draft);
  const unexplained = format === undefined && draft.directed === undefined && draft.table?.mapping.headerRow === null;
  if (unexplained && draft.edgeCount === 0)
    invalid("This is no graph format that Edgewise knows, and no line is an edge.", 1);
}
