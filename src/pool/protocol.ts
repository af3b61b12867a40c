/** Some of a job's items, such as the sources of an all-pairs run. */
export interface Range {
  readonly first: number;
  readonly count: number;
}

/** Works out a range. Every field of the chunk is a typed array, which is handed over and not copied. */
export type PoolKernel<Plan = never, Chunk = object> = (plan: Plan, range: Range) => Chunk;

export interface PoolJob {
  /** The name under which a family's `pooled.ts` lists the kernel. */
  readonly kernel: string;
  /** All that the kernel reads, as plain data. */
  readonly plan: unknown;
  /** How many items there are. */
  readonly size: number;
}

/** How a job is shared out. */
export interface Sharing {
  readonly workers?: number;
  readonly chunkSize?: number;
}

/** Gives a job's chunks in order. Work starts at the first read, and waits for a slow reader. */
export type Pool = <Chunk>(job: PoolJob, sharing?: Sharing) => AsyncGenerator<Chunk, void>;

/** A worker is sent the job with its first range, and answers each range with one chunk, in order. */
export interface Order {
  readonly job?: PoolJob;
  readonly range: Range;
}

/** One thread, whatever the platform. The pool sets the two handlers. */
export interface PoolWorker {
  post(order: Order): void;
  onChunk?: (chunk: unknown) => void;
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
