import { unpackLink } from "../../formats/document/link.ts";
import { parseDocument } from "../../formats/document/read.ts";
import type { SavedDocument } from "../../formats/document/types.ts";
import { toFailure, type Failure } from "../../graph/errors.ts";

type Source = { readonly link: string } | { readonly content: string | Blob };

/** Reads a shared link or a stored record. A refusal is returned, since the caller has more to do than show it. */
export default async function loadDocument(source: Source): Promise<SavedDocument | { failure: Failure }> {
  try {
    if ("link" in source) return parseDocument(await unpackLink(source.link));
    return parseDocument(typeof source.content === "string" ? source.content : await source.content.text());
  } catch (error) {
    return { failure: toFailure(error) };
  }
}
