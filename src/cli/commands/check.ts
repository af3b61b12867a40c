import { splitAnswers } from "../../checking/cases.ts";
import { checkPrinted, type Checked } from "../../checking/check-printed.ts";
import { formsForCall } from "../../checking/forms.ts";
import { closeReadings, despiteGuesses, readingAs, type Candidate } from "../../checking/guesses.ts";
import { checkLog } from "../../checking/log/check-log.ts";
import { loggedCall, type LoggedCall } from "../../checking/log/record.ts";
import { unclear } from "../../checking/verdicts.ts";
import type { Verdict } from "../../contracts/entry.ts";
import { isWeightKind, type RawArgs } from "../../contracts/params.ts";
import { decode } from "../../formats/bytes/decode.ts";
import { readCases, readGraph } from "../../formats/read.ts";
import type { ReadResult } from "../../formats/types.ts";
import type { Graph } from "../../graph/graph.ts";
import { numericAttributes } from "../../graph/obvious.ts";
import { callArgs, entryNamed, flagName } from "../call-flags.ts";
import { UsageError, type Command } from "../command.ts";
import type { Given } from "../flags.ts";
import { flagsFor, loadCases, naming, noter, READ_FLAGS, readBytes, readOptions } from "../input.ts";
import { printable, printLines } from "../print.ts";

const MOST_ATTRIBUTES_TRIED = 4;
const HEADLINES = {
  right: "The answer is right.",
  wrong: "The answer is wrong.",
  unclear: "The answer cannot be judged.",
};

/** A program's output, and what it is held against. */
interface Submission {
  readonly text: string;
  readonly call: LoggedCall;
  readonly given: Given;
}

/** A shape's id as `--as` spells it: "distance-and-path". */
const kindName = (id: string) => id.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

function checkOne(graph: Graph, args: RawArgs, { text, call, given }: Submission): Checked {
  const [kind, logged] = [given.text("as"), { ...call, args }];
  if (kind === "log") return { form: undefined, notes: [], verdict: checkLog(graph, logged, text).verdict };
  const forms = formsForCall(call.entry, args);
  if (kind === undefined) return checkPrinted(graph, forms, text, logged);
  const kinds = forms.map(({ shape }) => kindName(shape.id));
  if (!kinds.includes(kind))
    throw new UsageError(`Here --as is one of ${[...kinds, "log"].join(", ")}, not "${kind}".`);
  return checkPrinted(graph, [{ ...forms[kinds.indexOf(kind)], besideThePoint: false }], text, logged);
}

/** Checks the test cases in turn, as far as the first whose answer is not right. */
function checkCases(
  cases: readonly ReadResult[],
  submission: Submission,
  note: (line: string) => void = () => {},
  changes: RawArgs = {},
): Verdict & { case?: number } {
  const { text, call, given } = submission;
  const sizes = cases.map(({ graph }) => graph.nodeIds.length);
  const answers = cases.length === 1 ? [text] : splitAnswers(text, sizes);
  if (!answers) {
    const message = `It does not divide into answers to ${cases.length} test cases.`;
    return unclear(
      { rule: "malformed", message },
      "Print a line for each or a blank line between them, or check one with --case N.",
    );
  }
  let verdict: Verdict | undefined;
  for (const [at, read] of cases.entries()) {
    const args = { ...callArgs(read, call.entry, given, at === 0 ? note : () => {}), ...changes };
    const { choices, notes, ...checked } = checkOne(read.graph, args, { ...submission, text: answers[at] });
    const flags = choices?.map(({ shape }) => `--as ${kindName(shape.id)}`).join(" or ");
    verdict = flags
      ? { ...checked.verdict, remedy: `Add ${flags} to say what it is. ${checked.verdict.remedy}` }
      : checked.verdict;
    if (at === 0 || !verdict.ok) notes.forEach(note);
    if (!verdict.ok) return cases.length > 1 ? { ...verdict, case: at + 1 } : verdict;
  }
  return verdict as Verdict;
}

/** The other numbers on the edges, for each weight that neither a flag nor a column's name settles. */
function otherAttributes(cases: readonly ReadResult[], submission: Submission): Candidate[] {
  const { call, given } = submission;
  const args = callArgs(cases[0], call.entry, given, () => {});
  const names = numericAttributes(cases[0].graph.edgeColumns);
  return Object.entries(call.entry.params).flatMap(([param, { kind, fallback }]) => {
    const used = args[param] === undefined ? fallback : args[param];
    const flag = flagName(param);
    if (!isWeightKind(kind) || given.text(flag) !== undefined || (used === param && names.includes(param))) return [];
    return names
      .filter((name) => name !== used && !Object.values(args).includes(name))
      .slice(0, MOST_ATTRIBUTES_TRIED)
      .map((name) => ({
        condition: `the ${param} is “${name}”`,
        remedy: `Say which it is with --${flag}.`,
        isRight: async () => checkCases(cases, submission, undefined, { [param]: name }).ok,
      }));
  });
}

function otherReadings(
  path: string,
  bytes: Uint8Array,
  [{ summary }]: readonly ReadResult[],
  submission: Submission,
): Candidate[] {
  const { call, given } = submission;
  return closeReadings(summary).map((other) => ({
    condition: `the file is read as ${other.title}`,
    remedy:
      other.options.directed === undefined || other.options.table || other.options.input
        ? `Add ${flagsFor(other)} if that is so, or else give the layout with --input or --layout.`
        : "Say which they are with --directed or --undirected.",
    async isRight() {
      const options = readingAs(readOptions(path, given, call.entry), other);
      const cases = options.case === undefined ? await readCases(bytes, options) : [await readGraph(bytes, options)];
      try {
        return checkCases(cases, submission).ok;
      } catch (error) {
        // That reading does not bring the ends that the call needs.
        if (error instanceof UsageError) return false;
        throw error;
      }
    },
  }));
}

function linesOf(
  { verdict, problems, slips = [], remedy, case: at }: Verdict & { case?: number },
  count: number,
): string[] {
  if (verdict === "right" && count > 1) return [`The answers to all ${count} test cases are right.`];
  return [
    (at === undefined ? "" : `Case ${at} of ${count}: `) + HEADLINES[verdict],
    ...problems.map(({ rule, message }) => `${rule}: ${message}`),
    ...slips.map(({ message }) => `hint: ${message}`),
    ...(remedy ? [`to settle it: ${remedy}`] : []),
  ];
}

export const check: Command = {
  name: "check",
  summary: "Checks another program's answer or log, and exits with 1 unless it is right.",
  operands: ["CALL", "FILE", "ANSWER"],
  flags: {
    json: { help: "Print the verdict as JSON." },
    as: { value: "KIND", help: "Read the answer only as this kind, such as number, path, distances, flow or log." },
    ...READ_FLAGS,
  },
  callOf: ({ operands }) => operands[0],

  async run(given, io) {
    const [name, path, answerPath] = given.operands;
    const entry = entryNamed(name);
    if (!entry.verify) throw new UsageError(`${entry.name} cannot be checked.`);
    if (path === "-" && answerPath === "-") throw new UsageError("Only one of FILE and ANSWER can be standard input.");
    const bytes = await readBytes(path, io);
    const cases = await loadCases(path, bytes, given, io, entry);
    const printed = await readBytes(answerPath, io);
    const { text } = await naming(answerPath, () => decode(printed));
    const submission = { text, call: await loggedCall(entry, {}), given };
    const found = checkCases(cases, submission, noter(given, io));
    const candidates = [...otherReadings(path, bytes, cases, submission), ...otherAttributes(cases, submission)];
    const { doubt } = cases[0].summary;
    const suspicion =
      doubt === undefined ? undefined : { message: doubt, remedy: "Give the layout with --input or --layout." };
    const verdict = await despiteGuesses(found, candidates, suspicion);
    await printLines(
      given.isOn("json") ? [JSON.stringify(verdict)] : linesOf(verdict, cases.length).map(printable),
      io,
    );
    return verdict.ok ? 0 : 1;
  },
};
