import { Lightbulb } from "lucide-react";
import type { Slip } from "../../contracts/entry.ts";
import type { Witness } from "../../graph/errors.ts";
import { findNode } from "../../graph/graph.ts";
import type { AppStore } from "../../store/state.ts";

/** On a smaller graph everything is in view already. */
const MOST_NODES_AT_A_GLANCE = 60;

export function Slips({ slips = [] }: { slips?: readonly Slip[] }) {
  return slips.map(({ name, message }) => (
    <p key={name} className="note warning slip">
      <Lightbulb aria-hidden /> {message}
    </p>
  ));
}

export function bringIntoView(store: AppStore, witness: Witness | undefined): void {
  const { doc, moveCamera } = store.getState();
  if (!witness || doc.graph.nodeIds.length <= MOST_NODES_AT_A_GLANCE) return;
  const { edge, edges = [], nodes = [], path = [], cycle = [] } = witness;
  const ends = (edge ? [edge] : edges).flatMap(({ source, target }) => [source, target]);
  const ids = ends.length > 0 ? ends : [...nodes, ...path, ...cycle];
  const found = ids.map((id) => findNode(doc.graph, id)).filter((node) => node >= 0);
  if (found.length > 0) moveCamera({ nodes: found });
}
