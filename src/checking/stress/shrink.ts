/** Cuts a failing input down until no single step keeps it failing in the same way. */
import { EdgewiseError } from "../../graph/errors.ts";
import { numberMoves, WHOLE_MOVES, type Move } from "./moves.ts";
import { allows } from "./rules.ts";
import type { Sample } from "./sample.ts";
import { allowedQuestion, firstFound, inputOf, orRefusal, runOn, type Bench, type Trial } from "./trial.ts";

/** Longer inputs are seldom met twice, and would fill the memory. */
export const LONGEST_REMEMBERED = 2000;

/** Two large numbers that must stay close could otherwise take turns to come down by 1, for hours. */
const MOST_ROUNDS = 30;

export interface Failing {
  readonly samples: readonly Sample[];
  readonly trial: Trial;
}

export async function shrink(bench: Bench, start: Failing): Promise<{ trial: Trial; runs: number }> {
  const { rules } = bench;
  const passed = new Set<string>();
  let [best, runs] = [start, 0];

  async function attempt(samples: readonly Sample[]): Promise<Failing | undefined> {
    const trial = await orRefusal(async () => {
      const input = inputOf(rules, samples);
      if (input === best.trial.input || passed.has(input)) return undefined;
      const question = await allowedQuestion(bench, input);
      if (!question) return undefined;
      const tried = await runOn(bench, question);
      runs++;
      bench.onProgress?.({ runs, smallest: best.trial });
      if (tried.kind === start.trial.kind) return tried;
      if (input.length <= LONGEST_REMEMBERED) passed.add(input);
      return undefined;
    });
    return trial === undefined || trial instanceof EdgewiseError ? undefined : { samples, trial };
  }

  async function exhaust(steps: () => Iterator<readonly Sample[]>): Promise<void> {
    for (let next; (next = await firstFound(steps(), attempt, bench));) best = next;
  }

  function* dropCases(): Iterator<readonly Sample[]> {
    const { samples } = best;
    for (let length = samples.length >> 1; length > 0; length >>= 1)
      for (let from = 0; from < samples.length; from += length) yield samples.toSpliced(from, length);
  }

  const apply = (move: Move, at: number) =>
    exhaust(function* () {
      const { samples } = best;
      for (const smaller of move(samples[at], rules)) if (allows(rules, smaller)) yield samples.with(at, smaller);
    });

  for (let before, round = 0; before !== best && round < MOST_ROUNDS; round++) {
    before = best;
    await exhaust(dropCases);
    for (const at of best.samples.keys()) {
      for (const move of WHOLE_MOVES) await apply(move, at);
      for (const move of numberMoves(best.samples[at], rules)) await apply(move, at);
    }
  }
  return { trial: best.trial, runs };
}
