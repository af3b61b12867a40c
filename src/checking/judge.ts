/** From an answer, in the shape that its call returns, to a verdict. */
import type { Attempt, CatalogEntry, Suspect } from "../contracts/calls.ts";
import type { Problem, Verdict } from "../contracts/entry.ts";
import { readArgs } from "../contracts/params.ts";
import type { ResultShape } from "../contracts/result-shape.ts";
import { EdgewiseError } from "../graph/errors.ts";
import type { Graph } from "../graph/graph.ts";
import { isRecord } from "../graph/values.ts";
import { INEXACT } from "./totals.ts";
import { decided, unclear } from "./verdicts.ts";

const MOST_SLIPS = 3;

export const SMALLER_NUMBERS = "Try an input with smaller numbers.";

export const ANSWER_EXISTS: Problem = {
  rule: "answer-exists",
  message: "It says that there is no answer, but there is one.",
};

/** The problems of an answer, or why the call has none. */
export function examine(
  entry: CatalogEntry,
  { graph, args, answer }: Attempt,
): { problems: Problem[]; obstacle?: Problem } {
  if (!entry.verify) throw new EdgewiseError("InvalidArgument", `There is no check for ${entry.name}.`);
  try {
    const problems = entry.verify(graph, args, answer);
    return { problems: answer === null && problems[0]?.rule === "malformed" ? [ANSWER_EXISTS] : problems };
  } catch (error) {
    const rule = error instanceof EdgewiseError ? entry.family.noAnswer?.[error.code] : undefined;
    if (rule === undefined) throw error;
    const { message, witness } = error as EdgewiseError;
    const problems = answer === null ? [] : [{ rule, message: `No answer is right here. ${message}`, witness }];
    return { problems, obstacle: { rule, message, witness } };
  }
}

/** A lazy result can be read only once, and the search for slips reads an answer several times. */
function readInFull(answer: unknown, shape: ResultShape): unknown {
  if (!isRecord(answer) || typeof answer.next !== "function" || !(Symbol.iterator in answer)) return answer;
  const items = [...(answer as Iterable<unknown>)];
  const keyed = shape.keyed && items.every((item) => Array.isArray(item));
  return keyed ? new Map(items as [unknown, unknown][]) : items;
}

/** Undefined where the work is refused. */
export function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof EdgewiseError) return undefined;
    throw error;
  }
}

/** A right answer is worked out only if it is asked for, and then once. */
export function attemptAt(entry: CatalogEntry, graph: Graph, rawArgs: Attempt["args"], given: unknown): Attempt {
  const args = readArgs(entry.name, entry.params, rawArgs);
  const shape = entry.shape(args);
  let solved: [unknown] | undefined;
  // A solver's answer is used only once its certificate holds, so that a bug in a solver changes no verdict.
  const solve = () => {
    const result = entry.run(graph, args);
    return entry.verify?.(graph, args, result).every(({ rule }) => rule === INEXACT) ? result : undefined;
  };
  const right = () => (solved ??= [shape.endless ? undefined : unlessRefused(solve)])[0];
  return { name: entry.name, graph, params: entry.params, args, shape, answer: readInFull(given, shape), right };
}

function slipsThatFit(entry: CatalogEntry, attempt: Attempt, problems: readonly Problem[]): Suspect[] {
  const { graph, args, answer } = attempt;
  const fitting = new Map<string, Suspect>();
  for (const suspect of unlessRefused(() => entry.family.slips?.(attempt, problems)) ?? []) {
    if (fitting.size === MOST_SLIPS) break;
    // A slip that leaves the call with no answer does not explain this one.
    const fits = unlessRefused(() => {
      const fit = !fitting.has(suspect.name) && suspect.variant();
      if (typeof fit === "boolean") return fit;
      return entry.verify?.(fit.graph ?? graph, { ...args, ...fit.args }, answer).length === 0;
    });
    if (fits) fitting.set(suspect.name, suspect);
  }
  return [...fitting.values()];
}

/** The verdict on an answer that has these problems, with the slips that would explain them. */
export function verdictOn(entry: CatalogEntry, attempt: Attempt, problems: readonly Problem[]): Verdict {
  if (problems.length === 0) return decided(problems);
  if (problems[0].rule === "malformed")
    return unclear(problems[0], `Give the answer in the shape that ${entry.name} returns.`);
  if (problems[0].rule === INEXACT) return unclear(problems[0], SMALLER_NUMBERS);
  const fitting = slipsThatFit(entry, attempt, problems);
  const slips = fitting.map(({ name, message }) => ({ name, message }));
  const { remedy } = fitting.find((suspect) => suspect.remedy) ?? {};
  return { ...decided(problems), ...(remedy && { verdict: "unclear", remedy }), ...(slips.length > 0 && { slips }) };
}

/** `verify` for an entry that need not be in the catalog. */
export function judge(entry: CatalogEntry, graph: Graph, rawArgs: Attempt["args"], given: unknown): Verdict {
  const attempt = attemptAt(entry, graph, rawArgs, given);
  return verdictOn(entry, attempt, examine(entry, attempt).problems);
}
