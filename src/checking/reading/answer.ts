import type { ResultShape } from "../../contracts/result-shape.ts";
import { readCut, readFlow, readValueAndFlow } from "../../families/flow/readers.ts";
import { readMatching } from "../../families/matching/readers.ts";
import * as paths from "../../families/paths/readers.ts";
import type { Printed } from "./literal.ts";
import type { Reader } from "./reader.ts";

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

/** What was printed as an answer of this shape; null if it says that there is none. Throws `InvalidFile`. */
export const readAnswer = (reader: Reader, printed: Printed, shape: AnswerShape): unknown =>
  reader.isNothing(printed) && (printed !== "-1" || shape !== "number") ? null : READERS[shape](reader, printed);
