/** Edge lists whose cells are separated by blank space, with or without arrows. */
import { EdgewiseError } from "../../graph/errors.ts";
import { setOwn, type Value } from "../../graph/values.ts";
import { asRecord } from "../readers/json-parts.ts";
import { causeOf, invalid } from "../text/invalid.ts";
import { parseLiteral } from "../text/json.ts";
import { eachLine } from "../text/lines.ts";
import { numberOrText } from "../text/numbers.ts";
import { isNumber } from "./cells.ts";
import { shorthandOf } from "./shorthands.ts";
import { cleanCell, type Row, type RowWalk } from "./table.ts";

const QUOTED = String.raw`"[^"\\]*(?:\\.[^"\\]*){0,9999}"`;
const ARROW = String.raw`<-{1,3}>|-{1,3}>|=>|<-{1,3}|[→←↔]|(?<!\S)(?:-{1,3}|[–—])(?!\S)|(?<=\w)--(?=\w)`;
const BARE = String.raw`(?:(?!${ARROW})\S){1,9999}`;
const TOKEN = new RegExp(
  String.raw`((?:#|\/\/)(?:\s.*|$))|(\{.*)|(${ARROW})|(${QUOTED}|[\p{L}_][\p{L}\w.]{0,99})=(?!>)(${QUOTED}|\S*)|(${QUOTED}|'[^']*'(?!\S)|\([^()]*\)|${BARE})`,
  "gu",
);
const NEEDS_TOKENS = /["'{(=<>#/;]|[^\0-\x7f]|--|\s-\s/;

function unquote(word: string): string {
  if (/^'.*'$/.test(word)) return word.slice(1, -1);
  if (!/^".*"$/s.test(word)) return cleanCell(word);
  return word.slice(1, -1).replace(/\\(["\\nr])/g, (_, code: string) => ({ n: "\n", r: "\r" })[code] ?? code);
}

export function dictionaryOf(text: string, line: number): Record<string, Value> {
  try {
    return { ...asRecord(parseLiteral(text)) };
  } catch (error) {
    if (!(error instanceof EdgewiseError) || error.code !== "InvalidFile") throw error;
    return invalid(causeOf(error), line);
  }
}

/** After an arrow, a name runs on until a number or a colon. */
function splitName(words: string[]): string[] {
  const colon = words.findIndex((word) => word.endsWith(":"));
  if (colon >= 0)
    return [
      words
        .slice(0, colon + 1)
        .join(" ")
        .slice(0, -1)
        .trim(),
      ...words.slice(colon + 1),
    ];
  const bare = words.map((word, at) => (at > 0 ? word.replace(/^[([](.*)[)\]]$/, "$1") : word));
  const number = bare.findIndex((word, at) => at > 0 && isNumber(word));
  return number < 0 ? [words.join(" ")] : [words.slice(0, number).join(" ").replace(/,$/, ""), ...bare.slice(number)];
}

/** Respells what people borrow from DOT, Mermaid and Markdown: `a -> b [weight=3];`, `a -3-> b`, `1. a->b:3`. */
const plainly = (content: string) =>
  content
    .replace(/;$/, "")
    .replace(/^(?:[-*•]|\d+[.)]) +(?=\w.*(?:->|→|--)|\S+ - \w)/, "")
    .replace(/^(\w+ ?-> ?\w+):(?=-?[\d.]+$)/, "$1 ")
    .replace(/\s\[(\w+=[^[\]]*)\]$/, (_, pairs: string) => ` ${pairs.replace(/,\s*(?=\w+=)/g, " ")}`)
    .replace(/^(\S+) -{1,2} ?(\d[\d.]*) ?-{1,2}> (\S+)$/, "$1 -> $3 $2");

function rowsOf(content: string, line: number): Row[] {
  const groups: string[][] = [[]];
  const arrows: string[] = [];
  let named: Record<string, Value> | undefined;
  for (const [, comment, dictionary, arrow, name, value, word] of plainly(content).matchAll(TOKEN)) {
    const group = groups[arrows.length];
    // After two names, a dash is a value that is missing.
    const links =
      arrow !== undefined &&
      (/[<>→←↔]/.test(arrow) || (arrows.length === 0 && !content.endsWith(arrow)) || arrows.length > 0);
    if (dictionary !== undefined) named = { ...named, ...dictionaryOf(dictionary, line) };
    else if (name !== undefined)
      setOwn((named ??= {}), unquote(name), value[0] === '"' ? unquote(value) : numberOrText(value));
    else if (links) groups[arrows.push(arrow)] = [];
    else if (comment === undefined) group.push(unquote(word ?? arrow));
  }
  if (arrows.length === 0) return groups[0].length > 0 ? [{ cells: groups[0], line, named }] : [];
  if (groups.some((group) => group.length === 0)) invalid("An arrow needs a node on each side.", line);
  const [last, ...values] = splitName(groups[arrows.length]);
  const names = [...groups.slice(0, -1).map((group) => group.join(" ")), last];
  return arrows.map((arrow, at) => {
    const [back, forth] = [/[<←↔]/.test(arrow), /[>→↔]/.test(arrow)];
    const ends = back && !forth ? [names[at + 1], names[at]] : [names[at], names[at + 1]];
    return { cells: [...ends, ...values], line, named, directed: back !== forth };
  });
}

export function walkWords(text: string, progress?: (share: number) => void): RowWalk {
  const shorthand = shorthandOf(text, rowsOf);
  return (visit) =>
    eachLine(
      text,
      (content, line) => {
        if (content[0] === "#" || content[0] === "%") return true;
        if (!shorthand && !NEEDS_TOKENS.test(content)) return visit({ cells: content.split(/\s+/), line });
        return (shorthand ?? rowsOf)(content, line).every((row) => visit(row) !== false);
      },
      progress,
    );
}
