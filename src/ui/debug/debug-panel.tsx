import { openTool } from "../../store/debug-slice.ts";
import { useAppStore } from "../context.ts";
import { Button } from "../kit/button.tsx";
import { AnswerTool } from "./answer-tool.tsx";
import { BreakpointsTool } from "./breakpoints-tool.tsx";
import "./debug.css";
import { LogTool } from "./log-tool.tsx";
import { useDebug } from "./use-debug.ts";

const TOOLS = [
  { id: "answer", short: "Check", title: "Check my answer", Tool: AnswerTool },
  { id: "log", short: "Replay", title: "Replay my run", Tool: LogTool },
  { id: "breakpoints", short: "Breakpoints", title: "Breakpoints", Tool: BreakpointsTool },
] as const;

export default function DebugPanel() {
  const store = useAppStore();
  const open = useDebug((state) => state.tool);
  const { Tool } = TOOLS.find(({ id }) => id === open) ?? TOOLS[0];
  return (
    <>
      <div className="debug-tools" role="group" aria-label="Debugging tools">
        {TOOLS.map(({ id, short, title }) => (
          <Button
            key={id}
            look="quiet"
            aria-label={title}
            title={title}
            aria-pressed={id === open}
            onClick={() => openTool(store, id)}
          >
            {short}
          </Button>
        ))}
      </div>
      <Tool />
    </>
  );
}
