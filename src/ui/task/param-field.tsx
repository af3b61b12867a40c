/** The form of any algorithm, made from its typed parameters. */
import { Fragment, type ComponentType } from "react";
import { isWeightKind, type Param, type ParamKind, type Params, type RawArgs } from "../../contracts/params.ts";
import { formatValue, type Value } from "../../graph/values.ts";
import { typedNumber } from "../../store/commands/values.ts";
import { useApp } from "../context.ts";
import { Checkbox, DraftInput, Field, SelectField } from "../kit/fields.tsx";
import { EdgeField, NodeField, PartitionField } from "./node-fields.tsx";
import "./task.css";
import { WeightField } from "./weight-field.tsx";
import { WeightNotes } from "./weight-notes.tsx";

export interface ParamProps {
  readonly name: string;
  readonly param: Param;
  readonly value: Value | undefined;
  onChange(value: Value | undefined): void;
}

/** A field for typed text. `read` gives the value, or undefined if the text is not one. */
const typedField = (read: (text: string) => Value | undefined, className = "") =>
  function TypedField({ param, value, onChange }: ParamProps) {
    const commit = (text: string) => {
      if (text.trim() !== "" && read(text) === undefined) return false;
      return onChange(text.trim() === "" ? undefined : read(text));
    };
    const placeholder = param.placeholder ?? formatValue(param.fallback as Value | undefined);
    return (
      <Field label={param.label} help={param.help}>
        {(id) => (
          <DraftInput
            id={id}
            className={className}
            placeholder={placeholder}
            value={formatValue(value)}
            onCommit={commit}
          />
        )}
      </Field>
    );
  };

function parseJson(text: string): Value | undefined {
  try {
    return JSON.parse(text) as Value;
  } catch {
    return undefined;
  }
}

function BooleanField({ param: { label, help, fallback }, value, onChange }: ParamProps) {
  return <Checkbox label={label} help={help} checked={(value ?? fallback) === true} onChange={onChange} />;
}

function ChoiceField({ param, value, onChange }: ParamProps) {
  const { label, help, fallback, placeholder = "The usual", choices = [] } = param;
  const options = fallback === undefined ? [{ value: "", label: placeholder }, ...choices] : choices;
  const chosen = String(value ?? fallback ?? "");
  return (
    <SelectField
      label={label}
      help={help}
      value={chosen}
      options={options}
      onChange={(choice) => onChange(choice || undefined)}
    />
  );
}

function AttributeField({ param, value, onChange }: ParamProps) {
  const columns = useApp(({ doc }) => (param.kind === "nodeAttribute" ? doc.graph.nodeColumns : doc.graph.edgeColumns));
  const chosen = String(value ?? param.fallback ?? "");
  const options = [...columns.keys()]
    .filter((name) => !name.startsWith("_"))
    .map((name) => ({ value: name, label: name }));
  if (!columns.has(chosen))
    options.unshift({ value: chosen, label: chosen ? `${chosen} (not set)` : (param.placeholder ?? "None") });
  return (
    <SelectField
      label={param.label}
      help={param.help}
      value={chosen}
      options={options}
      onChange={(name) => onChange(name || undefined)}
    />
  );
}

const FIELDS: Readonly<Record<ParamKind, ComponentType<ParamProps>>> = {
  node: NodeField,
  nodes: NodeField,
  edge: EdgeField,
  partition: PartitionField,
  weight: WeightField,
  capacity: WeightField,
  edgeAttribute: AttributeField,
  nodeAttribute: AttributeField,
  expression: typedField(String, "code"),
  text: typedField(String),
  number: typedField(typedNumber),
  json: typedField(parseJson, "code"),
  boolean: BooleanField,
  choice: ChoiceField,
};

export function ParamField(props: ParamProps) {
  const Control = FIELDS[props.param.kind];
  return <Control {...props} />;
}

export function ParamFields({
  params,
  args,
  onChange,
}: {
  params: Params;
  args: RawArgs;
  onChange(changes: RawArgs): void;
}) {
  const fields = (advanced: boolean) =>
    Object.entries(params)
      .filter(([, param]) => (param.advanced ?? false) === advanced)
      .map(([name, param]) => (
        <Fragment key={name}>
          <ParamField name={name} param={param} value={args[name]} onChange={(value) => onChange({ [name]: value })} />
          {isWeightKind(param.kind) && <WeightNotes params={params} args={args} name={name} />}
        </Fragment>
      ));
  const inUse = Object.entries(params).some(
    ([name, { advanced, fallback }]) => advanced && (args[name] ?? fallback) !== fallback,
  );
  return (
    <>
      {fields(false)}
      {fields(true).length > 0 && (
        <details open={inUse || undefined}>
          <summary>More options</summary>
          <div className="stack">{fields(true)}</div>
        </details>
      )}
    </>
  );
}
