/** A thread of the pool, in a browser or in Node. */
import { searchChunk, type RowPlan } from "../families/paths/kernels/rows.ts";
import type { Order } from "../pool/protocol.ts";

const port = (globalThis.process?.getBuiltinModule?.("node:worker_threads").parentPort ??
  self) as unknown as MessagePort;
let plan: RowPlan;

port.addEventListener("message", ({ data }: MessageEvent<Order>) => {
  plan = data.plan ?? plan;
  const chunk = searchChunk(plan, data.task);
  port.postMessage(
    chunk,
    Object.values(chunk).map(({ buffer }) => buffer),
  );
});
