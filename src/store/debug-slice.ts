/** What the Debug tab holds. None of it is saved or undone, and it ends with its document. */
import type { Graph } from "../graph/graph.ts";
import type { CheckReport } from "../worker/jobs/check-answer.ts";
import type { AppStore, Slice } from "./state.ts";

/** Nodes and edges go by their lasting ids. A line belongs to one lesson's code, and counts from 0. */
export type Breakpoint =
  | { readonly kind: "node"; readonly id: string }
  | { readonly kind: "edge"; readonly id: number }
  | { readonly kind: "line"; readonly lesson: string; readonly line: number }
  | { readonly kind: "condition"; readonly text: string };

export type Check =
  | { readonly report: CheckReport; readonly graph: Graph; readonly obstacle?: undefined }
  | { readonly report?: undefined; readonly obstacle: string };

export interface DebugState {
  readonly tool: "answer" | "log" | "breakpoints";
  readonly answer: string;
  /** The id of the shape that the user chose to read the answer as. */
  readonly shape: string | undefined;
  /** While `checking`, this is still about the answer or graph before. */
  readonly check: Check | undefined;
  readonly checking: boolean;
  /** Which problem is drawn. */
  readonly problem: number;
  readonly log: string;
  readonly breakpoints: readonly Breakpoint[];
  /** A search for the next breakpoint is under way. */
  readonly seeking: boolean;
  /** `detail` says why the page is not up to date. */
  readonly watch: { readonly status: "watching" | "waiting" | "stopped"; readonly detail?: string } | undefined;
}

const FRESH = {
  answer: "",
  shape: undefined,
  check: undefined,
  checking: false,
  problem: 0,
  log: "",
  breakpoints: [],
  seeking: false,
} satisfies Partial<DebugState>;

export interface DebugSlice {
  readonly debug: DebugState;
  setDebug(changes: Partial<DebugState>): void;
}

export const debugSlice: Slice<DebugSlice> = (set, get, store) => {
  store.subscribe(({ doc }, old) => doc.id !== old.doc.id && get().setDebug(FRESH));
  return {
    debug: { ...FRESH, tool: "answer", watch: undefined },
    setDebug: (changes) => set(({ debug }) => ({ debug: { ...debug, ...changes } })),
  };
};

export function openTool(store: AppStore, tool: DebugState["tool"]): void {
  store.getState().setDebug({ tool });
  store.getState().setView({ sidebar: "debug" });
}
