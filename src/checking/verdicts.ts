import type { Problem, Verdict } from "../contracts/entry.ts";

/** Right if there are no problems, and else wrong. */
export const decided = (problems: readonly Problem[]): Verdict =>
  problems.length === 0 ? { ok: true, verdict: "right", problems } : { ok: false, verdict: "wrong", problems };

/** `seen` is the verdict that would hold but for the doubt. Its problems may still show the way. */
export const unclear = ({ rule, message }: Problem, remedy: string, seen?: Verdict): Verdict => ({
  ...seen,
  ok: false,
  verdict: "unclear",
  problems: [{ rule, message }, ...(seen?.problems ?? [])],
  remedy,
});
