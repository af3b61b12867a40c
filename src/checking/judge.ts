import type { Attempt, CatalogEntry } from "../contracts/calls.ts";
import type { Problem, Slip, Verdict } from "../contracts/entry.ts";
import { readArgs } from "../contracts/params.ts";
import type { ResultShape } from "../contracts/result-shape.ts";
import { EdgewiseError } from "../graph/errors.ts";
import type { Graph } from "../graph/graph.ts";
import { isRecord } from "../graph/values.ts";

const MOST_SLIPS = 3;

function problemsOf(entry: CatalogEntry, { graph, args, answer }: Attempt): Problem[] {
  if (!entry.verify) {
    const message = `There is no check for the answers to ${entry.name}.`;
    throw new EdgewiseError("InvalidArgument", message);
  }
  try {
    return entry.verify(graph, args, answer);
  } catch (error) {
    const rule = error instanceof EdgewiseError ? entry.family.noAnswer?.[error.code] : undefined;
    if (rule === undefined) throw error;
    const { message, witness } = error as EdgewiseError;
    return answer === null ? [] : [{ rule, message: `No answer is right here. ${message}`, witness }];
  }
}

/** A lazy result can be read only once, and the search for slips reads an answer several times. */
function readInFull(answer: unknown, shape: ResultShape): unknown {
  if (!isRecord(answer) || typeof answer.next !== "function" || !(Symbol.iterator in answer)) return answer;
  const items = [...(answer as Iterable<unknown>)];
  const keyed = shape.keyed && items.every((item) => Array.isArray(item));
  return keyed ? new Map(items as [unknown, unknown][]) : items;
}

/** `verify` for an entry that need not be in the catalog. */
export function judge(entry: CatalogEntry, graph: Graph, rawArgs: Attempt["args"], given: unknown): Verdict {
  const args = readArgs(entry.name, entry.params, rawArgs);
  const answer = readInFull(given, entry.shape(args));
  const attempt = { graph, params: entry.params, args, answer };
  const problems = problemsOf(entry, attempt);
  if (problems.length === 0) return { ok: true, problems };
  const slips = new Map<string, Slip>();
  for (const { name, message, variant } of entry.family.slips?.(attempt, problems) ?? []) {
    if (slips.size === MOST_SLIPS) break;
    try {
      const fit = !slips.has(name) && variant();
      if (
        fit === true ||
        (fit && entry.verify?.(fit.graph ?? graph, { ...attempt.args, ...fit.args }, answer).length === 0)
      )
        slips.set(name, { name, message });
    } catch (error) {
      // A slip that leaves the call with no answer does not explain this one.
      if (!(error instanceof EdgewiseError)) throw error;
    }
  }
  return { ok: false, problems, ...(slips.size > 0 && { slips: [...slips.values()] }) };
}
