import type { Failure } from "../graph/errors.ts";
import type { GraphPatch } from "../graph/patch.ts";
import type { JobName } from "./jobs.ts";

/** A worker does one job at a time, so replies need no id. */
export interface Request {
  /** Unset when the message only brings part of a large graph. That gets no reply. */
  readonly job?: JobName;
  readonly input?: unknown;
  /** How the job's graph differs from the one that this worker was last sent. */
  readonly patch: GraphPatch | undefined;
}

export type Reply =
  | { readonly type: "event"; readonly event: unknown }
  | { readonly type: "done"; readonly output: unknown }
  | { readonly type: "failed"; readonly failure: Failure };

/** The part of a Web Worker that the client uses. */
export interface WorkerLike {
  postMessage(request: Request): void;
  terminate(): void;
  onmessage: ((event: MessageEvent<Reply>) => void) | null;
  onerror: ((event: ErrorEvent) => void) | null;
  onmessageerror: ((event: MessageEvent) => void) | null;
}
