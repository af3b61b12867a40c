import { COMBINE_CHOICES } from "../../graph/contraction/combine.ts";
import { nodeName } from "../../graph/names.ts";
import { getOwn, listOf } from "../../graph/values.ts";
import { confirmContraction } from "../../store/commands/contract.ts";
import { NO_PENDING_EDIT } from "../../store/pending-edit-slice.ts";
import { methodOf } from "../../store/setup.ts";
import { useApp, useAppStore, useCommands } from "../context.ts";
import { Button } from "../kit/button.tsx";
import { Checkbox, Select } from "../kit/fields.tsx";
import { focusCanvas } from "./focus.ts";

function ContractionBanner({ nodes }: { nodes: readonly number[] }) {
  const store = useAppStore();
  const graph = useApp((state) => state.doc.graph);
  const rules = useApp((state) => state.contractionChoices);
  const { setPending } = useCommands();
  const others = nodes.slice(1).map((node) => nodeName(graph, node));
  const finish = (how: () => void) => () => {
    how();
    focusCanvas();
  };
  return (
    <div className="banner merge floating row wrap" role="group" aria-label="Merge nodes">
      <strong>
        Merge {listOf(others, 2)} into {nodeName(graph, nodes[0])}
      </strong>
      <Select
        aria-label="Where edges collapse"
        title="Where edges collapse"
        value={rules.combine}
        options={COMBINE_CHOICES}
        onChange={(combine) => setPending({ contractionChoices: { ...rules, combine } })}
      />
      <Checkbox
        label="Keep self-loops"
        checked={rules.selfLoops}
        onChange={(selfLoops) => setPending({ contractionChoices: { ...rules, selfLoops } })}
      />
      <span className="row">
        <Button look="primary" autoFocus onClick={finish(() => confirmContraction(store))}>
          Merge
        </Button>
        <Button onClick={finish(() => setPending(NO_PENDING_EDIT))}>Cancel</Button>
      </span>
    </div>
  );
}

/** Says what the canvas is waiting for. */
export function Banner() {
  const contracting = useApp((state) => state.contracting);
  const linking = useApp((state) => state.linking !== undefined);
  const param = useApp(({ picking, doc }) => (picking ? getOwn(methodOf(doc.setup).params, picking) : undefined));
  const more = useApp((state) => state.pickingMore);
  const { setPending, setPicking } = useCommands();
  if (contracting) return <ContractionBanner nodes={contracting} />;
  if (!linking && !param) return null;
  const several = param?.kind === "partition" || (param?.kind === "nodes" && (more || !param.required));
  const what = several ? "nodes" : param?.kind === "edge" ? "an edge" : "a node";
  return (
    <div className="banner floating row">
      <p>{linking ? "Choose the far end of the edge" : `Click ${what} for “${param?.label}”`}</p>
      <Button look="quiet" onClick={() => (linking ? setPending(NO_PENDING_EDIT) : setPicking(undefined))}>
        {several && !linking ? "Done" : "Stop"}
      </Button>
    </div>
  );
}
