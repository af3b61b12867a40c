import { useId, useLayoutEffect, useRef, type ClipboardEvent, type CSSProperties } from "react";
import type { LineProblem } from "../../formats/typed-edges/parse.ts";
import { fitsText, MOST_TYPED } from "../../formats/typed-edges/reprint.ts";
import { edgeCount, nodeCount } from "../../graph/graph.ts";
import { diffSequence } from "../../graph/patch.ts";
import { plural } from "../../graph/values.ts";
import { edgeListOf } from "../../store/commands/typing.ts";
import { unreadLines } from "../../store/typing-slice.ts";
import { useApp, useCommands } from "../context.ts";
import { Button } from "../kit/button.tsx";
import "./edge-list.css";

/** The others are marked, and are explained as these are mended. */
const MOST_EXPLAINED = 2;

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

function goToProblem(area: HTMLTextAreaElement, { line, column }: LineProblem): void {
  const above = area.value.split("\n").slice(0, line - 1);
  const at = above.reduce((sum, text) => sum + text.length + 1, column - 1);
  area.setSelectionRange(at, at);
  area.focus();
  area.scrollTop = (area.scrollHeight * line) / area.value.split("\n").length - area.clientHeight / 2;
}

/** Colour stops that paint these lines, and nothing between them. */
function stripes(problems: readonly LineProblem[], colour: string): string {
  const lines = new Set(problems.map(({ line }) => line));
  const foot = (line: number) => `0 calc(var(--inset) + ${line} * var(--row))`;
  const stops = [...lines].flatMap((line) => [
    ...(lines.has(line - 1) ? [] : [`transparent ${foot(line - 1)}`]),
    ...(lines.has(line + 1) ? [] : [`${colour} ${foot(line)}`]),
  ]);
  return `linear-gradient(${[...stops, "transparent 0"].join(", ")})`;
}

const caretLine = ({ value, selectionStart }: HTMLTextAreaElement) =>
  value.slice(0, selectionStart).split("\n").length - 1;

function Editor() {
  const graph = useApp((state) => state.doc.graph);
  const text = useApp((state) => (fitsText(state.doc.graph) ? edgeListOf(state.doc) : ""));
  const problems = useApp((state) => unreadLines(state.doc));
  const { layOut, openFile, typeEdgeList, moveCaret, removeUnreadLines } = useCommands();
  const area = useRef<HTMLTextAreaElement>(null);
  const messageId = useId();

  useLayoutEffect(() => void (area.current && showText(area.current, text)), [text]);

  const openIfLong = (event: ClipboardEvent) => {
    const text = event.clipboardData.getData("text/plain");
    if (text.split("\n", MOST_TYPED + 2).length <= MOST_TYPED + 1) return;
    event.preventDefault();
    void openFile(text, {});
  };

  const marks = { "--marks": stripes(problems, "var(--warning-soft)"), "--bars": stripes(problems, "var(--warning)") };
  return (
    <>
      <textarea
        ref={area}
        className="input code edge-list"
        style={marks as CSSProperties}
        aria-label="Edge list"
        aria-invalid={problems.length > 0}
        aria-describedby={messageId}
        placeholder={"One edge on each line:\na b 3\nb c 4"}
        wrap="off"
        spellCheck={false}
        autoCapitalize="off"
        autoCorrect="off"
        onInput={({ currentTarget }) => typeEdgeList(currentTarget.value)}
        onSelect={({ currentTarget }) => moveCaret(caretLine(currentTarget))}
        onPaste={openIfLong}
        onBlur={() => moveCaret(undefined)}
      />
      <div id={messageId} aria-live="polite" className="edge-list-message">
        {problems.slice(0, MOST_EXPLAINED).map((problem) => (
          <button
            key={problem.line}
            type="button"
            className="note warning"
            onClick={() => area.current && goToProblem(area.current, problem)}
          >
            Line {problem.line}: {problem.message}
          </button>
        ))}
      </div>
      {problems.length > 0 && (
        <div className="row">
          <p className="small grow">
            {plural(problems.length, "marked line is", "marked lines are")} kept, but not part of the graph.
          </p>
          <Button onClick={removeUnreadLines}>Remove {problems.length === 1 ? "it" : "them"}</Button>
        </div>
      )}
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

export default function EdgeListPane() {
  const fits = useApp((state) => fitsText(state.doc.graph));
  const notes = useApp((state) => state.doc.edgeList);
  const { setView, edit } = useCommands();
  if (fits) return <Editor />;
  return (
    <div className="note stack">
      <p>
        This graph is too large to edit as text, which holds up to {plural(MOST_TYPED, "edge")} and as many nodes. The
        tables hold any size.
      </p>
      <Button onClick={() => setView({ drawer: "edges" })}>Open the tables</Button>
      {notes !== undefined && (
        <>
          <textarea
            className="input code"
            aria-label="Comments and lines that could not be read"
            rows={6}
            wrap="off"
            readOnly
            value={notes}
          />
          <Button onClick={() => edit("Remove the typed lines", () => ({ edgeList: undefined }))}>
            Remove these lines
          </Button>
        </>
      )}
    </div>
  );
}
