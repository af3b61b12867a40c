export { lossesOf } from "./losses.ts";
export { readGraph } from "./read.ts";
export type {
  ReadFormat,
  ReadOptions,
  ReadResult,
  ReadSummary,
  TableMapping,
  WriteFormat,
  WriteOptions,
} from "./types.ts";
export { writeGraph } from "./write.ts";
