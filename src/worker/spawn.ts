import type { WorkerLike } from "./protocol.ts";

export const spawnWorker = (): WorkerLike => new Worker(new URL("./entry.ts", import.meta.url), { type: "module" });
