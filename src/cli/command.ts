import type { Readable } from "node:stream";
import type { Flags, Given } from "./flags.ts";

/** Everything outside that a command touches, apart from files. */
export interface Io {
  readonly stdin: Readable;
  /** Resolves once more can be written. */
  out(text: string): Promise<void>;
  /** Prints one line of a message on standard error. */
  say(line: string): void;
  /** Shows a line of progress in place of the last, if there is a terminal to show it. "" clears it. */
  status?(line: string): void;
  /** Where the built app is. */
  readonly appFolder: string;
  openBrowser(url: string): void;
  /** Stops a command that would otherwise run until it is interrupted. */
  readonly signal?: AbortSignal;
}

export interface Command {
  readonly name: string;
  readonly summary: string;
  /** The words that follow the name, such as "FILE". One in brackets may be left out, and "…" takes all the rest. */
  readonly operands: readonly string[];
  readonly flags: Flags;
  /** For a command that also takes the flags of a catalog call: the name of that call, if one is given. */
  callOf?(given: Given): string | undefined;
  /** Gives the exit code, or nothing for success. */
  run(given: Given, io: Io): Promise<number | void>;
}

/** A mistake in the command itself. It exits with 2, where a refused file or call exits with 1. */
export class UsageError extends Error {}
