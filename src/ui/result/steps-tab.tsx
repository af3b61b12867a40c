import { frameOf } from "../../store/playback.ts";
import { useApp } from "../context.ts";
import { Sheets } from "../sheets/sheets.tsx";
import { Pseudocode } from "./pseudocode.tsx";

function LiveState() {
  const run = useApp((state) => state.run);
  const step = useApp((state) => state.step);
  const frame = run && frameOf(run, step);
  return frame && <Sheets sheets={run.lesson.sheets(run.context, frame)} graph={run.context.graph} steady />;
}

export function StepsTab() {
  return (
    <>
      <Pseudocode />
      <LiveState />
    </>
  );
}
