import { setOwn, type Value } from "../../graph/values.ts";
import { checkDepth } from "../limits.ts";
import { isCode, parseNumber } from "./numbers.ts";
import { Scanner } from "./scanner.ts";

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
const TUPLE_KEY = /\([^()[\]{}]{0,999}\)(?=\s*:)/y;
/** What Python puts around a value: `np.float64(1.5)`, `float("inf")`, `defaultdict(<class 'list'>, {…})`. */
const WRAPPER = /^(?:(?:np|numpy)\.\w+|float|set|array|defaultdict|(?:Out)?(?:Multi)?Edge(?:Data)?View)$/;
const OPENING = /(?:[\w.]+\()?[[{(]/y;
const BLANK = /\s+|(?:\/\/|#)[^\n]*|\/\*[^]*?\*\/|<(?:class|function) [^\n,]{0,200}>,/y;

/** Reads JSON and the literals of Python and JavaScript, and says where it fails. */
class LiteralParser extends Scanner {
  parse(): Value {
    // Several values in a row, as in JSON Lines, make a list.
    const values: Value[] = [];
    do {
      values.push(this.value(1));
      if (this.peek() === ";" || this.peek() === ",") this.at++;
    } while (CLOSERS.has(this.peek()));
    if (this.peek() !== "") this.fail("the end of the data");
    return values.length === 1 ? values[0] : values;
  }

  /** Where the value starts that these keys and positions lead to. */
  locate(path: readonly string[]): number {
    this.value(1);
    const inSequence = /^[\s,;]*[[{(]/.test(this.text.slice(this.at));
    this.at = 0;
    path.forEach((step, depth) => {
      this.peek();
      if (depth > 0 || !inSequence) this.take(OPENING);
      for (let index = 0; (this.key() ?? String(index)) !== step; index++) {
        this.value(1);
        if (!this.accept(",")) this.accept(";");
      }
    });
    this.peek();
    return this.at;
  }

  private value(depth: number): Value {
    const first = this.peek();
    const closer = CLOSERS.get(first);
    if (closer) return this.collection(closer, depth);
    if (first === '"' || first === "'") return this.string();
    const start = this.at;
    const word = this.take(WORD) ?? "";
    if (WRAPPER.test(word) && this.peek() === "(") {
      const inside = (this.collection(")", depth) as Value[]).at(-1) ?? [];
      return word === "float" && typeof inside === "string" ? (parseNumber(inside) ?? NaN) : inside;
    }
    if (isCode(word)) return word;
    const value = parseNumber(word.replace(/^(math|np)\./, "")) ?? WORDS.get(word.toLowerCase());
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
      // NumPy prints its arrays without commas.
      else if (
        closer === "]" &&
        [items.at(-1)].flat().every((item) => typeof item === "number") &&
        /[\d[-]/.test(this.peek())
      )
        continue;
      else if (this.peek() !== closer) this.fail(`"," or "${closer}"`);
    }
    this.at++;
    return closer === "}" && items.length === 0 ? record : items;
  }

  private key(): string | undefined {
    const start = this.at;
    const key = /["']/.test(this.peek())
      ? this.string()
      : (this.take(TUPLE_KEY)?.replace(/['"]/g, "") ?? this.take(WORD));
    const found = key !== undefined && this.peek() === ":";
    this.at = found ? this.at + 1 : start;
    return found ? key : undefined;
  }

  private string(): string {
    return this.quotedText().replace(/\\(u[\da-fA-F]{4}|x[\da-fA-F]{2}|.)/g, (_, code: string) =>
      code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code),
    );
  }
}

export const parseLiteral = (text: string): Value => new LiteralParser(text, BLANK).parse();

/** The offset in a text of the value that these keys and positions lead to. */
export const locateInJson = (text: string, path: readonly string[]): number =>
  new LiteralParser(text, BLANK).locate(path);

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
