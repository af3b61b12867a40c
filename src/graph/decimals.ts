/** Exact arithmetic on numbers that were written as decimals, by working on them as scaled integers. */

const MAX_PLACES = 15;
const POWERS = Array.from({ length: MAX_PLACES + 1 }, (_, places) => Number(`1e${places}`));
/** Past 15 significant digits a double no longer says which decimal it was. */
const MAX_DIGITS_VALUE = 1e15;

/** Numbers that are not exact decimals count as equal within this fraction of the larger. */
export const RELATIVE_TOLERANCE = 1e-12;

/** How many decimal places the number needs (at least `from`), or -1 if it is no decimal of up to 15 digits. */
export function decimalPlaces(value: number, from = 0): number {
  if (Number.isInteger(value)) return from;
  for (let places = Math.max(from, 1); places <= MAX_PLACES; places++) {
    const scaled = Math.round(value * POWERS[places]);
    if (Math.abs(scaled) >= MAX_DIGITS_VALUE) break;
    if (scaled / POWERS[places] === value) return places;
  }
  return -1;
}

export interface Scaling {
  /** Multiply by this to get working units; divide to get back. It is 1 when not exact. */
  readonly scale: number;
  /** Whether the working units are integers whose sums cannot round. */
  readonly exact: boolean;
}

/** The most working units that can be scaled back without loss: 2^53 for whole numbers, and 15 digits for decimals. */
export const mostExact = (scale: number): number => (scale === 1 ? Number.MAX_SAFE_INTEGER : MAX_DIGITS_VALUE - 1);

/**
 * The power of ten that makes every finite value an integer, provided that `headroom` times the sum of their sizes
 * then fits 2^53. A kernel that adds or subtracts whole sums (potentials, two-way searches) asks for headroom.
 */
export function findScaling(lists: readonly ArrayLike<number>[], headroom = 1): Scaling {
  let places = 0;
  let total = 0;
  for (const values of lists) {
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (!Number.isFinite(value)) continue;
      total += Math.abs(value);
      if (decimalPlaces(value, places) === places) continue;
      const own = decimalPlaces(value);
      if (own < 0) return { scale: 1, exact: false };
      places = Math.max(places, own);
    }
  }
  const units = total * POWERS[places];
  const exact = units * headroom <= Number.MAX_SAFE_INTEGER && units <= mostExact(POWERS[places]);
  return { scale: exact ? POWERS[places] : 1, exact };
}

/** Near 2^53 a product can round to the wrong integer, so there the number is first made whole by its own places. */
function scaleUp(value: number, scale: number): number {
  const scaled = Math.round(value * scale);
  if (Math.abs(scaled) < MAX_DIGITS_VALUE) return scaled;
  const power = POWERS[decimalPlaces(value)] ?? scale;
  return Math.round(value * power) * (scale / power);
}

/** The values in working units. Returns the same array when there is nothing to scale. */
export function applyScaling(values: Float64Array, { scale }: Scaling): Float64Array {
  if (scale === 1) return values;
  const scaled = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) scaled[i] = scaleUp(values[i], scale);
  return scaled;
}

function roundTo(value: number, places: number): number {
  if (places === 0 || places > MAX_PLACES) return value;
  const scaled = Math.round(value * POWERS[places]);
  return Math.abs(scaled) < MAX_DIGITS_VALUE ? scaled / POWERS[places] + 0 : value;
}

/** a + b, where 0.1 + 0.2 is 0.3. */
export function addExactly(a: number, b: number): number {
  const [first, second] = [decimalPlaces(a), decimalPlaces(b)];
  return first < 0 || second < 0 ? a + b : roundTo(a + b, Math.max(first, second));
}

export const subtractExactly = (a: number, b: number): number => addExactly(a, -b);

/** a × b, where 0.1 × 3 is 0.3. */
export function multiplyExactly(a: number, b: number): number {
  const [first, second] = [decimalPlaces(a), decimalPlaces(b)];
  return first < 0 || second < 0 ? a * b : roundTo(a * b, first + second);
}

/** a ÷ b, where 0.3 ÷ 0.1 is 3. */
export function divideExactly(a: number, b: number): number {
  const [first, second] = [decimalPlaces(a), decimalPlaces(b)];
  if (first < 0 || second < 0) return a / b;
  const power = POWERS[Math.max(first, second)];
  const [top, bottom] = [scaleUp(a, power), scaleUp(b, power)];
  return Number.isSafeInteger(top) && Number.isSafeInteger(bottom) ? top / bottom : a / b;
}

/** a % b, where 0.3 % 0.1 is 0. */
export function remainderExactly(a: number, b: number): number {
  const [first, second] = [decimalPlaces(a), decimalPlaces(b)];
  if (first < 0 || second < 0) return a % b;
  const power = POWERS[Math.max(first, second)];
  return (scaleUp(a, power) % scaleUp(b, power)) / power + 0;
}
