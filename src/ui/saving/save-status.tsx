import "./saving.css";
import { Check, Ellipsis, LibraryBig, TriangleAlert } from "lucide-react";
import { useApp, useCommands } from "../context.ts";
import { Button } from "../kit/button.tsx";

const LOOKS = {
  unneeded: { icon: LibraryBig, text: "My graphs" },
  saving: { icon: Ellipsis, text: "Saving" },
  saved: { icon: Check, text: "Saved" },
  failed: { icon: TriangleAlert, text: "Not saved" },
};

/** Says whether the document is stored, and leads to the list of those that are. */
export function SaveStatus() {
  const { setView } = useCommands();
  const status = useApp((state) => state.saveState.status);
  const { icon, text } = LOOKS[status];
  return (
    <Button
      look="quiet"
      icon={icon}
      className={`save-status ${status}`}
      title={status === "saved" ? "Saved in this browser. Show my graphs" : "Show my graphs"}
      onClick={() => setView({ dialog: "my-graphs" })}
    >
      <span className="button-text">{text}</span>
    </Button>
  );
}
