import { ArrowDown, ArrowUp, ChevronDown, Pencil, Sigma, Tags, Trash2 } from "lucide-react";
import { columnsOf, type TableColumn, type TableKind } from "../../graph/table.ts";
import { deleteColumn, SINGULAR } from "../../store/commands/attributes.ts";
import type { Action } from "../actions/action.ts";
import { ActionMenu } from "../actions/menu.tsx";
import { useApp, useAppStore } from "../context.ts";
import { IconButton } from "../kit/button.tsx";

function columnActions(kind: TableKind, name: string): Action[] {
  const actions: Omit<Action, "group" | "id">[] = [
    { title: "Fill from a formula…", icon: Sigma, run: (store) => store.getState().openColumnDialog("column", name) },
    {
      title: "Show as labels",
      icon: Tags,
      run: (store) =>
        store.getState().edit("Change the labels", ({ labels }) => ({
          labels: { ...labels, [SINGULAR[kind]]: { attribute: name } },
        })),
    },
    { title: "Rename…", icon: Pencil, run: (store) => store.getState().openColumnDialog("rename-column", name) },
    {
      title: "Delete the column",
      icon: Trash2,
      run(store) {
        deleteColumn(store, kind, name);
        store
          .getState()
          .changeTable(kind, ({ emptyColumns }) => ({ emptyColumns: emptyColumns.filter((each) => each !== name) }));
      },
    },
  ];
  return actions.map((action) => ({ ...action, id: action.title, group: "Graph" }));
}

export function ColumnHead({ kind, column }: { kind: TableKind; column: TableColumn }) {
  const store = useAppStore();
  const query = useApp((state) => state.tables[kind].query);
  const { name, fixed } = column;
  const numeric = useApp(({ doc }) => !fixed && columnsOf(doc.graph, kind).get(name) instanceof Float64Array);
  const own = query.sort?.column.name === name && query.sort.column.fixed === fixed ? query.sort : undefined;
  const next = own?.descending ? undefined : { column, descending: own !== undefined };
  const Arrow = own && (own.descending ? ArrowDown : ArrowUp);
  return (
    <div role="columnheader" aria-label={name} aria-sort={own && (own.descending ? "descending" : "ascending")}>
      <button
        type="button"
        className={`sort ${numeric ? "number" : ""}`}
        title={`Sort by ${name}`}
        onClick={() => store.getState().changeTable(kind, () => ({ query: { ...query, sort: next } }))}
      >
        <span>{name}</span>
        {Arrow && <Arrow aria-hidden />}
      </button>
      {!fixed && (
        <ActionMenu
          actions={() => columnActions(kind, name)}
          trigger={<IconButton label={`Options for ${name}`} icon={ChevronDown} />}
        />
      )}
    </div>
  );
}
