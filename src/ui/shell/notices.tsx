import { X } from "lucide-react";
import { useEffect } from "react";
import { keyOfNotice, type Notice } from "../../store/view-slice.ts";
import { useApp, useCommands } from "../context.ts";
import { Button, IconButton } from "../kit/button.tsx";

const INFO_MS = 6000;

/** Plain news goes away by itself; a problem or an offer waits to be read. */
function Toast({ notice }: { notice: Notice }) {
  const { dismiss } = useCommands();
  const key = keyOfNotice(notice);
  useEffect(() => {
    if (notice.tone !== "info" || notice.actions) return;
    const timer = setTimeout(() => dismiss(key), INFO_MS);
    return () => clearTimeout(timer);
  }, [notice, key, dismiss]);
  return (
    <div role={notice.tone === "info" ? "status" : "alert"} className={`toast floating row ${notice.tone}`}>
      <div className="grow stack tight">
        <p>{notice.text}</p>
        {notice.actions && (
          <div className="row wrap">
            {notice.actions.map(({ label, run }) => (
              <Button
                key={label}
                onClick={() => {
                  dismiss(key);
                  run();
                }}
              >
                {label}
              </Button>
            ))}
          </div>
        )}
      </div>
      <IconButton label="Dismiss" icon={X} onClick={() => dismiss(key)} />
    </div>
  );
}

function Activity() {
  const activity = useApp((state) => state.activity);
  const { cancelActivity } = useCommands();
  return (
    activity && (
      <div className="toast activity floating row">
        <div className="grow">
          <p>{activity.label}…</p>
          <progress aria-label={activity.label} value={activity.share} />
        </div>
        <Button onClick={cancelActivity}>Cancel</Button>
      </div>
    )
  );
}

export function Notices() {
  const notices = useApp((state) => state.notices);
  const announcement = useApp((state) => state.announcement);
  return (
    <div className="notices">
      <Activity />
      {notices.map((notice) => (
        <Toast key={keyOfNotice(notice)} notice={notice} />
      ))}
      <p className="visually-hidden" aria-live="polite">
        {announcement}
      </p>
    </div>
  );
}
