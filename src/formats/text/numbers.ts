import type { Value } from "../../graph/values.ts";

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const INFINITY = /^[+-]?(?:inf|infinity|∞)$/i;

/** The number that a text spells in the way programs write them, or undefined. */
export function parseNumber(text: string): number | undefined {
  if (DECIMAL.test(text)) return Number(text);
  if (INFINITY.test(text)) return text[0] === "-" ? -Infinity : Infinity;
  return undefined;
}

/** Codes such as 007 and 20-digit ids would lose digits as numbers. */
export const isCode = (text: string): boolean =>
  /^0\d+$/.test(text) || (text.length > 15 && /^-?\d+$/.test(text) && String(Number(text)) !== text);

export const isCount = (word: string | undefined): boolean => word !== undefined && /^\d+$/.test(word);

/** An untyped value: a number if it spells one, else the text. */
export function numberOrText(text: string): Value {
  const trimmed = text.trim();
  return isCode(trimmed) ? text : (parseNumber(trimmed) ?? text);
}
