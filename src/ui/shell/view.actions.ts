import { Keyboard, Maximize, Moon, PanelLeft, PanelRight, Presentation, Search, ZoomIn, ZoomOut } from "lucide-react";
import type { AppStore } from "../../store/state.ts";
import { opens, type Action } from "../actions/action.ts";
import { chooseTheme } from "./theme.ts";

const ZOOM_STEP = 1.4;

const camera = (to: "all" | number) => ({ inEmbed: true, run: (store: AppStore) => store.getState().moveCamera(to) });

/** Full screen is a courtesy: where the browser refuses it, the presenter view fills the window. */
function present(store: AppStore): void {
  const { mode, setView, select, moveCamera } = store.getState();
  setView({ mode: mode === "presenter" ? "workbench" : "presenter" });
  if (mode === "presenter") return;
  select({});
  moveCamera("all");
  document.documentElement.requestFullscreen?.().catch(() => undefined);
  const leaving = new AbortController();
  document.addEventListener(
    "fullscreenchange",
    () => document.fullscreenElement ?? setView({ mode: "workbench" }),
    leaving,
  );
  const stop = store.subscribe((state) => {
    if (state.mode === "presenter") return;
    stop();
    leaving.abort();
    if (document.fullscreenElement) void document.exitFullscreen();
  });
}

const actions: Action[] = [
  {
    id: "fit",
    title: "Fit the graph in view",
    group: "View",
    icon: Maximize,
    keys: ["F"],
    context: ["background"],
    ...camera("all"),
  },
  { id: "zoom-in", title: "Zoom in", group: "View", icon: ZoomIn, keys: ["+", "="], ...camera(ZOOM_STEP) },
  { id: "zoom-out", title: "Zoom out", group: "View", icon: ZoomOut, keys: ["-"], ...camera(1 / ZOOM_STEP) },
  {
    id: "sidebar",
    title: "Task panel",
    group: "View",
    icon: PanelLeft,
    checked: ({ sidebar }) => sidebar !== undefined,
    run: (store) => store.getState().setView({ sidebar: store.getState().sidebar ? undefined : "task" }),
  },
  {
    id: "results",
    title: "Result panel",
    group: "View",
    icon: PanelRight,
    checked: ({ resultsOpen }) => resultsOpen,
    run: (store) => store.getState().setView({ resultsOpen: !store.getState().resultsOpen }),
  },
  {
    id: "aside",
    title: "Second picture, such as the residual graph",
    group: "View",
    checked: ({ asideOpen }) => asideOpen,
    run: (store) => store.getState().setView({ asideOpen: !store.getState().asideOpen }),
  },
  { id: "present", title: "Presenter view", group: "View", icon: Presentation, keys: ["P"], run: present },
  {
    id: "theme",
    title: "Dark theme",
    group: "View",
    icon: Moon,
    checked: ({ theme }) => theme === "dark",
    run: (store) => chooseTheme(store, store.getState().theme === "dark" ? "light" : "dark"),
  },
  {
    id: "palette",
    title: "Find a node or command",
    group: "Help",
    icon: Search,
    keys: ["Mod+K", "/"],
    run: opens("palette"),
  },
  {
    id: "shortcuts",
    title: "Shortcuts and gestures",
    group: "Help",
    icon: Keyboard,
    keys: ["?"],
    run: opens("shortcuts"),
  },
];
export default actions;
