/** The built library's threads. `pool-worker.js` is entry.ts, built beside it. */
import { createCrew, fromNodeWorker, fromWebWorker } from "./crew.ts";
import type { Crew } from "./protocol.ts";

function webCrew(): Crew {
  return createCrew(navigator.hardwareConcurrency || 2, () =>
    fromWebWorker(new Worker(new URL(/* @vite-ignore */ "./pool-worker.js", import.meta.url), { type: "module" })),
  );
}

/** Node's modules are not imported, so that a bundler for the browser has nothing to resolve. */
function nodeCrew(): Crew {
  const threads = process.getBuiltinModule("node:worker_threads");
  const { availableParallelism } = process.getBuiltinModule("node:os");
  // A thread inherits the program's flags, and some, such as --input-type, would stop it from starting.
  const options = { execArgv: [] };
  return createCrew(availableParallelism(), () =>
    fromNodeWorker(new threads.Worker(new URL(/* @vite-ignore */ "./pool-worker.js", import.meta.url), options)),
  );
}

let crew: Crew | undefined;

export const libraryCrew = (): Crew => (crew ??= typeof Worker === "undefined" ? nodeCrew() : webCrew());
