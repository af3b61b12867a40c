import { useId, useState } from "react";
import { plural } from "../../graph/values.ts";
import { nameProblem, setTyped, SINGULAR } from "../../store/commands/attributes.ts";
import { selected } from "../../store/selection.ts";
import { useApp } from "../context.ts";
import { FormDialog } from "../graph/form-dialog.tsx";
import { TextField } from "./text-field.tsx";
import { useSubject } from "./use-subject.ts";

export default function SetValues() {
  const { store, kind, names } = useSubject();
  const rows = useApp((state) => selected(state)[kind]);
  const [typedName, setName] = useState("");
  const [value, setValue] = useState("");
  const list = useId();
  const name = typedName.trim();
  const problem = nameProblem(name);
  return (
    <FormDialog
      title={`Edit ${plural(rows.length, SINGULAR[kind])}`}
      verb={value.trim() === "" && names.includes(name) ? "Remove the values" : "Set"}
      disabled={problem !== undefined}
      onSubmit={() => setTyped(store, kind, rows, name, value)}
    >
      <TextField
        label="Attribute"
        data-autofocus
        list={list}
        placeholder={names.slice(0, 3).join(", ")}
        value={typedName}
        problem={name ? problem : undefined}
        onChange={setName}
      />
      <datalist id={list}>
        {names.map((each) => (
          <option key={each} value={each} />
        ))}
      </datalist>
      <TextField label="Value" value={value} onChange={setValue} />
      <p className="small">Start with = for a formula, as in =weight * 2. An empty value removes the attribute.</p>
    </FormDialog>
  );
}
