import { drawEdge, GRID_SPACING, moveNodes } from "../../store/commands/draw.ts";
import { currentNode, goTo, turn, walk } from "../../store/commands/navigate.ts";
import { NO_PENDING_EDIT } from "../../store/pending-edit-slice.ts";
import { selected } from "../../store/selection.ts";
import type { AppState, AppStore } from "../../store/state.ts";
import { hasNodes, type Action } from "../actions/action.ts";

const DIRECTIONS = { Left: { x: -1, y: 0 }, Right: { x: 1, y: 0 }, Up: { x: 0, y: -1 }, Down: { x: 0, y: 1 } };

const isOnNode = (state: AppState) => currentNode(state) !== undefined;
const isChoosing = ({ linking, picking, quiz }: AppState) =>
  linking !== undefined || picking !== undefined || quiz?.question?.expects === "node";

/** Does for the current node or edge what a click on it would. */
function choose(store: AppStore): void {
  const state = store.getState();
  const node = currentNode(state) ?? 0;
  if (state.linking !== undefined) drawEdge(store, state.linking, node);
  else if (state.picking === undefined) state.answerQuestion(node);
  else state.pick(selected(state).edges.length > 0 ? { edge: selected(state).edges[0] } : { node });
}

/** Ends one thing: the pending edit, else the picking, the spotlight, the selection, the presenter view. */
function escape(store: AppStore): void {
  const state = store.getState();
  if (state.linking !== undefined || state.contracting) state.setPending(NO_PENDING_EDIT);
  else if (state.picking !== undefined) state.setPicking(undefined);
  else if (state.spotlight) state.setView({ spotlight: undefined });
  else if (isOnNode(state)) state.select({});
  else if (state.mode === "presenter") state.setView({ mode: "workbench" });
}

const arrows = Object.entries(DIRECTIONS).flatMap(([name, direction]): Omit<Action, "group">[] => [
  {
    id: `walk-${name}`,
    title: "Follow an edge",
    keys: [`Arrow${name}`],
    enabled: isOnNode,
    run: (store) => walk(store, direction, "replace"),
  },
  {
    id: `extend-${name}`,
    title: "Select the next node too",
    keys: [`Shift+Arrow${name}`],
    enabled: isOnNode,
    run: (store) => walk(store, direction, "add"),
  },
  {
    id: `nudge-${name}`,
    title: "Move the selected nodes",
    keys: [`Mod+Arrow${name}`],
    enabled: ({ selection }) => selection.nodeIds.length > 0,
    run(store) {
      const state = store.getState();
      const step = state.snap ? GRID_SPACING : GRID_SPACING / 2;
      // The selection stands for the gesture, so a run of nudges is one undo entry.
      const by = { x: direction.x * step, y: direction.y * step };
      moveNodes(store, selected(state).nodes, state.doc.positions, by, state.selection);
    },
  },
]);

const onCanvas: Omit<Action, "group">[] = [
  {
    id: "enter-graph",
    title: "Go to the first node",
    keys: ["Enter"],
    enabled: (state) => hasNodes(state) && !isOnNode(state),
    run: (store) => goTo(store, { node: 0 }),
  },
  ...arrows,
  { id: "next-edge", title: "Next edge of this node", keys: ["]"], enabled: isOnNode, run: (store) => turn(store, 1) },
  {
    id: "previous-edge",
    title: "Previous edge of this node",
    keys: ["["],
    enabled: isOnNode,
    run: (store) => turn(store, -1),
  },
  {
    id: "choose",
    title: "Choose this node when asked for one",
    keys: ["Enter"],
    enabled: (state) => isChoosing(state) && isOnNode(state),
    run: choose,
  },
];

const actions: Action[] = [
  ...onCanvas.map((action): Action => ({ ...action, group: "Keyboard", onCanvas: true })),
  { id: "escape", title: "Cancel or deselect", group: "Keyboard", keys: ["Escape"], run: escape },
];
export default actions;
