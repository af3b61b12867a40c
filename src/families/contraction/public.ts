export type { Combine } from "../../graph/contraction/combine.ts";
export {
  contractedEdge,
  contractedNodes,
  identifiedNodes,
  quotientGraph,
  type ContractionOptions,
} from "./contractions.ts";
export type { Partition } from "./groups.ts";
