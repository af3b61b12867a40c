import { Columns2, X } from "lucide-react";
import { useShallow } from "zustand/react/shallow";
import { currentStage } from "../../canvas/current-stage.ts";
import { NO_PENDING_EDIT } from "../../store/pending-edit-slice.ts";
import { useApp, useAppStore } from "../context.ts";
import { Button, IconButton } from "../kit/button.tsx";

export function PaneTitle({ pane }: { pane: "main" | "side" }) {
  const store = useAppStore();
  const { title, wrong, kind, foldedAside } = useApp(
    useShallow((state) => {
      const stage = currentStage(state);
      const kind = pane === "side" ? stage.side?.kind : state.spotlight && !stage.side ? "spotlight" : undefined;
      return { title: stage[pane]?.title, wrong: stage[pane]?.wrong, kind, foldedAside: stage.foldedAside };
    }),
  );
  const { setView, setComparison, setPending } = store.getState();
  if (!title && !wrong) {
    return (
      foldedAside && (
        <Button className="pane-title" icon={Columns2} onClick={() => setView({ asideOpen: true })}>
          {foldedAside}
        </Button>
      )
    );
  }
  const closers: Partial<Record<string, () => void>> = {
    aside: () => setView({ asideOpen: false }),
    comparison: () => setComparison(undefined),
    preview: () => setPending(NO_PENDING_EDIT),
    spotlight: () => setView({ spotlight: undefined }),
  };
  const close = kind && closers[kind];
  return (
    <div className="pane-title row">
      {title && <h2>{title}</h2>}
      {wrong && <strong className="note error">Wrong answer</strong>}
      {close && <IconButton label={`Close “${title}”`} icon={X} onClick={close} />}
    </div>
  );
}
