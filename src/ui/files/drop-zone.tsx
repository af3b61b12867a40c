import { useEffect, useState } from "react";
import { useAppStore } from "../context.ts";

const carriesFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files");

/** Opens a file dropped anywhere, unless a part of the page has taken it by preventing the event's default. */
export function DropZone() {
  const store = useAppStore();
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = (name: "dragover" | "dragleave" | "drop", listen: (event: DragEvent) => void) =>
      window.addEventListener(name, (event) => carriesFiles(event) && listen(event), listening);
    on("dragover", (event) => {
      setHovering(!event.defaultPrevented);
      event.preventDefault();
    });
    on("dragleave", (event) => event.relatedTarget === null && setHovering(false));
    on("drop", (event) => {
      setHovering(false);
      const file = event.defaultPrevented ? undefined : event.dataTransfer?.files[0];
      event.preventDefault();
      if (file) void store.getState().openFile(file, { name: file.name });
    });
    return () => listening.abort();
  }, [store]);
  return hovering && <div className="drop-zone">Drop a graph file to open it</div>;
}
