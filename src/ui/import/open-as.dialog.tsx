import { useCallback, useMemo, useState } from "react";
import { READ_FORMATS } from "../../formats/read-formats.ts";
import type { ReadSummary, TablePreview } from "../../formats/types.ts";
import type { FileSource } from "../../store/file-report.ts";
import type { AppState } from "../../store/state.ts";
import { useApp, useCommands } from "../context.ts";
import { Button } from "../kit/button.tsx";
import { Dialog, useCloseDialog } from "../kit/dialog.tsx";
import { useWork, type WorkTools } from "../kit/use-work.ts";
import { CaseField } from "./case-field.tsx";
import { AUTOMATIC, Choice, EncodingChoice } from "./choices.tsx";
import "./import.css";
import { ReadFacts } from "./read-facts.tsx";
import { optionsOf, Readings, type Offer } from "./readings.tsx";
import { ShapeField } from "./shape-field.tsx";
import { FirstRows, MappingFields } from "./table-mapping.tsx";

const FORMATS = READ_FORMATS.map(({ id, title }) => [id, title] as const);
const DIRECTIONS = [
  [true, "Directed"],
  [false, "Undirected"],
] as const;

const FIRST_NODES = [AUTOMATIC, [0, "0"], [1, "1"]] as const;
const MATRIX_LAYOUTS = [AUTOMATIC, ["adjacency", "Adjacency"], ["costs", "Cost table"]] as const;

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

function OpenAs({ file }: { file: NonNullable<AppState["reopening"]> }) {
  const { openFile, readAgain } = useCommands();
  const close = useCloseDialog();
  const { content } = file;
  const isOpen = useApp(({ fileReport }) => file.summary !== undefined && fileReport !== undefined);
  const [offer, setOffer] = useState<Offer>({
    base: file.options,
    alternatives: file.summary?.alternatives ?? [],
    chosen: file.chosen,
  });
  const { base, chosen } = offer;
  const options = useMemo(() => optionsOf({ base, chosen, alternatives: [] }), [base, chosen]);
  const [chosenWeight, setWeight] = useState<string>();
  // A mapping that is refused leaves the last table in view, so that it can be put right.
  const [table, setTable] = useState<TablePreview>();
  const read = useCallback(
    async ({ client }: WorkTools) => {
      const trial = await client.run("tryReading", { content, options });
      if (!("reading" in trial)) return trial;
      const { summary } = trial.reading;
      setTable(summary.input === undefined ? tableOf(summary) : undefined);
      setOffer((now) => (now.base === options ? { ...now, alternatives: summary.alternatives } : now));
      return trial;
    },
    [content, options],
  );
  const { busy, value: trial, error } = useWork(read);
  const reading = trial && "reading" in trial ? trial.reading : undefined;
  const refused = trial && "refusal" in trial ? trial : undefined;
  const summary = reading?.summary;
  const wanted = chosenWeight ?? (options === file.options ? file.summary?.weight : undefined);
  const weight = !table && reading?.numeric.includes(wanted ?? "") ? wanted : undefined;
  const change = (changes: FileSource["options"]) => setOffer({ base: { ...options, ...changes }, alternatives: [] });
  const { name, needs, nodeTable, ...choices } = options;
  const isChosen = Object.values({ ...choices, table: undefined, ...choices.table }).some(
    (value) => value !== undefined,
  );
  const holdsNumbers =
    !summary || ["edge-list", "matrix"].includes(summary.format) || table?.mapping.headerRow === null;
  const isNumbered =
    summary?.input !== undefined || table?.mapping.layout === "adjacency" || options.firstNode !== undefined;
  const open = () => {
    close();
    void (isOpen ? readAgain(options, chosenWeight && weight) : openFile(content, options, weight));
  };
  const footer = (
    <>
      <div className="grow">{busy && <progress aria-label="Reading" />}</div>
      {isChosen && (
        <Button look="quiet" onClick={() => setOffer({ base: { name, needs, nodeTable }, alternatives: [] })}>
          Start over
        </Button>
      )}
      <Button onClick={close}>Cancel</Button>
      <Button look="primary" disabled={busy || !reading} onClick={open}>
        Open
      </Button>
    </>
  );
  return (
    <Dialog title={`Open ${options.name ?? "the pasted text"} as`} wide footer={footer}>
      {offer.alternatives.length > 0 && <Readings offer={offer} onChange={setOffer} />}
      <div className="import-fields">
        <Choice
          label="Format"
          value={options.format}
          choices={[AUTOMATIC, ...FORMATS]}
          onChange={(format) => {
            change({ format, table: undefined, input: undefined, case: undefined });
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
        {summary?.cases && <CaseField cases={summary.cases} onChange={(chosen) => change({ case: chosen })} />}
        {isNumbered && (
          <Choice
            label="First node"
            value={options.firstNode}
            choices={FIRST_NODES}
            onChange={(firstNode) => change({ firstNode })}
          />
        )}
        {summary?.input !== undefined && summary.format === "matrix" && (
          <Choice
            label="Layout"
            value={options.table?.layout}
            choices={MATRIX_LAYOUTS}
            onChange={(layout) => change({ input: summary.input, table: { layout } })}
          />
        )}
        {holdsNumbers && summary?.format !== "xlsx" && (
          <ShapeField
            value={options.input ?? summary?.input ?? ""}
            onChange={(input) => {
              change({ input, format: undefined, table: undefined, case: undefined });
              setTable(undefined);
            }}
          />
        )}
      </div>
      <div className="stack" aria-live="polite" aria-busy={busy}>
        {(refused ?? error) && <p className="note error">{refused?.refusal ?? error}</p>}
        {reading && (
          <ReadFacts most={8} {...reading} summary={{ ...reading.summary, weight: weight ?? summary?.weight }} />
        )}
      </div>
      <div className="import-previews">
        {table ? <FirstRows table={table} /> : <Lines label="Lines of the file" lines={trial?.lines ?? []} />}
        <Lines label="First edges" lines={reading?.sample ?? []} />
      </div>
    </Dialog>
  );
}

export default function OpenAsDialog() {
  const file = useApp((state) => state.reopening);
  return file && <OpenAs file={file} />;
}
