import { unzipSync, type UnzipFileInfo } from "fflate";

import { checkBytes, MAX_BYTES } from "../limits.ts";
import { invalid } from "../text/invalid.ts";

/** Deflate expands at most about a thousand times, so one step never overshoots the limit by much. */
const STEP = 2 ** 14;

export function unzipSome(bytes: Uint8Array, filter: (file: UnzipFileInfo) => boolean): Record<string, Uint8Array> {
  try {
    return unzipSync(bytes, { filter });
  } catch {
    return invalid("The zip file or workbook is damaged or cut short.");
  }
}

/** The platform's own decoder is used because it checks the length and checksum, so no cut file is half read. */
export async function gunzip(bytes: Uint8Array): Promise<Uint8Array> {
  let at = 0;
  const packed = new ReadableStream<BufferSource>({
    pull: (stream) =>
      at < bytes.length ? stream.enqueue(new Uint8Array(bytes.subarray(at, (at += STEP)))) : stream.close(),
  });
  const reader = packed.pipeThrough(new DecompressionStream("gzip")).getReader();
  const next = () => reader.read().catch(() => invalid("The gzip file is damaged or cut short."));
  const chunks: Uint8Array[] = [];
  let length = 0;
  for (let { value } = await next(); value; { value } = await next()) {
    length += value.length;
    if (length > MAX_BYTES) await reader.cancel();
    checkBytes(length);
    chunks.push(value);
  }
  const whole = new Uint8Array(length);
  chunks.reduce((start, chunk) => (whole.set(chunk, start), start + chunk.length), 0);
  return whole;
}

const NOT_DATA = /(^|\/)(__MACOSX\/|\.|readme|licen[cs]e)|\.(html?|md|pdf|png|jpe?g)$|\/$/i;

/** The largest data file of a zip archive, or undefined if the archive is a workbook. */
export function unzip(bytes: Uint8Array): { name: string; bytes: Uint8Array; others: number } | undefined {
  const files: UnzipFileInfo[] = [];
  unzipSome(bytes, (file) => files.push(file) < 0);
  checkBytes(files.reduce((sum, file) => sum + file.originalSize, 0));
  if (files.some(({ name }) => name === "xl/workbook.xml")) return undefined;
  if (files.some(({ name }) => name === "mimetype" || name === "[Content_Types].xml")) {
    invalid("This office document is not an Excel workbook. Save it as xlsx or CSV.");
  }
  const data = files.filter(({ name }) => !NOT_DATA.test(name)).sort((a, b) => b.originalSize - a.originalSize);
  const { name } = data[0] ?? invalid("The zip file holds no data file.");

  return { name, bytes: unzipSome(bytes, (file) => file.name === name)[name], others: data.length - 1 };
}
