import { optional, required, withDefault } from "../../contracts/params.ts";

/** The parameters that the catalog and the lessons share. */
export const SOURCE = required("node", { label: "From", help: "The node where paths start." });
export const SOURCES = required("nodes", { label: "From", help: "The nodes where paths start, each at distance 0." });
export const TARGET = required("node", { label: "To", help: "The node where the path ends." });
export const ANY_TARGET = optional("node", {
  label: "To",
  help: "The node where the path ends. Without one, paths go to every node in reach.",
  placeholder: "everywhere",
});

const WEIGHT_TEXT = { label: "Weight", help: "The length of an edge. An edge without one counts as 1." };
export const WEIGHT = withDefault("weight", "weight", WEIGHT_TEXT);
export const WEIGHT_OR_HOPS = withDefault("weight", null, WEIGHT_TEXT);

export const CUTOFF = optional("number", {
  label: "Cutoff",
  help: "The greatest distance to search to. A node at exactly this distance is in reach.",
  placeholder: "no limit",
});

export const HEURISTIC = optional("expression", {
  label: "Estimate",
  help: "A guess at the distance left, from the attributes of a node and of the target: hypot(x - target.x, y - target.y).",
  placeholder: "straight line",
});

export const POOL_PARAMS = {
  workers: optional("number", {
    label: "Workers",
    help: "How many threads share the searches on a large graph.",
    placeholder: "one for each core",
    advanced: true,
  }),
  chunk_size: optional("number", {
    label: "Sources per chunk",
    help: "How many searches a worker is given at a time.",
    placeholder: "automatic",
    advanced: true,
  }),
};

export const PATH_COUNT = optional("number", {
  label: "Paths",
  help: "How many paths to find. Without it, all of them, if there are at most 1,000.",
});

export const GENERAL_PARAMS = {
  source: optional("node", { label: "From", help: "The node where paths start. Without one, they start everywhere." }),
  target: ANY_TARGET,
  weight: WEIGHT_OR_HOPS,
  method: withDefault("choice", "dijkstra", {
    label: "Method",
    help: "The search to use. Only bellman-ford allows negative weights.",
    choices: [
      { value: "dijkstra", label: "Dijkstra" },
      { value: "bellman-ford", label: "Bellman-Ford" },
    ],
  }),
};

export const BETWEENNESS_PARAMS = {
  normalized: withDefault("boolean", true, { label: "Normalized", help: "Divides by the number of pairs." }),
  weight: WEIGHT_OR_HOPS,
  endpoints: withDefault("boolean", false, {
    label: "Count the ends",
    help: "Counts a path for its two ends as well.",
  }),
};
