export type { ContractionOptions } from "../../graph/contraction/rules.ts";
export type { Combine } from "../../graph/contraction/combine.ts";
export { contractedEdge, contractedNodes, identifiedNodes, quotientGraph } from "./contractions.ts";
export type { Partition } from "./groups.ts";
export { stoerWagner, type StoerWagnerOptions } from "./cuts.ts";
