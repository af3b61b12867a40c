import { X } from "lucide-react";
import { useState, type FormEvent } from "react";
import { findMethod } from "../../families/registry.ts";
import { findEdgeById, findNode, type Graph } from "../../graph/graph.ts";
import { edgeName, nodeName } from "../../graph/names.ts";
import type { Breakpoint } from "../../store/debug-slice.ts";
import { conditionFault, isSame, toggleBreakpoints, variableNames } from "../../store/debugging/breakpoints.ts";
import { ActionButton } from "../actions/action-button.tsx";
import { useApp, useAppStore } from "../context.ts";
import { Button, IconButton } from "../kit/button.tsx";
import { Field } from "../kit/fields.tsx";
import { useDebug } from "./use-debug.ts";

function describe(graph: Graph, breakpoint: Breakpoint): string {
  switch (breakpoint.kind) {
    case "node": {
      const node = findNode(graph, breakpoint.id);
      return node < 0 ? `Node ${breakpoint.id} (gone)` : `Node ${nodeName(graph, node)}`;
    }
    case "edge": {
      const edge = findEdgeById(graph, breakpoint.id);
      return edge < 0 ? "An edge that is gone" : `Edge ${edgeName(graph, edge)}`;
    }
    case "line":
      return `Line ${breakpoint.line + 1} of ${findMethod(breakpoint.lesson)?.title ?? "your log"}`;
    case "condition":
      return `When ${breakpoint.text}`;
  }
}

function ConditionForm() {
  const store = useAppStore();
  const run = useApp((state) => (state.run?.status === "running" ? undefined : state.run));
  const breakpoints = useDebug((state) => state.breakpoints);
  const [text, setText] = useState("");
  const [fault, setFault] = useState<string>();
  const names = run ? variableNames(run) : [];
  const add = (event: FormEvent) => {
    event.preventDefault();
    const breakpoint = { kind: "condition", text: text.trim() } as const;
    const found = run && conditionFault(run, breakpoint.text);
    setFault(found);
    if (!run || found) return;
    if (!breakpoints.some((other) => isSame(other, breakpoint))) toggleBreakpoints(store, breakpoint);
    setText("");
  };
  return (
    <form className="stack tight" onSubmit={add}>
      <Field label="Break when">
        {(id) => (
          <div className="row">
            <input
              id={id}
              className="input code"
              autoComplete="off"
              spellCheck={false}
              placeholder={`${names[0] ?? "dist"} > 10`}
              aria-invalid={fault !== undefined}
              value={text}
              onChange={({ target }) => setText(target.value)}
            />
            <Button type="submit" disabled={!run || text.trim() === ""}>
              Add
            </Button>
          </div>
        )}
      </Field>
      {fault && (
        <p role="alert" className="note error">
          {fault}
        </p>
      )}
      {names.length > 0 && <p className="small">Names: {names.join(", ")}</p>}
    </form>
  );
}

export function BreakpointsTool() {
  const store = useAppStore();
  const graph = useApp((state) => state.doc.graph);
  const breakpoints = useDebug((state) => state.breakpoints);
  const seeking = useDebug((state) => state.seeking);
  return (
    <>
      <ConditionForm />
      <ul aria-label="Breakpoints" hidden={breakpoints.length === 0}>
        {breakpoints.map((breakpoint) => (
          <li key={JSON.stringify(breakpoint)} className="breakpoint row">
            <span className="grow">{describe(graph, breakpoint)}</span>
            <IconButton
              label={`Remove: ${describe(graph, breakpoint)}`}
              icon={X}
              onClick={() => toggleBreakpoints(store, breakpoint)}
            />
          </li>
        ))}
      </ul>
      <div className="row breakpoint-moves" aria-busy={seeking}>
        <ActionButton action="previous-breakpoint" look="plain" aria-label="Run back to a breakpoint">
          Run back
        </ActionButton>
        <ActionButton action="next-breakpoint" look="plain" aria-label="Run on to a breakpoint">
          Run on
        </ActionButton>
      </div>
      {seeking && <p className="small checking">Searching…</p>}
      <p className="small">
        To break on a node or an edge, select it and choose “Break here”. To break on a line, click its number under
        Steps. Play stops at every breakpoint.
      </p>
    </>
  );
}
