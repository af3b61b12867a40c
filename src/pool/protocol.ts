import type { ChunkTask, RowChunk, RowPlan } from "../families/paths/kernels/rows.ts";

/** A worker is sent the plan with its first task of a run, and answers each task with one chunk, in order. */
export interface Order {
  readonly plan?: RowPlan;
  readonly task: ChunkTask;
}

/** One thread, whatever the platform. The pool sets the two handlers. */
export interface PoolWorker {
  post(order: Order): void;
  onChunk?: (chunk: RowChunk) => void;
  onCrash?: (reason: string) => void;
  /** Whether the thread should keep the program running. Only Node needs to be told. */
  keepAlive?(needed: boolean): void;
  terminate(): void;
}

/** Where a run gets its threads, and where it leaves those that are fit for another run. */
export interface Threads {
  /** How many threads the machine can run at once. */
  readonly cores: number;
  acquire(): PoolWorker;
  release(worker: PoolWorker): void;
}
