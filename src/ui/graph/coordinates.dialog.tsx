import { useState } from "react";
import type { Graph } from "../../graph/graph.ts";
import { findColumnName } from "../../graph/names.ts";
import { numericAttributes } from "../../graph/obvious.ts";
import { attributeNames } from "../../graph/table.ts";
import { LATITUDES, LONGITUDES, PAIRS } from "../../layout/coordinates.ts";
import { useApp, useCommands } from "../context.ts";
import { SelectField } from "../kit/fields.tsx";
import { FormDialog } from "./form-dialog.tsx";

const TITLE = "Coordinates from attributes";

function likelyAxes(graph: Graph, names: readonly string[]): { x: string; y: string } {
  const named = [
    [LONGITUDES, LATITUDES],
    [["x"], ["y"]],
    [PAIRS, PAIRS],
  ].map((axes) => axes.map((wanted) => findColumnName(graph.nodeColumns, wanted)));
  const numeric = numericAttributes(graph.nodeColumns).filter((name) => names.includes(name));
  const [x = names[0], y = x] = named.find((axes) => !axes.includes(undefined)) ?? numeric;
  return { x, y };
}

export default function Coordinates() {
  const graph = useApp((state) => state.doc.graph);
  const { layOut, setView } = useCommands();
  const names = attributeNames(graph, "nodes");
  const [axes, setAxes] = useState(() => likelyAxes(graph, names));
  if (names.length === 0) {
    return (
      <FormDialog title={TITLE} verb="Open the node table" onSubmit={() => setView({ drawer: "nodes" })}>
        <p>The nodes have no attributes yet. Give them x and y, or longitude and latitude, in the node table.</p>
      </FormDialog>
    );
  }
  const options = names.map((name) => ({ value: name, label: name }));
  return (
    <FormDialog title={TITLE} verb="Lay out" onSubmit={() => void layOut({ kind: "attributes", ...axes })}>
      <div className="field-grid">
        <SelectField
          label="x or longitude"
          data-autofocus
          value={axes.x}
          options={options}
          onChange={(x) => setAxes({ ...axes, x })}
        />
        <SelectField label="y or latitude" value={axes.y} options={options} onChange={(y) => setAxes({ ...axes, y })} />
      </div>
      <p className="small">
        Longitude and latitude are drawn as a map, with north at the top. If one attribute holds both numbers, choose it
        twice.
      </p>
    </FormDialog>
  );
}
