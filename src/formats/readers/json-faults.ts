/** Parsed JSON has no lines, so a reader points at a value, and its line is looked for only after a refusal. */
import type { Value } from "../../graph/values.ts";
import { invalidAt } from "../text/invalid.ts";
import { locateInJson } from "../text/json.ts";

export class JsonFault extends Error {
  readonly holder: Value | undefined;
  readonly key: string | number | undefined;

  constructor(cause: string, holder: Value | undefined, key?: string | number) {
    super(cause);
    [this.holder, this.key] = [holder, key];
  }
}

/** Refuses a list or object of the parsed file, or its member `key`. */
export function faulty(cause: string, holder: Value | undefined, key?: string | number): never {
  throw new JsonFault(cause, holder, key);
}

function pathTo(wanted: Value | undefined, within: Value): string[] | undefined {
  if (typeof within !== "object" || within === null) return undefined;
  if (within === wanted) return [];
  for (const [key, member] of Object.entries(within)) {
    const rest = pathTo(wanted, member);
    if (rest) return [key, ...rest];
  }
  return undefined;
}

/** Throws `InvalidFile` at the fault's place in the text that `root` was parsed from. */
export function refuseInPlace({ message, holder, key }: JsonFault, root: Value, text: string): never {
  const path = pathTo(holder, root);
  if (path && key !== undefined && Object.hasOwn(holder as object, key)) path.push(String(key));
  return invalidAt(message, text, locateInJson(text, path ?? []));
}
