import { useEffect, useState } from "react";
import { toFailure } from "../../graph/errors.ts";
import { WorkerClient } from "../../worker/client.ts";
import { spawnWorker } from "../../worker/spawn.ts";

export interface WorkTools {
  readonly client: WorkerClient;
  readonly signal: AbortSignal;
  progress(share: number): void;
}

export type Work<T> = (tools: WorkTools) => Promise<T>;

export interface WorkState<T> {
  readonly busy: boolean;
  readonly share?: number;
  /** While busy, these are still those of the work before. */
  readonly value?: T;
  readonly error?: string;
}

/** Does the work, with a worker of its own, and starts again whenever it is given other work. So memoize it. */
export function useWork<T>(work: Work<T>): WorkState<T> {
  const [client] = useState(() => new WorkerClient(spawnWorker));
  const [ended, setEnded] = useState<{ work: Work<T>; value?: T; error?: string }>();
  const [progress, setProgress] = useState<{ work: Work<T>; share: number }>();
  useEffect(() => {
    const life = new AbortController();
    const { signal } = life;
    work({ client, signal, progress: (share) => signal.aborted || setProgress({ work, share }) }).then(
      (value) => signal.aborted || setEnded({ work, value }),
      (error: unknown) => signal.aborted || setEnded({ work, error: toFailure(error).message }),
    );
    return () => {
      life.abort();
      client.cancel();
    };
  }, [work, client]);
  useEffect(() => () => client.close(), [client]);
  const share = progress?.work === work ? progress.share : undefined;
  return { busy: ended?.work !== work, share, value: ended?.value, error: ended?.error };
}
