export { createGraph } from "./graph/builder.ts";
export { EdgewiseError, type EdgeRef, type ErrorCode, type Witness } from "./graph/errors.ts";
export type { Graph, NodeId } from "./graph/graph.ts";
export type { EdgeInput, GraphInput, NodeInput } from "./graph/input.ts";
export { toNodeLink, type NodeLink } from "./graph/node-link.ts";
export * from "./graph/public-edits.ts";
export * from "./graph/public-queries.ts";
export type { Attributes, Value } from "./graph/values.ts";
export type { CallableWeight as Weight, WeightFunction } from "./graph/weights.ts";

export type { Problem, Slip, Verdict } from "./contracts/entry.ts";
export { call, lossOfExactness, verify } from "./families/catalog.ts";
export * from "./families/flow/public.ts";
export * from "./families/matching/public.ts";
export * from "./families/contraction/public.ts";
export * from "./families/paths/public.ts";
export * from "./formats/public.ts";
export * from "./families/traversal/public.ts";
export * from "./families/trees/public.ts";
