import { useRef, useState, type KeyboardEvent } from "react";

export interface Move {
  readonly rows: number;
  readonly columns: number;
}

interface CellEditorProps {
  readonly label: string;
  readonly value: string;
  /** The key that began the edit, which replaces the value. */
  readonly firstKey: string | undefined;
  /** False if the text was refused. */
  onCommit(text: string): boolean;
  /** `move` is unset when the focus has gone elsewhere. */
  onDone(move?: Move): void;
}

export function CellEditor({ label, value, firstKey, onCommit, onDone }: CellEditorProps) {
  const [text, setText] = useState(firstKey ?? value);
  const [refused, setRefused] = useState(false);
  const finished = useRef(false);
  const finish = (keep: boolean, move?: Move) => {
    if (finished.current) return;
    if (keep && text !== value && (refused || !onCommit(text)) && move) return setRefused(true);
    finished.current = true;
    onDone(move);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const by = event.shiftKey ? -1 : 1;
    if (event.nativeEvent.isComposing) return;
    if (event.key === "Escape") finish(false, { rows: 0, columns: 0 });
    else if (event.key === "Enter") finish(true, { rows: by, columns: 0 });
    else if (event.key === "Tab") finish(true, { rows: 0, columns: by });
    else return;
    event.preventDefault();
  };
  return (
    <input
      className="input"
      aria-label={label}
      aria-invalid={refused}
      autoFocus
      autoComplete="off"
      spellCheck={false}
      value={text}
      onFocus={({ target }) => target.setSelectionRange(firstKey?.length ?? 0, text.length)}
      onChange={({ target }) => {
        setText(target.value);
        setRefused(false);
      }}
      onKeyDown={onKeyDown}
      onBlur={() => finish(true)}
    />
  );
}
