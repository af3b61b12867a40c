import { EdgewiseError } from "../graph/errors.ts";
import type { Pool, PoolJob, PoolWorker, Sharing, Threads } from "./protocol.ts";

const MAX_WORKERS = 256;
/** By default a chunk has about this many cells: large enough to be worth a message, small enough to stream. */
const CELLS_PER_CHUNK = 2 ** 16;
/** A worker has its next task waiting, so that it never idles while a reply travels. */
const TASKS_PER_WORKER = 2;
/** So many chunks for each worker may be in work or waiting to be read. This is what bounds the memory. */
const CHUNKS_PER_WORKER = 4;

export interface RunOptions extends Sharing {
  readonly signal?: AbortSignal;
  onProgress?(done: number, total: number): void;
}

function requireCount(name: string, value: number, most = Infinity): number {
  if (Number.isInteger(value) && value >= 1 && value <= most) return value;
  const range = most === Infinity ? "1 or more" : `from 1 to ${most}`;
  throw new EdgewiseError("InvalidArgument", `The ${name} must be a whole number, ${range}, not ${String(value)}.`);
}

export const poolOf =
  (threads: Threads, options: RunOptions = {}): Pool =>
  (job, sharing) =>
    pooledChunks(threads, job, { ...options, ...sharing });

function pooledChunks<Chunk>(threads: Threads, job: PoolJob, options: RunOptions): AsyncGenerator<Chunk, void> {
  const { size } = job;
  const workers = requireCount(
    "number of workers",
    options.workers ?? Math.min(threads.cores, MAX_WORKERS),
    MAX_WORKERS,
  );
  const usual = Math.ceil(Math.min(CELLS_PER_CHUNK / size, size / (workers * CHUNKS_PER_WORKER)));
  const chunkSize = requireCount("chunk size", options.chunkSize ?? Math.max(1, usual));
  return run(threads, job, { ...options, workers, chunkSize });
}

async function* run<Chunk>(
  threads: Threads,
  job: PoolJob,
  options: RunOptions & Required<Sharing>,
): AsyncGenerator<Chunk, void> {
  const { chunkSize, signal, onProgress } = options;
  signal?.throwIfAborted();
  const { size } = job;
  const total = Math.ceil(size / chunkSize);
  /** The chunks that each worker has yet to answer. */
  const owed = new Map<PoolWorker, number[]>();
  const briefed = new Set<PoolWorker>();
  const ready = new Map<number, Chunk>();
  let [sent, read] = [0, 0];
  let failure: { reason: unknown } | undefined;
  let wake = () => {};

  const dispatch = () => {
    for (let depth = 1; depth <= TASKS_PER_WORKER; depth++) {
      for (const [worker, tasks] of owed) {
        if (tasks.length >= depth || sent >= Math.min(total, read + CHUNKS_PER_WORKER * owed.size)) continue;
        const first = sent * chunkSize;
        tasks.push(sent++);
        worker.post({
          job: briefed.has(worker) ? undefined : job,
          range: { first, count: Math.min(chunkSize, size - first) },
        });
        briefed.add(worker);
      }
    }
    for (const [worker, tasks] of owed) worker.keepAlive?.(tasks.length > 0);
  };
  const disband = () => {
    for (const [worker, tasks] of owed) {
      worker.onChunk = worker.onCrash = undefined;
      if (tasks.length === 0 && !failure) threads.release(worker);
      else worker.terminate();
    }
    owed.clear();
  };
  const fail = (reason: unknown) => {
    failure ??= { reason };
    disband();
    wake();
  };
  const abort = () => fail(signal?.reason);

  signal?.addEventListener("abort", abort);
  try {
    while (owed.size < Math.min(options.workers, total)) {
      const [worker, tasks]: [PoolWorker, number[]] = [threads.acquire(), []];
      owed.set(worker, tasks);
      worker.onCrash = (reason) => fail(new Error(`A worker of the pool stopped: ${reason}.`));
      worker.onChunk = (chunk) => {
        ready.set(tasks.shift() as number, chunk as Chunk);
        dispatch();
        wake();
      };
    }
    while (read < total) {
      dispatch();
      while (!failure && !ready.has(read)) await new Promise<void>((resolve) => (wake = resolve));
      if (failure) throw failure.reason;
      const chunk = ready.get(read) as Chunk;
      ready.delete(read++);
      onProgress?.(Math.min(size, read * chunkSize), size);
      yield chunk;
    }
  } finally {
    signal?.removeEventListener("abort", abort);
    disband();
  }
}
