/** Numbers as programs print them: rounded, or standing for infinity. */
import { parseNumber } from "../text/numbers.ts";

const FLOAT_NOISE = 1e-9;
/** C++ prints a float to this many digits unless told otherwise. */
const USUAL_DIGITS = 6;

export const IN_FULL = "Print the numbers in full, with all their digits.";

export const isSameNumber = (a: number, b: number): boolean =>
  a === b || Math.abs(a - b) <= Math.min(FLOAT_NOISE * Math.abs(b) + 1e-12, 0.25);

/** Whether a word is what printing `actual` with too few digits would give. */
export function isRounded(word: string, actual: number): boolean {
  const [, whole, fraction = "", exponent] = /^[+-]?(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(word) ?? [];
  if (whole === undefined) return false;
  const gap = Math.abs(Number(word) - actual);
  if (Math.abs(actual) > Number.MAX_SAFE_INTEGER && gap <= 1e-13 * Math.abs(actual)) return true;
  if (exponent === undefined && (Number.isInteger(actual) || (fraction === "" && whole.length < USUAL_DIGITS)))
    return false;
  // 1e+06 is six digits with the zeros left off.
  const places = exponent === undefined ? fraction.length : Math.max(fraction.length, USUAL_DIGITS - 1);
  return gap <= 0.500001 * 10 ** (Number(exponent ?? 0) - places);
}

const powers = (base: bigint, from: number, to: number) =>
  Array.from({ length: to - from + 1 }, (_, at) => base ** BigInt(from + at));

/** The numbers that programmers choose for infinity, the least first. */
export const USUAL_INFINITIES: readonly bigint[] = [
  ...powers(10n, 3, 18).flatMap((power) => [
    power - 1n,
    ...[1n, 2n, 3n, 4n, 5n, 8n, 9n].map((digit) => digit * power),
    ...(power > 1000n ? [1n, 5n, 7n, 9n, 10n].map((extra) => power + extra) : []),
  ]),
  ...[...powers(2n, 15, 16), ...powers(2n, 20, 64)].flatMap((power) => [power - 1n, power]),
  ...[2n ** 31n - 1n, 2n ** 63n - 1n].flatMap((most) => [most / 3n, most / 10n]),
  ...[0x3f3f3f3fn, 0x7f7f7f7fn, 0x3f3f3f3f3f3f3f3fn, 0x7f7f7f7f7f7f7f7fn],
  ...[123456789n, 987654321n, 998244353n, 1001001001n, 1234567890n, 1001001001001001001n],
].sort((a, b) => (a < b ? -1 : 1));

const AS_TEXT = new Set(USUAL_INFINITIES.map(String));
const AS_FLOATS = [...new Set(USUAL_INFINITIES.map(Number))];

/** Whole numbers are compared digit by digit, as 10^18 - 5 and 10^18 are the same float. */
export function isUsualInfinity(word: string): boolean {
  const number = parseNumber(word) ?? 0;
  if (number < AS_FLOATS[0] || number === Infinity) return false;
  if (number > 2 ** 64) return true;
  return /e/i.test(word) ? AS_FLOATS.some((each) => isRounded(word, each)) : AS_TEXT.has(word.replace(/\.0*$/, ""));
}
