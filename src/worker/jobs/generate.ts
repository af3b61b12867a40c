import { generate } from "../../layout/generators.ts";
import type { JobScope } from "../job.ts";

export default function generateGraph(input: Parameters<typeof generate>, _scope: JobScope) {
  return generate(...input);
}
