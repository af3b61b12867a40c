import { decode } from "../../formats/bytes/decode.ts";
import { checkBytes } from "../../formats/limits.ts";

/** A program's output file, in whatever encoding its shell chose. */
export async function textOf(blob: Blob): Promise<string> {
  checkBytes(blob.size);
  return (await decode(new Uint8Array(await blob.arrayBuffer()))).text;
}
