import { createGraph } from "../graph/builder.ts";
import { toFailure } from "../graph/errors.ts";
import { applyGraphPatch } from "../graph/patch.ts";
import type { JobScope } from "./job.ts";
import { JOBS } from "./jobs.ts";
import type { Reply, Request } from "./protocol.ts";

/** The worker's side of the protocol. It keeps the last graph, and with it everything compiled from that graph. */
export function serveJobs(post: (reply: Reply, transfer?: ArrayBuffer[]) => void): (request: Request) => Promise<void> {
  let graph = createGraph();
  return async ({ job, input, patch }) => {
    try {
      graph = applyGraphPatch(graph, patch);
      if (job === undefined) return;
      const run = (await JOBS[job]()).default as (input: unknown, scope: JobScope<unknown>) => unknown;
      const output = await run(input, { graph, emit: (event, transfer) => post({ type: "event", event }, transfer) });
      post({ type: "done", output });
    } catch (error) {
      post({ type: "failed", failure: toFailure(error) });
    }
  };
}
