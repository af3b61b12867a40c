export interface RegisterSpec {
  readonly name: string;
  readonly length: number;
  readonly initial: number;
}

/** A run of steps with their writes, in typed arrays that can be transferred from a worker. */
export interface Chunk {
  /** Registers first declared in this chunk. Handles count up across chunks. */
  readonly registers: readonly RegisterSpec[];
  readonly kinds: Uint8Array;
  /** Node and edge, two per step. */
  readonly subjects: Int32Array;
  /** By kind, the names of a step's numbers. */
  readonly names: Readonly<Record<number, readonly string[]>>;
  /** `NUMBERS_PER_STEP` places per step. */
  readonly numbers: Float64Array;
  /** Step s made the writes from writeEnds[s - 1] (or 0) up to writeEnds[s]. */
  readonly writeEnds: Int32Array;
  /** Register handle and index, two per write. */
  readonly cells: Int32Array;
  /** The value before and after, two per write, so that a step can be undone. */
  readonly values: Float64Array;
}

export const NUMBERS_PER_STEP = 3;
export const BYTES_PER_STEP = 1 + 2 * 4 + NUMBERS_PER_STEP * 8 + 4;
export const BYTES_PER_WRITE = 2 * 4 + 2 * 8;

export const chunkBuffers = (chunk: Chunk): ArrayBuffer[] =>
  [chunk.kinds, chunk.subjects, chunk.numbers, chunk.writeEnds, chunk.cells, chunk.values].map(
    (array) => array.buffer as ArrayBuffer,
  );
