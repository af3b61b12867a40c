import { useId, useLayoutEffect, useReducer, useRef, type ClipboardEvent, type CSSProperties } from "react";
import { edgeCount, nodeCount } from "../../graph/graph.ts";
import { diffSequence } from "../../graph/patch.ts";
import { plural } from "../../graph/values.ts";
import { fitsText, MOST_TYPED, typingIn, type TypingProblem } from "../../store/commands/typing.ts";
import { useApp, useAppStore, useCommands } from "../context.ts";
import { Button } from "../kit/button.tsx";
import "./edge-list.css";

const EXAMPLES = [
  ["a b 3", "an edge of weight 3"],
  ["a -> b", "a directed edge"],
  ["a b capacity=5", "any attribute"],
  ["a -> b -> c", "a path"],
  ['"New York"', "a node by itself"],
  ["a demand=-4", "a supply"],
  ["# a note", "a comment"],
];

/** Replaces only the part that differs, so that the caret and the scroll position stay where they are. */
function showText(area: HTMLTextAreaElement, text: string): void {
  const change = area.value === text ? undefined : diffSequence(area.value.split(""), text.split(""));
  if (change) area.setRangeText(change.middle.join(""), change.head, area.value.length - change.tail, "preserve");
}

function goToProblem(area: HTMLTextAreaElement, { line, column }: TypingProblem): void {
  const above = area.value.split("\n").slice(0, line - 1);
  const at = above.reduce((sum, text) => sum + text.length + 1, column - 1);
  area.setSelectionRange(at, at);
  area.focus();
}

function Editor() {
  const store = useAppStore();
  const graph = useApp((state) => state.doc.graph);
  const { layOut, openFile } = useCommands();
  const typing = typingIn(store);
  const area = useRef<HTMLTextAreaElement>(null);
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  const messageId = useId();

  useLayoutEffect(() => {
    typing.catchUp();
    if (area.current) showText(area.current, typing.text);
    refresh();
  }, [typing, graph]);

  const openIfLong = (event: ClipboardEvent) => {
    const text = event.clipboardData.getData("text/plain");
    if (text.split("\n", MOST_TYPED + 2).length <= MOST_TYPED + 1) return;
    event.preventDefault();
    void openFile(text, {});
  };

  const { problem } = typing;
  return (
    <>
      <textarea
        ref={area}
        className="input code edge-list"
        style={{ "--line-at-fault": problem?.line } as CSSProperties}
        aria-label="Edge list"
        aria-invalid={problem !== undefined}
        aria-describedby={messageId}
        placeholder={"One edge on each line:\na b 3\nb c 4"}
        wrap="off"
        spellCheck={false}
        autoCapitalize="off"
        autoCorrect="off"
        onInput={({ currentTarget }) => {
          typing.type(currentTarget.value);
          refresh();
        }}
        onPaste={openIfLong}
        onBlur={() => typing.endBurst()}
      />
      <div id={messageId} aria-live="polite" className="edge-list-message">
        {problem && (
          <button
            type="button"
            className="note warning"
            onClick={() => area.current && goToProblem(area.current, problem)}
          >
            Line {problem.line}: {problem.message}
          </button>
        )}
      </div>
      <div className="row">
        <p className="small grow">
          {plural(nodeCount(graph), "node")}, {plural(edgeCount(graph), `${graph.directed ? "directed " : ""}edge`)}
        </p>
        <Button disabled={nodeCount(graph) === 0} onClick={() => void layOut({ kind: "auto" })}>
          Tidy up
        </Button>
      </div>
      <details>
        <summary>What can I type?</summary>
        <dl className="edge-list-help small">
          {EXAMPLES.map(([line, meaning]) => (
            <div key={line}>
              <dt>
                <code>{line}</code>
              </dt>
              <dd>{meaning}</dd>
            </div>
          ))}
        </dl>
      </details>
    </>
  );
}

export function EdgeListPane() {
  const fits = useApp((state) => fitsText(state.doc.graph));
  const { setView } = useCommands();
  if (fits) return <Editor />;
  return (
    <div className="note stack">
      <p>
        This graph is too large to edit as text, which holds up to {plural(MOST_TYPED, "edge")} and as many nodes. The
        tables hold any size.
      </p>
      <Button onClick={() => setView({ drawer: "edges" })}>Open the tables</Button>
    </div>
  );
}
