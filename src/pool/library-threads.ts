/** The built library's threads. `pool-worker.js` is entry.ts, built beside it. */
import type { Threads } from "./protocol.ts";
import { fromNodeWorker, fromWebWorker, keepThreads } from "./threads.ts";

function webThreads(): Threads {
  return keepThreads(navigator.hardwareConcurrency || 2, () =>
    fromWebWorker(new Worker(new URL(/* @vite-ignore */ "./pool-worker.js", import.meta.url), { type: "module" })),
  );
}

/** Node's modules are not imported, so that a bundler for the browser has nothing to resolve. */
function nodeThreads(): Threads {
  const threads = process.getBuiltinModule("node:worker_threads");
  const { availableParallelism } = process.getBuiltinModule("node:os");
  // A thread inherits the program's flags, and some, such as --input-type, would stop it from starting.
  const options = { execArgv: [] };
  return keepThreads(availableParallelism(), () =>
    fromNodeWorker(new threads.Worker(new URL(/* @vite-ignore */ "./pool-worker.js", import.meta.url), options)),
  );
}

let threads: Threads | undefined;

export const libraryThreads = (): Threads => (threads ??= typeof Worker === "undefined" ? nodeThreads() : webThreads());
