import "@fontsource-variable/inter/wght.css";
import "../kit/tokens.css";
import "../kit/kit.css";
import "../kit/overlays.css";
import "./shell.css";
import { lazy, useEffect } from "react";
import type { AppStore } from "../../store/state.ts";
import { listenToKeys } from "../actions/keys.ts";
import { StoreContext, useApp } from "../context.ts";
import { listenToClipboard } from "../editing/clipboard-events.ts";
import { DropZone } from "../files/drop-zone.tsx";
import { Boundary } from "../kit/boundary.tsx";
import { Explanation } from "../player/explanation.tsx";
import { Player } from "../player/player.tsx";
import { ResultsPanel } from "../result/results-panel.tsx";
import { Stage } from "../stage/stage.tsx";
import { Dialogs } from "./dialogs.tsx";
import { Notices } from "./notices.tsx";
import { Sidebar } from "./sidebar.tsx";
import { TopBar } from "./top-bar.tsx";

const Drawer = lazy(() => import("../tables/drawer.tsx"));

function Workbench() {
  const mode = useApp((state) => state.mode);
  const name = useApp((state) => state.doc.name);
  const tablesOpen = useApp((state) => state.drawer !== undefined);
  useEffect(() => {
    document.documentElement.dataset.mode = mode;
    document.title = `${name} · Edgewise`;
  }, [mode, name]);
  return (
    <div className="app">
      <Boundary name="Top bar">
        <TopBar />
      </Boundary>
      <main className="workbench">
        {mode === "workbench" && <Sidebar />}
        <div className="centre">
          <Boundary name="Canvas">
            <Stage />
          </Boundary>
          <Boundary name="Player">
            <Explanation />
            <Player />
          </Boundary>
          <Boundary name="Tables">{tablesOpen && mode === "workbench" && <Drawer />}</Boundary>
        </div>
        {mode !== "embed" && <ResultsPanel />}
        <Notices />
        <Dialogs />
        {mode !== "embed" && <DropZone />}
      </main>
    </div>
  );
}

export function App({ store }: { store: AppStore }) {
  useEffect(() => {
    const listening = new AbortController();
    // On a phone a second pane would push the player down just as Play is pressed.
    if (matchMedia("(width < 960px)").matches) store.getState().setView({ asideOpen: false });
    listenToKeys(store, listening.signal);
    listenToClipboard(store, listening.signal);
    return () => listening.abort();
  }, [store]);
  return (
    <StoreContext value={store}>
      <Workbench />
    </StoreContext>
  );
}
