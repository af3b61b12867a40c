import { decode } from "../../formats/bytes/decode.ts";
import { checkPrinted } from "../../lessons/answers/check.ts";
import { formOf, formsOf } from "../../lessons/answers/forms.ts";
import { callArgs, entryNamed } from "../call-flags.ts";
import { UsageError, type Command } from "../command.ts";
import { loadGraph, naming, noter, READ_FLAGS, readBytes } from "../input.ts";
import { printable, printLines } from "../print.ts";

export const check: Command = {
  name: "check",
  summary: "Checks another program's answer, and exits with 1 if it is wrong.",
  operands: ["CALL", "FILE", "ANSWER"],
  flags: { json: { help: "Print the verdict as JSON." }, ...READ_FLAGS },
  callOf: ({ operands }) => operands[0],

  async run(given, io) {
    const [name, path, answerPath] = given.operands;
    const entry = entryNamed(name);
    if (!entry.verify) throw new UsageError(`${entry.name} cannot be checked. Path, flow and matching calls can.`);
    if (path === "-" && answerPath === "-") throw new UsageError("Only one of FILE and ANSWER can be standard input.");
    const { graph } = await loadGraph(path, given, io);
    const bytes = await readBytes(answerPath, io);
    const { text } = await naming(answerPath, () => decode(bytes));
    const call = { name: entry.name, args: callArgs(graph, entry, given, noter(given, io)) };
    const form = formOf(call.name, call.args);
    // A flow implies its total, so it may come without one.
    const alone = form.shape === "valueAndFlow" ? formsOf(call).filter(({ shape }) => shape === "flow") : [];
    const { notes, verdict } = checkPrinted(graph, [form, ...alone], text);
    notes.forEach(noter(given, io));
    const { ok, problems, slips = [] } = verdict;
    const lines = [
      ok ? "The answer is right." : "The answer is wrong.",
      ...problems.map(({ rule, message }) => `${rule}: ${message}`),
      ...slips.map(({ message }) => `hint: ${message}`),
    ];
    await printLines(given.isOn("json") ? [JSON.stringify(verdict)] : lines.map(printable), io);
    return ok ? 0 : 1;
  },
};
