import { version } from "../../package.json";
import { EdgewiseError } from "../graph/errors.ts";
import { entryNamed, flagsOfAllCalls, flagsOfCall, requireCallFlags } from "./call-flags.ts";
import { UsageError, type Command, type Io } from "./command.ts";
import { COMMANDS } from "./commands/index.ts";
import { Given } from "./flags.ts";
import { commandHelp, generalHelp } from "./help.ts";
import { printable, printLines } from "./print.ts";

async function runCommand(command: Command, args: readonly string[], io: Io): Promise<number | void> {
  const given = new Given(args, { ...(command.callOf && flagsOfAllCalls()), ...command.flags });
  const call = command.callOf?.(given);
  const entry = call === undefined ? undefined : entryNamed(call);
  if (given.isOn("help")) return printLines(commandHelp(command, entry), io);

  given.check({ ...(entry && flagsOfCall(entry)), ...command.flags }, entry?.name ?? command.name);
  const missing = command.operands.slice(given.operands.length).filter((operand) => operand[0] !== "[");
  if (missing.length > 0) throw new UsageError(`${command.name} needs ${missing.join(" and ")}.`);
  const surplus = given.operands[command.operands.length];
  if (surplus !== undefined && !command.operands.at(-1)?.endsWith("…"))
    throw new UsageError(`${command.name} takes ${command.operands.join(" ")}, so "${surplus}" is one too many.`);
  if (entry) requireCallFlags(entry, given);
  return command.run(given, io);
}

/** Runs a command line and gives its exit code. */
export async function runCli(argv: readonly string[], outside: Io): Promise<number> {
  const io: Io = { ...outside, say: (line) => outside.say(printable(line)) };
  const [name, ...args] = argv[0] === "help" ? [...argv.slice(1), "--help"] : argv;
  const command = COMMANDS.find((each) => each.name === name);
  try {
    if (command) return (await runCommand(command, args, io)) ?? 0;
    if (name === "--version" || name === "-v") await io.out(`${version}\n`);
    else if (name === "--help" || name === "-h") await printLines(generalHelp(COMMANDS), io);
    else if (name !== undefined) throw new UsageError(`There is no command "${name}".`);
    else generalHelp(COMMANDS).forEach((line) => io.say(line));
    return name === undefined ? 2 : 0;
  } catch (error) {
    if (error instanceof EdgewiseError) {
      const advice = error.witness?.cause === "one-way" ? " To ignore direction, use --undirected." : "";
      io.say(`edgewise: ${error.code}: ${error.message}${advice}`);
    } else if (error instanceof UsageError) {
      io.say(`edgewise: ${error.message}`);
      io.say(`See "edgewise ${command ? `${command.name} ` : ""}--help".`);
    } else throw error;
    return error instanceof UsageError ? 2 : 1;
  }
}
