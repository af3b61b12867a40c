import { betweennessChunk } from "./kernels/betweenness.ts";
import { searchChunk } from "./kernels/rows.ts";

export default { searchChunk, betweennessChunk };
