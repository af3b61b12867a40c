import { checkPrinted } from "../../checking/check-printed.ts";
import { formsOf } from "../../checking/forms.ts";
import { closeReadings, despiteGuesses, readingAs } from "../../checking/guesses.ts";
import { loggedCall } from "../../checking/log/record.ts";
import { marksOf } from "../../checking/marks.ts";
import type { Call, Verdict } from "../../contracts/entry.ts";
import type { Marks } from "../../contracts/result-shape.ts";
import { requireEntry } from "../../families/catalog.ts";
import type { ReadSummary } from "../../formats/types.ts";
import type { Graph } from "../../graph/graph.ts";
import type { JobScope } from "../job.ts";
import type { ReadInput } from "./read.ts";

export interface CheckInput {
  readonly call: Call;
  readonly text: string;
  /** The id of the shape to read the text as. If the task has no such form, or this is unset, the best fit is taken. */
  readonly shape: string | undefined;
  /** The file that the graph was read from, which may have been meant another way. */
  readonly file?: ReadInput & { readonly summary: ReadSummary };
}

export interface CheckReport {
  readonly forms: readonly { readonly shape: string; readonly label: string }[];
  readonly readAs: string | undefined;
  /** The shapes to choose from, where that choice would settle the verdict. */
  readonly choices: readonly string[];
  readonly notes: readonly string[];
  readonly verdict: Verdict;
  readonly theirs?: Marks;
  readonly ours?: Marks;
}

const OPEN_AS = "Say how the file is meant to be read.";

/** Undefined for a task whose answers cannot be checked. */
export default async function checkAnswer(
  { call, text, shape, file }: CheckInput,
  { graph }: JobScope,
): Promise<CheckReport | undefined> {
  const entry = requireEntry(call.name);
  const forms = formsOf(entry, call.args);
  if (forms.length === 0) return undefined;
  const chosen = forms.filter((form) => form.shape.id === shape);
  const logged = await loggedCall(entry, call.args);
  const checkOn = (which: Graph) => checkPrinted(which, chosen.length > 0 ? chosen : forms, text, logged);
  const { form, answer, notes, verdict, choices = [] } = checkOn(graph);
  const candidates = (file ? closeReadings(file.summary) : []).map((other) => ({
    condition: `the file is read as ${other.title}`,
    remedy: OPEN_AS,
    async isRight() {
      const { content, options } = file as ReadInput;
      const { readSource } = await import("./read.ts");
      return checkOn((await readSource({ content, options: readingAs(options, other) })).graph).verdict.ok;
    },
  }));
  const doubt = file?.summary.doubt;
  return {
    forms: forms.map(({ shape, label }) => ({ shape: shape.id, label })),
    readAs: form?.shape.id,
    choices: choices.map(({ shape }) => shape.id),
    notes,
    verdict: await despiteGuesses(
      verdict,
      candidates,
      doubt === undefined ? undefined : { message: doubt, remedy: OPEN_AS },
    ),
    ...(form && marksOf(graph, form, answer)),
  };
}
