import { createContext, useContext } from "react";
import { useStore } from "zustand";
import type { AppState, AppStore } from "../store/state.ts";

export const StoreContext = createContext<AppStore | undefined>(undefined);

export function useAppStore(): AppStore {
  const store = useContext(StoreContext);
  if (!store) throw new Error("This component must be inside <App>.");
  return store;
}

/** Renders again when the selected value changes, so a selector must not build a new object each time. */
export const useApp = <T>(select: (state: AppState) => T): T => useStore(useAppStore(), select);

type Commands = {
  [Name in keyof AppState as AppState[Name] extends (...args: never[]) => unknown ? Name : never]: AppState[Name];
};

/** The store's functions, which never change. */
export const useCommands = (): Commands => useAppStore().getState();
