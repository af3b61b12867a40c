#!/usr/bin/env node
import { spawn } from "node:child_process";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { runCli } from "./cli.ts";

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ["open"],
  // Unlike "start", this needs no shell, which would act on the & in an address.
  win32: ["rundll32", "url.dll,FileProtocolHandler"],
};

const say = (line: string) => void process.stderr.write(`${line}\n`);

function openBrowser(url: string): void {
  const [program, ...args] = OPENERS[process.platform] ?? ["xdg-open"];
  spawn(program, [...args, url], { stdio: "ignore", detached: true })
    .on("error", () => say("No browser could be started. Open the address above in one."))
    .unref();
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has seen enough.
  if (error.code !== "EPIPE") say(`edgewise: The output could not be written: ${error.message}`);
  process.exit(error.code === "EPIPE" ? process.exitCode : 1);
});

// Not awaited at the top level: chunks that load on demand may import this one, and would wait for it for ever.
void runCli(process.argv.slice(2), {
  stdin: process.stdin,
  out: (text) => new Promise((resolve) => process.stdout.write(text, () => resolve())),
  say,
  status: process.stderr.isTTY ? (line) => void process.stderr.write(`\r\x1b[K${line}`) : undefined,
  appFolder: join(dirname(fileURLToPath(import.meta.url)), "..", "app"),
  openBrowser,
}).then((code) => (process.exitCode = code));
