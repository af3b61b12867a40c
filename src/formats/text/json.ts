import { setOwn, type Value } from "../../graph/values.ts";
import { checkDepth } from "../limits.ts";
import { invalidAt, quoted } from "./invalid.ts";
import { isCode, parseNumber } from "./numbers.ts";

/** Whether the engine's parser would keep every digit. Also refuses deep nesting before any memory is spent on it. */
function suitsNativeParser(text: string): boolean {
  let depth = 0;
  let digits = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 48 && code <= 57) {
      if (++digits === 16 && text[at - 16] !== ".") return false;
      continue;
    }
    digits = 0;
    if (code === 34) {
      for (at++; at < text.length && text.charCodeAt(at) !== 34; at++) if (text.charCodeAt(at) === 92) at++;
    } else if (code === 91 || code === 123) checkDepth(++depth);
    else if (code === 93 || code === 125) depth--;
  }
  return true;
}

const WORDS = new Map<string, Value>([
  ["true", true],
  ["false", false],
  ["null", null],
  ["none", null],
  ["nan", NaN],
]);
const CLOSERS = new Map([
  ["[", "]"],
  ["(", ")"],
  ["{", "}"],
]);
const ESCAPES: Record<string, string> = { n: "\n", t: "\t", r: "\r", b: "\b", f: "\f" };
const WORD = /[^\s,:[\]{}()"'/]+/y;
const BLANK = /\s+|(?:\/\/|#)[^\n]*/y;

/** Reads JSON and the literals of Python and JavaScript, and says where it fails. */
class LiteralParser {
  private at = 0;
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  parse(): Value {
    const value = this.value(1);
    if (this.peek() === ";") this.at++;
    if (this.peek() !== "") this.fail("the end of the data");
    return value;
  }

  private fail(wanted: string): never {
    const found = this.text.slice(this.at, this.at + 20).split("\n")[0];
    const cause = found === "" ? `The data ends early; expected ${wanted}.` : `Expected ${wanted} at ${quoted(found)}.`;
    return invalidAt(cause, this.text, this.at);
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  private peek(): string {
    while (this.take(BLANK) !== undefined);
    return this.text.charAt(this.at);
  }

  private value(depth: number): Value {
    const first = this.peek();
    const closer = CLOSERS.get(first);
    if (closer) return this.collection(closer, depth);
    if (first === '"' || first === "'") return this.string();
    const start = this.at;
    const word = this.take(WORD) ?? "";
    // NumPy 2 prints its numbers as np.float64(1.5).
    if (/^(np|numpy)\.\w+$/.test(word) && this.peek() === "(")
      return (this.collection(")", depth) as Value[])[0] ?? null;
    if (isCode(word)) return word;
    const value = parseNumber(word) ?? WORDS.get(word.toLowerCase());
    if (value !== undefined) return value;
    this.at = start;
    return this.fail("a value");
  }

  private collection(closer: string, depth: number): Value {
    checkDepth(depth);
    const items: Value[] = [];
    const record: Record<string, Value> = {};
    let keyed = false;
    for (this.at++; this.peek() !== closer;) {
      // C++ and Java write lists in braces too.
      const key = closer === "}" && items.length === 0 ? this.key() : undefined;
      if (key === undefined && keyed) this.fail("a name and a colon");
      keyed = key !== undefined;
      if (key === undefined) items.push(this.value(depth + 1));
      else setOwn(record, key, this.value(depth + 1));
      if (this.peek() === ",") this.at++;
      else if (this.peek() !== closer) this.fail(`"," or "${closer}"`);
    }
    this.at++;
    return closer === "}" && items.length === 0 ? record : items;
  }

  private key(): string | undefined {
    const start = this.at;
    const key = /["']/.test(this.peek()) ? this.string() : this.take(WORD);
    const found = key !== undefined && this.peek() === ":";
    this.at = found ? this.at + 1 : start;
    return found ? key : undefined;
  }

  private string(): string {
    const { text } = this;
    const start = this.at;
    let end = start + 1;
    while (end < text.length && text[end] !== text[start] && text[end] !== "\n") end += text[end] === "\\" ? 2 : 1;
    if (text[end] !== text[start]) invalidAt("This quoted text is never closed.", text, start);
    this.at = end + 1;
    return text
      .slice(start + 1, end)
      .replace(/\\(u[\da-fA-F]{4}|x[\da-fA-F]{2}|.)/g, (_, code: string) =>
        code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code),
      );
  }
}

export const parseLiteral = (text: string): Value => new LiteralParser(text).parse();

/** JSON, also as Python and JavaScript print it. Integers too long for a number stay text. */
export function parseJson(text: string): Value {
  if (suitsNativeParser(text)) {
    try {
      return JSON.parse(text) as Value;
    } catch {
      // The slower parser takes more, and words its refusals alike in every engine.
    }
  }
  return parseLiteral(text);
}

/** JSON on one line. JSON has no infinity, but every parser reads 1e999 as one. */
export function toJson(value: Value): string {
  const plain = JSON.stringify(value);
  if (!plain.includes("null")) return plain;
  if (typeof value === "number" && !Number.isNaN(value)) return value > 0 ? "1e999" : "-1e999";
  if (typeof value !== "object" || value === null) return plain;
  if (Array.isArray(value)) return `[${value.map(toJson).join(",")}]`;
  const members = Object.entries(value).map(([name, member]) => `${JSON.stringify(name)}:${toJson(member)}`);
  return `{${members.join(",")}}`;
}
