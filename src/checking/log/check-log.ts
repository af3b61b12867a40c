/** A verdict on a log, for where it is not replayed. */
import type { StepSink } from "../../contracts/board.ts";
import type { Verdict } from "../../contracts/entry.ts";
import type { Graph } from "../../graph/graph.ts";
import { decided, unclear } from "../verdicts.ts";
import { MOST_LOG_STEPS, recordLog, type LoggedCall } from "./record.ts";

const UNRECORDED: StepSink = { register: () => 0, set() {}, step() {} };

export interface LogVerdict {
  readonly verdict: Verdict;
  /** A step breaks a rule, whatever the log ends with. */
  readonly atStep: boolean;
}

export function checkLog(graph: Graph, call: LoggedCall, text: string): LogVerdict {
  const { fault, ending, cut, played } = recordLog(graph, call, text, UNRECORDED);
  if (fault && fault.line >= 0) {
    const { problem, line } = fault;
    const first = {
      ...problem,
      message: `Line ${line + 1}: ${problem.message}`,
      witness: { ...problem.witness, line: line + 1 },
    };
    const slips = ending?.slips?.length ? { slips: ending.slips } : {};
    return { verdict: { ...decided([first, ...(ending?.problems ?? [])]), ...slips }, atStep: true };
  }
  const [message, remedy] = cut
    ? [`The first ${MOST_LOG_STEPS} steps break no rule, and the rest are not checked.`, "Try a smaller input."]
    : played === 0
      ? ["No line of the log is a step.", "Print steps such as “visit A” or “dist B 7”."]
      : ["No step breaks a rule, but the log does not end with an answer.", "Print the answer after the log."];
  return { verdict: ending ?? unclear({ rule: "unfinished-log", message }, remedy), atStep: false };
}
