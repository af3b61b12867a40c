/** The words of a typed edge list: how a line splits into them, and how names and values are spelt. */
import { EdgewiseError } from "../../graph/errors.ts";

export type Scalar = string | number | boolean | null;

export interface Token {
  readonly kind: "word" | "quoted" | "arrow" | "equals";
  /** Without its quotes. An arrow is one of `->`, `<-`, `<->` and `--`. */
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

export function refuseAt({ line, column }: Pick<Token, "line" | "column">, message: string): never {
  throw new EdgewiseError("InvalidFile", message, { line, column });
}

const GAP = /(?:[\s,;]|:(?=\s|$))*/y;
const ARROW = /<-+>|-+>|=>|<-+|--+|[→←↔]|[-–—](?=\s|$)/y;
const QUOTED = /"((?:[^"\\]|\\.)*)"|'([^']*)'|[“„]([^“”]*)[“”]/sy;
const WORD = /(?:(?!--|->|<-|:(?:\s|$))[^\s,;="→←↔])+/y;
const COMMENT = /#|\/\/|$/y;
const NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;
const INFINITY = /^[+-]?(?:inf|infinity|∞)$/i;
const CONSTANTS = new Map<string, Scalar>([
  ["true", true],
  ["false", false],
  ["null", null],
  ["NaN", NaN],
]);

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function plainArrow(arrow: string): string {
  const [back, forth] = [/[<←↔]/.test(arrow), /[>→↔]/.test(arrow)];
  return back || forth ? `${back ? "<" : ""}-${forth ? ">" : ""}` : "--";
}

/** JSON's escapes. Any other backslash is itself, as in a Windows path. */
const unescape = (text: string) => text.replace(/\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/g, (code) => JSON.parse(`"${code}"`));

export function tokensOf(text: string, line: number): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; ;) {
    at += matchAt(GAP, text, at)?.[0].length ?? 0;
    // After "=", a "#" begins a value such as a colour.
    const inValue = text[at - 1] === "=" && text[at] === "#";
    if (!inValue && matchAt(COMMENT, text, at)) return tokens;
    const take = (kind: Token["kind"], spelling: string, meaning = spelling) => {
      tokens.push({ kind, text: meaning, line, column: at + 1 });
      at += spelling.length;
    };
    const arrow = matchAt(ARROW, text, at);
    if (arrow) take("arrow", arrow[0], plainArrow(arrow[0]));
    else if (text[at] === "=") take("equals", "=");
    else if (`"'“„`.includes(text[at])) {
      const quoted = matchAt(QUOTED, text, at) ?? refuseAt({ line, column: at + 1 }, "Close the quotation mark.");
      take("quoted", quoted[0], quoted[2] ?? quoted[3] ?? unescape(quoted[1]));
    } else take("word", matchAt(WORD, text, at)?.[0] ?? text[at]);
  }
}

/** Quoted text stays text; a bare word may be a number, true, false or null. */
export function valueOf({ kind, text }: Pick<Token, "kind" | "text">): Scalar {
  if (kind === "quoted") return text;
  const signed = text.replace(/^−/, "-");
  if (NUMBER.test(signed)) return Number(signed);
  if (INFINITY.test(signed)) return signed[0] === "-" ? -Infinity : Infinity;
  return CONSTANTS.has(text) ? (CONSTANTS.get(text) as Scalar) : text;
}

export function spellName(name: string): string {
  const bare = matchAt(WORD, name, 0)?.[0] === name && !/^(?:[#'“„]|\/\/|[-–—]$|>)|\p{C}/u.test(name);
  return bare ? name : JSON.stringify(name);
}

export function spellValue(value: Scalar): string {
  if (typeof value !== "string") return Object.is(value, -0) ? "-0" : String(value);
  return valueOf({ kind: "word", text: value }) === value ? spellName(value) : JSON.stringify(value);
}
