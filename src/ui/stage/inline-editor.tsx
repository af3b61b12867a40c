import { useEffect, useRef, useState } from "react";
import type { GraphView } from "../../canvas/view/graph-view.ts";
import { clamp } from "../../canvas/looks/viewport.ts";
import { edgeAttribute, nodeAttribute } from "../../graph/graph.ts";
import { edgeName } from "../../graph/names.ts";
import { formatValue, type Value } from "../../graph/values.ts";
import {
  editedAttributes,
  setEdgeValue,
  setNodeName,
  shownNodeAttribute,
  typedNumber,
} from "../../store/commands/values.ts";
import type { Doc } from "../../store/document.ts";
import type { PendingEdit } from "../../store/pending-edit-slice.ts";
import type { Target } from "../../store/selection.ts";
import { useApp, useAppStore } from "../context.ts";
import { focusCanvas } from "./focus.ts";

interface Entry {
  readonly name: string;
  readonly label: string;
  readonly old: Value | undefined;
}

function entriesOf(doc: Doc, { node, edge }: Target): Entry[] {
  const { graph } = doc;
  if (node === undefined) {
    const label = (name: string) => `${name} of ${edgeName(graph, edge)}`;
    return editedAttributes(doc).map((name) => ({ name, label: label(name), old: edgeAttribute(graph, edge, name) }));
  }
  const attribute = shownNodeAttribute(doc, node);
  const old = attribute === undefined ? graph.nodeIds[node] : nodeAttribute(graph, node, attribute);
  return [{ name: "name", label: "Node name", old }];
}

function Editor({ view, target, gesture }: { view: GraphView } & NonNullable<PendingEdit["editor"]>) {
  const store = useAppStore();
  const [entries] = useState(() => entriesOf(store.getState().doc, target));
  const [texts, setTexts] = useState(() =>
    entries.map(({ old }) => (typeof old === "number" && Number.isFinite(old) ? String(old) : formatValue(old))),
  );
  const [typed] = useState(texts);
  const [at, setAt] = useState(() => view.anchorOf(target));
  const [problem, setProblem] = useState<string>();
  const closed = useRef(false);

  useEffect(() => {
    const following = new AbortController();
    view.events.addEventListener(
      "paint",
      () => store.getState().editor?.target === target && setAt(view.anchorOf(target)),
      following,
    );
    return () => following.abort();
  }, [view, target, store]);

  /** Returns what is wrong, if anything. */
  function save(): string | undefined {
    const changed = entries
      .map((entry, index) => ({ ...entry, text: texts[index].trim() }))
      .filter((_, index) => texts[index] !== typed[index]);
    if (target.node !== undefined) {
      for (const { text } of changed) setNodeName(store, target.node, text, gesture);
      return undefined;
    }
    const showsText = typeof store.getState().doc.labels.edge === "object";
    const unreadable = changed.find(
      ({ text, old }) => text !== "" && typedNumber(text) === undefined && !(showsText && typeof old !== "number"),
    );
    if (unreadable) return `“${unreadable.text}” is not a number.`;
    for (const { name, text } of changed)
      setEdgeValue(store, target.edge, name, text === "" ? undefined : (typedNumber(text) ?? text), gesture);
    return undefined;
  }

  function close(how: "save" | "leave" | "drop"): void {
    if (closed.current || store.getState().editor?.target !== target) return;
    const wrong = how === "drop" ? undefined : save();
    if (wrong && how === "save") return setProblem(wrong);
    if (wrong) store.getState().notify({ key: "typo", tone: "info", text: `${wrong} The edge is unchanged.` });
    closed.current = true;
    store.getState().setPending({ editor: undefined });
    if (how !== "leave") focusCanvas();
  }

  const { width, height } = view.viewport;
  return (
    <div
      className="inline-editor"
      style={{ left: clamp(at?.x ?? 0, 70, width - 70), top: clamp(at?.y ?? 0, 30, height - 30) }}
      onBlur={({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget) || close("leave")}
      onKeyDown={(event) => {
        if (event.nativeEvent.isComposing || (event.key !== "Enter" && event.key !== "Escape")) return;
        event.preventDefault();
        close(event.key === "Enter" ? "save" : "drop");
      }}
    >
      {entries.map(({ name, label }, index) => (
        <label key={name}>
          {entries.length > 1 && <span className="small">{name}</span>}
          <input
            className="input"
            aria-label={label}
            aria-invalid={problem !== undefined}
            autoFocus={index === 0}
            autoComplete="off"
            style={{ width: `${clamp(texts[index].length + 4, 7, 28)}ch` }}
            value={texts[index]}
            onFocus={({ target: input }) => input.select()}
            onChange={({ target: input }) => {
              // A space or slash after the capacity moves on to the cost.
              const next = input.parentElement?.nextElementSibling?.querySelector("input");
              if (next && /\S[ /]$/.test(input.value)) return next.focus();
              setTexts(texts.with(index, input.value));
              setProblem(undefined);
            }}
          />
        </label>
      ))}
      {problem && (
        <p role="alert" className="note error">
          {problem}
        </p>
      )}
    </div>
  );
}

/** Edits a node's name or an edge's numbers where they stand on the canvas. */
export function InlineEditor({ view }: { view: GraphView }) {
  const editor = useApp((state) => state.editor);
  return editor && <Editor key={`${editor.target.node} ${editor.target.edge}`} view={view} {...editor} />;
}
