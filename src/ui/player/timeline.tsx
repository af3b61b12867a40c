import { useMemo, type CSSProperties } from "react";
import { currentStep, lastStep } from "../../store/playback.ts";
import { useApp, useCommands } from "../context.ts";

/** More marks than this would merge into a bar, so only every so many rounds get one. */
const MOST_MARKS = 80;

const count = (value: number) => value.toLocaleString("en-US");

export function Timeline() {
  const step = useApp(currentStep);
  const last = useApp(lastStep);
  const trace = useApp((state) => state.run?.trace);
  const fault = useApp((state) => state.run?.replay?.fault?.step);
  const { seek } = useCommands();
  const marks = useMemo(() => {
    const rounds = trace?.rounds ?? [];
    const stride = Math.ceil(rounds.length / MOST_MARKS);
    let path = "";
    for (let at = 0; at < rounds.length && last > 0; at += stride) path += `M${rounds[at] / last} 0V1`;
    return path;
  }, [trace, last]);
  return (
    <div className="timeline row">
      <div className="track grow" style={{ "--done": last > 0 ? step / last : 0 } as CSSProperties}>
        <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden>
          <path d={marks} />
        </svg>
        <input
          type="range"
          aria-label="Step"
          aria-valuetext={`Step ${count(step)} of ${count(last)}`}
          min={0}
          max={last}
          value={step}
          disabled={!trace}
          onChange={({ target }) => seek(target.valueAsNumber)}
        />
        {fault !== undefined && (
          <button
            type="button"
            className="fault-mark"
            aria-label="Jump to the first fault"
            title="Jump to the first fault"
            style={{ "--at": fault / last } as CSSProperties}
            onClick={() => seek(fault)}
          >
            !
          </button>
        )}
      </div>
      <span className="step-count small" style={{ minWidth: `${2 * Math.max(2, count(last).length) + 2}ch` }}>
        {count(step)} / {count(last)}
      </span>
    </div>
  );
}
