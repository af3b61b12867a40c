import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readingOf, type Bench, type Trial } from "../../checking/stress/trial.ts";
import { optionsAsText } from "../../formats/option-text.ts";
import { flagName, flagsOfCall } from "../call-flags.ts";
import type { Io } from "../command.ts";
import { open } from "../commands/open.ts";
import { Given } from "../flags.ts";

/** Opens the app on a trial's input, with the program's answer to be checked, until the signal of `io`. */
export async function showInApp({ entry, rules }: Bench, trial: Trial, given: Given, io: Io): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), "edgewise-"));
  try {
    const [input, answer] = [join(folder, "failing-input.txt"), join(folder, "output.txt")];
    await Promise.all([writeFile(input, trial.input), writeFile(answer, trial.answer)]);
    const { args } = trial.cases[trial.at];
    const callFlags = Object.entries(entry.params).flatMap(([name, { kind }]) => {
      const isEnd = kind.startsWith("node") && args[name] !== undefined;
      return (isEnd ? [String(args[name])] : given.all(flagName(name))).map((text) => [flagName(name), text]);
    });
    const reading = optionsAsText({ ...readingOf(rules), case: trial.cases.length > 1 ? trial.at + 1 : undefined });
    const pairs = [["run", entry.name], ...(trial.fault ? [] : [["answer", answer]]), ...reading, ...callFlags];
    const words = [input, ...pairs.map(([name, text]) => `--${name}=${text}`)];
    await open.run(new Given(words, { ...flagsOfCall(entry), ...open.flags }), io);
  } finally {
    await rm(folder, { recursive: true });
  }
}
