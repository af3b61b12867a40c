import { useState } from "react";
import { numericAttributes } from "../../graph/obvious.ts";
import { edgeTerm } from "../../graph/scopes.ts";
import { isRecord } from "../../graph/values.ts";
import { useApp } from "../context.ts";
import { DraftInput, SelectField } from "../kit/fields.tsx";
import type { ParamProps } from "./param-field.tsx";

/** An attribute, one for every edge, or an expression. An attribute's option starts with a dot, so none can clash. */
export function WeightField({ param, value, onChange }: ParamProps) {
  const columns = useApp((state) => state.doc.graph.edgeColumns);
  const [justChosen, setJustChosen] = useState(false);
  const weight = value === undefined ? param.fallback : value;
  const names = numericAttributes(columns);
  const options = [
    ...names.map((name) => ({ value: `.${name}`, label: name })),
    ...(typeof weight === "string" && !names.includes(weight)
      ? [{ value: `.${weight}`, label: `${weight} (not set)` }]
      : []),
    { value: "hops", label: "1 for every edge" },
    { value: "expression", label: "Expression…" },
  ];
  const choose = (choice: string) => {
    setJustChosen(choice === "expression");
    if (choice !== "expression") return onChange(choice === "hops" ? null : choice.slice(1));
    onChange({ expr: typeof weight === "string" && columns.has(weight) ? edgeTerm(weight) : "1" });
  };
  const chosen = isRecord(weight) ? "expression" : typeof weight === "string" ? `.${weight}` : "hops";
  return (
    <div className="stack tight">
      <SelectField label={param.label} help={param.help} value={chosen} options={options} onChange={choose} />
      {isRecord(weight) && (
        <DraftInput
          className="code"
          aria-label={`${param.label} expression`}
          value={String(weight.expr)}
          onCommit={(expr) => onChange({ expr })}
        />
      )}
      {justChosen && (
        <p className="small">
          Such as <code>length / speed</code>, or <code>closed ? null : length</code> to hide edges.
        </p>
      )}
    </div>
  );
}
