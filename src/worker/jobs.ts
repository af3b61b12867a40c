import type { JobScope } from "./job.ts";

/** Everything that runs off the page's thread. Each job's code loads when it is first needed. */
export const JOBS = {
  solve: () => import("./jobs/solve.ts"),
  read: () => import("./jobs/read.ts"),
  saveDocument: () => import("./jobs/save-document.ts"),
  loadDocument: () => import("./jobs/load-document.ts"),
  layout: () => import("./jobs/layout.ts"),
  generate: () => import("./jobs/generate.ts"),
  checkAnswer: () => import("./jobs/check-answer.ts"),
  replay: () => import("./jobs/replay.ts"),
  whyNot: () => import("./jobs/why-not.ts"),
  reread: () => import("./jobs/reread.ts"),
  tryReading: () => import("./jobs/try-reading.ts"),
  nodeTable: () => import("./jobs/node-table.ts"),
  writeGraph: () => import("./jobs/write-graph.ts"),
  writeResult: () => import("./jobs/write-result.ts"),
  writeCode: () => import("./jobs/write-code.ts"),
  gifFrame: () => import("./jobs/gif-frame.ts"),
  rows: () => import("./jobs/rows.ts"),
  kind: () => import("./jobs/kind.ts"),
  column: () => import("./jobs/column.ts"),
};

export type JobName = keyof typeof JOBS;
type JobOf<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>["default"];

export type InputOf<Name extends JobName> = Parameters<JobOf<Name>>[0];
export type OutputOf<Name extends JobName> = Awaited<ReturnType<JobOf<Name>>>;
export type EventOf<Name extends JobName> = Parameters<JobOf<Name>>[1] extends JobScope<infer Event> ? Event : never;
