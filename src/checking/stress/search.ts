/** Looks for an input on which a program fails, and shrinks it. */
import { upTo } from "../../contracts/adverse.ts";
import { EdgewiseError } from "../../graph/errors.ts";
import { cover, type Coverage } from "./coverage.ts";
import { generate, plainSample, type Generated } from "./generate.ts";
import { diceFrom } from "./patterns.ts";
import { allows, breach } from "./rules.ts";
import { sampleOf } from "./sample.ts";
import { LONGEST_REMEMBERED, shrink, type Failing } from "./shrink.ts";
import {
  allowedQuestion,
  firstFound,
  inputOf,
  isFailure,
  orRefusal,
  questionOf,
  runOn,
  type Bench,
  type Question,
  type Trial,
} from "./trial.ts";

/** After so many turns in a row with nothing new to run, the rules are taken to allow no more. */
const MOST_IDLE_TURNS = 2000;

export interface Report {
  /** The runs up to and with the first failure. */
  readonly runs: number;
  readonly failure?: {
    readonly first: Trial;
    readonly smallest: Trial;
    /** The runs that the shrinking took. */
    readonly runs: number;
    /** False if the program did not fail on the smallest input when it was run once more. */
    readonly repeats: boolean;
  };
  /** The outputs that could not be judged. */
  readonly unjudged?: { readonly count: number; readonly first: Trial };
  /** Of the inputs whose answers were right. */
  readonly coverage?: Coverage;
}

interface Test {
  readonly run: number;
  readonly made: readonly Generated[];
  readonly question: Question;
}

/** Each input is new, allowed by the rules, and taken by the call. */
async function* testsFor(bench: Bench, seed: number, runs: number): AsyncGenerator<Test> {
  const { rules, entry } = bench;
  const aims = (await entry.family.adverse?.())?.default ?? [];
  const dice = diceFrom(seed);
  const seen = new Set<string>();
  let [run, refusal]: [number, EdgewiseError?] = [0];
  for (let turn = 0, idle = 0; run < runs && idle < MOST_IDLE_TURNS; turn++, idle++) {
    // A second case shows what a program forgets to clear after the first.
    const count = rules.shape.counted && dice.chance(0.3) ? 2 : 1;
    const made =
      turn === 0 ? [{ sample: plainSample(rules, dice) }] : upTo(count).map(() => generate(rules, aims, dice, turn));
    const samples = made.map(({ sample }) => sample);
    if (!samples.every((sample) => allows(rules, sample))) continue;
    const question = await orRefusal(async () => {
      const input = inputOf(rules, samples);
      if (seen.has(input)) return undefined;
      if (input.length <= LONGEST_REMEMBERED) seen.add(input);
      return allowedQuestion(bench, input);
    });
    if (question instanceof EdgewiseError) refusal ??= question;
    else if (question) {
      idle = 0;
      yield { run: ++run, made, question };
    }
  }
  if (run === 0)
    throw refusal ?? new EdgewiseError("InvalidArgument", "No input could be made that keeps to all of these limits.");
}

/** A busy computer can make any one run slow, so a time-out counts only the second time. */
async function runPatiently(bench: Bench, question: Question): Promise<Trial> {
  const trial = await runOn(bench, question);
  return trial.kind === "time-out" ? runOn(bench, question) : trial;
}

async function failureOf(bench: Bench, failing: Failing): Promise<Report["failure"]> {
  const { trial, runs } = await shrink(bench, failing);
  const again = await runOn(bench, { input: trial.input, cases: trial.cases });
  return { first: failing.trial, smallest: trial, runs, repeats: isFailure(again) || bench.isStopped?.() === true };
}

/** It ends at the first failure, or at once if the first output cannot be judged. */
export async function search(bench: Bench, { seed, runs }: { seed: number; runs: number }): Promise<Report> {
  const coverage: Coverage = { nodes: 0, edges: 0, traits: {} };
  const unclear: { run: number; trial: Trial }[] = [];
  let done = 0;

  async function attempt({ run, made, question }: Test) {
    const trial = await runPatiently(bench, question);
    if (bench.isStopped?.()) return undefined;
    done++;
    bench.onProgress?.({ runs: done });
    if (isFailure(trial)) return { run, trial, samples: made.map(({ sample }) => sample) };
    if (trial.kind === "right") cover(coverage, bench.rules, made, question);
    else unclear.push({ run, trial });
    return undefined;
  }

  const tests = testsFor(bench, seed, runs);
  const first = await tests.next();
  let found = first.done ? undefined : await attempt(first.value);
  if (unclear.length === 0) found ??= await firstFound(tests, attempt, bench);
  if (found) return { runs: found.run, failure: await failureOf(bench, found) };
  const [earliest] = unclear.sort((a, b) => a.run - b.run);
  return { runs: done, coverage, unjudged: earliest && { count: unclear.length, first: earliest.trial } };
}

/** Shrinks an input that the person already has. Unless a range is set, numbers go no lower than 1 or the least in it. */
export async function shrinkInput(given: Bench, input: string, keepsRange: boolean): Promise<Report> {
  const question = await questionOf(given, input);
  const samples = question.cases.map(({ read }) => sampleOf(read));
  const numbers = samples.flatMap(({ edges }) =>
    edges.flatMap(({ values }) => Object.keys(values).flatMap((name) => (name === "lower" ? [] : values[name]))),
  );
  const weights = [numbers.reduce((a, b) => Math.min(a, b), 1), numbers.reduce((a, b) => Math.max(a, b), 1)] as const;
  const bench = keepsRange ? given : { ...given, rules: { ...given.rules, weights } };
  const broken = samples.map((sample) => breach(bench.rules, sample)).find(Boolean);
  if (broken) throw new EdgewiseError("InvalidArgument", `It ${broken}, which the limits rule out.`);
  const trial = await runPatiently(bench, question);
  if (bench.isStopped?.()) return { runs: 0 };
  if (isFailure(trial)) return { runs: 1, failure: await failureOf(bench, { samples, trial }) };
  return { runs: 1, unjudged: trial.verdict.ok ? undefined : { count: 1, first: trial } };
}
