/** Runs a command on an input, with no shell, and leaves none of its processes behind. */
import { spawn } from "node:child_process";
import type { Outcome } from "../../checking/stress/trial.ts";
import { UsageError } from "../command.ts";

const MOST_OUTPUT = 2 ** 25;
const MOST_ERRORS = 4000;
/** Elsewhere each run leads a group of processes, which can be ended as one. */
const HAS_GROUPS = process.platform !== "win32";

function notStarted(program: string, { code, message }: NodeJS.ErrnoException): UsageError {
  const advice = /\s/.test(program)
    ? " No shell is used, so give the command and its arguments as separate words."
    : "";
  const causes: Partial<Record<string, string>> = {
    ENOENT: "There is no such program.",
    EACCES: "It is not executable.",
  };
  return new UsageError(`"${program}" could not be started. ${causes[code ?? ""] ?? message}${advice}`);
}

export function runProcess(
  [program, ...args]: readonly string[],
  input: string,
  seconds: number,
  signal: AbortSignal,
): Promise<Outcome> {
  if (signal.aborted) return Promise.resolve({ output: "", fault: { rule: "crash", message: "It was not started." } });
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { detached: HAS_GROUPS, windowsHide: true });
    let [output, errors, hasExited] = ["", "", false];
    let fault: Outcome["fault"];

    function kill(): void {
      if (hasExited || child.pid === undefined) return;
      try {
        process.kill(HAS_GROUPS ? -child.pid : child.pid, "SIGKILL");
      } catch {
        // They have all ended.
      }
    }
    function cutShort(why?: Outcome["fault"]): void {
      fault ??= why;
      kill();
      // A process that left the group may still hold the pipes open.
      child.stdout.destroy();
      child.stderr.destroy();
    }
    const abort = () => cutShort({ rule: "crash", message: "It was interrupted." });
    const timer = setTimeout(
      () => cutShort(hasExited ? undefined : { rule: "time-out", message: `It was still running after ${seconds} s.` }),
      seconds * 1000,
    );
    signal.addEventListener("abort", abort);
    process.on("exit", kill);

    child.on("error", (error) => reject(notStarted(program, error)));
    child.on("exit", () => {
      kill();
      hasExited = true;
    });
    child.on("close", (code, ending) => {
      clearTimeout(timer);
      signal.removeEventListener("abort", abort);
      process.off("exit", kill);
      if (code !== 0)
        fault ??= { rule: "crash", message: ending ? `It was ended by ${ending}.` : `It exited with code ${code}.` };
      resolve({ output, errors, fault });
    });
    child.stdout.setEncoding("utf8").on("data", (text: string) => {
      output += text;
      if (output.length > MOST_OUTPUT) cutShort({ rule: "time-out", message: "It was still printing after 32 MB." });
    });
    child.stderr.setEncoding("utf8").on("data", (text: string) => (errors = (errors + text).slice(-MOST_ERRORS)));
    // A program may end without reading all of its input.
    child.stdin.on("error", () => {}).end(input);
  });
}

/** The runs are out of reach of the terminal's Ctrl-C, so it is caught here and passed on as a signal. */
export async function interruptibly<T>(
  outer: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const own = new AbortController();
  const stop = () => own.abort();
  const names = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"];
  for (const name of names) process.once(name, stop);
  try {
    return await work(outer ? AbortSignal.any([outer, own.signal]) : own.signal);
  } finally {
    for (const name of names) process.off(name, stop);
  }
}
