import { useId } from "react";
import { DraftInput, Field } from "../kit/fields.tsx";

const USUAL = [
  ["n m; m * u v w", "sizes, then edges with a weight"],
  ["n m s t; m * u v c w", "also a source and a target; capacity before cost"],
  ["cases; n m; m * u v w; s t", "a number of test cases, then each of them"],
  ["n; n * n * w", "a square matrix"],
  ["n1 n2 m; m * u v w", "edges between two sides"],
] as const;

interface ShapeFieldProps {
  /** The shape that is given, or else the one that was found. */
  readonly value: string;
  onChange(input: string | undefined): void;
}

export function ShapeField({ value, onChange }: ShapeFieldProps) {
  const list = useId();
  return (
    <div className="shape-field">
      <Field label="Input shape">
        {(id) => (
          <DraftInput
            id={id}
            className="code"
            list={list}
            aria-describedby={`${list}-key`}
            autoCapitalize="off"
            placeholder="For plain numbers, such as n m; m * u v w"
            value={value}
            onCommit={(text) => onChange(text.trim() || undefined)}
          />
        )}
      </Field>
      <datalist id={list}>
        {USUAL.map(([shape, meaning]) => (
          <option key={shape} value={shape} label={meaning} />
        ))}
      </datalist>
      <p id={`${list}-key`} className="small">
        <code>n m</code> count nodes and edges, <code>u v</code> are an edge’s ends, <code>w</code> its weight,{" "}
        <code>c</code> its capacity, <code>s t</code> the source and target. <code>_</code> skips a number.
      </p>
    </div>
  );
}
