import type { Attributes } from "../graph/values.ts";
import { Draft } from "./draft.ts";
import { finish } from "./finish.ts";
import type { ReadOptions, ReadResult } from "./types.ts";

export async function readGraph(
  input: Uint8Array | ArrayBuffer | string,
  options: ReadOptions = {},
): Promise<ReadResult> {
  const text = (typeof input === "string" ? input : new TextDecoder().decode(input)).replace(/\r\n?/g, "\n");
  const draft = new Draft(/^\s*\{/.test(text) ? "node-link" : "dimacs", options);
  if (draft.format === "dimacs") (await import("./readers/dimacs.ts")).readDimacs(text, draft);
  else {
    const { parseJson } = await import("./text/json.ts");
    (await import("./readers/node-link.ts")).readNodeLink(parseJson(text) as Attributes, draft);
  }
  return finish(draft);
}
