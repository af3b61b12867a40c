import "./marks.css";
import { useDebug } from "./use-debug.ts";

const WORDS = { watching: "Watching", waiting: "Waiting", stopped: "Not watching" };

export function WatchStatus() {
  const watch = useDebug((state) => state.watch);
  return (
    watch && (
      <p
        role="status"
        className="watch-status small row"
        data-status={watch.status}
        title={watch.detail ?? "The page follows your files."}
      >
        <span className="button-text">{WORDS[watch.status]}</span>
        <span className="visually-hidden">{watch.detail}</span>
      </p>
    )
  );
}
