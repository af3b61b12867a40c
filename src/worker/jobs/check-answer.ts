import { checkPrinted } from "../../checking/check-printed.ts";
import { formsOf } from "../../checking/forms.ts";
import { marksOf } from "../../checking/marks.ts";
import type { Call, Verdict } from "../../contracts/entry.ts";
import type { Marks } from "../../contracts/result-shape.ts";
import { requireEntry } from "../../families/catalog.ts";
import type { JobScope } from "../job.ts";

export interface CheckInput {
  readonly call: Call;
  readonly text: string;
  /** The id of the shape to read the text as. If the task has no such form, or this is unset, the best fit is taken. */
  readonly shape: string | undefined;
}

export interface CheckReport {
  readonly forms: readonly { readonly shape: string; readonly label: string }[];
  readonly readAs: string | undefined;
  readonly notes: readonly string[];
  readonly verdict: Verdict;
  readonly theirs?: Marks;
  readonly ours?: Marks;
}

/** Undefined for a task whose answers cannot be checked. */
export default function checkAnswer({ call, text, shape }: CheckInput, { graph }: JobScope): CheckReport | undefined {
  const forms = formsOf(requireEntry(call.name), call.args);
  if (forms.length === 0) return undefined;
  const chosen = forms.filter((form) => form.shape.id === shape);
  const { form, answer, notes, verdict } = checkPrinted(graph, chosen.length > 0 ? chosen : forms, text);
  return {
    forms: forms.map(({ shape, label }) => ({ shape: shape.id, label })),
    readAs: form?.shape.id,
    notes,
    verdict,
    ...(form && marksOf(graph, form, answer)),
  };
}
