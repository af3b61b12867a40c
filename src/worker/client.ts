import { createGraph } from "../graph/builder.ts";
import { fromFailure } from "../graph/errors.ts";
import type { Graph } from "../graph/graph.ts";
import { applyGraphPatch, diffGraphs, startOfPatch } from "../graph/patch.ts";
import type { EventOf, InputOf, JobName, OutputOf } from "./jobs.ts";
import type { Reply, WorkerLike } from "./protocol.ts";

/** A job that was cancelled, or replaced by a newer one, rejects with this. */
export class Cancelled extends Error {}

/** A replaced job gets this long to end by itself, which is cheaper than starting a new worker. */
const GRACE_MS = 80;
/** Nodes and edges. A new worker must be sent the whole graph, so a large one earns a longer grace. */
const SENT_EACH_MS = 1500;
/** Past this many nodes and edges, the page draws an edit before it hands the graph over. */
export const LARGE_GRAPH = 50_000;
const FRAME_FIRST_MS = 100;
/** A message is copied in one task of the page, so it holds only this many strings, or their worth in numbers. */
const MOST_ITEMS_A_MESSAGE = 12_000;
const EMPTY = createGraph();

interface Ticket {
  readonly job: JobName;
  readonly input: unknown;
  readonly graph: Graph | undefined;
  readonly onEvent: ((event: never) => void) | undefined;
  resolve(output: never): void;
  reject(error: Error): void;
}

/**
 * Runs jobs on one worker; the latest request wins, and nothing of an older one is ever delivered. Kernels never
 * yield, and static hosting rules out shared memory, so stopping a job means replacing the worker.
 */
export class WorkerClient {
  private readonly spawn: () => WorkerLike;
  private worker: WorkerLike | undefined;
  private workerGraph = EMPTY;
  private busy = false;
  /** The job whose replies are wanted. While `waiting`, the worker is still on an older one. */
  private ticket: Ticket | undefined;
  private sending: ReturnType<typeof setTimeout> | undefined;
  private waiting: ReturnType<typeof setTimeout> | undefined;

  constructor(spawn: () => WorkerLike) {
    this.spawn = spawn;
  }

  run<Name extends JobName>(
    job: Name,
    input: InputOf<Name>,
    { graph, onEvent }: { graph?: Graph; onEvent?: (event: EventOf<Name>) => void } = {},
  ): Promise<OutputOf<Name>> {
    return new Promise((resolve, reject) => {
      this.ticket?.reject(new Cancelled());
      this.ticket = { job, input, graph, onEvent, resolve, reject };
      const size = graph ? graph.nodeIds.length + graph.sources.length : 0;
      if (!this.busy) return size > LARGE_GRAPH ? this.sendLater(FRAME_FIRST_MS) : this.send();
      this.waiting ??= setTimeout(
        () => {
          this.discardWorker();
          this.send();
        },
        GRACE_MS + size / SENT_EACH_MS,
      );
    });
  }

  cancel(): void {
    this.takeTicket()?.reject(new Cancelled());
    if (this.busy) this.discardWorker();
  }

  /** Cancels, and ends an idle worker too. A later job starts a new one. */
  close(): void {
    this.cancel();
    this.discardWorker();
  }

  private takeTicket(): Ticket | undefined {
    const { ticket } = this;
    this.ticket = undefined;
    return ticket;
  }

  private becomeIdle(): void {
    clearTimeout(this.waiting);
    this.waiting = undefined;
    this.busy = false;
  }

  private discardWorker(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.workerGraph = EMPTY;
    this.becomeIdle();
  }

  private sendLater(delay: number): void {
    clearTimeout(this.sending);
    this.sending = setTimeout(() => this.send(), delay);
  }

  private send(): void {
    clearTimeout(this.sending);
    if (!this.ticket) return;
    const { job, input, graph = this.workerGraph } = this.ticket;
    try {
      this.worker ??= this.start();
      const patch = diffGraphs(this.workerGraph, graph);
      const start = patch && startOfPatch(patch, MOST_ITEMS_A_MESSAGE);
      if (start !== patch) {
        this.worker.postMessage({ patch: start });
        this.workerGraph = applyGraphPatch(this.workerGraph, start);
        return this.sendLater(0);
      }
      this.worker.postMessage({ job, input, patch });
      this.workerGraph = graph;
      this.busy = true;
    } catch (error) {
      this.crash(error instanceof Error ? error.message : undefined);
    }
  }

  private start(): WorkerLike {
    const worker = this.spawn();
    worker.onmessage = ({ data }) => worker === this.worker && this.receive(data);
    worker.onerror = (event) => worker === this.worker && this.crash(event.message);
    worker.onmessageerror = () => worker === this.worker && this.crash("a reply could not be read");
    return worker;
  }

  private receive(reply: Reply): void {
    const replaced = this.waiting !== undefined;
    if (reply.type === "event") return replaced ? undefined : this.ticket?.onEvent?.(reply.event as never);
    // After an internal failure, such as running out of memory, the worker's state cannot be trusted.
    if (reply.type === "failed" && reply.failure.code === "Internal") this.discardWorker();
    this.becomeIdle();
    if (replaced) this.send();
    else if (reply.type === "done") this.takeTicket()?.resolve(reply.output as never);
    else this.takeTicket()?.reject(fromFailure(reply.failure));
  }

  private crash(cause: string | undefined): void {
    const replaced = this.waiting !== undefined;
    this.discardWorker();
    if (replaced) return this.send();
    const why = cause ? ` (${cause})` : "";
    this.takeTicket()?.reject(new Error(`The background worker crashed${why}. A new one will take over.`));
  }
}
