import type { Worker as NodeWorker } from "node:worker_threads";
import type { PoolWorker, Threads } from "./protocol.ts";

/** Starting a thread and warming it up can cost more than a run, so a finished one waits this long for the next. */
const IDLE_MS = 5000;

export function keepThreads(cores: number, spawn: () => PoolWorker): Threads {
  const idle = new Map<PoolWorker, ReturnType<typeof setTimeout>>();
  const remove = (worker: PoolWorker) => {
    clearTimeout(idle.get(worker));
    idle.delete(worker);
    return worker;
  };
  return {
    cores,
    acquire: () => remove(idle.keys().next().value ?? spawn()),
    release(worker) {
      const dismiss = () => remove(worker).terminate();
      const timer = setTimeout(dismiss, IDLE_MS);
      timer.unref?.();
      idle.set(worker, timer);
      worker.onChunk = undefined;
      worker.onCrash = dismiss;
    },
  };
}

export function fromWebWorker(thread: Worker): PoolWorker {
  const worker: PoolWorker = { post: (order) => thread.postMessage(order), terminate: () => thread.terminate() };
  thread.onmessage = ({ data }) => worker.onChunk?.(data);
  thread.onmessageerror = () => worker.onCrash?.("its reply could not be read");
  thread.onerror = (event) => {
    event.preventDefault();
    worker.onCrash?.(event.message ?? "its script could not be loaded");
  };
  return worker;
}

export function fromNodeWorker(thread: NodeWorker): PoolWorker {
  const worker: PoolWorker = {
    post: (order) => thread.postMessage(order),
    keepAlive: (needed) => (needed ? thread.ref() : thread.unref()),
    terminate: () => void thread.terminate(),
  };
  thread.on("message", (chunk) => worker.onChunk?.(chunk));
  thread.on("error", (error) => worker.onCrash?.(error.message));
  thread.on("exit", (code) => worker.onCrash?.(`it exited with code ${code}`));
  return worker;
}
