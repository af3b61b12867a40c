/** A document's text as part of an address: "1.", then the gzipped text in URL-safe Base64. */
import { EdgewiseError } from "../../graph/errors.ts";
import { invalid } from "../text/invalid.ts";
import { refuseNewer } from "./versions.ts";

/** The version of this wrapping. The document inside has its own. */
const PACKING = 1;
/** Half of what Firefox takes as an address. */
const MOST_LINK_CHARACTERS = 500_000;
export const MOST_LINK_BYTES = 16 * 2 ** 20;

function checkLength(length: number, limit: number): void {
  if (length <= limit) return;
  throw new EdgewiseError("TooLarge", "The graph is too large for a link. Send it as a file instead.", { limit });
}

export async function packLink(text: string | Blob): Promise<string> {
  const plain = new Blob([text]);
  checkLength(plain.size, MOST_LINK_BYTES);
  const bytes = new Uint8Array(
    await new Response(plain.stream().pipeThrough(new CompressionStream("gzip"))).arrayBuffer(),
  );
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const packed = `${PACKING}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
  checkLength(packed.length, MOST_LINK_CHARACTERS);
  return packed;
}

/** Deflate expands about a thousand times at most, so with pieces this small the limit is never overshot by much. */
const PIECE = 1024;

async function inflate(binary: string): Promise<string> {
  let at = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull(stream) {
      if (at >= binary.length) return stream.close();
      stream.enqueue(Uint8Array.from(binary.slice(at, (at += PIECE)), (letter) => letter.charCodeAt(0)));
    },
  });
  const reader = pieces.pipeThrough(new DecompressionStream("gzip")).getReader();
  const decoder = new TextDecoder();
  let [text, bytes] = ["", 0];
  for (let { value } = await reader.read(); value; { value } = await reader.read()) {
    checkLength((bytes += value.length), MOST_LINK_BYTES);
    text += decoder.decode(value, { stream: true });
  }
  return text;
}

export async function unpackLink(packed: string): Promise<string> {
  const broken = () => invalid("It is damaged or cut short. Copy the whole link, or ask for it again.");
  checkLength(packed.length, MOST_LINK_CHARACTERS);
  // A link at the end of a sentence often takes the punctuation along.
  const [, packing, base64] = /^([1-9]\d*)\.([\w-]*)/.exec(packed.replace(/\s/g, "")) ?? broken();
  if (Number(packing) > PACKING) refuseNewer(Number(packing), PACKING);
  try {
    return await inflate(atob(base64.replaceAll("-", "+").replaceAll("_", "/")));
  } catch (error) {
    if (error instanceof EdgewiseError) throw error;
    return broken();
  }
}
