import type { CatalogEntry, Problem, ResultShape } from "../contracts/entry.ts";
import { readArgs } from "../contracts/params.ts";
import { requireEntry } from "../families/catalog.ts";
import { EdgewiseError, type ErrorCode } from "../graph/errors.ts";
import type { Graph } from "../graph/graph.ts";
import { requireGraph } from "../graph/usage.ts";
import { isRecord } from "../graph/values.ts";
import { methodSlips } from "./method-slips.ts";
import { readingSlips, type Attempt, type Slip } from "./slips.ts";

/** What `verify` says about an answer. */
export interface Verdict {
  readonly ok: boolean;
  /** The rules that the answer breaks, the most telling first. */
  readonly problems: readonly Problem[];
  /** Common mistakes that would give just this wrong answer. Absent when none fits. */
  readonly slips?: readonly Slip[];
}

/** Refusals which say that a well-posed question has no answer. */
const NO_ANSWER: Partial<Record<ErrorCode, string>> = {
  NegativeWeight: "negative-weight",
  NegativeCycle: "negative-cycle",
  Unbounded: "unbounded",
  Infeasible: "infeasible",
  NotBipartite: "not-bipartite",
  NoFullMatching: "no-full-matching",
};

const MOST_SLIPS = 3;

function problemsOf(entry: CatalogEntry, { graph, args, answer }: Attempt): Problem[] {
  if (!entry.verify) {
    const message = `There is no check for ${entry.name}. Answers to path, flow and matching calls can be checked.`;
    throw new EdgewiseError("InvalidArgument", message);
  }
  try {
    return entry.verify(graph, args, answer);
  } catch (error) {
    const rule = error instanceof EdgewiseError ? NO_ANSWER[error.code] : undefined;
    if (rule === undefined) throw error;
    const { message, witness } = error as EdgewiseError;
    return answer === null ? [] : [{ rule, message: `No answer is right here. ${message}`, witness }];
  }
}

/** A lazy result can be read only once, and the search for slips reads an answer several times. */
function readInFull(answer: unknown, shape: ResultShape): unknown {
  if (!isRecord(answer) || typeof answer.next !== "function" || !(Symbol.iterator in answer)) return answer;
  const items = [...(answer as Iterable<unknown>)];
  const keyed = shape.endsWith("Matrix") && items.every((item) => Array.isArray(item));
  return keyed ? new Map(items as [unknown, unknown][]) : items;
}

/** `verify` for an entry that need not be in the catalog. */
export function judge(entry: CatalogEntry, graph: Graph, rawArgs: Attempt["args"], given: unknown): Verdict {
  const args = readArgs(entry.name, entry.params, rawArgs);
  const answer = readInFull(given, entry.shape(args));
  const attempt = { graph, args, answer };
  const problems = problemsOf(entry, attempt);
  if (problems.length === 0) return { ok: true, problems };
  const slips = new Map<string, Slip>();
  for (const { name, message, variant } of [...readingSlips(attempt), ...methodSlips(entry, attempt, problems)]) {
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

/**
 * Checks someone else's answer to a path, flow or matching call. Any optimal answer passes, and `null` is the answer
 * where there is none (no path, a negative cycle). A malformed answer is a problem; only a malformed call throws.
 * @example verify(graph, "dijkstra_path", { source: "a", target: "c" }, ["a", "b", "c"]).ok
 */
export function verify(graph: Graph, name: string, args: Readonly<Record<string, unknown>>, answer: unknown): Verdict {
  requireGraph(graph);
  return judge(requireEntry(name), graph, args, answer);
}
