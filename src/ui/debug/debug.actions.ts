import { CircleDot, FastForward, ListChecks, Rewind, ScrollText } from "lucide-react";
import { openTool } from "../../store/debug-slice.ts";
import { runToBreakpoint, toggleBreakpoints } from "../../store/debugging/breakpoints.ts";
import type { AppState, AppStore } from "../../store/state.ts";
import type { Action } from "../actions/action.ts";

/** Every breakpoint is tested at every step. */
const MOST_AT_ONCE = 20;

const canRunTo = ({ run }: AppState, store: AppStore) =>
  (run?.steps ?? 0) > 0 && store.getState().debug.breakpoints.length > 0;

const actions: Action[] = [
  {
    id: "check-answer",
    title: "Check my answer",
    group: "Debug",
    icon: ListChecks,
    run: (store) => openTool(store, "answer"),
  },
  {
    id: "replay-log",
    title: "Replay my run",
    group: "Debug",
    icon: ScrollText,
    run: (store) => openTool(store, "log"),
  },
  {
    id: "breakpoints",
    title: "Show breakpoints",
    group: "Playback",
    icon: CircleDot,
    run: (store) => openTool(store, "breakpoints"),
  },
  {
    id: "toggle-breakpoint",
    title: "Set or remove a breakpoint",
    group: "Playback",
    icon: CircleDot,
    keys: ["F9"],
    context: ["node", "edge"],
    enabled({ selection: { nodeIds, edgeIds } }) {
      const count = nodeIds.length + edgeIds.length;
      return count > 0 && count <= MOST_AT_ONCE;
    },
    run(store) {
      const { nodeIds, edgeIds } = store.getState().selection;
      const nodes = nodeIds.map((id) => ({ kind: "node", id }) as const);
      toggleBreakpoints(store, ...nodes, ...edgeIds.map((id) => ({ kind: "edge", id }) as const));
    },
  },
  {
    id: "next-breakpoint",
    title: "Run on to a breakpoint",
    group: "Playback",
    icon: FastForward,
    keys: ["F8"],
    enabled: canRunTo,
    run: (store) => runToBreakpoint(store, 1),
  },
  {
    id: "previous-breakpoint",
    title: "Run back to a breakpoint",
    group: "Playback",
    icon: Rewind,
    keys: ["Shift+F8"],
    enabled: canRunTo,
    run: (store) => runToBreakpoint(store, -1),
  },
];

export default actions;
