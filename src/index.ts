export { createGraph, type EdgeInput, type GraphInput, type NodeInput } from "./graph/builder.ts";
export { EdgewiseError, type EdgeRef, type ErrorCode, type Witness } from "./graph/errors.ts";
export type { Graph } from "./graph/graph.ts";
export { toNodeLink, type NodeLink } from "./graph/node-link.ts";
export type { Attributes, Value } from "./graph/values.ts";
export type { Weight, WeightFunction } from "./graph/weights.ts";

export { call } from "./families/catalog.ts";
export type { Problem } from "./contracts/entry.ts";
export type { Slip } from "./checking/slips.ts";
export { verify, type Verdict } from "./checking/judge.ts";
export * from "./families/flow/public.ts";
export * from "./families/matching/public.ts";
export * from "./families/contraction/public.ts";
export * from "./families/paths/public.ts";
export * from "./formats/public.ts";
