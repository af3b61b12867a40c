import { checkPrinted, MISREAD, type Checked } from "../../checking/check-printed.ts";
import { formOf, formsOf } from "../../checking/forms.ts";
import { decode } from "../../formats/bytes/decode.ts";
import { callArgs, entryNamed } from "../call-flags.ts";
import { UsageError, type Command } from "../command.ts";
import { loadGraph, naming, noter, READ_FLAGS, readBytes } from "../input.ts";
import { printable, printLines } from "../print.ts";

const isMisread = ({ verdict }: Checked) => !verdict.ok && MISREAD.test(verdict.problems[0].rule);

/** What an answer of another kind than the call returns would have been told. */
function otherKindHint(other: Checked): string[] {
  if (!other.form || isMisread(other)) return [];
  const { ok, problems } = other.verdict;
  const outcome = ok ? "right." : `wrong. ${problems[0].message}`;
  return [`hint: This looks like ${other.form.label}, which this call does not return. As that, it is ${outcome}`];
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
    const { graph } = await loadGraph(path, given, io);
    const bytes = await readBytes(answerPath, io);
    const { text } = await naming(answerPath, () => decode(bytes));
    const args = callArgs(graph, entry, given, noter(given, io));
    const form = formOf(entry, args);
    const others = formsOf(entry, args).filter(({ shape }) => shape.id !== form.shape.id);
    const asGood = others.filter(({ shape }) => shape.holds?.includes(form.shape.id));
    const own = checkPrinted(graph, [form], text);
    const fuller = isMisread(own) && asGood.length > 0 ? checkPrinted(graph, [form, ...asGood], text) : own;
    const checked = fuller.form ? fuller : own;
    const { notes, verdict } = checked;
    notes.forEach(noter(given, io));
    const { ok, problems, slips = [] } = verdict;
    const lines = [
      ok ? "The answer is right." : checked.form ? "The answer is wrong." : "The answer cannot be read.",
      ...problems.map(({ rule, message }) => `${rule}: ${message}`),
      ...slips.map(({ message }) => `hint: ${message}`),
      ...(isMisread(checked) && others.length > 0 ? otherKindHint(checkPrinted(graph, others, text)) : []),
    ];
    await printLines(given.isOn("json") ? [JSON.stringify(verdict)] : lines.map(printable), io);
    return ok ? 0 : 1;
  },
};
