import { EdgewiseError } from "../../../graph/errors.ts";
import { setOwn, type Value } from "../../../graph/values.ts";

/** Past this many numbers and node ids, a result as plain objects would exhaust the memory. */
const MAX_ITEMS = 10_000_000;

type Result = number | string | Iterable<unknown>;

/** Reads a lazy result in full. Maps, and iterators if `keyed`, become objects. */
export function toJson(result: Result, keyed = false): Value {
  let items = 0;
  const convert = (value: unknown, asObject: boolean): Value => {
    if (typeof value !== "object") {
      if (++items <= MAX_ITEMS) return value as Value;
      const message = `The result has more than ${MAX_ITEMS.toLocaleString("en-US")} entries, too many to hold as JSON. The library's function of the same name gives them as you iterate.`;
      throw new EdgewiseError("TooLarge", message, { limit: MAX_ITEMS });
    }
    if (!asObject && !("get" in (value as object)))
      return Array.from(value as Iterable<unknown>, (each) => convert(each, false));
    const record: Record<string, Value> = {};
    for (const [id, each] of value as Iterable<[string, unknown]>) setOwn(record, id, convert(each, false));
    return record;
  };
  return convert(result, keyed);
}
