import { ArrowLeftRight, ClipboardPaste, Copy, CopyPlus, Pencil, Redo2, Scissors, Trash2, Undo2 } from "lucide-react";
import { copySelection, duplicateSelection, hasCopy, pasteCopy } from "../../store/commands/clipboard.ts";
import { deleteSelection, reverseSelection } from "../../store/commands/draw.ts";
import { selected } from "../../store/selection.ts";
import type { AppState, AppStore } from "../../store/state.ts";
import { hasNodes, type Action } from "../actions/action.ts";
import { copyText } from "../kit/copy.ts";

const selectedCount = ({ selection }: AppState) => selection.nodeIds.length + selection.edgeIds.length;
const hasSelection = (state: AppState) => selectedCount(state) > 0;

function copy(store: AppStore): void {
  // Without the system's clipboard, the copy can still be pasted in this tab.
  void copyText(copySelection(store));
}

const actions: Omit<Action, "group">[] = [
  {
    id: "undo",
    title: "Undo",
    icon: Undo2,
    keys: ["Mod+Z"],
    enabled: ({ past }) => past.length > 0,
    run: (store) => store.getState().undo(),
  },
  {
    id: "redo",
    title: "Redo",
    icon: Redo2,
    keys: ["Mod+Shift+Z", "Mod+Y"],
    enabled: ({ future }) => future.length > 0,
    run: (store) => store.getState().redo(),
  },
  {
    id: "edit-label",
    title: "Edit the name or weight",
    icon: Pencil,
    keys: ["Enter", "F2"],
    context: ["node", "edge"],
    enabled: (state) => selectedCount(state) === 1 && state.linking === undefined,
    run(store) {
      const { nodes, edges } = selected(store.getState());
      const target = nodes.length > 0 ? { node: nodes[0] } : { edge: edges[0] };
      store.getState().setPending({ editor: { target, gesture: {} } });
    },
  },
  {
    id: "reverse",
    title: "Reverse",
    icon: ArrowLeftRight,
    keys: ["R"],
    context: ["edge"],
    enabled: ({ selection, doc }) => doc.graph.directed && selection.edgeIds.length > 0,
    run: reverseSelection,
  },
  {
    id: "cut",
    title: "Cut",
    icon: Scissors,
    keys: ["Mod+X"],
    nativeKeys: true,
    enabled: hasSelection,
    run(store) {
      copy(store);
      deleteSelection(store);
    },
  },
  {
    id: "copy",
    title: "Copy",
    icon: Copy,
    keys: ["Mod+C"],
    nativeKeys: true,
    context: ["node"],
    enabled: hasSelection,
    run: copy,
  },
  {
    id: "paste",
    title: "Paste",
    icon: ClipboardPaste,
    keys: ["Mod+V"],
    nativeKeys: true,
    context: ["background"],
    enabled: (_, store) => hasCopy(store),
    run: pasteCopy,
  },
  {
    id: "duplicate",
    title: "Duplicate",
    icon: CopyPlus,
    keys: ["Mod+D"],
    context: ["node"],
    enabled: hasSelection,
    run: duplicateSelection,
  },
  {
    id: "delete",
    title: "Delete",
    icon: Trash2,
    keys: ["Delete", "Backspace"],
    context: ["node", "edge"],
    enabled: hasSelection,
    run: deleteSelection,
  },
  {
    id: "select-all",
    title: "Select all",
    keys: ["Mod+A"],
    context: ["background"],
    enabled: hasNodes,
    run(store) {
      const { doc, select } = store.getState();
      select({ nodes: [...doc.graph.nodeIds.keys()], edges: [...doc.graph.sources.keys()] });
    },
  },
];

export default actions.map((action): Action => ({ ...action, group: "Edit" }));
