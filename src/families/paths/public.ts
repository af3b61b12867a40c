export type { BetweennessOptions } from "./model/centrality.ts";
export type { Heuristic } from "./model/heuristic.ts";
export type { AStarOptions, DijkstraOptions, WeightOption } from "./options.ts";
export * from "./public-general.ts";
export * from "./public-many.ts";
export * from "./public-routes.ts";
export * from "./public-searches.ts";
export type { Distances, Paths } from "./model/views.ts";
