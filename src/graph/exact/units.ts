/** Numbers of any size as whole BigInt multiples of one unit, so that their sums never round. */
import { decimalPlaces } from "../decimals.ts";

export interface ExactUnits {
  /** The unit is 10^-places. It is -1 for floats, whose unit is a power of two. */
  readonly places: number;
  /** How many units make 1. */
  readonly scale: bigint;
}

/** Decimals with more places than this count as floats once they outgrow a double. */
export const SHORT_DECIMAL_PLACES = 6;
/** A fraction times 2 to this power is still a finite double. */
const MOST_BITS = 900;

/** Past 2^53 a double cannot hold every whole number, so this one may have been rounded when it was read. */
export const isHuge = (value: number): boolean =>
  Math.abs(value) > Number.MAX_SAFE_INTEGER && Math.abs(value) < Infinity;

/** The sum of the sizes of the numbers that are not whole. */
export function fractionalTotal(lists: readonly Float64Array[]): number {
  let total = 0;
  for (const values of lists) {
    for (let at = 0; at < values.length; at++) if (values[at] % 1) total += Math.abs(values[at]);
  }
  return total;
}

export const decimalUnits = (places: number): ExactUnits => ({ places, scale: 10n ** BigInt(places) });

/** The units of whole numbers and decimals, however large some of them are; undefined for floats. */
export function findDecimalUnits(lists: readonly Float64Array[]): ExactUnits | undefined {
  let places = 0;
  for (const values of lists) {
    for (let at = 0; at < values.length; at++) {
      if (!(values[at] % 1) || decimalPlaces(values[at], places) === places) continue;
      const own = decimalPlaces(values[at]);
      if (own < 0) return undefined;
      places = Math.max(places, own);
    }
  }
  const fits = places <= SHORT_DECIMAL_PLACES || fractionalTotal(lists) * 10 ** places <= Number.MAX_SAFE_INTEGER;
  return fits ? decimalUnits(places) : undefined;
}

/** Units fine enough to hold every bit of these floats. */
export function binaryUnits(lists: readonly Float64Array[]): ExactUnits {
  let smallest = 2 ** 53;
  for (const values of lists) {
    for (const value of values) if (value % 1) smallest = Math.min(smallest, Math.abs(value));
  }
  return { places: -1, scale: 1n << BigInt(Math.min(MOST_BITS, 53 - Math.floor(Math.log2(smallest)))) };
}

export const exactUnits = (lists: readonly Float64Array[]): ExactUnits => findDecimalUnits(lists) ?? binaryUnits(lists);

/** A finite number in units. */
export function toWhole({ places, scale }: ExactUnits, value: number): bigint {
  if (Number.isInteger(value)) return places === 0 ? BigInt(value) : BigInt(value) * scale;
  const scaled = Math.round(value * Number(scale));
  const own = places < 0 || Math.abs(scaled) < 1e15 ? -1 : decimalPlaces(value);
  if (own < 0 || own > places) return BigInt(scaled);
  return BigInt(Math.round(value * 10 ** own)) * 10n ** BigInt(places - own);
}

/** The double that is nearest to so many units. */
export function toNumber({ places, scale }: ExactUnits, whole: bigint): number {
  if (places === 0) return Number(whole);
  if (places > 0) return Number(`${whole}e-${places}`);
  return Number(whole / scale) + Number(whole % scale) / Number(scale);
}

export const sizeOf = (whole: bigint): bigint => (whole < 0n ? -whole : whole);
