import "./marks.css";
import { useDebug } from "./use-debug.ts";

const WORDS = { watching: "Watching your files.", waiting: "Waiting.", stopped: "Not watching." };

export function WatchStatus() {
  const watch = useDebug((state) => state.watch);
  return (
    watch && (
      <p role="status" className="watch-status small row" data-status={watch.status}>
        {WORDS[watch.status]} {watch.detail}
      </p>
    )
  );
}
