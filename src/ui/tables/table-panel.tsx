import { Plus } from "lucide-react";
import { useMemo, useState } from "react";
import type { Graph } from "../../graph/graph.ts";
import {
  columnsOf,
  rowCount,
  tableColumns,
  type TableColumn,
  type TableKind,
  type TableQuery,
} from "../../graph/table.ts";
import { plural } from "../../graph/values.ts";
import { setTyped, SINGULAR } from "../../store/commands/attributes.ts";
import { setNodeId } from "../../store/commands/values.ts";
import { selected } from "../../store/selection.ts";
import { useApp, useAppStore } from "../context.ts";
import { Button } from "../kit/button.tsx";
import { Grid } from "./grid.tsx";
import { useRows } from "./use-rows.ts";

function filterHint(graph: Graph, kind: TableKind): string {
  const columns = columnsOf(graph, kind);
  const numeric = [...columns].find(([name, column]) => column instanceof Float64Array && /^[a-z]\w*$/i.test(name));
  return numeric ? `Filter by text, or ${numeric[0]} > 5` : "Filter by text or formula";
}

export function TablePanel({ kind }: { kind: TableKind }) {
  const store = useAppStore();
  const graph = useApp((state) => state.doc.graph);
  const chosen = useApp((state) => selected(state)[kind].length);
  const { query, emptyColumns } = useApp((state) => state.tables[kind]);
  // Editing a cell does not sort or filter again, which would take the row from under the cursor.
  const [held, setHeld] = useState<{ edited: Graph; ordered: Graph; query: TableQuery }>();
  const ordered = held?.edited === graph && held.query === query ? held.ordered : graph;
  const { rows, problem, pending } = useRows(ordered, kind, query);
  const columns = useMemo(() => {
    const filled = tableColumns(graph, kind);
    const empty = emptyColumns.filter((name) => !filled.some((column) => !column.fixed && column.name === name));
    return [...filled, ...empty.map((name) => ({ name }))];
  }, [graph, kind, emptyColumns]);

  const editCell = (row: number, { name, fixed }: TableColumn, text: string) => {
    const done = fixed ? text !== "" && setNodeId(store, row, text) : setTyped(store, kind, [row], name, text);
    setHeld({ edited: store.getState().doc.graph, ordered, query });
    return done;
  };
  const total = plural(rowCount(graph, kind), SINGULAR[kind]);
  const filtered = query.filter.trim() !== "" && !problem;
  return (
    <>
      <div className="table-tools row wrap">
        <input
          className="input grow"
          type="search"
          aria-label={`Filter the ${kind}`}
          aria-invalid={problem !== undefined}
          placeholder={filterHint(graph, kind)}
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          value={query.filter}
          onChange={({ target }) =>
            store.getState().changeTable(kind, () => ({ query: { ...query, filter: target.value } }))
          }
        />
        <span className="small" role="status">
          {pending ? "Working…" : filtered ? `${rows.length.toLocaleString("en-US")} of ${total}` : total}
        </span>
        <Button
          disabled={pending || rows.length === 0 || problem !== undefined}
          onClick={() => store.getState().select({ [kind]: Array.from(rows) })}
        >
          {filtered ? "Select these" : "Select all"}
        </Button>
        <Button disabled={chosen === 0} onClick={() => store.getState().openColumnDialog("set-values")}>
          Edit selected
        </Button>
        <Button icon={Plus} aria-label="Add a column" onClick={() => store.getState().openColumnDialog("column")}>
          Column
        </Button>
      </div>
      {problem && <p className="note warning">{problem}</p>}
      <Grid kind={kind} graph={graph} columns={columns} rows={rows} onEdit={editCell} />
    </>
  );
}
