/** Writes to the system's clipboard, also on plain-http pages, which have no `navigator.clipboard`. */

/** The older way: ask for a copy, and fill in the event that follows. It moves no focus, so dialogs and menus stay put. */
function copyByEvent(type: string, data: string): boolean {
  let filled = false;
  const fill = (event: ClipboardEvent) => {
    event.stopImmediatePropagation();
    event.preventDefault();
    event.clipboardData?.setData(type, data);
    filled = event.clipboardData !== null;
  };
  // Safari copies only while something is selected.
  const selected = Object.assign(document.createElement("span"), { className: "visually-hidden", textContent: "copy" });
  selected.style.userSelect = selected.style.webkitUserSelect = "text";
  document.body.append(selected);
  getSelection()?.selectAllChildren(selected);
  window.addEventListener("copy", fill, true);
  try {
    return document.execCommand("copy") && filled;
  } finally {
    window.removeEventListener("copy", fill, true);
    getSelection()?.removeAllRanges();
    selected.remove();
  }
}

/** False if the browser refuses. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByEvent("text/plain", text);
  }
}

const dataUrlOf = (blob: Blob) =>
  new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });

/** The older way takes no pictures, only HTML that holds one: "as a page". */
export type CopyOutcome = "copied" | "as a page" | "refused";

/** A PNG as a picture, and anything else as text. */
export async function copyFile(content: Blob, mediaType: string): Promise<CopyOutcome> {
  const type = mediaType === "image/png" ? mediaType : "text/plain";
  const blob = new Blob([content], { type });
  try {
    await navigator.clipboard.write([new ClipboardItem({ [type]: blob })]);
    return "copied";
  } catch {
    if (type === "text/plain") return (await copyText(await blob.text())) ? "copied" : "refused";
    return copyByEvent("text/html", `<img src="${await dataUrlOf(blob)}" alt="">`) ? "as a page" : "refused";
  }
}
