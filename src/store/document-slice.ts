import type { RawArgs } from "../contracts/params.ts";
import { matchEdgeList, reprintEdgeList, worthKeeping } from "../formats/typed-edges/reprint.ts";
import { EdgewiseError } from "../graph/errors.ts";
import { carryPositions } from "../graph/positions.ts";
import { placeMissing } from "../layout/place.ts";
import { blankDocument, type Doc, type Setup } from "./document.ts";
import { NO_PENDING_EDIT } from "./pending-edit-slice.ts";
import { applyEntry, entryBetween, HISTORY_LIMIT, type HistoryEntry } from "./history.ts";
import { READ_AGAIN, reportAfter } from "./read-again.ts";
import { NO_SELECTION, pruneSelection } from "./selection.ts";
import { withArgs, withLikelyEnds } from "./setup.ts";
import type { Slice } from "./state.ts";
import { FRESH_TABLES } from "./tables-slice.ts";

export interface DocumentSlice {
  readonly doc: Doc;
  readonly past: readonly HistoryEntry[];
  readonly future: readonly HistoryEntry[];
  /** What last changed the graph, such as "Delete A" or "Delete A (undone)". */
  readonly lastEdit: string | undefined;
  /** The open gesture, and the document as it was before it. */
  readonly gesture: { readonly key: unknown; readonly before: Doc } | undefined;

  /**
   * Changes the document, as one undo entry. Successive edits with the same `gesture` share an entry. Positions follow
   * a changed graph unless given. If `change` refuses, the user is told, nothing changes, and the result is false.
   */
  edit(label: string, change: (doc: Doc) => Partial<Doc>, gesture?: unknown): boolean;
  /** Replaces the document, as one undo entry. */
  open(doc: Partial<Doc>, gesture?: unknown): void;
  undo(): void;
  redo(): void;
  /** Choosing a task or its arguments asks a question rather than changing the graph, so it is not undone. */
  setSetup(setup: Setup): void;
  setArgs(changes: RawArgs): void;
  setComparison(comparison: Setup | undefined): void;
}

/** Text that the change does not set itself follows the graph. */
function edgeListAfter(before: Doc, changes: Partial<Doc>): string | undefined {
  const { id, graph, edgeList } = { ...before, ...changes };
  if (edgeList === undefined) return undefined;
  if (id !== before.id) return worthKeeping(matchEdgeList(edgeList, graph), graph);
  if ("edgeList" in changes || graph === before.graph) return edgeList;
  return worthKeeping(reprintEdgeList(edgeList, before.graph, graph), graph);
}

function completed(before: Doc, changes: Partial<Doc>): Doc {
  const doc = { ...before, ...changes, edgeList: edgeListAfter(before, changes) };
  if (doc.graph === before.graph) return doc;
  const carried = changes.positions ?? carryPositions(before.graph, before.positions, doc.graph);
  return { ...doc, positions: placeMissing(doc.graph, carried), setup: withLikelyEnds(doc.graph, doc.setup) };
}

export const documentSlice: Slice<DocumentSlice> = (set, get) => {
  const start = blankDocument();

  function show(doc: Doc, history: Partial<Pick<DocumentSlice, "past" | "future" | "gesture">>, label?: string): void {
    const { doc: old, selection, pointed, notices } = get();
    const other = doc.id !== old.id;
    set({
      doc,
      ...history,
      ...(doc.graph !== old.graph && { lastEdit: label }),
      selection: other ? NO_SELECTION : pruneSelection(selection, doc.graph),
      pointed: doc.graph === old.graph ? pointed : undefined,
      ...(other && { picking: undefined, fileReport: undefined, tables: FRESH_TABLES }),
      // What went wrong before the first document is about the visit, and has yet to be read.
      ...(other && old.id !== start.id && { notices: notices.filter(({ lasting }) => lasting) }),
      // These name nodes and edges by index, which an edit can shift.
      ...((doc.graph.nodeIds !== old.graph.nodeIds || doc.graph.edgeIds !== old.graph.edgeIds) && NO_PENDING_EDIT),
      transition: undefined,
    });
    get().follow(old);
  }

  function travel(from: "past" | "future", to: "past" | "future"): void {
    const { doc, [from]: entries, [to]: opposite } = get();
    const entry = entries.at(-1);
    if (!entry) return;
    const restored = applyEntry(doc, entry);
    const back = entryBetween(restored, doc, entry.label);
    get().cancelActivity();
    show(
      restored,
      { [from]: entries.slice(0, -1), [to]: [...opposite, back], gesture: undefined },
      `${entry.label} (${from === "past" ? "undone" : "redone"})`,
    );
    if (entry.label === READ_AGAIN) set({ fileReport: reportAfter(get().fileReport, from === "past") });
    get().announce(`${from === "past" ? "Undid" : "Redid"}: ${entry.label}`);
  }

  return {
    doc: start,
    past: [],
    future: [],
    lastEdit: undefined,
    gesture: undefined,

    edit(label, change, key) {
      const { doc: current, past, gesture } = get();
      let changes: Partial<Doc>;
      try {
        changes = change(current);
      } catch (error) {
        if (!(error instanceof EdgewiseError)) throw error;
        get().notify({ tone: "error", text: error.message });
        return false;
      }
      if (Object.entries(changes).every(([field, value]) => current[field as keyof Doc] === value)) return true;
      const doc = completed(current, changes);
      const continued = key !== undefined && gesture?.key === key;
      const before = continued ? gesture.before : current;
      // There is nothing to go back to before the first document of a visit.
      const entries = before === start && doc.id !== start.id ? [] : [entryBetween(doc, before, label)];
      show(
        doc,
        {
          past: [...(continued ? past.slice(0, -1) : past), ...entries].slice(-HISTORY_LIMIT),
          future: [],
          gesture: key === undefined ? undefined : { key, before },
        },
        label,
      );
      return true;
    },

    open(parts, gesture) {
      const doc = { ...blankDocument(), ...parts };
      const positions = parts.positions ?? new Float64Array(2 * doc.graph.nodeIds.length).fill(NaN);
      // A gesture means that a layout is still running for this very document.
      if (gesture === undefined) get().cancelActivity();
      get().edit(`Open ${doc.name}`, () => ({ ...doc, positions }), gesture);
      set({ tool: doc.graph.nodeIds.length === 0 ? "draw" : "move" });
    },

    undo: () => travel("past", "future"),
    redo: () => travel("future", "past"),

    setSetup(setup) {
      const { doc } = get();
      const guessed = setup.lesson === doc.setup.lesson ? setup : withLikelyEnds(doc.graph, setup);
      show({ ...doc, setup: guessed }, { gesture: undefined });
    },
    setArgs: (changes) => get().setSetup(withArgs(get().doc.setup, changes)),
    setComparison(comparison) {
      const { doc } = get();
      if (comparison !== doc.comparison) show({ ...doc, comparison }, { gesture: undefined });
    },
  };
};
