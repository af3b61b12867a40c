import { Dices } from "lucide-react";
import { useEffect, useState } from "react";
import { toFailure } from "../../graph/errors.ts";
import { memoize } from "../../graph/memoize.ts";
import { GENERATORS, LARGEST_WEIGHT, type GeneratorField } from "../../layout/generators.ts";
import { setupFor } from "../../store/file-report.ts";
import type { AppStore } from "../../store/state.ts";
import { Cancelled, WorkerClient } from "../../worker/client.ts";
import { spawnWorker } from "../../worker/spawn.ts";
import { useAppStore } from "../context.ts";
import { Button } from "../kit/button.tsx";
import { Checkbox, Field, SelectField } from "../kit/fields.tsx";
import { FormDialog } from "./form-dialog.tsx";

interface Form {
  readonly id: string;
  readonly directed: boolean;
  /** What was typed in each field. The others show their defaults. */
  readonly typed: Readonly<Record<string, string>>;
}

const WEIGHT_LIMITS = { min: -LARGEST_WEIGHT, max: LARGEST_WEIGHT };
const LEAST: GeneratorField = { name: "minWeight", label: "Least weight", default: 1, ...WEIGHT_LIMITS };
const MOST: GeneratorField = { name: "maxWeight", label: "Greatest weight", default: 9, ...WEIGHT_LIMITS };
const SEED: GeneratorField = { name: "seed", label: "Seed", default: 1, min: 0, max: 2 ** 32 - 1 };

/** The dialog opens as it was left, so that one number can be changed at a time. */
const lastUsed = memoize((_store: AppStore): { form: Form } => ({
  form: { id: "random", directed: false, typed: {} },
}));

export default function Generate() {
  const store = useAppStore();
  const [form, setForm] = useState(lastUsed(store).form);
  const [status, setStatus] = useState<{ working?: boolean; problem?: string }>({});
  const [client] = useState(() => new WorkerClient(spawnWorker));
  useEffect(() => () => client.close(), [client]);
  const generator = GENERATORS.find(({ id }) => id === form.id) ?? GENERATORS[0];
  const change = (changes: Partial<Form>) => {
    setForm((lastUsed(store).form = { ...form, ...changes }));
    setStatus({});
  };
  const textOf = (field: GeneratorField) => form.typed[field.name] ?? String(field.default);
  const type = (field: GeneratorField, text: string) => change({ typed: { ...form.typed, [field.name]: text } });

  async function generate(): Promise<void> {
    const valueOf = (field: GeneratorField) => Number(textOf(field));
    const values = Object.fromEntries(generator.fields.map((field) => [field.name, valueOf(field)]));
    const [minWeight, maxWeight, seed] = [LEAST, MOST, SEED].map(valueOf);
    setStatus({ working: true });
    try {
      const options = { values, seed, minWeight, maxWeight, directed: form.directed };
      const { graph, positions, suggestion } = await client.run("generate", [generator.id, options]);
      const { open, setView } = store.getState();
      setView({ dialog: undefined });
      open({ name: `${generator.title}, seed ${seed}`, graph, positions, setup: setupFor(suggestion) });
    } catch (error) {
      if (!(error instanceof Cancelled)) setStatus({ problem: toFailure(error).message });
    }
  }

  const numberField = (field: GeneratorField) => (
    <Field key={field.name} label={field.label}>
      {(id) => (
        <input
          id={id}
          className="input"
          type="number"
          required
          min={field.min}
          max={field.max}
          value={textOf(field)}
          onChange={({ target }) => type(field, target.value)}
        />
      )}
    </Field>
  );
  const submit = () => {
    void generate();
    return false;
  };
  return (
    <FormDialog title="Generate a graph" verb="Generate" disabled={status.working} onSubmit={submit}>
      <SelectField
        label="Kind"
        data-autofocus
        value={generator.id}
        options={GENERATORS.map(({ id, title }) => ({ value: id, label: title }))}
        onChange={(id) => change({ id })}
      />
      <div className="field-grid">{generator.fields.map(numberField)}</div>
      <div className="field-grid">{[LEAST, MOST].map(numberField)}</div>
      <div className="field-grid">
        {numberField(SEED)}
        <Button icon={Dices} onClick={() => type(SEED, String(Math.floor(Math.random() * 10_000)))}>
          Another seed
        </Button>
      </div>
      {generator.directed === undefined && (
        <Checkbox label="Directed" checked={form.directed} onChange={(directed) => change({ directed })} />
      )}
      <p className="small">The same numbers always give the same graph. It opens as a new document.</p>
      {status.working && <progress aria-label="Generating" />}
      {status.problem && (
        <p role="alert" className="note error">
          {status.problem}
        </p>
      )}
    </FormDialog>
  );
}
