import { EdgewiseError } from "../../graph/errors.ts";
import type { Draft } from "../draft.ts";
import { guessDelimiter, leadingComments, walkDelimited } from "../tables/delimited.ts";
import { readTable } from "../tables/read-table.ts";
import { chosenSection } from "../tables/sections.ts";
import { applyStatements, takeStatements } from "../tables/statements.ts";
import type { RowWalk, TableSource } from "../tables/table.ts";
import { walkWords } from "../tables/words.ts";
import { invalid, lineAt } from "../text/invalid.ts";

const WIDE_SPACE = "  ";

/** A delimiter of " " stands for any blank space, and one of two spaces for two or more. */
export function textTable(text: string, chosen?: string, progress?: (share: number) => void): TableSource {
  const delimiter = chosen ?? guessDelimiter(text) ?? " ";
  if (chosen !== undefined && !/^[^"\n]+$/.test(chosen)) {
    throw new EdgewiseError("InvalidArgument", `${JSON.stringify(chosen)} cannot separate cells.`);
  }
  const facts = { text, comments: leadingComments(text), lineCount: lineAt(text, text.length) };
  if (delimiter === " ") return { kind: "words", ...facts, walk: walkWords(text, progress) };
  if (delimiter === WIDE_SPACE) {
    const walk: RowWalk = (visit) =>
      walkDelimited(text.replace(/^ +| +$/gm, "").replace(/ {2,}/g, "\t"), "\t", progress)(visit);
    return { kind: "delimited", ...facts, delimiter, walk };
  }
  return { kind: "delimited", ...facts, delimiter, walk: walkDelimited(text, delimiter, progress) };
}

/** Other signs that would split every line alike: spaces where names hold commas, wide gaps where they hold spaces. */
function otherDelimiters(text: string, { delimiter }: TableSource): string[] {
  const lines = text
    .slice(0, 5000)
    .split("\n")
    .slice(0, text.length > 5000 ? -1 : undefined)
    .map((line) => line.trim())
    .filter((line) => /^[^#%]/.test(line));
  const splitsEvenly = (gap: RegExp) => {
    const widths = new Set(lines.map((line) => line.split(gap).length));
    return widths.size === 1 && !widths.has(1);
  };
  if (delimiter === undefined)
    return splitsEvenly(/ {2,}/) && lines.some((line) => /\S \S/.test(line)) ? [WIDE_SPACE] : [];
  const isLoose = lines.some((line) => /[,;|]\s|\s[,;|]|["{]/.test(line));
  return delimiter !== "\t" && !isLoose && splitsEvenly(/\s+/) ? [" "] : [];
}

export function read(whole: string, draft: Draft): void {
  const { text, stated } = takeStatements(chosenSection(whole, draft));
  const { format, table } = draft.options;
  const source = textTable(text, table?.delimiter, draft.progress);
  const others = table?.delimiter === undefined ? otherDelimiters(text, source) : [];
  readTable(
    source,
    draft,
    others.map((delimiter) => textTable(text, delimiter, draft.progress)),
  );
  applyStatements(stated, draft);
  const unexplained =
    format === undefined && draft.directed === undefined && draft.table?.mapping.headerRow === null && !draft.input;
  if (unexplained && draft.edgeCount === 0)
    invalid("This is no graph format that Edgewise knows, and no line is an edge.", 1);
}
