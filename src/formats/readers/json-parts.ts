/** What the JSON formats have in common. */
import { isRecord, setOwn, type Attributes, type Value } from "../../graph/values.ts";
import type { Draft } from "../draft.ts";
import { faulty } from "./json-faults.ts";

export const asRecord = (value: Value | undefined): Attributes | undefined =>
  isRecord(value) ? (value as Attributes) : undefined;

export const asList = (value: Value | undefined): readonly Value[] | undefined =>
  Array.isArray(value) ? value : undefined;

export const asBoolean = (value: Value | undefined): boolean | undefined =>
  typeof value === "boolean" ? value : undefined;

/** A node id as text. A list is one of NetworkX's tuples, and is written as Python prints it. */
export function asId(value: Value | undefined): string | undefined {
  if (typeof value === "string") return value;
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  return Array.isArray(value) ? `(${value.map(asId).join(", ")})` : undefined;
}

export const requireRecord = (list: readonly Value[], index: number, what: string): Attributes =>
  asRecord(list[index]) ?? faulty(`This ${what} is not an object.`, list, index);

/** `place` is the item in the parsed file, or its list and its position there. */
export const requireId = (
  value: Value | undefined,
  field: string,
  what: string,
  ...place: [holder: Value | undefined, index?: number]
): string => asId(value) ?? faulty(`This ${what} has no "${field}".`, ...place);

export function copyGraphAttributes(draft: Draft, from: Value | undefined, except: readonly string[] = []): void {
  for (const [name, value] of Object.entries(asRecord(from) ?? {})) {
    if (!except.includes(name)) setOwn(draft.attributes, name, value);
  }
}
