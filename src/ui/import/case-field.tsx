import type { ReadSummary } from "../../formats/types.ts";
import { DraftInput, Field } from "../kit/fields.tsx";
import { Choice } from "./choices.tsx";

const MOST_LISTED = 100;

interface CaseFieldProps {
  readonly cases: NonNullable<ReadSummary["cases"]>;
  onChange(chosen: number): void;
}

export function CaseField({ cases: { count, chosen }, onChange }: CaseFieldProps) {
  if (count <= MOST_LISTED) {
    const choices = Array.from({ length: count }, (_, at) => [at + 1, `${at + 1} of ${count}`] as const);
    return <Choice label="Test case" value={chosen} choices={choices} onChange={onChange} />;
  }
  const commit = (text: string) =>
    /^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= count && onChange(Number(text));
  return (
    <Field label={`Test case, 1 to ${count}`}>
      {(id) => <DraftInput id={id} inputMode="numeric" value={String(chosen)} onCommit={commit} />}
    </Field>
  );
}
