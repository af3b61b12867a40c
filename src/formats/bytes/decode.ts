import { EdgewiseError } from "../../graph/errors.ts";
import { invalid, lineAt } from "../text/invalid.ts";

export interface Decoded {
  readonly text: string;
  readonly encoding?: string;
  readonly assumption?: string;
  readonly warning?: string;
  /** An encoding that fits nearly as well. */
  readonly runnerUp?: string;
}

/** The first bytes, one character each. */
export const signatureOf = (bytes: Uint8Array, length = 8): string => String.fromCharCode(...bytes.subarray(0, length));

const FOREIGN: readonly (readonly [signature: string, cause: string])[] = [
  ["\xd0\xcf\x11\xe0", "This is an old or password-protected Excel file. Save it as xlsx or CSV."],
  ["BZh91AY", "This file is packed with bzip2. Unpack it first."],
  ["\xfd7zXZ", "This file is packed with xz. Unpack it first."],
  ["7z\xbc\xaf", "This file is packed with 7-Zip. Unpack it first."],
  ["%PDF-", "This is a PDF document, not a graph file."],
  ["\x89PNG", "This is a picture, not a graph file."],
  ["\xff\xd8\xff", "This is a picture, not a graph file."],
  ["{\\rtf", "This is rich text. Save it as plain text."],
];

/** Undefined if the label is unknown, or if `fatal` is set and the bytes do not fit it. */
export function decodeAs(bytes: Uint8Array, label: string, fatal = false): Decoded | undefined {
  try {
    const decoder = new TextDecoder(label, { fatal });
    const { encoding } = decoder;
    // Unless it streams, Node 20 takes windows-1252 for Latin-1 and loses the euro sign.
    const text = decoder.decode(bytes, { stream: encoding === "windows-1252" });
    return { text, encoding };
  } catch {
    return undefined;
  }
}

function utf16Label(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const head = bytes.subarray(0, 2000);
  const [even, odd] = [0, 1].map((side) => head.filter((byte, at) => byte === 0 && at % 2 === side).length);
  if (Math.max(even, odd) < Math.max(2, head.length / 8, 8 * Math.min(even, odd))) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function declaredLabel(bytes: Uint8Array): string {
  const head = signatureOf(bytes, 1000);
  return /(?:<\?xml[^>]*encoding|\bcharset)\s*=\s*["']?([\w-]+)/i.exec(head)?.[1] ?? "";
}

/** UTF-8 with a few bad bytes, as opposed to another encoding altogether. */
function damagedUtf8(bytes: Uint8Array): Decoded | undefined {
  const text = new TextDecoder().decode(bytes);
  let balance = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 127) balance += code === 0xfffd ? -2 : 1;
  }
  if (balance < 0) return undefined;
  const warning = `Line ${lineAt(text, text.indexOf("\ufffd"))} has bytes that are not UTF-8. They are shown as \ufffd.`;
  return { text, encoding: "utf-8", warning };
}

async function decodeAnyhow(bytes: Uint8Array): Promise<Decoded> {
  const wide = utf16Label(bytes);
  return (
    (wide === undefined ? decodeAs(bytes, "utf-8", true) : decodeAs(bytes, wide)) ??
    decodeAs(bytes, declaredLabel(bytes).replace(/^utf.*/i, ""), true) ??
    damagedUtf8(bytes) ??
    (await import("./code-page.ts")).guessCodePage(bytes)
  );
}

export async function decode(bytes: Uint8Array, label?: string): Promise<Decoded> {
  const foreign = FOREIGN.find(([signature]) => signatureOf(bytes).startsWith(signature));
  if (foreign) invalid(foreign[1]);
  const decoded = label === undefined ? await decodeAnyhow(bytes) : decodeAs(bytes, label);
  if (!decoded) throw new EdgewiseError("InvalidArgument", `There is no encoding ${JSON.stringify(label)}.`);
  const head = [...decoded.text.slice(0, 2000)];
  const controls = head.filter((letter) => letter < " " && !"\t\n\r\f\x1b".includes(letter)).length;
  if (controls > 2 + head.length / 25) invalid("This is not text, a workbook, or a gzip or zip file.", 1);
  return decoded;
}
