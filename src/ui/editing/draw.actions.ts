import {
  CirclePlus,
  Expand,
  Grid3x3,
  Merge,
  MousePointer2,
  PenLine,
  RotateCw,
  Spline,
  SquareDashed,
} from "lucide-react";
import { heldNodes } from "../../graph/contraction/reversible.ts";
import { addNodes } from "../../graph/edits.ts";
import { NODE_SPACING, pointOf, type Point } from "../../graph/positions.ts";
import { placeMissing } from "../../layout/place.ts";
import { contractible, expandContracted } from "../../store/commands/contract.ts";
import { addNode, drawEdge, extended, freeNodeId } from "../../store/commands/draw.ts";
import { currentNode, goTo } from "../../store/commands/navigate.ts";
import { selected } from "../../store/selection.ts";
import type { AppState, AppStore } from "../../store/state.ts";
import type { ViewSettings } from "../../store/view-slice.ts";
import type { Action } from "../actions/action.ts";
import { focusCanvas } from "../stage/focus.ts";

const onlyNode = (state: AppState) => (state.selection.nodeIds.length === 1 ? selected(state).nodes[0] : undefined);

const tool = (name: ViewSettings["tool"]): Pick<Action, "id" | "checked" | "run"> => ({
  id: `tool-${name}`,
  checked: (state) => state.tool === name,
  run: (store) => store.getState().setView({ tool: name }),
});

const MOST_SEARCHED_NODES = 5000;

/** A free place to the right of the current node, or failing that near it. */
function freePlace(state: AppState): Point {
  const { graph, positions } = state.doc;
  const from = currentNode(state) ?? graph.nodeIds.length - 1;
  if (from < 0) return { x: 0, y: 0 };
  const { x, y } = pointOf(positions, from);
  // Searching a huge graph for a free place would be felt.
  if (graph.nodeIds.length > MOST_SEARCHED_NODES) return { x: x + NODE_SPACING / 2, y: y + NODE_SPACING / 3 };
  const grown = addNodes(graph, [{ id: freeNodeId(graph) }]);
  const placed = placeMissing(grown, extended(positions, [NaN, NaN]), { x: x + 1.25 * NODE_SPACING, y });
  return pointOf(placed, graph.nodeIds.length);
}

function addAndSelect(store: AppStore, at?: Point): void {
  const state = store.getState();
  const node = state.doc.graph.nodeIds.length;
  focusCanvas();
  if (state.linking === undefined) addNode(store, at ?? freePlace(state));
  else drawEdge(store, state.linking, at ?? freePlace(state));
  goTo(store, { node });
}

function connect(store: AppStore): void {
  const { setPending, announce } = store.getState();
  const { nodes } = selected(store.getState());
  focusCanvas();
  if (nodes.length === 2) return drawEdge(store, nodes[0], nodes[1]);
  setPending({ linking: nodes[0] });
  announce("Choose the far end with the arrow keys and press Enter, or press N for a new node.");
}

const actions: Omit<Action, "group">[] = [
  { ...tool("move"), title: "Move and select", icon: MousePointer2, keys: ["V"] },
  { ...tool("draw"), title: "Draw nodes and edges", icon: PenLine, keys: ["D"] },
  { ...tool("box"), title: "Select with a box", icon: SquareDashed, keys: ["B"] },
  { id: "add-node", title: "Add a node", icon: CirclePlus, keys: ["N"], context: ["background"], run: addAndSelect },
  {
    id: "connect",
    title: "Add an edge",
    icon: Spline,
    keys: ["E"],
    context: ["node"],
    enabled: ({ selection, linking }) => [1, 2].includes(selection.nodeIds.length) && linking === undefined,
    run: connect,
  },
  {
    id: "loop",
    title: "Add a self-loop",
    icon: RotateCw,
    context: ["node"],
    enabled: (state) => onlyNode(state) !== undefined,
    run(store) {
      const [node] = selected(store.getState()).nodes;
      drawEdge(store, node, node);
    },
  },
  {
    id: "merge",
    title: "Merge into one node…",
    icon: Merge,
    keys: ["M"],
    context: ["node", "edge"],
    enabled: (state) => contractible(state) !== undefined,
    run: (store) => store.getState().setPending({ contracting: contractible(store.getState()) }),
  },
  {
    id: "expand",
    title: "Expand the merged node",
    icon: Expand,
    keys: ["X"],
    context: ["node"],
    enabled(state) {
      const node = onlyNode(state);
      return node !== undefined && heldNodes(state.doc.graph, node).length > 0;
    },
    run: (store) => expandContracted(store, selected(store.getState()).nodes[0]),
  },
  {
    id: "snap",
    title: "Snap to the grid",
    icon: Grid3x3,
    keys: ["G"],
    context: ["background"],
    checked: ({ snap }) => snap,
    run: (store) => store.getState().setView({ snap: !store.getState().snap }),
  },
];

export default actions.map((action): Action => ({ ...action, group: "Draw" }));
