/** From what a program printed to a verdict. */
import { readProblem, type FlowSpec } from "../families/flow/model/problem.ts";
import { cutAround } from "../families/flow/model/totals.ts";
import { networkOf } from "../families/paths/model/network.ts";
import { EdgewiseError } from "../graph/errors.ts";
import { findNode, type Graph } from "../graph/graph.ts";
import type { Weight } from "../graph/weights.ts";
import { assignmentOf, familyOf, searchArgs, type Form } from "./forms.ts";
import { judge, type Verdict } from "./judge.ts";
import { readAnswer } from "./reading/answer.ts";
import type { Printed } from "./reading/literal.ts";
import { readPrinted } from "./reading/printed.ts";
import { Reader, type Hints } from "./reading/reader.ts";

export interface Checked {
  /** Undefined if the text could not be read as any of the forms. */
  readonly form: Form | undefined;
  readonly answer?: unknown;
  readonly notes: readonly string[];
  readonly verdict: Verdict;
}

export function hintsOf(graph: Graph, { entry: { name }, args }: Form): Hints {
  const family = familyOf({ name, args });
  if (family === "flow") {
    const cutCapacity = (ids: readonly string[]) => {
      const side = new Uint8Array(graph.nodeIds.length);
      for (const id of ids) side[findNode(graph, id)] = 1;
      return cutAround(readProblem(graph, "maximum", args as FlowSpec), side).capacity;
    };
    return { source: args.source as string | undefined, cutCapacity };
  }
  if (family === "matching") {
    const ids = (nodes: Int32Array) => Array.from(nodes, (node) => graph.nodeIds[node]);
    return { sides: () => [ids(assignmentOf(graph, args).rowNodes), ids(assignmentOf(graph, args).columnNodes)] };
  }
  const { weight, sources } = searchArgs({ name, args });
  const { lowest, lengths, scale } = networkOf(graph, weight as Weight);
  const total = lengths.reduce((sum, length) => sum + (length < Infinity ? Math.abs(length) : 0), 0) / scale;
  return { source: sources[0], distances: [lowest < 0 ? -total : 0, total] };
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
  const reader = new Reader(graph, hintsOf(graph, form));
  try {
    const answer = readAnswer(reader, printed, form.shape);
    const verdict = judge(form.entry, graph, form.args, answer);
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
