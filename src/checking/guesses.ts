/** A wrong answer to a question that was partly guessed may be the right answer to the one that was meant. */
import type { Verdict } from "../contracts/entry.ts";
import type { Alternative, ReadOptions, ReadSummary } from "../formats/types.ts";
import { EdgewiseError } from "../graph/errors.ts";
import { unclear } from "./verdicts.ts";

export const INPUT_IN_DOUBT = "input-in-doubt";

/** Another way to understand the graph or the task. */
export interface Candidate {
  /** Completes "The answer is right if …". */
  readonly condition: string;
  /** How to say which is meant. */
  readonly remedy: string;
  isRight(): Promise<boolean>;
}

/** The other readings of a file that its program may have made. */
export function closeReadings({ alternatives, direction, directed }: ReadSummary): Alternative[] {
  const close = alternatives.filter(({ close, options }) => close || options.firstNode !== undefined);
  if (direction !== "assumed" || close.some(({ options }) => options.directed === !directed)) return close;
  return [{ title: `${directed ? "un" : ""}directed edges`, options: { directed: !directed }, close: true }, ...close];
}

export const readingAs = <Options extends ReadOptions>(options: Options, other: Alternative): Options => ({
  ...options,
  ...other.options,
  table: { ...options.table, ...other.options.table },
});

/** `suspicion` says why the file may be misread even though it has no other reading, and what would settle that. */
export async function despiteGuesses(
  verdict: Verdict,
  candidates: readonly Candidate[],
  suspicion?: { readonly message: string; readonly remedy: string },
): Promise<Verdict> {
  if (verdict.ok) return verdict;
  const seen = verdict.verdict === "wrong" ? { ...verdict, slips: undefined } : undefined;
  for (const { condition, remedy, isRight } of candidates) {
    const fits = await isRight().catch((error: unknown) => {
      if (!(error instanceof EdgewiseError)) throw error;
    });
    if (fits) return unclear({ rule: INPUT_IN_DOUBT, message: `The answer is right if ${condition}.` }, remedy, seen);
  }
  return seen && suspicion
    ? unclear({ rule: INPUT_IN_DOUBT, message: suspicion.message }, suspicion.remedy, verdict)
    : verdict;
}
