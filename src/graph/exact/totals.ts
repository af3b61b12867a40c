/** Sums that are rounded once, if at all, and know whether they were. */
import { decimalPlaces } from "../decimals.ts";
import { formatNumber } from "../values.ts";
import { decimalUnits, isHuge, SHORT_DECIMAL_PLACES, sizeOf, toNumber, toWhole, type ExactUnits } from "./units.ts";

export interface Total {
  readonly value: number;
  /** How far the true sum may be from `value`. It is 0 unless exactness was lost. */
  readonly doubt: number;
  /** Every digit of the sum, where exactness was lost. */
  readonly digits?: string;
}

/** How much of a term is in doubt because one of its factors is past 2^53. */
export const doubtOf = (amount: number, price = 1): number =>
  isHuge(amount) || isHuge(price) ? Number.EPSILON * Math.abs(amount * price) : 0;

function digitsOf({ places, scale }: ExactUnits, whole: bigint): string {
  const fraction = String(sizeOf(whole) % scale).padStart(places, "0");
  return `${whole < 0n ? "-" : ""}${sizeOf(whole) / scale}.${fraction}`.replace(/\.?0*$/, "");
}

/** `doubt` is that of the terms. */
export function floatTotal(value: number, doubt = 0): Total {
  const all = doubt + doubtOf(value);
  return all > 0 ? { value, doubt: all, digits: formatNumber(value) } : { value, doubt: 0 };
}

/** The total that so many units make. `doubt` is that of the terms. */
export function totalIn(units: ExactUnits, whole: bigint, doubt = 0): Total {
  const value = toNumber(units, whole);
  if (units.places < 0) return floatTotal(value, doubt);
  const isCut =
    units.places <= SHORT_DECIMAL_PLACES &&
    Number.isFinite(value) &&
    (decimalPlaces(value) < 0 || toWhole(units, value) !== whole);
  const all = doubt + (isHuge(value) || isCut ? Number.EPSILON * Math.abs(value) : 0);
  return all > 0 ? { value, doubt: all, digits: digitsOf(units, whole) } : { value, doubt: 0 };
}

function placesWith(places: number, value: number): number {
  if (places < 0 || decimalPlaces(value, places) === places) return places;
  const own = decimalPlaces(value);
  return own < 0 ? own : Math.max(places, own);
}

/** The sum of amounts[i] × prices[i], or of the amounts. A term with a factor of 0 is 0, whatever the other. */
export function totalOf(amounts: ArrayLike<number>, prices?: ArrayLike<number>): Total {
  let [rough, size, amountPlaces, pricePlaces] = [0, 0, 0, 0];
  for (let at = 0; at < amounts.length; at++) {
    const price = prices ? prices[at] : 1;
    if (amounts[at] === 0 || price === 0) continue;
    rough += amounts[at] * price;
    size += Math.abs(amounts[at] * price);
    amountPlaces = placesWith(amountPlaces, amounts[at]);
    pricePlaces = placesWith(pricePlaces, price);
  }
  const isWhole = amountPlaces === 0 && pricePlaces === 0;
  if ((isWhole && size <= Number.MAX_SAFE_INTEGER) || !Number.isFinite(size)) return { value: rough, doubt: 0 };
  if (amountPlaces < 0 || pricePlaces < 0) return floatTotal(rough, doubtOf(size));
  const [amountUnits, priceUnits] = [decimalUnits(amountPlaces), decimalUnits(pricePlaces)];
  let [whole, doubt] = [0n, 0];
  for (let at = 0; at < amounts.length; at++) {
    const price = prices ? prices[at] : 1;
    if (amounts[at] === 0 || price === 0) continue;
    whole += toWhole(amountUnits, amounts[at]) * toWhole(priceUnits, price);
    doubt += doubtOf(amounts[at], price);
  }
  return totalIn(decimalUnits(amountPlaces + pricePlaces), whole, doubt);
}

export const exactSum = (values: ArrayLike<number>): number => totalOf(values).value;

/** Whether a claimed number is this total, is not, or differs by no more than what was rounded away. */
export function compareTo({ value, doubt }: Total, claimed: number, tolerance: number): "same" | "other" | "unclear" {
  if (claimed !== value && !(Math.abs(claimed - value) <= tolerance + doubt)) return "other";
  return doubt > 0 ? "unclear" : "same";
}

/** Says that a total is not exact, if it is not. `what` starts the sentence: "The distance to c". */
export function roundingNote(what: string, { digits }: Total): string | undefined {
  if (digits === undefined) return undefined;
  return `${what} comes to ${digits}, and may be rounded: whole numbers are exact only up to 2^53 (about 9 × 10^15), and decimals up to 15 digits.`;
}
