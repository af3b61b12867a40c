import { Dices, Search, Table2, Tags } from "lucide-react";
import { toggleDirected, toggleMultigraph } from "../../store/commands/kind.ts";
import { hasNodes, opens, type Action } from "../actions/action.ts";

const actions: Omit<Action, "group">[] = [
  { id: "directed", title: "Directed", checked: ({ doc }) => doc.graph.directed, run: toggleDirected },
  {
    id: "multigraph",
    title: "Parallel edges (multigraph)",
    checked: ({ doc }) => doc.graph.multigraph,
    run: toggleMultigraph,
  },
  {
    id: "tables",
    title: "Node and edge tables",
    icon: Table2,
    keys: ["Shift+T"],
    enabled: ({ mode }) => mode === "workbench",
    checked: ({ drawer }) => drawer !== undefined,
    run(store) {
      const { drawer, selection, setView } = store.getState();
      setView({ drawer: drawer ? undefined : selection.nodeIds.length > 0 ? "nodes" : "edges" });
    },
  },
  { id: "labels", title: "Labels…", icon: Tags, run: opens("labels") },
  { id: "find-node", title: "Find a node", icon: Search, keys: ["Mod+F"], enabled: hasNodes, run: opens("palette") },
  { id: "generate", title: "Generate a graph…", icon: Dices, run: opens("generate") },
];

export default actions.map((action): Action => ({ ...action, group: "Graph" }));
