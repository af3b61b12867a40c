import { lossesOf } from "../../formats/losses.ts";
import type { WriteFormat, WriteOptions } from "../../formats/types.ts";
import { writeGraph } from "../../formats/write.ts";
import type { JobScope } from "../job.ts";
import { textFile, type TextFile } from "../text-file.ts";

/** Writes the graph. The notes say what the format cannot hold of it. */
export default async function write(
  { format, options }: { format: WriteFormat; options: WriteOptions },
  { graph }: JobScope,
): Promise<TextFile> {
  return textFile(await writeGraph(graph, format, options), lossesOf(graph, format, options));
}
