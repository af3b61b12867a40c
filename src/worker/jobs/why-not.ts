import type { Context } from "../../lessons/lesson.ts";
import { loadLesson } from "../../lessons/load.ts";
import type { JobScope } from "../job.ts";

export interface WhyNotInput {
  readonly lesson: string;
  readonly file: string;
  readonly args: Context["args"];
  readonly answer: unknown;
  readonly edge: number;
}

/** On a large graph, saying why an edge is off the answer can take as long as the run did. */
export default async function whyNot({ lesson, file, args, answer, edge }: WhyNotInput, { graph }: JobScope) {
  return (await loadLesson(file, lesson)).whyNot?.({ graph, args }, answer, edge);
}
