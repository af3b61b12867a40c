/** Values and comments in Python and TypeScript, such that no user's text can end a string or a comment. */
import type { Value } from "../graph/values.ts";

/** Controls, line separators, the marks that reorder text on screen, and halves of surrogate pairs. */
const UNSEEN = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufeff]/gu;

const visible = (text: string) =>
  text.replace(UNSEEN, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** Both languages read JSON's strings. */
export const quote = (text: string): string => visible(JSON.stringify(text));

export const comments = (sign: "#" | "//", lines: readonly string[]): string[] =>
  lines.map((line) => `${sign} ${visible(line)}`);

export function python(value: Value): string {
  if (value === null) return "None";
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value === "string") return quote(value);
  if (typeof value === "number") return Number.isFinite(value) ? String(value) : `float("${value}")`;
  if (Array.isArray(value)) return `[${value.map(python).join(", ")}]`;
  return pythonDict(Object.entries(value).map(([name, member]) => [name, python(member)]));
}

/** From names, and values that are already Python. */
export const pythonDict = (entries: Iterable<readonly [string, string]>): string =>
  `{${Array.from(entries, ([name, code]) => `${quote(name)}: ${code}`).join(", ")}}`;

/** A decimal as a Fraction, which adds up exactly. */
export const exactPython = (value: number): string =>
  Number.isSafeInteger(value) || !Number.isFinite(value) ? python(value) : `Fraction("${value}")`;

/** Even in quotes, a key `__proto__` would set the object's prototype. */
const keyOf = (name: string) =>
  name === "__proto__" ? `[${quote(name)}]` : /^[A-Za-z_]\w*$/.test(name) ? name : quote(name);

export function typescript(value: Value): string {
  if (typeof value === "string") return quote(value);
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(typescript).join(", ")}]`;
  const members = Object.entries(value).map(([name, member]) => `${keyOf(name)}: ${typescript(member)}`);
  return members.length > 0 ? `{ ${members.join(", ")} }` : "{}";
}
