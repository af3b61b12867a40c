import { unzipSync, type UnzipFileInfo } from "fflate";

import { checkBytes } from "../limits.ts";
import { invalid } from "../text/invalid.ts";

export function unzipSome(bytes: Uint8Array, filter: (file: UnzipFileInfo) => boolean): Record<string, Uint8Array> {
  try {
    return unzipSync(bytes, { filter });
  } catch {
    return invalid("The zip file or workbook is damaged or cut short.");
  }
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
