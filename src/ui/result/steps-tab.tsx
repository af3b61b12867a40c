import { useMemo } from "react";
import { frameOf } from "../../store/playback.ts";
import type { Run } from "../../store/run.ts";
import { Cursor } from "../../trace/cursor.ts";
import { useApp } from "../context.ts";
import { Sheets } from "../sheets/sheets.tsx";
import { widen, type Widths } from "../sheets/widths.ts";
import { Pseudocode } from "./pseudocode.tsx";

const LONGEST_PREVIEWED = 3000;
const PREVIEWS = 12;

/** Looks ahead through a short run, so that columns have their final widths from the first step. */
function widthsOver({ lesson, context, trace }: Pick<Run, "lesson" | "context" | "trace">, steps: number): Widths {
  const widths: Widths = new Map();
  const cursor = new Cursor(trace);
  for (let part = 1; part <= PREVIEWS && steps > 0; part++) {
    widen(widths, lesson.sheets(context, cursor.seek(Math.ceil((steps * part) / PREVIEWS) - 1)));
  }
  return widths;
}

function LiveState({ run }: { run: Run }) {
  const { lesson, context, trace } = run;
  const previewed = run.steps <= LONGEST_PREVIEWED ? run.steps : 0;
  const widths = useMemo(() => widthsOver({ lesson, context, trace }, previewed), [lesson, context, trace, previewed]);
  const frame = frameOf(
    run,
    useApp((state) => state.step),
  );
  return frame && <Sheets sheets={lesson.sheets(context, frame)} graph={context.graph} steady={widths} />;
}

export function StepsTab() {
  const run = useApp((state) => state.run);
  return (
    <>
      <Pseudocode />
      {run && <LiveState run={run} />}
    </>
  );
}
