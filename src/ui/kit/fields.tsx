import { useId, useState, type ComponentProps, type ReactNode } from "react";

interface FieldProps {
  readonly label: string;
  readonly help?: string;
  /** Makes the control, which must take this id. */
  readonly children: (id: string) => ReactNode;
}

export function Field({ label, help, children }: FieldProps) {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id} title={help}>
        {label}
      </label>
      {children(id)}
    </div>
  );
}

export interface Option<Value extends string = string> {
  readonly value: Value;
  readonly label: string;
  /** The heading that it stands under. */
  readonly group?: string;
}

interface SelectProps<Value extends string> extends Omit<ComponentProps<"select">, "onChange"> {
  readonly value: Value;
  readonly options: readonly Option<Value>[];
  onChange(value: Value): void;
}

export function Select<Value extends string>({ options, onChange, className = "", ...rest }: SelectProps<Value>) {
  const listed = (heading: string | undefined) =>
    options
      .filter(({ group }) => group === heading)
      .map(({ value, label }) => (
        <option key={value} value={value}>
          {label}
        </option>
      ));
  const headings = [...new Set(options.flatMap(({ group }) => group ?? []))];
  return (
    <select className={`input ${className}`} onChange={({ target }) => onChange(target.value as Value)} {...rest}>
      {listed(undefined)}
      {headings.map((heading) => (
        <optgroup key={heading} label={heading}>
          {listed(heading)}
        </optgroup>
      ))}
    </select>
  );
}

export function SelectField<Value extends string>(props: SelectProps<Value> & Omit<FieldProps, "children">) {
  const { label, help, ...rest } = props;
  return (
    <Field label={label} help={help}>
      {(id) => <Select id={id} {...rest} />}
    </Field>
  );
}

interface CheckboxProps {
  readonly label: string;
  readonly help?: string;
  readonly checked: boolean;
  onChange(checked: boolean): void;
}

export function Checkbox({ label, help, checked, onChange }: CheckboxProps) {
  return (
    <label className="check" title={help}>
      <input type="checkbox" checked={checked} onChange={({ target }) => onChange(target.checked)} />
      {label}
    </label>
  );
}

interface DraftInputProps extends Omit<ComponentProps<"input">, "value" | "onChange"> {
  readonly value: string;
  /** Returning false keeps the text in the field, marked as invalid. */
  onCommit(text: string): boolean | void;
}

/** A text field that hands over its text on Enter or on leaving. Escape drops what was typed. */
export function DraftInput({ value, onCommit, className = "", ...rest }: DraftInputProps) {
  const [draft, setDraft] = useState<{ text: string; refused?: boolean }>();
  const commit = () => {
    if (!draft || draft.refused) return;
    setDraft(draft.text !== value && onCommit(draft.text) === false ? { ...draft, refused: true } : undefined);
  };
  return (
    <input
      className={`input ${className}`}
      autoComplete="off"
      spellCheck={false}
      value={draft?.text ?? value}
      aria-invalid={draft?.refused}
      onChange={({ target }) => setDraft({ text: target.value })}
      onBlur={commit}
      onKeyDown={({ key }) => (key === "Enter" ? commit() : key === "Escape" && setDraft(undefined))}
      {...rest}
    />
  );
}
