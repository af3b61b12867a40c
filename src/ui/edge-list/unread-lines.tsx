import { plural } from "../../graph/values.ts";
import { unreadLines } from "../../store/typing-slice.ts";
import { useApp, useCommands } from "../context.ts";
import { Button } from "../kit/button.tsx";

/** Beside the task, so that an answer is not taken to cover lines that were left out. */
export function UnreadLines() {
  const count = useApp((state) => unreadLines(state.doc).length);
  const { setView } = useCommands();
  if (count === 0) return null;
  return (
    <div className="note warning row">
      <p className="grow">The graph leaves out {plural(count, "line")} of the edge list.</p>
      <Button onClick={() => setView({ sidebar: "text" })}>Show</Button>
    </div>
  );
}
