import { X } from "lucide-react";
import { useState } from "react";
import type { FileReport } from "../../store/file-report.ts";
import { useApp, useCommands } from "../context.ts";
import { Button, IconButton } from "../kit/button.tsx";
import { focusCanvas } from "../stage/focus.ts";
import { CaseField } from "./case-field.tsx";
import "./import.css";
import { ReadFacts } from "./read-facts.tsx";

/** Kept outside the component, which is made anew whenever its tab opens. */
const dismissed = new WeakSet<FileReport>();

export default function FileSummary() {
  const report = useApp((state) => state.fileReport);
  const { openAs, readAgain } = useCommands();
  const [justDismissed, setJustDismissed] = useState<FileReport>();
  if (!report || report === justDismissed || dismissed.has(report)) return null;
  const { cases, alternatives } = report.summary;
  const dismiss = () => {
    dismissed.add(report);
    setJustDismissed(report);
    focusCanvas();
  };
  return (
    <section aria-label="What was read" className="file-summary note">
      <div className="row">
        <strong className="grow">{report.options.name ?? "Pasted text"}</strong>
        <IconButton label="Hide this summary" icon={X} onClick={dismiss} />
      </div>
      <ReadFacts {...report} />
      <div className="read-choices">
        {cases && (
          <CaseField cases={cases} onChange={(chosen) => void readAgain({ ...report.options, case: chosen })} />
        )}
        {alternatives
          .filter(({ close }) => close)
          .map((other) => (
            <Button key={other.title} onClick={() => openAs(report, other)}>
              Read as {other.title}…
            </Button>
          ))}
        <Button onClick={() => openAs(report)}>Change…</Button>
      </div>
    </section>
  );
}
