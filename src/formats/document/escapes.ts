/** How a document spells what plain node-link JSON cannot. */
import { isRecord, setOwn, type Value } from "../../graph/values.ts";

/** A name that the format uses itself gains a "$" in front, and so does one that already looks like that. */
function reserving(...words: string[]) {
  const pattern = new RegExp(`^\\$*(${words.join("|")})$`);
  return {
    escape: (name: string) => (pattern.test(name) ? `$${name}` : name),
    unescape: (name: string) => (name[0] === "$" && pattern.test(name.slice(1)) ? name.slice(1) : name),
  };
}

export type Names = ReturnType<typeof reserving>;
export const NODE_NAMES = reserving("id");
export const EDGE_NAMES = reserving("source", "target");
const MEMBER_NAMES = reserving("\\$number");

/** From here on, some parsers change a number's digits or read it as text. */
const LEAST_UNSAFE = 1e15;

/** Strict JSON, in which NaN, −0, the infinities and huge numbers are written as `{"$number":"NaN"}`. */
export function encodeValue(value: unknown): string {
  if (typeof value === "number") {
    if (Object.is(value, -0)) return '{"$number":"-0"}';
    return Math.abs(value) < LEAST_UNSAFE ? String(value) : `{"$number":"${value}"}`;
  }
  if (Array.isArray(value)) return `[${value.map(encodeValue).join(",")}]`;
  if (!isRecord(value)) return JSON.stringify(value ?? null);
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{${members.map(([name, member]) => `${JSON.stringify(MEMBER_NAMES.escape(name))}:${encodeValue(member)}`)}}`;
}

export function decodeValue(value: unknown): Value {
  if (Array.isArray(value)) return value.map(decodeValue);
  if (!isRecord(value)) return value as Value;
  if (typeof value.$number === "string") return Number(value.$number);
  const record: Record<string, Value> = {};
  for (const name of Object.keys(value)) setOwn(record, MEMBER_NAMES.unescape(name), decodeValue(value[name]));
  return record;
}
