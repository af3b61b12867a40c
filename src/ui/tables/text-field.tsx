import type { ComponentProps } from "react";
import { Field } from "../kit/fields.tsx";

interface TextFieldProps extends Omit<ComponentProps<"input">, "onChange"> {
  readonly label: string;
  readonly problem?: string;
  onChange(text: string): void;
}

export function TextField({ label, problem, onChange, className = "", ...rest }: TextFieldProps) {
  return (
    <Field label={label}>
      {(id) => (
        <>
          <input
            id={id}
            className={`input ${className}`}
            aria-invalid={problem !== undefined}
            autoComplete="off"
            autoCapitalize="off"
            spellCheck={false}
            onChange={({ target }) => onChange(target.value)}
            {...rest}
          />
          {problem && (
            <p role="alert" className="note error">
              {problem}
            </p>
          )}
        </>
      )}
    </Field>
  );
}
