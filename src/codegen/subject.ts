import type { CodeSubject } from "../contracts/code-export.ts";
import { toJson } from "../formats/text/json.ts";

const LONGEST_QUOTED_ANSWER = 400;

/** What a script should say that Edgewise answers. */
export function expectation({ result, failure, shape }: CodeSubject): string[] {
  if (failure) return [`Edgewise refuses this with ${failure.code}: ${failure.message}`];
  const text = result === undefined ? "" : toJson(result);
  if (!text || text.length > LONGEST_QUOTED_ANSWER) return [];
  return [`Edgewise gives ${text}`, ...(shape.mayTie ? ["Where answers tie, another one is just as right."] : [])];
}
