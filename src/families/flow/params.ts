import { required, withDefault } from "../../contracts/params.ts";

const ends = {
  source: required("node", { label: "From", help: "The node that the flow leaves." }),
  target: required("node", { label: "To", help: "The node that the flow arrives at." }),
};

const capacity = withDefault("capacity", "capacity", {
  label: "Capacity",
  help: "The most that an edge can carry. An edge without one is unlimited.",
  missing: Infinity,
});

const COST = withDefault("weight", "weight", {
  label: "Cost",
  help: "The cost of one unit of flow along an edge. An edge without one is free.",
  missing: 0,
});

export const COST_OF_FLOW_PARAMS = {
  flow: required("json", { label: "Flow", help: 'The flow on each edge, as in {"a": {"b": 3}}.' }),
  weight: COST,
};

const lower = withDefault("edgeAttribute", "lower", {
  label: "Least flow",
  help: "The edge attribute that holds the least an edge must carry.",
  advanced: true,
});

const demand = withDefault("nodeAttribute", "demand", {
  label: "Demand",
  help: "The node attribute that holds what a node must receive. A negative demand is a supply.",
});

export const EDGE_ORDER = withDefault("choice", "listed", {
  label: "Try edges",
  help: "Where each node starts in its list of edges: at the top, or after the edge that it tried last time.",
  choices: [
    { value: "listed", label: "As listed" },
    { value: "in-turn", label: "In turn" },
  ],
});

/** The parameters of each goal, shared by the catalog and the lessons. */
export const FLOW_PARAMS = {
  maximum: { ...ends, capacity },
  "cheapest-maximum": { ...ends, capacity, weight: COST, lower },
  demands: { demand, capacity, weight: COST, lower },
};
