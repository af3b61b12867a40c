import { useStore } from "zustand";
import { debugOf, type DebugState } from "../../store/debugging/state.ts";
import { useAppStore } from "../context.ts";

export const useDebug = <T>(select: (state: DebugState) => T): T => useStore(debugOf(useAppStore()), select);
