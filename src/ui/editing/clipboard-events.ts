import { copySelection, pasteText } from "../../store/commands/clipboard.ts";
import { deleteSelection } from "../../store/commands/draw.ts";
import type { AppStore } from "../../store/state.ts";
import { isTextField } from "../actions/keys.ts";

/** The browser's own cut, copy and paste, wherever no text field or dialog wants them. */
export function listenToClipboard(store: AppStore, signal: AbortSignal): void {
  const on = (name: "cut" | "copy" | "paste", handle: (data: DataTransfer) => unknown) => {
    const listener = (event: ClipboardEvent) => {
      const { mode, dialog } = store.getState();
      if (mode === "embed" || dialog || isTextField(document.activeElement) || !event.clipboardData) return;
      if (handle(event.clipboardData)) event.preventDefault();
    };
    document.addEventListener(name, listener, { signal });
  };
  const copy = (data: DataTransfer) => {
    const { nodeIds, edgeIds } = store.getState().selection;
    if (nodeIds.length + edgeIds.length === 0 || document.getSelection()?.toString()) return false;
    data.setData("text/plain", copySelection(store));
    return true;
  };
  on("copy", copy);
  on("cut", (data) => {
    const copied = copy(data);
    if (copied) deleteSelection(store);
    return copied;
  });
  on("paste", (data) => {
    const text = data.getData("text/plain");
    const [file] = data.files;
    // A spreadsheet puts a picture of its cells beside their text.
    if (text.trim() !== "") return pasteText(store, text);
    return file && store.getState().openFile(file, { name: file.name });
  });
}
