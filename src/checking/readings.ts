/** Every way to read an output as one of the forms, each with what would then be wrong with it. */
import type { Attempt, Form } from "../contracts/calls.ts";
import type { Problem } from "../contracts/entry.ts";
import { IN_FULL, isRounded } from "../formats/printed/numbers.ts";
import type { Output } from "../formats/printed/printed.ts";
import { Reader, unknownNode } from "../formats/printed/reader.ts";
import type { Finding } from "../formats/printed/reading.ts";
import { EdgewiseError } from "../graph/errors.ts";
import type { Graph } from "../graph/graph.ts";
import { formatNumber } from "../graph/values.ts";
import { mapNumbers } from "./compare.ts";
import { attemptAt, examine, SMALLER_NUMBERS } from "./judge.ts";
import { INEXACT } from "./totals.ts";

const MOST_READINGS_OF_A_FORM = 96;
/** The oddness that a reading gains by breaking a rule which suggests another kind of answer. */
export const MISFIT = 2;

export interface Judged {
  readonly form: Form;
  readonly attempt: Attempt;
  readonly notes: readonly string[];
  readonly problems: readonly Problem[];
  /** Any problems are only in what is printed beside the answer, so that no slip explains them. */
  readonly isSoundInItself: boolean;
  /** Why this reading cannot decide. */
  readonly doubt: Finding | undefined;
  readonly oddness: number;
}

export interface Failed {
  readonly form: Form;
  readonly attempt?: undefined;
  readonly message: string;
  /** How many nodes and numbers were read before it failed. */
  readonly understood: number;
}

export function refusalOf(error: unknown): string {
  if (error instanceof EdgewiseError && error.code === "InvalidFile") return error.message;
  throw error;
}

/** Set if the answer would be right with the digits that were left off. */
function roundingOf({ entry }: Form, attempt: Attempt, { spellings }: Reader, first: Problem): Finding | undefined {
  if (first.rule === INEXACT) return { ...first, remedy: SMALLER_NUMBERS };
  const mayBeRounded = ([number, word]: [number, string]) => /[.e]/i.test(word) || Math.abs(number) >= 1e5;
  if (![...spellings].some(mayBeRounded)) return undefined;
  let message: string | undefined;
  const answer = mapNumbers(attempt.answer, attempt.right(), (claimed, actual) => {
    const word = spellings.get(claimed) ?? "";
    if (actual === undefined || actual === claimed || !isRounded(word, actual)) return claimed;
    message ??= `It is right as far as it is printed, but ${word} is not exactly ${actual}.`;
    return actual;
  });
  if (message === undefined || examine(entry, { ...attempt, answer }).problems.some(({ rule }) => rule !== INEXACT))
    return undefined;
  return { rule: "rounded", message, remedy: IN_FULL };
}

/** What keeps a reading that breaks no rule from being right. */
function uncheckedPart(reader: Reader, answer: unknown): Finding | undefined {
  const overlooked = reader.overlooked();
  if (overlooked !== undefined)
    return {
      rule: "unchecked-number",
      message: `The rest is right, but it is not clear what ${overlooked} stands for.`,
    };
  let huge: number | undefined;
  if ([...reader.spellings.keys()].some((number) => Math.abs(number) > Number.MAX_SAFE_INTEGER))
    mapNumbers(answer, undefined, (number) => (Math.abs(number) >= 2 ** 53 && number < Infinity ? (huge = number) : 0));
  if (huge === undefined) return undefined;
  const message = `${reader.spellings.get(huge) ?? formatNumber(huge)} is past 2^53, so its last digits cannot be checked.`;
  return { rule: INEXACT, message, remedy: SMALLER_NUMBERS };
}

/** A number past 2^53 is quoted with the digits that the program printed, and not as the nearest float. */
function asPrinted(problem: Problem, { spellings }: Reader): Problem {
  const message = problem.message.replace(
    /(?<=is given |says )-?\d{16,}/,
    (digits) => spellings.get(Number(digits)) ?? digits,
  );
  return { ...problem, message };
}

function judged(form: Form, blank: Attempt, reader: Reader): Judged | Failed {
  const { entry, shape } = form;
  const failed = (message: string) => ({ form, message, understood: reader.understood });
  let attempt: Attempt;
  try {
    attempt = { ...blank, answer: shape.read?.(reader, reader.output.value) };
  } catch (error) {
    const isObstacle = error instanceof EdgewiseError && entry.family.noAnswer?.[error.code] !== undefined;
    return failed(isObstacle ? error.message : refusalOf(error));
  }
  let { problems } = examine(entry, attempt);
  if (problems[0]?.rule === "malformed") return failed(problems[0].message);
  const { strangers, understood, doubts, faults } = reader;
  if (2 * strangers.length > understood) doubts.push(unknownNode(strangers[0]));
  const rounded =
    problems.length > 0 && strangers.length === 0 ? roundingOf(form, attempt, reader, problems[0]) : undefined;
  if (rounded) problems = [];
  const isMisfit = strangers.length > 0 || entry.family.misfits?.includes(problems[0]?.rule);
  const isSoundInItself = problems.length === 0;
  problems = [...problems.map((problem) => asPrinted(problem, reader)), ...faults];
  if (problems.length === 0 && strangers.length > 0) problems = [unknownNode(strangers[0])];
  return {
    form,
    attempt,
    notes: [...reader.notes],
    isSoundInItself,
    problems,
    doubt: doubts[0] ?? (problems.length === 0 ? (rounded ?? uncheckedPart(reader, attempt.answer)) : undefined),
    oddness: reader.oddness + (isMisfit ? MISFIT : 0),
  };
}

/** In the order of the forms, and within each in the order of its reader's choices. */
export function* readingsOf(graph: Graph, forms: readonly Form[], output: Output): Iterable<Judged | Failed> {
  for (const form of forms) {
    const blank = attemptAt(form.entry, graph, form.args, undefined);
    let picks: number[] | undefined = [];
    for (let tried = 0; picks && tried < MOST_READINGS_OF_A_FORM; tried++) {
      const reader: Reader = new Reader({ ...blank, output }, picks);
      yield judged(form, blank, reader);
      picks = reader.nextPicks();
    }
  }
}
