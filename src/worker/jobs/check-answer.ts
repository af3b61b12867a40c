import { checkPrinted } from "../../checking/check-printed.ts";
import { formsOf } from "../../checking/forms.ts";
import type { Verdict } from "../../checking/judge.ts";
import { marksOf } from "../../checking/marks.ts";
import type { AnswerShape } from "../../checking/reading/answer.ts";
import type { Marks } from "../../checking/scenes.ts";
import type { Call } from "../../contracts/entry.ts";
import type { JobScope } from "../job.ts";

export interface CheckInput {
  readonly call: Call;
  readonly text: string;
  /** What to read the text as. If the task has no such form, or this is unset, the best fit is taken. */
  readonly shape: AnswerShape | undefined;
}

export interface CheckReport {
  readonly forms: readonly { readonly shape: AnswerShape; readonly label: string }[];
  readonly readAs: AnswerShape | undefined;
  readonly notes: readonly string[];
  readonly verdict: Verdict;
  readonly theirs?: Marks;
  readonly ours?: Marks;
}

/** Undefined for a task whose answers cannot be checked. */
export default function checkAnswer({ call, text, shape }: CheckInput, { graph }: JobScope): CheckReport | undefined {
  const forms = formsOf(call);
  if (forms.length === 0) return undefined;
  const chosen = forms.filter((form) => form.shape === shape);
  const { form, answer, notes, verdict } = checkPrinted(graph, chosen.length > 0 ? chosen : forms, text);
  return {
    forms: forms.map(({ shape, label }) => ({ shape, label })),
    readAs: form?.shape,
    notes,
    verdict,
    ...(form && marksOf(graph, form, answer)),
  };
}
