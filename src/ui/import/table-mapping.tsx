import type { TableMapping, TablePreview } from "../../formats/types.ts";
import { Checkbox, DraftInput, Field } from "../kit/fields.tsx";
import { Choice } from "./choices.tsx";

const LAYOUTS = [
  ["edges", "Edge table"],
  ["adjacency", "Adjacency"],
  ["costs", "Cost table"],
  ["neighbours", "Neighbours by row"],
] as const;
const DELIMITERS = [
  [",", "Comma"],
  [";", "Semicolon"],
  ["\t", "Tab"],
  ["|", "Bar"],
  [" ", "Space"],
  ["  ", "Two or more spaces"],
] as const;
const MARKS = [
  [".", "Point: 1.5"],
  [",", "Comma: 1,5"],
] as const;

interface MappingProps {
  readonly table: TablePreview;
  readonly chosen: Partial<TableMapping>;
  onChange(chosen: Partial<TableMapping>): void;
}

export function MappingFields({ table, chosen, onChange }: MappingProps) {
  const mapping = { ...table.mapping, ...chosen };
  const { layout, source, target, sheet, delimiter } = mapping;
  const change = (changes: Partial<TableMapping>) => onChange({ ...chosen, ...changes });
  const columns = table.columns.map((name, at) => [at, name] as const);
  const rows = table.rows.map((_, at) => [at, `Row ${at + 1}`] as const);
  // An end that takes the other's column swaps with it, and one that takes the weight's leaves the weight to be found.
  const setEnds = (ends: { source: number; target: number }) => {
    const { weight, ...unweighted } = chosen;
    onChange({ ...(weight === ends.source || weight === ends.target ? unweighted : chosen), ...ends });
  };
  return (
    <>
      {table.sheets && table.sheets.length > 1 && (
        <Choice
          label="Sheet"
          value={sheet}
          choices={table.sheets.map((name) => [name, name])}
          onChange={(sheet) => onChange({ sheet })}
        />
      )}
      <Choice
        label="Layout"
        value={layout}
        choices={LAYOUTS}
        onChange={(layout) => onChange({ sheet, delimiter: chosen.delimiter, layout })}
      />
      <Choice
        label="Header"
        value={mapping.headerRow}
        choices={[[null, "None"], ...rows]}
        onChange={(headerRow) => change({ headerRow })}
      />
      {layout === "edges" ? (
        <>
          <Choice
            label="Source column"
            value={source}
            choices={columns}
            onChange={(to) => setEnds({ source: to, target: to === target ? source : target })}
          />
          <Choice
            label="Target column"
            value={target}
            choices={columns}
            onChange={(to) => setEnds({ target: to, source: to === source ? target : source })}
          />
          <Choice
            label="Weight column"
            value={mapping.weight}
            choices={[[null, "None"], ...columns.filter(([at]) => at !== source && at !== target)]}
            onChange={(weight) => change({ weight })}
          />
        </>
      ) : (
        layout !== "neighbours" && (
          <>
            <Field label="Number for no edge">
              {(id) => (
                <DraftInput
                  id={id}
                  placeholder="None"
                  value={String(mapping.noEdge ?? "")}
                  onCommit={(text) =>
                    !Number.isNaN(Number(text)) && change({ noEdge: text.trim() === "" ? null : Number(text) })
                  }
                />
              )}
            </Field>
            <Checkbox
              label="0 is an edge"
              checked={mapping.zeroIsEdge}
              onChange={(zeroIsEdge) => change({ zeroIsEdge })}
            />
          </>
        )
      )}
      {sheet === undefined && (
        <>
          <Choice
            label="Separator"
            value={delimiter ?? " "}
            choices={DELIMITERS}
            onChange={(delimiter) => onChange({ delimiter })}
          />
          <Choice
            label="Decimal mark"
            value={mapping.decimalMark}
            choices={MARKS}
            onChange={(decimalMark) => change({ decimalMark })}
          />
        </>
      )}
    </>
  );
}

/** The first rows, with each column's part in the graph above it. */
export function FirstRows({ table: { rows, columns, mapping } }: { table: TablePreview }) {
  const { layout, source, target, weight, headerRow } = mapping;
  const parts = new Map(
    layout === "edges"
      ? [
          [weight, "Weight"],
          [source, "Source"],
          [target, "Target"],
        ]
      : [],
  );
  return (
    <div className="first-rows" role="region" aria-label="First rows" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th scope="col">Row</th>
            {columns.map((_, at) => (
              <th key={at} scope="col" className={parts.has(at) ? "mapped" : undefined}>
                {parts.get(at) ?? at + 1}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row} className={row === headerRow ? "header" : row < (headerRow ?? 0) ? "skipped" : undefined}>
              <th scope="row">{row + 1}</th>
              {columns.map((_, at) => (
                <td key={at}>{cells[at]}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
