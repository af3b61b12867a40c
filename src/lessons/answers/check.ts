/** From what a program printed to a verdict. */
import { readProblem, type FlowSpec } from "../../algorithms/flow/problem.ts";
import { cutAround } from "../../algorithms/flow/totals.ts";
import { networkOf } from "../../algorithms/paths/network.ts";
import { judge, type Verdict } from "../../algorithms/verify.ts";
import { readAnswer } from "../../formats/debugging/answer.ts";
import type { Printed } from "../../formats/debugging/literal.ts";
import { readPrinted } from "../../formats/debugging/printed.ts";
import type { Hints } from "../../formats/debugging/reader.ts";
import { EdgewiseError } from "../../graph/errors.ts";
import { findNode, type Graph } from "../../graph/graph.ts";
import type { Weight } from "../../graph/weights.ts";
import { assignmentOf, familyOf, searchArgs, type Form } from "./forms.ts";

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

/** A first problem like these suggests that the answer is of another kind, and the later in this list the more so. */
const MISREAD = [
  "source-not-zero",
  "wrong-start",
  "wrong-end",
  "cut-does-not-separate",
  "not-a-partition",
  "unknown-node",
  "malformed",
];

function doubtOf({ form, verdict: { ok, problems, slips } }: Checked): number {
  if (!form) return Infinity;
  if (ok) return 0;
  const misread = MISREAD.indexOf(problems[0].rule);
  return misread < 0 ? 1 : slips ? 2 : 3 + misread;
}

function unreadable(error: unknown): Checked {
  if (!(error instanceof EdgewiseError) || error.code !== "InvalidFile") throw error;
  return {
    form: undefined,
    notes: [],
    verdict: { ok: false, problems: [{ rule: "malformed", message: error.message }] },
  };
}

function checkAs(graph: Graph, printed: Printed, form: Form): Checked {
  try {
    const { answer, notes } = readAnswer(graph, printed, form.shape, hintsOf(graph, form));
    return { form, answer, notes, verdict: judge(form.entry, graph, form.args, answer) };
  } catch (error) {
    return unreadable(error);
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
    const checked = checkAs(graph, printed, form);
    if (doubtOf(checked) < doubtOf(best)) best = checked;
  }
  if (best.form || forms.length === 1) return best;
  const kinds = forms.map(({ label }) => label);
  return unreadable(
    new EdgewiseError("InvalidFile", `This is not ${kinds.slice(0, -1).join(", ")} or ${kinds.at(-1)}.`),
  );
}
