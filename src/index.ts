export { createGraph, type EdgeInput, type GraphInput, type NodeInput } from "./graph/builder.ts";
export { EdgewiseError, type EdgeRef, type ErrorCode, type Witness } from "./graph/errors.ts";
export type { Graph } from "./graph/graph.ts";
export { toNodeLink, type NodeLink } from "./graph/node-link.ts";
export type { Attributes, Value } from "./graph/values.ts";
export type { Weight, WeightFunction } from "./graph/weights.ts";

export { call } from "./algorithms/catalog.ts";
export type { Problem } from "./algorithms/entry.ts";
export type { Slip } from "./algorithms/slips.ts";
export { verify, type Verdict } from "./algorithms/verify.ts";
export * from "./algorithms/flow/public.ts";
export * from "./algorithms/matching/public.ts";
export * from "./algorithms/minors/public.ts";
export * from "./algorithms/paths/public.ts";
export * from "./formats/public.ts";
