/** Nested values as JSON has them, and as Python, JavaScript, Java, Go and Rust print them. */
import { checkDepth } from "../limits.ts";
import { Scanner } from "../text/scanner.ts";

/** Words stay text, because only the reader of an answer knows whether "007" is a node or a number. */
export type Printed = string | readonly Printed[] | Keyed;
export interface Keyed {
  readonly entries: readonly (readonly [key: Printed, value: Printed])[];
}

export const isList = (value: Printed): value is readonly Printed[] => Array.isArray(value);

const WORD = /(?:(?!-+>)[^\s,;:=()[\]{}"'])(?:(?!-+>)[^\s,;:=()[\]{}"])*/y;
/** What comes before the contents of a container: "Map(3) ", "map", "defaultdict", "np.float64". */
const TYPE_NAME = /(?:Map|Set|\w+Array)\(\d+\) ?(?=[[{])|\[Object: null prototype\] |map(?=\[)|[A-Za-z_][\w.]*(?=\()/y;
/** The arguments that say how a container was made. */
const MAKER = /<(?:class|function|built-in|type)(?:[^<>\n]|<\w+>)*>|(?:dtype|shape)=(?:\([^)]*\)|[^,)]+)/y;
const CLOSERS: Readonly<Record<string, string>> = { "[": "]", "(": ")", "{": "}" };
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t", r: "\r", b: "\b", f: "\f" };

const unescaped = (text: string) =>
  text.replace(/\\(x[\da-f]{2}|u[\da-f]{4}|U000[\da-f]{5}|.)/gi, (_, code: string) =>
    code.length > 1 ? String.fromCodePoint(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code),
  );

function readContainer(scanner: Scanner, opener: string, depth: number): Printed {
  checkDepth(depth);
  const items: Printed[] = [];
  const entries: [Printed, Printed][] = [];
  const closer = CLOSERS[opener];
  for (scanner.at++; !scanner.accept(closer);) {
    if (scanner.take(MAKER) !== undefined) continue;
    if (scanner.text.startsWith("...", scanner.at))
      scanner.refuse("The program left out part of this when it printed it. Print it whole, or as JSON.");
    const item = readValue(scanner, `a value or "${closer}"`, depth + 1);
    const keyed = [":", "=>", "="].some((sign) => scanner.accept(sign));
    if (keyed) entries.push([item, readValue(scanner, "a value", depth + 1)]);
    else items.push(item);
    if (items.length > 0 && entries.length > 0) scanner.refuse("Some of these values have a key and some do not.");
  }
  return entries.length > 0 ? { entries } : items;
}

function readValue(scanner: Scanner, wanted: string, depth: number): Printed {
  scanner.peek();
  const type = scanner.take(TYPE_NAME);
  const next = scanner.peek();
  if (next === '"' || next === "'") return unescaped(scanner.quotedText());
  if (!Object.hasOwn(CLOSERS, next)) return scanner.take(WORD) ?? scanner.fail(wanted);
  const value = readContainer(scanner, next, depth);
  // Of the arguments of defaultdict(None, {…}), array([…]) or float("inf"), the last is the value.
  return type !== undefined && next === "(" && isList(value) ? (value.at(-1) ?? []) : value;
}

/** The values that begin on each line. */
export function readLiterals(text: string): Printed[][] {
  const scanner = new Scanner(text, /[\s,;]+|-+>|→/y);
  const lines: Printed[][] = [];
  for (let end = -1; scanner.peek() !== ""; end = scanner.at) {
    if (end < 0 || text.slice(end, scanner.at).includes("\n")) lines.push([]);
    if (scanner.take(/[:=]/y) === undefined) lines[lines.length - 1].push(readValue(scanner, "a value", 0));
  }
  return lines;
}
