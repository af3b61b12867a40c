import { optional, required, withDefault, type ArgsOf } from "../../contracts/params.ts";
import { COMBINE_CHOICES, requireCombine } from "../../graph/contraction/combine.ts";
import type { ContractionOptions } from "../../graph/contraction/rules.ts";

const SELF_LOOPS = { label: "Keep self-loops", help: "Keep the edges between merged nodes, as self-loops." };
const COMBINE = {
  label: "Where edges collapse",
  help: "What happens to edges that come to join the same two nodes.",
  choices: COMBINE_CHOICES,
};
const weight = optional("edgeAttribute", {
  label: "Weight to combine",
  help: "The edge attribute that min, max and sum work on.",
  placeholder: "weight",
  advanced: true,
});
const PAIR_OPTIONS = {
  self_loops: withDefault("boolean", true, SELF_LOOPS),
  combine: withDefault("choice", "first", COMBINE),
  weight,
};

export const NODES_PARAMS = {
  u: required("node", { label: "Keep", help: "The node that stays." }),
  v: required("node", { label: "Merge into it", help: "The node that is merged into the other." }),
  ...PAIR_OPTIONS,
};

export const EDGE_PARAMS = {
  edge: required("edge", {
    label: "Edge",
    help: "The edge to contract, by its two ends. The first end stays. In a multigraph its key may follow.",
  }),
  ...PAIR_OPTIONS,
};

export const QUOTIENT_PARAMS = {
  partition: optional("partition", { label: "Groups", help: "The groups of nodes. Each becomes one node." }),
  by: optional("nodeAttribute", {
    label: "Or group by",
    help: "Nodes with equal values of this attribute form a group.",
  }),
  self_loops: withDefault("boolean", false, SELF_LOOPS),
  combine: optional("choice", { ...COMBINE, placeholder: "Add, or keep if a multigraph" }),
  weight,
};

export type OptionArgs = Pick<ArgsOf<typeof QUOTIENT_PARAMS>, "self_loops" | "combine" | "weight">;

export const optionsOf = ({ self_loops, combine, weight }: OptionArgs): ContractionOptions => ({
  selfLoops: self_loops,
  combine: combine === undefined ? undefined : requireCombine(combine),
  weight,
});

export const CUT_CALL = "stoer_wagner";

export const CUT_PARAMS = {
  weight: withDefault("weight", "weight", {
    label: "Weight",
    help: "What it costs to cut an edge. An edge without one counts as 1.",
  }),
};
