import { EdgewiseError } from "../graph/errors.ts";

export const MAX_BYTES = 250 * 2 ** 20;
export const MAX_NODES = 1_000_000;
export const MAX_EDGES = 5_000_000;
export const MAX_DEPTH = 200;
/** Attributes are stored by column, so many names that few rows share would cost rows × names. */
export const MAX_CELLS = 200_000_000;

export function tooLarge(what: string, limit: number): never {
  throw new EdgewiseError("TooLarge", `The file is too large: ${what}.`, { limit });
}

export function checkBytes(count: number): void {
  if (count > MAX_BYTES) tooLarge("it holds more than 250 MB", MAX_BYTES);
}

export function checkSize(nodes: number, edges: number): void {
  if (nodes > MAX_NODES) tooLarge("it has more than 1,000,000 nodes", MAX_NODES);
  if (edges > MAX_EDGES) tooLarge("it has more than 5,000,000 edges", MAX_EDGES);
}

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) tooLarge(`it is nested more than ${MAX_DEPTH} deep`, MAX_DEPTH);
}
