import "./saving.css";
import { Check, Ellipsis, LibraryBig, TriangleAlert } from "lucide-react";
import { useStore } from "zustand";
import { savingOf } from "../../store/saving/saving.ts";
import { useAppStore } from "../context.ts";
import { Button } from "../kit/button.tsx";

const LOOKS = {
  unneeded: { icon: LibraryBig, text: "My graphs" },
  saving: { icon: Ellipsis, text: "Saving" },
  saved: { icon: Check, text: "Saved" },
  failed: { icon: TriangleAlert, text: "Not saved" },
};

/** Says whether the document is stored, and leads to the list of those that are. */
export function SaveStatus() {
  const store = useAppStore();
  const status = useStore(savingOf(store).state, (state) => state.status);
  const { icon, text } = LOOKS[status];
  return (
    <Button
      look="quiet"
      icon={icon}
      className={`save-status ${status}`}
      title={status === "saved" ? "Saved in this browser. Show my graphs" : "Show my graphs"}
      onClick={() => store.getState().setView({ dialog: "my-graphs" })}
    >
      <span className="button-text">{text}</span>
    </Button>
  );
}
