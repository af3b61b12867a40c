import { fromEachFamily } from "./index.ts";

/** What a faulty program prints for one of the examples, for trying the Debug tab. */
export const SAMPLES = fromEachFamily(
  import.meta.glob<Record<"example" | "answer" | "log", string>>("./*/sample.ts", { eager: true, import: "SAMPLE" }),
);
