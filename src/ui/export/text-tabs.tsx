import { useCallback, useState } from "react";
import { WRITERS } from "../../formats/write-formats.ts";
import { labelAttribute } from "../../graph/names.ts";
import { presentationOf } from "../../store/run.ts";
import { effectiveArgs } from "../../store/setup.ts";
import type { AppState } from "../../store/state.ts";
import { Checkbox, SelectField, type Option } from "../kit/fields.tsx";
import type { WorkTools } from "../kit/use-work.ts";
import { ExportPane, type FileKind } from "./export-pane.tsx";
import { useSnapshot } from "./use-snapshot.ts";

const TABLES = [
  { value: "markdown", label: "Markdown", ending: " table.md", mediaType: "text/markdown" },
  { value: "latex", label: "LaTeX", ending: " table.tex", mediaType: "application/x-tex" },
  { value: "csv", label: "CSV", ending: " table.csv", mediaType: "text/csv" },
] as const;
const RESULTS = [
  { value: "csv", label: "CSV", ending: " result.csv", mediaType: "text/csv" },
  { value: "json", label: "JSON", ending: " result.json", mediaType: "application/json" },
] as const;
const GRAPHS = WRITERS.map(({ format, title, extension, mediaType }) => ({
  value: format,
  label: title,
  ending: `.${extension}`,
  mediaType,
}));
const CODES = [
  { value: "networkx", label: "Python with NetworkX", ending: ".py", mediaType: "text/x-python" },
  { value: "typescript", label: "TypeScript with Edgewise", ending: ".ts", mediaType: "text/plain" },
  { value: "contest-input", label: "Contest input", ending: ".in", mediaType: "text/plain" },
  { value: "contest-output", label: "Contest expected output", ending: ".out", mediaType: "text/plain" },
] as const;

function useFormat<Format extends Option & FileKind>(formats: readonly Format[]) {
  const [value, setValue] = useState<Format["value"]>(formats[0].value);
  const file = formats.find((format) => format.value === value) ?? formats[0];
  return {
    format: value,
    file,
    field: <SelectField label="Format" value={value} options={formats} onChange={setValue} />,
  };
}

function requireRun({ run, outdated }: AppState) {
  if (run) return run;
  throw new Error(
    outdated ? "The graph has changed. Run the task again first." : "Nothing has run yet. Complete the task first.",
  );
}

function callOf(state: AppState) {
  const { lesson, context } = requireRun(state);
  return lesson.toCall(context.args, context.graph);
}

export function TableTab() {
  const state = useSnapshot();
  const { format, file, field } = useFormat(TABLES);
  const make = useCallback(
    async ({ signal }: WorkTools) => {
      const run = requireRun(state);
      if (run.failure && run.steps === 0) throw new Error(run.failure.message);
      return (await import("./iteration-table.ts")).iterationTable(run, format, signal);
    },
    [state, format],
  );
  return (
    <ExportPane make={make} file={file}>
      {field}
      <p className="small">
        The table that a student would fill in, with a row for each {state.run?.lesson.roundName ?? "round"}.
      </p>
    </ExportPane>
  );
}

export function ResultTab() {
  const state = useSnapshot();
  const { format, file, field } = useFormat(RESULTS);
  const [labels, setLabels] = useState(true);
  const { graph } = state.doc;
  const make = useCallback(
    async ({ client }: WorkTools) => {
      const { outcome, failure, lesson } = requireRun(state);
      if (!outcome) throw new Error(failure?.message ?? "The run has not reached its answer.");
      const { wrong } = presentationOf(outcome);
      const shown =
        wrong || !lesson.toResult
          ? undefined
          : { method: lesson.id, args: outcome.context.args, answer: outcome.answer };
      const made = await client.run("writeResult", { ...callOf(state), format, labels, shown }, { graph });
      return wrong
        ? { ...made, notes: ["The answer on screen is wrong, and is there only to teach. This is a right one."] }
        : made;
    },
    [state, graph, format, labels],
  );
  return (
    <ExportPane make={make} file={file}>
      {field}
      {format === "csv" && labelAttribute(graph) && (
        <Checkbox label="Name nodes by their labels" checked={labels} onChange={setLabels} />
      )}
      {format === "json" && <p className="small">In the shape that NetworkX gives, with node ids.</p>}
    </ExportPane>
  );
}

export function GraphTab() {
  const { graph, positions, setup } = useSnapshot().doc;
  const { format, file, field } = useFormat(GRAPHS);
  const [placed, setPlaced] = useState(true);
  const make = useCallback(
    ({ client }: WorkTools) => {
      const { weight } = effectiveArgs(graph, setup);
      const chosen = typeof weight === "string" && graph.edgeColumns.has(weight) ? weight : undefined;
      const options = { positions: placed ? positions : undefined, weight: chosen };
      return client.run("writeGraph", { format, options }, { graph });
    },
    [graph, positions, setup, format, placed],
  );
  return (
    <ExportPane make={make} file={file}>
      {field}
      <Checkbox label="With positions" checked={placed} onChange={setPlaced} />
    </ExportPane>
  );
}

export function CodeTab() {
  const state = useSnapshot();
  const { format, file, field } = useFormat(CODES);
  const make = useCallback(
    async ({ client }: WorkTools) => client.run("writeCode", { ...callOf(state), format }, { graph: state.doc.graph }),
    [state, format],
  );
  return (
    <ExportPane make={make} file={file}>
      {field}
      {!format.startsWith("contest") && (
        <p className="small">It builds this graph, runs the task and prints the answer.</p>
      )}
    </ExportPane>
  );
}
