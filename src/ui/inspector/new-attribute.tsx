import { Plus } from "lucide-react";
import { useRef, useState, type FormEvent } from "react";
import { nameProblem } from "../../store/commands/attributes.ts";
import { IconButton } from "../kit/button.tsx";

const BLANK = { name: "", value: "", problem: undefined as string | undefined };

export function NewAttribute({ onAdd }: { onAdd(name: string, text: string): boolean }) {
  const [draft, setDraft] = useState(BLANK);
  const form = useRef<HTMLFormElement>(null);
  const submit = (event: FormEvent) => {
    event.preventDefault();
    const name = draft.name.trim();
    const problem = nameProblem(name) ?? (draft.value.trim() === "" ? `Give “${name}” a value.` : undefined);
    if (problem) setDraft({ ...draft, problem });
    else if (onAdd(name, draft.value)) {
      setDraft(BLANK);
      form.current?.querySelector("input")?.focus();
    }
  };
  const input = (part: "name" | "value", placeholder: string) => (
    <input
      className="input"
      aria-label={`New attribute's ${part}`}
      placeholder={placeholder}
      autoComplete="off"
      autoCapitalize="off"
      spellCheck={false}
      value={draft[part]}
      onChange={({ target }) => setDraft({ ...draft, [part]: target.value, problem: undefined })}
    />
  );
  return (
    <form ref={form} className="attribute" onSubmit={submit}>
      {input("name", "attribute")}
      {input("value", "value or =formula")}
      <IconButton type="submit" label="Add the attribute" icon={Plus} />
      {draft.problem && (
        <p role="alert" className="note error">
          {draft.problem}
        </p>
      )}
    </form>
  );
}
