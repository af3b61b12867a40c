import { Gunzip, unzipSync, type UnzipFileInfo } from "fflate";
import { EdgewiseError } from "../../graph/errors.ts";
import { checkBytes } from "../limits.ts";
import { invalid } from "../text/invalid.ts";

/** Deflate expands at most about a thousand times, so one step never overshoots the limit by much. */
const STEP = 2 ** 14;

function unpacking<T>(kind: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof EdgewiseError) throw error;
    return invalid(`The ${kind} file is damaged or cut short.`);
  }
}

export function gunzip(bytes: Uint8Array): Uint8Array {
  const chunks: Uint8Array[] = [];
  let length = 0;
  let ended = false;
  const stream = new Gunzip((chunk, last) => {
    checkBytes((length += chunk.length));
    chunks.push(chunk);
    ended = last;
  });
  unpacking("gzip", () => {
    for (let at = 0; at < bytes.length; at += STEP)
      stream.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
    if (!ended) throw new RangeError();
  });
  const whole = new Uint8Array(length);
  chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
  return whole;
}

const NOT_DATA = /(^|\/)(__MACOSX\/|\.|readme|licen[cs]e)|\.(html?|md|pdf|png|jpe?g)$|\/$/i;

/** The largest data file of a zip archive, or undefined if the archive is a workbook. */
export function unzip(bytes: Uint8Array): { name: string; bytes: Uint8Array; others: number } | undefined {
  const files: UnzipFileInfo[] = [];
  unpacking("zip", () => unzipSync(bytes, { filter: (file) => files.push(file) < 0 }));
  checkBytes(files.reduce((sum, file) => sum + file.originalSize, 0));
  if (files.some(({ name }) => name === "xl/workbook.xml")) return undefined;
  if (files.some(({ name }) => name === "mimetype" || name === "[Content_Types].xml")) {
    invalid("This office document is not an Excel workbook. Save it as xlsx or CSV.");
  }
  const data = files.filter(({ name }) => !NOT_DATA.test(name)).sort((a, b) => b.originalSize - a.originalSize);
  const { name } = data[0] ?? invalid("The zip file holds no data file.");
  const unpacked = unpacking("zip", () => unzipSync(bytes, { filter: (file) => file.name === name }));
  return { name, bytes: Object.values(unpacked)[0], others: data.length - 1 };
}
