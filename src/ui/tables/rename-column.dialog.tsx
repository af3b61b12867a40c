import { useState } from "react";
import { nameProblem, renameColumn } from "../../store/commands/attributes.ts";
import { FormDialog } from "../graph/form-dialog.tsx";
import { TextField } from "./text-field.tsx";
import { useSubject } from "./use-subject.ts";

export default function RenameColumn() {
  const { store, kind, column = "", names } = useSubject();
  const [typed, setTyped] = useState(column);
  const name = typed.trim();
  const problem = name === column ? undefined : nameProblem(name, names);
  const submit = () => {
    renameColumn(store, kind, column, name);
    store.getState().changeTable(kind, ({ emptyColumns, query }) => ({
      emptyColumns: emptyColumns.map((each) => (each === column ? name : each)),
      query: query.sort?.column.name === column ? { ...query, sort: { ...query.sort, column: { name } } } : query,
    }));
  };
  return (
    <FormDialog
      title={`Rename “${column}”`}
      verb="Rename"
      disabled={name === column || problem !== undefined}
      onSubmit={submit}
    >
      <TextField
        label="Name"
        data-autofocus
        value={typed}
        problem={problem}
        onFocus={({ target }) => target.select()}
        onChange={setTyped}
      />
    </FormDialog>
  );
}
