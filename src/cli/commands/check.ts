import { checkPrinted, MISREAD, type Checked } from "../../checking/check-printed.ts";
import { formOf, formsOf } from "../../checking/forms.ts";
import type { CatalogEntry } from "../../contracts/calls.ts";
import { decode } from "../../formats/bytes/decode.ts";
import type { ReadResult } from "../../formats/types.ts";
import { callArgs, entryNamed } from "../call-flags.ts";
import { splitAnswers } from "../cases.ts";
import { UsageError, type Command } from "../command.ts";
import type { Given } from "../flags.ts";
import { loadCases, naming, noter, READ_FLAGS, readBytes } from "../input.ts";
import { printable, printLines } from "../print.ts";

const isMisread = ({ verdict }: Checked) => !verdict.ok && MISREAD.test(verdict.problems[0].rule);

/** What an answer of another kind than the call returns would have been told. */
function otherKindHint(other: Checked): string[] {
  if (!other.form || isMisread(other)) return [];
  const { ok, problems } = other.verdict;
  const outcome = ok ? "right." : `wrong. ${problems[0].message}`;
  return [`hint: This looks like ${other.form.label}, which this call does not return. As that, it is ${outcome}`];
}

type Note = (line: string) => void;

function checkOne(read: ReadResult, entry: CatalogEntry, given: Given, text: string, note: Note) {
  const { graph } = read;
  const args = callArgs(read, entry, given, note);
  const form = formOf(entry, args);
  const others = formsOf(entry, args).filter(({ shape }) => shape.id !== form.shape.id);
  const asGood = others.filter(({ shape }) => shape.holds?.includes(form.shape.id));
  const own = checkPrinted(graph, [form], text);
  const fuller = isMisread(own) && asGood.length > 0 ? checkPrinted(graph, [form, ...asGood], text) : own;
  const checked = fuller.form ? fuller : own;
  const { notes, verdict } = checked;
  notes.forEach(note);
  const { ok, problems, slips = [] } = verdict;
  const lines = [
    ok ? "The answer is right." : checked.form ? "The answer is wrong." : "The answer cannot be read.",
    ...problems.map(({ rule, message }) => `${rule}: ${message}`),
    ...slips.map(({ message }) => `hint: ${message}`),
    ...(isMisread(checked) && others.length > 0 ? otherKindHint(checkPrinted(graph, others, text)) : []),
  ];
  return { verdict, lines };
}

/** Checks the test cases in turn, as far as the first whose answer is not right. */
function checkCases(cases: readonly ReadResult[], entry: CatalogEntry, given: Given, text: string, note: Note) {
  const answers = splitAnswers(
    text,
    cases.map(({ graph }) => graph.nodeIds.length),
  );
  if (!answers) {
    const message = `It does not divide into answers to ${cases.length} test cases. Print a line for each or a blank line between them, or check one with --case N.`;
    const verdict = { ok: false, verdict: "unclear", problems: [{ rule: "malformed", message }] };
    return { verdict, lines: ["The answer cannot be read.", `malformed: ${message}`] };
  }
  const outcomes = [];
  for (const [at, read] of cases.entries()) {
    const { verdict, lines } = checkOne(read, entry, given, answers[at], at === 0 ? note : () => {});
    if (!verdict.ok)
      return {
        verdict: { ...verdict, case: at + 1 },
        lines: [`Case ${at + 1} of ${cases.length}: ${lines[0]}`, ...lines.slice(1)],
      };
    outcomes.push(verdict);
  }
  return { verdict: outcomes[0], lines: [`The answers to all ${cases.length} test cases are right.`] };
}

export const check: Command = {
  name: "check",
  summary: "Checks another program's answer, and exits with 1 if it is wrong.",
  operands: ["CALL", "FILE", "ANSWER"],
  flags: { json: { help: "Print the verdict as JSON." }, ...READ_FLAGS },
  callOf: ({ operands }) => operands[0],

  async run(given, io) {
    const [name, path, answerPath] = given.operands;
    const entry = entryNamed(name);
    if (!entry.verify) throw new UsageError(`${entry.name} cannot be checked.`);
    if (path === "-" && answerPath === "-") throw new UsageError("Only one of FILE and ANSWER can be standard input.");
    const cases = await loadCases(path, given, io, entry);
    const bytes = await readBytes(answerPath, io);
    const { text } = await naming(answerPath, () => decode(bytes));
    const note = noter(given, io);
    const { verdict, lines } =
      cases.length > 1 ? checkCases(cases, entry, given, text, note) : checkOne(cases[0], entry, given, text, note);
    await printLines(given.isOn("json") ? [JSON.stringify(verdict)] : lines.map(printable), io);
    return verdict.ok ? 0 : 1;
  },
};
