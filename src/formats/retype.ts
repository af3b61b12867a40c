import { packColumn, type Column, type Columns } from "../graph/columns.ts";
import type { Value } from "../graph/values.ts";
import { numberOrText } from "./text/numbers.ts";

const TRUTHS = new Map<Value | undefined, boolean>([
  ["True", true],
  ["true", true],
  ["False", false],
  ["false", false],
]);

function retypeColumn(column: readonly (Value | undefined)[]): Column {
  let balance = 0;
  const values = column.map((value) => {
    if (value === undefined || value === "") return undefined;
    const typed = typeof value === "string" ? (TRUTHS.get(value) ?? numberOrText(value)) : value;
    balance += typeof typed === "string" ? -1 : 1;
    return typed;
  });
  return (balance >= 0 && packColumn(values, column.length)) || column;
}

/** Turns text into numbers and truth values, in those of the named columns where at least half of it spells one. */
export function retype(columns: Columns, names: ReadonlySet<string>): Columns {
  const isDue = (name: string, column: Column): column is readonly (Value | undefined)[] =>
    names.has(name) && Array.isArray(column);
  return new Map([...columns].map(([name, column]) => [name, isDue(name, column) ? retypeColumn(column) : column]));
}

/** Names and codes stay text even where they are all digits. */
export const isNameLike = (name: string): boolean => /^(label|name|id|ref|title|description|parent)$/i.test(name);

/** The attributes that algorithms read. Formats with real types have only these turned from text into numbers. */
export const QUANTITIES = ["weight", "capacity", "cost", "length", "distance", "dist", "value", "lower"];
