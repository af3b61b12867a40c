import type { SavedDocument } from "./types.ts";
import { writeDocument } from "./write.ts";

/** A document's text, with a short digest by which two equal documents are recognised. */
export interface DocumentRecord {
  readonly content: string | Blob;
  readonly digest: string;
}

// crypto.subtle is missing on plain-http hosts, so this is two multiplicative hashes and the length.
function digestOf(text: string): string {
  let [a, b] = [0x811c9dc5 | 0, 1];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    a = Math.imul(a ^ code, 0x01000193);
    b = Math.imul(b ^ (b >>> 15) ^ code, 0x2c1b3c6d);
  }
  return [text.length, a >>> 0, b >>> 0].map((part) => part.toString(36)).join("-");
}

export function toRecord(document: SavedDocument): DocumentRecord {
  const content = writeDocument(document);
  return { content, digest: digestOf(content) };
}
