import { fromWebWorker, keepThreads } from "../pool/threads.ts";

/** The app's threads, where there are any. They are children of the run's worker, so cancelling the run ends them too. */
export const APP_THREADS =
  typeof Worker === "undefined"
    ? undefined
    : keepThreads(navigator.hardwareConcurrency || 2, () =>
        fromWebWorker(new Worker(new URL("./pool-thread.ts", import.meta.url), { type: "module" })),
      );
