import { isSame, toggleBreakpoints } from "../../store/debugging/breakpoints.ts";
import { useAppStore } from "../context.ts";
import "./marks.css";
import { useDebug } from "./use-debug.ts";

/** The number of a line of code, which sets a breakpoint on it. */
export function LineNumber({ lesson, line }: { lesson: string; line: number }) {
  const store = useAppStore();
  const breakpoint = { kind: "line", lesson, line } as const;
  const set = useDebug((state) => state.breakpoints.some((other) => isSame(other, breakpoint)));
  const label = `Break at line ${line + 1}`;
  return (
    <button
      type="button"
      className="line-number"
      aria-label={label}
      title={label}
      aria-pressed={set}
      onClick={() => toggleBreakpoints(store, breakpoint)}
    >
      {line + 1}
    </button>
  );
}
