/** Weighs the readings of an output against each other. Where they disagree, the verdict is unclear. */
import type { Form } from "../contracts/calls.ts";
import type { Verdict } from "../contracts/entry.ts";
import type { Output } from "../formats/printed/printed.ts";
import type { Finding } from "../formats/printed/reading.ts";
import { quoted } from "../formats/text/invalid.ts";
import type { Graph } from "../graph/graph.ts";
import { verdictOn } from "./judge.ts";
import { MISFIT, readingsOf, type Failed, type Judged } from "./readings.ts";
import { decided, unclear } from "./verdicts.ts";

export interface Checked {
  /** Undefined if the text could not be read as any of the forms. */
  readonly form: Form | undefined;
  readonly answer?: unknown;
  /** What had to be assumed. */
  readonly notes: readonly string[];
  readonly verdict: Verdict;
  /** The forms to choose from, where that choice would settle the verdict. */
  readonly choices?: readonly Form[];
}

/** An attempt that got no further than this has nothing useful to say about why it failed. */
const LEAST_UNDERSTOOD = 3;

export const printPlainly = ({ shape, label }: Form): string =>
  `Print ${shape.plainly ?? `${label} as JSON`}, and nothing else.`;

export const unreadable = (message: string, form: Form, rule = "malformed"): Checked => ({
  form: undefined,
  notes: [],
  verdict: unclear({ rule, message }, printPlainly(form)),
});

const checkedAs = ({ form, attempt, notes }: Judged, verdict: Verdict, choices?: Form[]): Checked => ({
  form,
  answer: attempt.answer,
  notes,
  verdict,
  choices,
});

const verdictOf = ({ form, attempt, problems, isSoundInItself }: Judged) =>
  isSoundInItself ? decided(problems) : verdictOn(form.entry, attempt, problems);
const canDecide = ({ doubt, form }: Judged) => !doubt && !form.besideThePoint;

function doubted(reading: Judged, doubt: Finding, [asked]: readonly Form[]): Checked {
  const { form, problems } = reading;
  const seen = problems.length > 0 && problems[0].rule !== doubt.rule ? verdictOf(reading) : undefined;
  return checkedAs(reading, unclear(doubt, doubt.remedy ?? printPlainly(form.besideThePoint ? asked : form), seen));
}

function ofAnotherKind(reading: Judged, [asked]: readonly Form[]): Checked {
  const { form, problems } = reading;
  const outcome = problems.length === 0 ? "right." : `wrong. ${problems[0].message}`;
  const message = `This looks like ${form.label}, which this call does not return. As that, it is ${outcome}`;
  return checkedAs(reading, unclear({ rule: "other-kind", message }, printPlainly(asked)), [form]);
}

function ambiguous(wrong: Judged, right: Judged): Checked {
  const differ = wrong.form !== right.form;
  const assumed = right.notes.filter((note) => !wrong.notes.includes(note)).join(" ");
  const message = differ
    ? `Read as ${right.form.label}, it is right. Read as ${wrong.form.label}, it is wrong.`
    : `It can be read in two ways, and is right in only one.${assumed && ` In that one: ${assumed}`}`;
  const verdict = unclear({ rule: "ambiguous", message }, printPlainly(right.form), decided(wrong.problems));
  return checkedAs(wrong, verdict, differ ? [right.form, wrong.form] : undefined);
}

function notRead(failures: readonly Failed[], forms: readonly Form[]): Checked {
  const { form, message, understood } = failures.reduce((best, each) =>
    each.understood > best.understood ? each : best,
  );
  const kinds = forms.filter(({ besideThePoint }) => !besideThePoint).map(({ label }) => label);
  if (kinds.length === 1 || understood >= LEAST_UNDERSTOOD)
    return unreadable(`This cannot be read as ${form.label}. ${message}`, form);
  return unreadable(`This cannot be read as ${kinds.slice(0, -1).join(", ")} or ${kinds.at(-1)}.`, forms[0]);
}

/** Why no reading decides. `excuse` is one that breaks no rule. */
function undecided(
  forms: readonly Form[],
  readings: Judged[],
  failures: Failed[],
  excuse: Judged | undefined,
): Checked {
  const otherKind = readings.find(({ form, doubt, oddness }) => form.besideThePoint && !doubt && oddness < MISFIT);
  const gotFar = failures.some(({ understood }) => understood >= LEAST_UNDERSTOOD);
  const best = excuse ?? otherKind ?? (gotFar ? undefined : readings.find(({ form }) => !form.besideThePoint));
  if (!best) return notRead(failures, forms);
  if (best.form.besideThePoint && !best.doubt) return ofAnotherKind(best, forms);
  return doubted(best, best.doubt ?? { rule: "malformed", message: `This may not be ${best.form.label}.` }, forms);
}

/**
 * An output is right if its likeliest reading is, and wrong if that one is sound and no reading is right.
 * A reading that is right, but less likely than one that is wrong, proves nothing either way.
 */
export function weigh(graph: Graph, forms: readonly Form[], output: Output): Checked {
  const readings: Judged[] = [];
  const failures: Failed[] = [];
  for (const reading of readingsOf(graph, forms, output)) {
    if (reading.attempt) readings.push(reading);
    else if (!reading.form.besideThePoint) failures.push(reading);
    // Nothing that comes later could be likelier.
    if (reading.attempt && reading.oddness === 0 && reading.problems.length === 0 && canDecide(reading)) break;
  }
  readings.sort((a, b) => a.oddness - b.oddness);
  const passing = readings.filter(({ problems }) => problems.length === 0);
  const right = passing.find(canDecide);
  const likeliest = readings.find(canDecide);
  if (right) return likeliest && likeliest !== right ? ambiguous(likeliest, right) : checkedAs(right, decided([]));

  // A far-fetched answer to some other call is no reason to doubt a plain reading for this one.
  const excuse = passing.find(({ form, oddness }) => !form.besideThePoint || oddness === 0 || likeliest?.oddness !== 0);
  const wrong = likeliest && likeliest.oddness <= MISFIT && !excuse ? likeliest : undefined;
  if (output.aside === undefined || excuse)
    return wrong ? checkedAs(wrong, verdictOf(wrong)) : undecided(forms, readings, failures, excuse);
  const stray = { rule: "stray-line", message: `The line ${quoted(output.aside)} may be no part of the answer.` };
  return wrong ? doubted(wrong, stray, forms) : unreadable(stray.message, forms[0], stray.rule);
}
