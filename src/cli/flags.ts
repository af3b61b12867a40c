import { parseArgs } from "node:util";
import { getOwn } from "../graph/values.ts";
import { UsageError } from "./command.ts";

export interface Flag {
  /** What the help calls its value. A flag without one is a switch. */
  readonly value?: string;
  readonly help: string;
  readonly choices?: readonly string[];
}

/** By name, without the dashes. */
export type Flags = Readonly<Record<string, Flag>>;

/** What followed a command's name. */
export class Given {
  readonly operands: string[] = [];
  private readonly values = new Map<string, string[]>();

  /** Underscores count as hyphens, and `--no-x` is `--x=false`. Unknown flags are kept for `check` to refuse. */
  constructor(args: readonly string[], flags: Flags) {
    const spellings = Object.entries(flags).flatMap(([name, { value }]) =>
      [name, name.replaceAll("-", "_")].map((each) => [each, { type: value === undefined ? "boolean" : "string" }]),
    );
    const options = { ...Object.fromEntries(spellings), help: { type: "boolean", short: "h" } };
    for (const token of parseArgs({ args: [...args], options, strict: false, tokens: true }).tokens) {
      if (token.kind === "positional") this.operands.push(token.value);
      if (token.kind !== "option") continue;
      const written = token.name.replaceAll("_", "-");
      const negated = getOwn(flags, written.replace(/^no-/, ""));
      const isOff = !Object.hasOwn(flags, written) && negated !== undefined && negated.value === undefined;
      const name = isOff ? written.slice(3) : written;
      const wanted = getOwn(flags, name)?.value;
      const swallowed = !token.inlineValue && token.value?.startsWith("--");
      if (wanted && (token.value === undefined || swallowed))
        throw new UsageError(`--${name} needs a value: ${wanted}.`);
      this.values.set(name, [...this.all(name), isOff ? "false" : (token.value ?? "")]);
    }
  }

  /** Refuses flags that are not among these, and values that are not among a flag's choices. */
  check(flags: Flags, owner: string): void {
    for (const [name, values] of this.values) {
      const flag = getOwn(flags, name);
      if (!flag) throw new UsageError(`${owner} has no option --${name}.`);
      const odd = values.find((value) => flag.choices && !flag.choices.includes(value));
      if (odd !== undefined) throw new UsageError(`--${name} is one of ${flag.choices?.join(", ")}, not "${odd}".`);
    }
  }

  all(name: string): readonly string[] {
    return this.values.get(name) ?? [];
  }

  text(name: string): string | undefined {
    return this.all(name).at(-1);
  }

  /** Undefined where the switch is not given at all. */
  isOn(name: string): boolean | undefined {
    const text = this.text(name);
    return text === undefined ? undefined : !/^(false|no|off|0)$/i.test(text);
  }

  whole(name: string, least: number, most = Infinity): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    const range = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
    throw new UsageError(`--${name} must be a whole number ${range}, not "${text}".`);
  }
}
