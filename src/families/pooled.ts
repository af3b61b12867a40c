import type { PoolKernel } from "../pool/protocol.ts";
import { fromEachFamily } from "./index.ts";

type Kernels = Readonly<Record<string, PoolKernel>>;

/** What a thread of the pool can be asked to run, by name. */
export const POOL_KERNELS: Kernels = Object.assign(
  {},
  ...fromEachFamily(import.meta.glob<Kernels>("./*/pooled.ts", { eager: true, import: "default" })),
);
