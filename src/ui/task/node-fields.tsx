/** Fields that take nodes or an edge, by searching names or by clicking the canvas. */
import { Crosshair, Plus, X } from "lucide-react";
import { findNode, type Graph } from "../../graph/graph.ts";
import { nodeName } from "../../graph/names.ts";
import { plural } from "../../graph/values.ts";
import { idsIn } from "../../store/setup.ts";
import { useApp, useAppStore, useCommands } from "../context.ts";
import { Button, IconButton } from "../kit/button.tsx";
import { Combobox } from "../kit/combobox.tsx";
import { Field } from "../kit/fields.tsx";
import { searchEdges, searchNodes } from "../kit/search.ts";
import type { ParamProps } from "./param-field.tsx";

const MOST_CHIPS = 12;

function nameOf(graph: Graph, id: string): string {
  const node = findNode(graph, id);
  return node < 0 ? "" : nodeName(graph, node);
}

function Chips({ ids, onRemove }: { ids: readonly string[]; onRemove(id: string): void }) {
  const graph = useApp((state) => state.doc.graph);
  return (
    <div className="row wrap chips">
      {ids.slice(0, MOST_CHIPS).map((id) => {
        const name = nameOf(graph, id) || `${id} (deleted)`;
        return (
          <button key={id} type="button" className="chip" aria-label={`Remove ${name}`} onClick={() => onRemove(id)}>
            {name}
            <X aria-hidden />
          </button>
        );
      })}
      {ids.length > MOST_CHIPS && <span className="small">and {plural(ids.length - MOST_CHIPS, "other")}</span>}
    </div>
  );
}

interface PickerProps extends ParamProps {
  readonly id: string;
  readonly text: string;
  /** A choice joins those already made. */
  readonly more?: boolean;
}

/** While it has the focus, a click on the canvas chooses too. */
function Picker({ id, name, param, text, more, onChange }: PickerProps) {
  const store = useAppStore();
  const graph = useApp((state) => state.doc.graph);
  const active = useApp((state) => state.picking === name);
  const { setPicking, pick, moveCamera } = useCommands();
  const edges = param.kind === "edge";
  const begin = () => setPicking(name, more || (active && store.getState().pickingMore));
  return (
    <div
      className={`picker grow ${active ? "active" : ""}`}
      onBlur={({ relatedTarget }) => {
        const elsewhere =
          relatedTarget?.matches("input, select, textarea, button") && !relatedTarget.closest(".stage, .picks");
        if (elsewhere && active && store.getState().need?.name !== name) setPicking(undefined);
      }}
    >
      <Combobox
        id={id}
        value={text}
        placeholder={active || text || more ? "Click or type a name" : (param.placeholder ?? "Click or type a name")}
        search={(query) => (edges ? searchEdges : searchNodes)(graph, query)}
        onFocus={begin}
        onClick={begin}
        onErase={param.required || more ? undefined : () => onChange(undefined)}
        onChoose={(index) => {
          begin();
          pick(edges ? { edge: index } : { node: index });
          if (graph.nodeIds.length <= 400) moveCamera(edges ? { edges: [index] } : { nodes: [index] });
        }}
      />
      <Crosshair aria-hidden />
    </div>
  );
}

export function NodeField(props: ParamProps) {
  const { name, param, value, onChange } = props;
  const graph = useApp((state) => state.doc.graph);
  const adding = useApp((state) => state.picking === name && state.pickingMore);
  const { setPicking } = useCommands();
  const ids = idsIn(value);
  const list = param.kind === "nodes" && (ids.length > 1 || adding || !param.required);
  const remove = (id: string) => onChange(ids.length > 1 ? ids.filter((other) => other !== id) : undefined);
  return (
    <Field label={param.label} help={param.help}>
      {(id) => (
        <div className="picks stack tight">
          <div className="row">
            <Picker
              {...props}
              id={id}
              more={list && (param.required || ids.length > 0)}
              text={list || ids.length === 0 ? "" : nameOf(graph, ids[0])}
            />
            {param.kind === "nodes" && !list && (
              <IconButton
                label={`Add another node to “${param.label}”`}
                icon={Plus}
                onClick={() => setPicking(name, true)}
              />
            )}
            {!param.required && ids.length > 0 && (
              <IconButton label={`Clear “${param.label}”`} icon={X} onClick={() => onChange(undefined)} />
            )}
          </div>
          {list && ids.length > 0 && <Chips ids={ids} onRemove={remove} />}
        </div>
      )}
    </Field>
  );
}

export function EdgeField(props: ParamProps) {
  const graph = useApp((state) => state.doc.graph);
  const ends = idsIn(props.value).map((id) => nameOf(graph, id));
  return (
    <Field label={props.param.label} help={props.param.help}>
      {(id) => <Picker {...props} id={id} text={ends.includes("") ? "" : ends.join(graph.directed ? " → " : " – ")} />}
    </Field>
  );
}

/** Groups of nodes. A choice goes to the last group. */
export function PartitionField(props: ParamProps) {
  const { name, param, value, onChange } = props;
  const { setPicking } = useCommands();
  const blocks = (Array.isArray(value) ? value : []).map(idsIn);
  const without = (id: string) =>
    blocks.map((block) => block.filter((other) => other !== id)).filter((block) => block.length > 0);
  return (
    <Field label={param.label} help={param.help}>
      {(id) => (
        <div className="picks stack tight">
          {blocks.slice(-MOST_CHIPS).map((block, at) => (
            <div key={at} className="block">
              {block.length > 0 ? (
                <Chips ids={block} onRemove={(node) => onChange(without(node))} />
              ) : (
                <p className="small">New group</p>
              )}
            </div>
          ))}
          <Picker {...props} id={id} text="" more />
          <Button
            icon={Plus}
            disabled={!blocks.at(-1)?.length}
            onClick={() => {
              onChange([...blocks, []]);
              setPicking(name, true);
            }}
          >
            Start another group
          </Button>
        </div>
      )}
    </Field>
  );
}
