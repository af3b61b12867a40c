import { CircleCheck } from "lucide-react";
import { summaryOf } from "../../checking/log/as-lesson.ts";
import type { Replay } from "../../checking/log/replay.ts";
import { plural } from "../../graph/values.ts";
import { setLog } from "../../store/debugging/log.ts";
import { useApp, useAppStore } from "../context.ts";
import { Button } from "../kit/button.tsx";
import { bringIntoView, Slips } from "./findings.tsx";
import { OutputField } from "./output-field.tsx";
import { trySample } from "./sample.ts";
import { useDebug } from "./use-debug.ts";

const LINES = [
  ["visit A", "A is settled"],
  ["dist B 7", "B's distance is now 7"],
  ["edge A B", "looks at an edge"],
  ["flow A B 3", "the edge now carries 3"],
  ["match A B", "A and B are a pair"],
  ["path A B C", "shows a path"],
  ["note …", "shows any text"],
];

function Findings({ replay }: { replay: Replay }) {
  const store = useAppStore();
  const { played, skipped, fault, ending } = replay;
  const jump = () => {
    store.getState().showFault();
    bringIntoView(store, fault?.problem.witness);
  };
  return (
    <>
      <p className="small">
        {plural(played, "step")}, {plural(skipped, "other line")} skipped.
      </p>
      {fault ? (
        <div className="note error stack tight">
          <p>{summaryOf(replay)}</p>
          <Button onClick={jump}>Go to the fault</Button>
        </div>
      ) : (
        <p className={`note row ${played > 0 ? "good" : "warning"}`}>
          {played > 0 && <CircleCheck aria-hidden />} {summaryOf(replay)}
        </p>
      )}
      <Slips slips={ending?.slips} />
    </>
  );
}

export function LogTool() {
  const store = useAppStore();
  const log = useDebug((state) => state.log);
  const replay = useApp((state) => state.run?.replay);
  return (
    <>
      <OutputField
        label="Your log"
        placeholder={"Paste or drop your program's\noutput, one step a line"}
        text={log}
        onText={(text) => setLog(store, text)}
        onSample={() => trySample(store, "log")}
      />
      <section aria-label="Findings" aria-live="polite" className="stack tight">
        {replay && <Findings replay={replay} />}
      </section>
      {replay && <Button onClick={() => setLog(store, "")}>Stop replaying</Button>}
      <details open={!replay?.played}>
        <summary>Lines to print</summary>
        <dl className="log-format small">
          {LINES.map(([line, meaning]) => (
            <div key={line}>
              <dt>{line}</dt>
              <dd>{meaning}</dd>
            </div>
          ))}
        </dl>
      </details>
    </>
  );
}
