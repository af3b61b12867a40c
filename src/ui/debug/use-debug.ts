import type { DebugState } from "../../store/debug-slice.ts";
import { useApp } from "../context.ts";

export const useDebug = <T>(select: (state: DebugState) => T): T => useApp(({ debug }) => select(debug));
