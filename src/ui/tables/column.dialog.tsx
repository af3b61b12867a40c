import { useState } from "react";
import { compute, nameProblem } from "../../store/commands/attributes.ts";
import { FormDialog } from "../graph/form-dialog.tsx";
import { previewFormula } from "./formula-preview.tsx";
import { TextField } from "./text-field.tsx";
import { useSubject } from "./use-subject.ts";

const HELP = {
  nodes: "Use attributes by name, as in population / 1000.",
  edges: "Use attributes by name, and those of the ends as source.x and target.x, as in length / speed.",
};

/** Adds a column, or fills the one that it was opened on. */
export default function ColumnDialog() {
  const { store, kind, graph, column, names } = useSubject();
  const [typedName, setName] = useState("");
  const [formula, setFormula] = useState("");
  const adding = column === undefined;
  const name = column ?? typedName.trim();
  const problem = adding ? nameProblem(name, names) : undefined;
  const expression = formula.trim().replace(/^=/, "");
  const preview = expression === "" ? undefined : previewFormula(graph, kind, expression);
  const submit = () =>
    preview
      ? compute(store, { kind, name, formula: expression })
      : store.getState().changeTable(kind, ({ emptyColumns }) => ({ emptyColumns: [...emptyColumns, name] }));
  return (
    <FormDialog
      title={adding ? `Add a column to the ${kind}` : `Fill “${column}” from a formula`}
      verb={adding ? "Add" : "Fill"}
      disabled={problem !== undefined || !(preview?.works ?? adding)}
      onSubmit={submit}
    >
      {adding && (
        <TextField
          label="Name"
          data-autofocus
          value={typedName}
          problem={name ? problem : undefined}
          onChange={setName}
        />
      )}
      <TextField
        label="Formula"
        className="code"
        data-autofocus
        placeholder={adding ? "none, for an empty column" : undefined}
        value={formula}
        onChange={setFormula}
      />
      <p className="small">
        {HELP[kind]} There are also comparisons, a ? b : c, min, max, abs, sqrt, hypot, round, floor, ceil and log. The
        values are computed once.
      </p>
      <div aria-live="polite">{preview?.view}</div>
    </FormDialog>
  );
}
