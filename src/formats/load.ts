import { plural } from "../graph/values.ts";
import { decode, signatureOf } from "./bytes/decode.ts";
import { checkBytes } from "./limits.ts";
import { invalid } from "./text/invalid.ts";

export type FileInput = Uint8Array | ArrayBuffer | string;

export interface Loaded {
  /** Text whose line ends are all "\n", or the bytes of a workbook. */
  readonly content: string | Uint8Array;
  readonly encoding?: string;
  /** An encoding that fits nearly as well. */
  readonly runnerUp?: string;
  readonly assumptions: string[];
  readonly warnings: string[];
}

/** Takes off what editors and chats put around the data, leaving every line where it was. */
function tidy(raw: string): string {
  let text = raw.replace(/^\ufeff+/, "").replace(/\r(?:\r?\n)?/g, "\n");
  // Text copied from a terminal keeps its colours.
  if (text.includes("\x1b["))
    text = text
      .split("\x1b")
      .reduce((all, part) => all + (/^\[[\d;]*m/.test(part) ? part.slice(part.indexOf("m") + 1) : `\x1b${part}`));
  // Old DOS programs end a file with Ctrl-Z.
  if (text.endsWith("\x1a")) text = text.slice(0, -1);
  const fence = /^[ \t]*(?:```|~~~)[\w+-]*[ \t]*$/m.exec(text.slice(0, 2000));
  const before = text.slice(0, fence?.index ?? 0);
  // A fence inside quotes or markup is somebody's label.
  if (fence && !before.includes("<") && before.split('"').length % 2 === 1) {
    const inside = text.slice(fence.index + fence[0].length).split(/^[ \t]*(?:```|~~~)[ \t]*$/m, 1)[0];
    text = before.replace(/.+/g, "") + inside;
  }
  return /\S/.test(text) ? text : invalid("The file is empty.", 1);
}

/** Unpacks and decodes a file. */
export async function load(input: FileInput, label?: string): Promise<Loaded> {
  const notes = { assumptions: [] as string[], warnings: [] as string[] };
  checkBytes(typeof input === "string" ? input.length : input.byteLength);
  if (typeof input === "string") return { ...notes, content: tidy(input) };

  let bytes = ArrayBuffer.isView(input) ? input : new Uint8Array(input);
  // A download can be gzipped twice: once on disk and once by the server.
  for (let layer = 0; layer < 2 && signatureOf(bytes, 2) === "\x1f\x8b"; layer++) {
    bytes = (await import("./bytes/gunzip.ts")).gunzip(bytes);
  }
  if (signatureOf(bytes, 4) === "PK\x03\x04") {
    const file = (await import("./bytes/unpack.ts")).unzip(bytes);
    if (!file) return { ...notes, content: bytes };
    bytes = file.bytes;
    if (file.others > 0) notes.warnings.push(`Read ${file.name} and skipped ${plural(file.others, "smaller file")}.`);
  }
  const { text, encoding, assumption, warning, runnerUp } = await decode(bytes, label);
  if (assumption) notes.assumptions.push(assumption);
  if (warning) notes.warnings.push(warning);
  return { ...notes, content: tidy(text), encoding, runnerUp };
}
