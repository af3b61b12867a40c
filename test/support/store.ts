import { vi } from "vitest";
import { createAppStore } from "../../src/store/store.ts";
import { serveJobs } from "../../src/worker/serve.ts";

/** The real worker code on this thread. Messages are cloned and arrive later, as they do from a Web Worker. */
export function inProcessWorker() {
  let alive = true;
  const worker = {
    onmessage: null,
    onerror: null,
    onmessageerror: null,
    terminate: () => void (alive = false),
    postMessage(request) {
      const copy = structuredClone(request);
      setTimeout(() => alive && serve(copy));
    },
  };
  const serve = serveJobs((reply) => {
    const data = structuredClone(reply);
    setTimeout(() => alive && worker.onmessage?.({ data }));
  });
  return worker;
}

export const newStore = () => createAppStore(inProcessWorker);

/** Waits until no run or other job is under way, and returns the state. */
export async function settled(store) {
  const idle = () => {
    const { run, comparisonRun, activity } = store.getState();
    const working = (each) => each?.status === "running" || (each?.status === "done" && !each.problems);
    return !activity && !working(run) && !working(comparisonRun);
  };
  await vi.waitUntil(idle, { interval: 2, timeout: 20_000 });
  return store.getState();
}
