import { ClipboardPaste, FileCog, TableProperties } from "lucide-react";
import { hasNodes, opens, type Action } from "../actions/action.ts";

const actions: Action[] = [
  { id: "paste-graph", title: "Paste a graph…", group: "File", icon: ClipboardPaste, run: opens("paste-graph") },
  {
    id: "node-table",
    title: "Add a node table…",
    group: "File",
    icon: TableProperties,
    enabled: hasNodes,
    run: opens("node-table"),
  },
  {
    id: "read-again",
    title: "Read the file another way…",
    group: "File",
    icon: FileCog,
    enabled: ({ fileReport }) => fileReport !== undefined,
    run(store) {
      const { fileReport, openAs } = store.getState();
      if (fileReport) openAs(fileReport);
    },
  },
];
export default actions;
