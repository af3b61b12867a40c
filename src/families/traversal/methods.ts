import type { Call } from "../../contracts/entry.ts";
import { defineMethod } from "../../contracts/method.ts";
import { withDefault } from "../../contracts/params.ts";
import {
  COMPONENT_CALLS,
  CUT_CALLS,
  LENGTH_CALL,
  PATH_CALL,
  SEARCH_CALLS,
  SORT_CALL,
  SOURCE,
  WEIGHT,
} from "./params.ts";

export const DFS = defineMethod({
  id: "dfs",
  task: "structure",
  title: "Depth-first search",
  params: {
    source: SOURCE,
    order: withDefault("choice", "preorder", {
      label: "List by",
      help: "Whether the answer lists the nodes as they are discovered or as they are finished.",
      choices: [
        { value: "preorder", label: "Discovery (preorder)" },
        { value: "postorder", label: "Finish (postorder)" },
      ],
    }),
  },
  calls: Object.values(SEARCH_CALLS),
  toCall: ({ source, order }) => ({
    name: order === "postorder" ? SEARCH_CALLS.postorder : SEARCH_CALLS.preorder,
    args: { source },
  }),
  fromCall: ({ name, args }: Call) => (name === SEARCH_CALLS.postorder ? { ...args, order: "postorder" } : args),
});

const withoutParams = (id: string, task: string, title: string, ...calls: string[]) =>
  defineMethod({ id, task, title, params: {}, calls, toCall: () => ({ name: calls[0], args: {} }) });

export const CONNECTED_COMPONENTS = defineMethod({
  ...withoutParams(
    "connected-components",
    "structure",
    "Connected components",
    COMPONENT_CALLS.weak,
    COMPONENT_CALLS.undirected,
  ),
  toCall: (_, graph) => ({
    name: graph?.directed === false ? COMPONENT_CALLS.undirected : COMPONENT_CALLS.weak,
    args: {},
  }),
});
export const STRONG_COMPONENTS = withoutParams(
  "strong-components",
  "structure",
  "Strong components (Tarjan)",
  COMPONENT_CALLS.strong,
);
export const TOPOLOGICAL_SORT = withoutParams("topological-sort", "ordering", "Topological sort (Kahn)", SORT_CALL);

export const BRIDGES = defineMethod({
  id: "bridges",
  task: "structure",
  title: "Bridges and articulation points",
  params: {
    remove: withDefault("choice", "edge", {
      label: "Remove",
      help: "The search finds both kinds. This one is the answer that is paged through, exported and checked.",
      choices: [
        { value: "edge", label: "An edge (bridges)" },
        { value: "node", label: "A node (articulation points)" },
      ],
    }),
  },
  calls: Object.values(CUT_CALLS),
  toCall: ({ remove }) => ({ name: remove === "node" ? CUT_CALLS.points : CUT_CALLS.bridges, args: {} }),
  fromCall: ({ name }: Call) => (name === CUT_CALLS.points ? { remove: "node" } : {}),
});

export const CRITICAL_PATH = defineMethod({
  id: "critical-path",
  task: "ordering",
  title: "Critical path",
  params: { weight: WEIGHT },
  calls: [PATH_CALL, LENGTH_CALL],
  toCall: ({ weight }) => ({ name: PATH_CALL, args: { weight } }),
});
