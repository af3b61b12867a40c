/** From what a program printed to a verdict. */
import type { Form } from "../contracts/calls.ts";
import { readLogLine } from "../formats/printed/log.ts";
import { nodeNamed } from "../formats/printed/names.ts";
import { readPrinted, type Output } from "../formats/printed/printed.ts";
import { valuesIn, type Question } from "../formats/printed/prose.ts";
import type { Graph } from "../graph/graph.ts";
import { checkClaim } from "./claims.ts";
import { judge } from "./judge.ts";
import { checkLog, type LogVerdict } from "./log/check-log.ts";
import type { LoggedCall } from "./log/record.ts";
import { refusalOf } from "./readings.ts";
import { byLastPart, withCommasInNumbers } from "./second-looks.ts";
import { unclear } from "./verdicts.ts";
import { unreadable, weigh, type Checked } from "./weigh.ts";

export type { Checked };

function questionOf([{ args, entry }]: readonly Form[]): Question {
  const { source, sources, target } = args as { source?: string; sources?: string[]; target?: string };
  const missing = entry.family.claims?.filter(({ rule }) => !rule).map(({ pattern }) => pattern);
  return { source: source ?? sources?.[0], target, missing };
}

function checkWhole(graph: Graph, forms: readonly Form[], text: string): Checked {
  const question = questionOf(forms);
  const [{ shape, entry, args }] = forms;
  const answer = shape.readWords?.(text);
  if (answer !== undefined) return { form: forms[0], answer, notes: [], verdict: judge(entry, graph, args, answer) };
  if (shape.readWords && !shape.read) return unreadable(`Expected ${shape.label}.`, forms[0]);
  const claimed = shape.readWords ? undefined : checkClaim(graph, forms[0], text, question);
  if (claimed) return { form: forms[0], answer: null, notes: [], verdict: claimed };
  let output: Output;
  try {
    output = readPrinted(graph, text, question);
  } catch (error) {
    return unreadable(refusalOf(error), forms[0]);
  }
  return weigh(graph, forms, output);
}

function checkAnswer(graph: Graph, forms: readonly Form[], text: string): Checked {
  const check = (part: string) => checkWhole(graph, forms, part);
  const hasValues = (part: string) => valuesIn(graph, part, questionOf(forms)).length > 0;
  const whole = check(text);
  if (whole.verdict.ok) return whole;
  return withCommasInNumbers(text, whole, check) ?? byLastPart(text, whole, check, hasValues) ?? whole;
}

const COLOUR_CODE = new RegExp(`${String.fromCharCode(27)}\\[[\\d;]*m`, "g");
const STEP = /^(visit|dist|edge|flow|match|note) .*$/gm;

/** The text without the lines of a log. A path stays, as it may be the answer. */
const withoutSteps = (graph: Graph, text: string): string =>
  text.replace(STEP, (line, verb: string) => (nodeNamed(graph, verb) < 0 && readLogLine(graph, line) ? "" : line));

/** One verdict on a log and the answer after it. A sound answer is not called wrong for its log, which may follow another method. */
function withLog(answer: Checked, { verdict: log, atStep }: LogVerdict): Checked {
  const { verdict } = answer;
  const [fault] = log.problems;
  if (log.verdict !== "wrong") return answer;
  if (!verdict.ok)
    return atStep ? { ...answer, verdict: { ...verdict, problems: [...verdict.problems, fault] } } : answer;
  const message = `The answer is right, but the log before it is not. ${fault.message}`;
  const remedy = "Check against the method that your program follows, or leave the log out.";
  return { ...answer, verdict: unclear({ ...fault, message }, remedy) };
}

/**
 * Reads the text as whichever of the forms suits it best, and judges it. It may also be a log, or a log and then an
 * answer. The steps are checked if `logged` gives their rules, and else passed over.
 */
export function checkPrinted(graph: Graph, forms: readonly Form[], printed: string, logged?: LoggedCall): Checked {
  const text = printed.replace(COLOUR_CODE, "");
  const rest = withoutSteps(graph, text);
  if (rest === text) return checkAnswer(graph, forms, text);
  // Lines such as "dist B 7" may be steps, or the rows of an answer.
  const asRows = /^(visit|note) /m.test(text) ? undefined : checkAnswer(graph, forms, text);
  if (asRows?.verdict.ok) return asRows;

  const log = logged && checkLog(graph, logged, text);
  const hasValues = (lines: string) => valuesIn(graph, lines, questionOf(forms)).length > 0;
  const logHasAnswer = log !== undefined && log.verdict.verdict !== "unclear";
  // Where a log has its own answer, its paths are only steps.
  const tail = logHasAnswer ? rest.replace(/^path .*$/gm, "") : rest;
  const answer = hasValues(tail) ? checkAnswer(graph, forms, tail) : undefined;
  const isAllRight = log?.verdict.ok && (answer?.verdict.ok ?? true);
  if (asRows?.verdict.verdict === "wrong" && !isAllRight && !log?.atStep) return asRows;
  if (!log) {
    if (answer) return { ...answer, notes: [...answer.notes, "The steps of the log are passed over."] };
    return asRows ?? unreadable("This is a log, with no answer after it.", forms[0]);
  }
  if (answer && !(answer.verdict.verdict === "unclear" && log.verdict.verdict === "wrong")) return withLog(answer, log);
  return { form: undefined, notes: ["This is read as a log."], verdict: log.verdict };
}
