import type { ResultShape } from "../../graph/result-shape.ts";
import type { Graph } from "../../graph/graph.ts";
import { readCut, readFlow, readMatching, readValueAndFlow } from "./flow-answers.ts";
import type { Printed } from "./literal.ts";
import * as paths from "./path-answers.ts";
import { Reader, type Hints } from "./reader.ts";

export type AnswerShape = Exclude<ResultShape, "graph">;

const READERS: Record<AnswerShape, (reader: Reader, value: Printed) => unknown> = {
  number: (reader, value) => (reader.hints.distances ? reader.distance(value) : reader.number(value)),
  path: (reader, value) => reader.path(value),
  paths: paths.readPaths,
  distances: paths.readDistances,
  pathsByTarget: paths.readPathsByTarget,
  distanceAndPath: paths.readDistanceAndPath,
  distancesAndPaths: paths.readDistancesAndPaths,
  distanceMatrix: paths.readDistanceMatrix,
  pathMatrix: paths.readPathMatrix,
  flow: readFlow,
  valueAndFlow: readValueAndFlow,
  cut: readCut,
  matching: readMatching,
};

/** Shapes in which the check itself understands "there is no path". */
const CAN_SAY_NONE: readonly AnswerShape[] = ["paths", "distanceAndPath"];

/** What was printed as an answer of this shape, with what had to be assumed. Throws `InvalidFile` if it is not one. */
export function readAnswer(graph: Graph, printed: Printed, shape: AnswerShape, hints: Hints = {}) {
  const reader = new Reader(graph, hints);
  const none = printed !== "-1" && reader.isNothing(printed) && !CAN_SAY_NONE.includes(shape);
  return { answer: none ? null : READERS[shape](reader, printed), notes: [...reader.notes] };
}
