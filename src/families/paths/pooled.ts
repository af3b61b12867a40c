import { searchChunk } from "./kernels/rows.ts";

export default { searchChunk };
