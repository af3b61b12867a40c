import { useVirtualizer } from "@tanstack/react-virtual";
import { useEffect, useRef, type CSSProperties } from "react";
import type { Replay } from "../../checking/log/replay.ts";
import { lineOfLog } from "../../formats/printed/log.ts";
import { useCommands } from "../context.ts";
import { useRowHeight } from "../sheets/use-links.ts";
import "./debug.css";
import { LineNumber } from "./line-number.tsx";

const LONGEST_SHOWN = 300;
/** Measuring more rows than this stalls the page, so a longer log is shown by the part that holds the step. */
const MOST_ROWS = 50_000;

/** The user's log in place of pseudocode. `current` is a line, or -1 before the first and after the last. */
export default function LogPane({ replay, current, ended }: { replay: Replay; current: number; ended: boolean }) {
  const { text, lineStarts, stepOfLine, fault } = replay;
  const { seek } = useCommands();
  const frame = useRef<HTMLDivElement>(null);
  const height = useRowHeight();
  const wanted = current >= 0 ? current : ended ? stepOfLine.length - 1 : 0;
  const first = wanted - (wanted % MOST_ROWS);
  const rows = useVirtualizer({
    count: Math.min(MOST_ROWS, stepOfLine.length - first),
    getScrollElement: () => frame.current,
    estimateSize: () => height,
    scrollPaddingStart: height,
    scrollPaddingEnd: height,
  });
  useEffect(() => rows.measure(), [rows, height]);
  useEffect(() => rows.scrollToIndex(wanted - first), [rows, wanted, first, replay]);
  const gutter = { "--digits": String(stepOfLine.length).length, height: rows.getTotalSize() } as CSSProperties;
  return (
    <div ref={frame} className="pseudocode log-pane" role="group" aria-label="Your log" tabIndex={0}>
      <ol style={gutter}>
        {rows.getVirtualItems().map(({ index, start }) => {
          const line = first + index;
          const words = lineOfLog(text, lineStarts, line).slice(0, LONGEST_SHOWN);
          const step = stepOfLine[line];
          return (
            <li
              key={line}
              aria-current={line === current ? "step" : undefined}
              className={line === fault?.line ? "faulty" : step === 0 ? "muted" : ""}
              style={{ top: start, height }}
            >
              {step > 0 ? <LineNumber lesson="replay" line={line} /> : <span className="line-number">{line + 1}</span>}
              {step > 0 ? (
                <button type="button" className="log-line" title={words} onClick={() => seek(step)}>
                  {words}
                </button>
              ) : (
                <span className="log-line" title="Skipped">
                  {words}
                </span>
              )}
              {line === fault?.line && <strong>fault</strong>}
            </li>
          );
        })}
      </ol>
    </div>
  );
}
