/** A thread of the pool, in a browser or in Node. */
import { POOL_KERNELS } from "../families/pooled.ts";
import type { Order, PoolJob } from "../pool/protocol.ts";

const port = (globalThis.process?.getBuiltinModule?.("node:worker_threads").parentPort ??
  self) as unknown as MessagePort;
let job: PoolJob;

port.addEventListener("message", ({ data }: MessageEvent<Order>) => {
  job = data.job ?? job;
  const chunk = POOL_KERNELS[job.kernel](job.plan as never, data.range);
  port.postMessage(
    chunk,
    Object.values(chunk).map(({ buffer }) => buffer),
  );
});
