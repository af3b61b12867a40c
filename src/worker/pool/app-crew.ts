import { createCrew, fromWebWorker } from "./crew.ts";

/** The app's threads, where there are any. They are children of the run's worker, so cancelling the run ends them too. */
export const APP_CREW =
  typeof Worker === "undefined"
    ? undefined
    : createCrew(navigator.hardwareConcurrency || 2, () =>
        fromWebWorker(new Worker(new URL("./entry.ts", import.meta.url), { type: "module" })),
      );
