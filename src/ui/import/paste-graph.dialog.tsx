import { useState } from "react";
import { useCommands } from "../context.ts";
import { Button } from "../kit/button.tsx";
import { Dialog, useCloseDialog } from "../kit/dialog.tsx";
import { Field } from "../kit/fields.tsx";
import "./import.css";

export default function PasteGraphDialog() {
  const { openFile, openAs } = useCommands();
  const close = useCloseDialog();
  const [text, setText] = useState("");
  const empty = !/\S/.test(text);
  const open = () => {
    close();
    void openFile(text, {});
  };
  const footer = (
    <>
      <Button disabled={empty} onClick={() => openAs({ content: text, options: {} })}>
        Open as…
      </Button>
      <Button look="primary" disabled={empty} onClick={open}>
        Open
      </Button>
    </>
  );
  return (
    <Dialog title="Paste a graph" footer={footer}>
      <Field label="The graph as text">
        {(id) => (
          <textarea
            id={id}
            className="input code pasted-graph"
            data-autofocus
            rows={10}
            wrap="off"
            spellCheck={false}
            autoCapitalize="off"
            placeholder={"a b 4\nb c 2\na c 7"}
            value={text}
            onChange={({ target }) => setText(target.value)}
            onKeyDown={({ key, ctrlKey, metaKey }) => key === "Enter" && (ctrlKey || metaKey) && !empty && open()}
          />
        )}
      </Field>
      <p className="small">
        An edge on each line, cells from a spreadsheet, a contest’s input, a matrix, DOT, Mermaid, JSON or any other
        format that Edgewise opens. It becomes a new document.
      </p>
    </Dialog>
  );
}
