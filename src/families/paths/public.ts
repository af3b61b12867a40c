export type { Heuristic } from "./model/heuristic.ts";
export type { AStarOptions, DijkstraOptions, WeightOption } from "./options.ts";
export * from "./public-many.ts";
export * from "./public-searches.ts";
export type { Distances, Paths } from "./model/views.ts";
