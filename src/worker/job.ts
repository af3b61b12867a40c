import type { Graph } from "../graph/graph.ts";

/** What a job is given besides its input. */
export interface JobScope<Event = never> {
  /** The graph that came with the request; empty if none did. */
  readonly graph: Graph;
  /** Tells the page something before the job ends. Transferred buffers move instead of being copied. */
  emit(event: Event, transfer?: ArrayBuffer[]): void;
}

/** Passes on at most one call in each interval, and none during the first. */
export function throttled<T>(intervalMs: number, send: (value: T) => void): (value: T) => void {
  let last = performance.now();
  return (value) => {
    const now = performance.now();
    if (now - last < intervalMs) return;
    last = now;
    send(value);
  };
}
