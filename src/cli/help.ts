import type { CatalogEntry } from "../contracts/calls.ts";
import { CATALOG } from "../families/catalog.ts";
import { flagsOfCall } from "./call-flags.ts";
import type { Command } from "./command.ts";
import type { Flags } from "./flags.ts";
import { READ_FLAGS } from "./input.ts";
import { tableLines } from "./print.ts";

const section = (title: string, rows: string[][]) =>
  rows.length > 0 ? ["", `${title}:`, ...tableLines(rows).map((line) => `  ${line}`)] : [];

const flagRows = (flags: Flags, wanted: (name: string) => boolean = () => true) =>
  Object.entries(flags)
    .filter(([name]) => wanted(name))
    .map(([name, { value, help, choices }]) => [
      `--${name} ${value ?? ""}`.trim(),
      choices ? `${help} One of: ${choices.join(" ")}` : help,
    ]);

export const generalHelp = (commands: readonly Command[]): string[] => [
  "Usage: edgewise COMMAND [options]",
  "",
  "Runs graph algorithms on files, converts them, and opens them in the browser.",
  ...section(
    "Commands",
    commands.map(({ name, operands, summary }) => [[name, ...operands].join(" "), summary]),
  ),
  "",
  'A FILE of "-" is standard input. "edgewise COMMAND --help" lists the options, and "edgewise run --help" the calls.',
  "",
  "Example: edgewise run dijkstra_path roads.csv --source Köln --target Aachen",
];

export function commandHelp(command: Command, entry?: CatalogEntry): string[] {
  const operands = command.operands.map((operand) => (operand === "CALL" && entry ? entry.name : operand));
  const listsCalls = !entry && command.operands.includes("CALL");
  const usage = [command.name, ...operands].join(" ").replace(/ -- |$/, " [options]$&");
  const isForReading = (name: string) => "format" in command.flags && name in READ_FLAGS;
  return [
    `Usage: edgewise ${usage}`,
    "",
    entry?.summary ?? command.summary,
    ...section("Arguments of the call", entry ? flagRows(flagsOfCall(entry)) : []),
    ...section(
      "Options",
      flagRows(command.flags, (name) => !isForReading(name)),
    ),
    ...section("Reading the file", flagRows(command.flags, isForReading)),
    ...section("Calls", listsCalls ? CATALOG.map(({ name, summary }) => [name, summary]) : []),
    ...(listsCalls ? ["", `"edgewise ${command.name} CALL --help" lists a call's arguments, such as --source.`] : []),
  ];
}
