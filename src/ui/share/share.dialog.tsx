import { useEffect, useState } from "react";
import { toFailure } from "../../graph/errors.ts";
import { plural } from "../../graph/values.ts";
import { embedCode, sharedLink, sharedParts, type SharedParts } from "../../store/saving/share.ts";
import { ActionButton } from "../actions/action-button.tsx";
import { useAppStore } from "../context.ts";
import { Dialog } from "../kit/dialog.tsx";
import { Checkbox } from "../kit/fields.tsx";
import { CopyField } from "./copy-field.tsx";

/** Mail and chat programs begin to cut links at about this length. */
const LONG_LINK = 4000;
const OWN_COMPUTER = /^(localhost|127\.0\.0\.1|\[::1\])$/;

export default function ShareDialog() {
  const store = useAppStore();
  const [{ doc, step, quiz, run }] = useState(store.getState);
  const [atStep, setAtStep] = useState(true);
  const [presenter, setPresenter] = useState(false);
  const [predict, setPredict] = useState(quiz !== undefined);
  const [made, setMade] = useState<{ atStep: boolean; parts?: SharedParts; refusal?: string }>();

  useEffect(() => {
    let wanted = true;
    store.getState().pause();
    sharedParts(store, atStep).then(
      (parts) => wanted && setMade({ atStep, parts }),
      (error: unknown) => wanted && setMade({ atStep, refusal: toFailure(error).message }),
    );
    return () => void (wanted = false);
  }, [store, atStep]);

  const parts = made?.atStep === atStep ? made.parts : undefined;
  const linkFor = (view?: "presenter" | "embed") => (parts ? sharedLink(location.href, parts, { view, predict }) : "");
  const link = linkFor(presenter ? "presenter" : undefined);
  const footer = (
    <ActionButton action="save" look={made?.refusal ? "primary" : "plain"}>
      Save to a file
    </ActionButton>
  );
  if (made?.refusal) {
    return (
      <Dialog title="Share" footer={footer}>
        <p role="alert" className="note warning">
          {made.refusal}
        </p>
      </Dialog>
    );
  }
  return (
    <Dialog title="Share" footer={footer}>
      <p className="muted">The link itself holds the graph and its task, as they are now. Nothing is uploaded.</p>
      <CopyField label="Link" text={link} button="Copy link" main />
      {link.length > LONG_LINK && (
        <p className="note warning">
          This link has {plural(link.length, "character")}, and some mail and chat programs cut long links. A file is
          safer there.
        </p>
      )}
      <div>
        {step !== "end" && <Checkbox label="Open where playback stands now" checked={atStep} onChange={setAtStep} />}
        <Checkbox label="Open in presenter view" checked={presenter} onChange={setPresenter} />
        {run?.lesson.question && (
          <Checkbox label="Ask the reader to predict what comes next" checked={predict} onChange={setPredict} />
        )}
      </div>
      <CopyField
        label="Embed the player in a web page"
        text={parts ? embedCode(linkFor("embed"), doc.name) : ""}
        button="Copy code"
      />
      {OWN_COMPUTER.test(location.hostname) && (
        <p className="small">
          This copy of Edgewise runs on your own computer, so its links open only there. To reach others, send a file or
          host the site.
        </p>
      )}
    </Dialog>
  );
}
