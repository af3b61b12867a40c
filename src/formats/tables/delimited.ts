import Papa from "papaparse";
import { invalid } from "../text/invalid.ts";
import { namedEnds } from "./headings.ts";
import { isShorthand } from "./shorthands.ts";
import { cleanCell, type RowWalk } from "./table.ts";
import { dictionaryOf } from "./words.ts";

/** In the order that settles a tie: a file with both semicolons and commas has decimal commas. */
const DELIMITERS = ["\t", ";", "|", ","];
const SEP_LINE = /^\s*"?sep=(.)"?[,;\t]*\n/i;
/** What a database prints below a table. */
const ROW_COUNT = /^\(\d+ rows?\)$|^\d+ rows? in set\b/;
const COMMENT = /^[ \t]*(?:[#%]|\/\/)/;

/** The comment lines at the top of a text. */
export function leadingComments(text: string): string[] {
  const lines = text
    .slice(0, 50_000)
    .split("\n")
    .filter((line) => line.trim() !== "");
  const end = lines.findIndex((line) => !COMMENT.test(line));
  return lines.slice(0, end < 0 ? undefined : end).map((line) => line.trim());
}

/** A line without the commas and the like that separate nothing. */
function structureOf(line: string): string {
  return line
    .replace(/[ \t]+(?:#|\/\/) .*|\{.*|\([^()]*\)|\[[^[\]]*\]/g, "x")
    .replace(/^([^\s,;]+ +[^\s,;]+ +)(?:[-\d.]+(?:,\d+)* *){1,9}$/, (all, ends: string) =>
      /\D,/.test(all) ? all : `${ends}0`,
    )
    .replace(/([,;])\t/g, "$1")
    .replace(/^[\t |]+/, "")
    .replace(/;$/, "")
    .trimEnd();
}

/** What separates the cells, or undefined if it is blank space. */
export function guessDelimiter(text: string): string | undefined {
  const stated = SEP_LINE.exec(text)?.[1];
  if (stated !== undefined) return stated;
  if (/^# (un)?directed\n# source target/.test(text) || isShorthand(text)) return undefined;
  const all = text
    .slice(0, 50_000)
    .replace(/"[^"]*"/g, "x")
    .split("\n", 200);
  const headed = DELIMITERS.find(
    (delimiter) => /^[^#%]/.test(all[0]) && namedEnds(all[0].split(delimiter))?.sure && all[1]?.includes(delimiter),
  );
  if (headed !== undefined) return headed;
  const lines = all
    .filter((line) => !/^\s*([#%]+(\s|$)|\/\/)/.test(line))
    .map((line) => structureOf(line.slice(0, 1000)));
  const split = lines.filter((line) => /[\s;|,]/.test(line));
  if (split.filter((line) => /^[^,;\t]*(->|<-|→|\s--\s)|^\w+:( |$)/.test(line)).length > split.length / 2)
    return undefined;
  const counts = DELIMITERS.map((delimiter) => split.filter((line) => line.includes(delimiter)).length);
  const most = Math.max(...counts);
  const delimiter = DELIMITERS[counts.findIndex((count) => count >= 0.9 * most)];
  if (most === 0 || most < 0.4 * split.length) return undefined;
  // Programs mix tabs and spaces freely between numbers.
  const mixed = split.some((line) => /^\d+(?: +\d+\t|\t\d+ +\d[\d.\s]*$)/.test(line));
  return delimiter === "\t" && (mixed || /^% (a?sym|bip) /.test(text)) ? undefined : delimiter;
}

/** Takes off the apostrophe that keeps a spreadsheet from running the cell as a formula. */
const unguarded = (cell: string) => (cell[0] === "'" && /^'+\s*[=+\-@＝＋－＠]/.test(cell) ? cell.slice(1) : cell);

export function walkDelimited(source: string, delimiter: string, progress?: (share: number) => void): RowWalk {
  let text = source.replace(SEP_LINE, (line) => line.replace(/.+/g, ""));
  // The parser only sees a quote that opens its cell, and a quote in a comment must not open anything.
  text = text.replace(/^(?:[ \t]*(?:[#%] .*)?\n){1,999}/, (lines) => lines.replace(/.+/g, ""));
  if (text.includes(' "')) {
    const opens = (at: number) => at === 0 || text[at - 1] === delimiter || text[at - 1] === "\n";
    text = text.replace(/"[^"]*"| +/g, (found, at: number) =>
      found[0] === " " && text[at + found.length] === '"' && opens(at) ? "" : found,
    );
  }
  return (visit) => {
    let [start, line, rows] = [0, 1, 0];
    let endsInDictionary: boolean | undefined;
    Papa.parse<string[]>(text, {
      delimiter,
      newline: "\n",
      fastMode: false,
      step({ data, errors, meta }, parser) {
        const [first, marked] = [line, /[#%/]/.test(text.charAt(start))];
        for (let end = text.indexOf("\n", start); end >= 0 && end < meta.cursor; end = text.indexOf("\n", end + 1))
          line++;
        start = meta.cursor;
        if (errors.length > 0)
          invalid('A quote that opens a cell here does not close it. Write "" for a quote in a cell.', first);
        const cells = data.map((cell) => unguarded(cleanCell(cell)));
        // "#a,#b" joins two hashtags, while "# a" and "#a" alone are comments.
        if (marked && COMMENT.test(cells[0]) && (/^([#%]+(\s|$)|\/\/)/.test(cells[0]) || !cells[1])) return;
        if (marked && rows === 0 && namedEnds(cells)) cells[0] = cells[0].slice(1);
        const isRule = delimiter === "|" && cells.every((cell) => /^[-:+]*$/.test(cell) || ROW_COUNT.test(cell));
        if (isRule || cells.every((cell) => cell === "")) return;
        if (delimiter === "|" && cells[0] === "" && cells.at(-1) === "") cells.shift();
        if (rows++ % 4096 === 4095) progress?.(start / text.length);
        // NetworkX writes an edge's attributes as a dictionary, with no quotes around its commas.
        const hasDictionary = /^\{(['"}])/.test(cells[2] ?? "");
        endsInDictionary ??= hasDictionary && cells[cells.length - 1].endsWith("}");
        const row =
          endsInDictionary && hasDictionary
            ? { cells: cells.slice(0, 2), line: first, named: dictionaryOf(data.slice(2).join(delimiter), first) }
            : { cells, line: first };
        if (visit(row) === false) parser.abort();
      },
    });
  };
}
