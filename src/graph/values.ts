/** Anything an attribute can hold: JSON, plus the infinities and NaN. */
export type Value = null | boolean | number | string | readonly Value[] | { readonly [name: string]: Value };
export type Attributes = { readonly [name: string]: Value };

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Assigns an own property. Plain assignment would swallow the key `__proto__`, which is a legal name here. */
export function setOwn<T>(record: Record<string, T>, key: string, value: T): void {
  if (key === "__proto__") {
    Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
  } else record[key] = value;
}

/** Reads an own property, so that a name such as `constructor` finds nothing inherited. */
export function getOwn<T>(record: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

/** A number for people: every digit of a decimal, without float noise, and ∞ for infinity. */
export function formatNumber(value: number): string {
  if (Math.abs(value) === Infinity) return value > 0 ? "∞" : "-∞";
  if (Number.isInteger(value)) return String(value);
  const exact = String(value);
  if (exact.length <= 15) return exact;
  return String(Number(Math.abs(value) >= 1e5 ? value.toFixed(2) : value.toPrecision(7)));
}

export function formatValue(value: Value | undefined): string {
  if (value === undefined) return "";
  if (typeof value === "number") return formatNumber(value);
  return typeof value === "string" ? value : JSON.stringify(value);
}

/** Something that a caller passed, for the message that refuses it. Text is quoted, to tell "3" from 3. */
export function quoteGiven(value: unknown): string {
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "string" && typeof value !== "object") return String(value);
  try {
    return JSON.stringify(value);
  } catch {
    return "an object";
  }
}

/** "1 edge", "12,000 edges". */
export function plural(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString("en-US")} ${count === 1 ? one : many}`;
}

/** "a, b and c", cut to `most` items with a count of the rest. */
export function listOf(items: readonly string[], most = 8): string {
  if (items.length > most) return `${items.slice(0, most).join(", ")} and ${plural(items.length - most, "other")}`;
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}
