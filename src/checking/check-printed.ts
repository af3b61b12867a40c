/** From what a program printed to a verdict. */
import type { Form } from "../contracts/calls.ts";
import type { Verdict } from "../contracts/entry.ts";
import { readArgs } from "../contracts/params.ts";
import { NUMBER } from "../contracts/result-shape.ts";
import type { Printed } from "../formats/printed/literal.ts";
import { readPrinted } from "../formats/printed/printed.ts";
import { Reader } from "../formats/printed/reader.ts";
import { EdgewiseError } from "../graph/errors.ts";
import type { Graph } from "../graph/graph.ts";
import { judge } from "./judge.ts";

export interface Checked {
  /** Undefined if the text could not be read as any of the forms. */
  readonly form: Form | undefined;
  readonly answer?: unknown;
  readonly notes: readonly string[];
  readonly verdict: Verdict;
}

/** A first problem like these suggests that the answer is of another kind. */
export const MISREAD = /^(malformed|unknown-node|source-not-zero|wrong-start|wrong-end|not-a-partition)$/;
/** An attempt that got no further than this has nothing useful to say about why it failed. */
const LEAST_UNDERSTOOD = 3;
const MOST_DOUBT = 3;

interface Reading extends Checked {
  readonly understood: number;
}

/** Lower is better: right, wrong, wrong in a way that a slip explains, and perhaps not of this kind at all. */
const doubtOf = ({ verdict: { ok, problems, slips } }: Reading): number =>
  ok ? 0 : !MISREAD.test(problems[0].rule) ? 1 : slips ? 2 : MOST_DOUBT;

const fitsBetter = (a: Reading, b: Reading): boolean =>
  doubtOf(a) < doubtOf(b) || (doubtOf(a) === MOST_DOUBT && doubtOf(b) === MOST_DOUBT && a.understood > b.understood);

const malformed = (message: string): Checked => ({
  form: undefined,
  notes: [],
  verdict: { ok: false, problems: [{ rule: "malformed", message }] },
});

function unreadable(error: unknown, context = ""): Checked {
  if (error instanceof EdgewiseError && error.code === "InvalidFile") return malformed(context + error.message);
  throw error;
}

function checkAs(graph: Graph, printed: Printed, form: Form): Reading {
  const { entry, shape, args } = form;
  const reader = new Reader(graph, readArgs(entry.name, entry.params, args));
  try {
    // Where a number is asked for, -1 may be that number.
    const isNone = reader.isNothing(printed) && (printed !== "-1" || shape.id !== NUMBER.id);
    const answer = isNone ? null : shape.read?.(reader, printed);
    const verdict = judge(entry, graph, args, answer);
    return { form, answer, verdict, notes: [...reader.notes], understood: reader.understood };
  } catch (error) {
    return { ...unreadable(error, `This cannot be read as ${form.label}. `), understood: reader.understood };
  }
}

/** Reads the text as whichever of the forms suits it best, and judges it. */
export function checkPrinted(graph: Graph, forms: readonly Form[], text: string): Checked {
  let printed: Printed;
  try {
    printed = readPrinted(graph, text);
  } catch (error) {
    return unreadable(error);
  }
  let best = checkAs(graph, printed, forms[0]);
  for (const form of forms.slice(1)) {
    if (best.verdict.ok) break;
    const reading = checkAs(graph, printed, form);
    if (fitsBetter(reading, best)) best = reading;
  }
  if (best.form || forms.length === 1 || best.understood >= LEAST_UNDERSTOOD) return best;
  const kinds = forms.map(({ label }) => label);
  return malformed(`This cannot be read as ${kinds.slice(0, -1).join(", ")} or ${kinds.at(-1)}.`);
}
