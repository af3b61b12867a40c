import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Readable } from "node:stream";
import { onTestFinished } from "vitest";
import { runCli } from "../../src/cli/cli.ts";

/** Writes files into a folder that lasts for one test, and gives a way to get their paths. */
export function folderWith(files) {
  const root = mkdtempSync(join(tmpdir(), "edgewise-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  return (name) => join(root, name);
}

/** Runs the command in this process. `args` is a list, or words separated by spaces. */
export async function edgewise(args, stdin = "", io = {}) {
  const printed = { out: "", err: "" };
  const code = await runCli(typeof args === "string" ? args.split(" ").filter(Boolean) : args, {
    stdin: Readable.from([Buffer.from(stdin)]),
    out: async (text) => void (printed.out += text),
    say: (line) => (printed.err += `${line}\n`),
    appFolder: "",
    openBrowser() {},
    ...io,
  });
  return { code, ...printed };
}
