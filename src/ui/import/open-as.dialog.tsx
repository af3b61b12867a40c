import { useCallback, useState } from "react";
import { READ_FORMATS } from "../../formats/read-formats.ts";
import type { ReadSummary, TablePreview } from "../../formats/types.ts";
import type { FileReport, FileSource } from "../../store/files-slice.ts";
import { useApp, useCommands } from "../context.ts";
import { Button } from "../kit/button.tsx";
import { Dialog, useCloseDialog } from "../kit/dialog.tsx";
import { useWork, type WorkTools } from "../kit/use-work.ts";
import { AUTOMATIC, Choice, EncodingChoice } from "./choices.tsx";
import { ReadFacts } from "./read-facts.tsx";
import { FirstRows, MappingFields } from "./table-mapping.tsx";

const FORMATS = READ_FORMATS.map(({ id, title }) => [id, title] as const);
const DIRECTIONS = [
  [true, "Directed"],
  [false, "Undirected"],
] as const;

const Lines = ({ label, lines }: { label: string; lines: readonly string[] }) =>
  lines.length > 0 && (
    <pre className="first-rows" role="region" aria-label={label} tabIndex={0}>
      {lines.join("\n")}
    </pre>
  );

/** A column with a telling name, such as "km", is the weight without being mapped to it. */
function tableOf({ table, weight }: ReadSummary): TablePreview | undefined {
  const column = table?.columns.indexOf(weight ?? "") ?? -1;
  return table?.mapping.weight === null && column >= 0
    ? { ...table, mapping: { ...table.mapping, weight: column } }
    : table;
}

function OpenAs({ file }: { file: FileSource & Partial<FileReport> }) {
  const { openFile } = useCommands();
  const close = useCloseDialog();
  const { content } = file;
  const [options, setOptions] = useState(file.options);
  const [chosenWeight, setWeight] = useState(file.summary?.weight);
  // A mapping that is refused leaves the last table in view, so that it can be put right.
  const [table, setTable] = useState<TablePreview>();
  const read = useCallback(
    async ({ client }: WorkTools) => {
      const trial = await client.run("tryReading", { content, options });
      if ("reading" in trial) setTable(tableOf(trial.reading.summary));
      return trial;
    },
    [content, options],
  );
  const { busy, value: trial, error } = useWork(read);
  const reading = trial && "reading" in trial ? trial.reading : undefined;
  const refused = trial && "refusal" in trial ? trial : undefined;
  const summary = reading?.summary;
  const weight = !table && reading?.numeric.includes(chosenWeight ?? "") ? chosenWeight : undefined;
  const change = (changes: FileSource["options"]) => setOptions({ ...options, ...changes });
  const open = () => {
    close();
    void openFile(content, options, weight);
  };
  const footer = (
    <>
      <div className="grow">{busy && <progress aria-label="Reading" />}</div>
      <Button onClick={close}>Cancel</Button>
      <Button look="primary" disabled={busy || !reading} onClick={open}>
        Open
      </Button>
    </>
  );
  return (
    <Dialog title={`Open ${options.name ?? "the pasted text"} as`} wide footer={footer}>
      <div className="import-fields">
        <Choice
          label="Format"
          value={options.format}
          choices={[AUTOMATIC, ...FORMATS]}
          onChange={(format) => {
            change({ format, table: undefined });
            setTable(undefined);
          }}
        />
        <Choice
          label="Direction"
          value={options.directed}
          choices={[AUTOMATIC, ...DIRECTIONS]}
          onChange={(directed) => change({ directed })}
        />
        {typeof content !== "string" && summary?.format !== "xlsx" && (
          <EncodingChoice value={options.encoding} onChange={(encoding) => change({ encoding })} />
        )}
        {!table && reading && reading.numeric.length > 0 && (
          <Choice
            label="Weight attribute"
            value={weight ?? summary?.weight}
            choices={[
              ...(summary?.weight ? [] : [[undefined, "None"] as const]),
              ...reading.numeric.map((name) => [name, name] as const),
            ]}
            onChange={setWeight}
          />
        )}
        {table && <MappingFields table={table} chosen={options.table ?? {}} onChange={(table) => change({ table })} />}
      </div>
      <div className="stack" aria-live="polite" aria-busy={busy}>
        {(refused ?? error) && <p className="note error">{refused?.refusal ?? error}</p>}
        {reading && (
          <ReadFacts most={8} {...reading} summary={{ ...reading.summary, weight: weight ?? summary?.weight }} />
        )}
      </div>
      <div className="import-previews">
        {table ? <FirstRows table={table} /> : <Lines label="Lines of the file" lines={refused?.lines ?? []} />}
        <Lines label="First edges" lines={reading?.sample ?? []} />
      </div>
    </Dialog>
  );
}

export default function OpenAsDialog() {
  const file = useApp((state) => state.reopening);
  return file && <OpenAs file={file} />;
}
