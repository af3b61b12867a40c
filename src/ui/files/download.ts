/** Hands a file to the browser to save. */
export function download(name: string, content: BlobPart, type: string): void {
  // Without a byte-order mark, Excel reads CSV in the system's code page.
  const parts = type === "text/csv" ? ["\ufeff", content] : [content];
  const href = URL.createObjectURL(new Blob(parts, { type }));
  Object.assign(document.createElement("a"), { href, download: name.replace(/[\\/:*?"<>|\p{Cc}]/gu, "-") }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
