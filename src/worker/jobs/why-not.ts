import type { Context } from "../../contracts/lesson.ts";
import { loadLesson } from "../../families/registry.ts";
import type { JobScope } from "../job.ts";

export interface WhyNotInput {
  readonly method: string;
  readonly args: Context["args"];
  readonly answer: unknown;
  readonly edge: number;
}

/** On a large graph, saying why an edge is off the answer can take as long as the run did. */
export default async function whyNot({ method, args, answer, edge }: WhyNotInput, { graph }: JobScope) {
  return (await loadLesson(method)).whyNot?.({ graph, args }, answer, edge);
}
