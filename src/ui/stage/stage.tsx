import { useCallback, useRef, useState } from "react";
import { useShallow } from "zustand/react/shallow";
import { bindMainView, bindSideView } from "../../canvas/binding.ts";
import { currentStage } from "../../canvas/current-stage.ts";
import type { MenuRequest } from "../../canvas/gestures/editing.ts";
import type { GraphView } from "../../canvas/view/graph-view.ts";
import { plural } from "../../graph/values.ts";
import { useApp, useAppStore } from "../context.ts";
import { Banner } from "./banner.tsx";
import { ContextMenu } from "./context-menu.tsx";
import { EmptyHint } from "./empty-hint.tsx";
import { InlineEditor } from "./inline-editor.tsx";
import { Legend } from "./legend.tsx";
import { PaneTitle } from "./pane-title.tsx";
import { useSplit } from "./split.ts";
import "./stage.css";
import { Toolbar, ZoomControls } from "./toolbar.tsx";

function SidePane({ main, title }: { main: GraphView; title: string | undefined }) {
  const store = useAppStore();
  const bind = useCallback(
    (element: HTMLDivElement) => {
      const life = new AbortController();
      bindSideView(store, element, life.signal, main);
      return () => life.abort();
    },
    [store, main],
  );
  return (
    <div className="pane">
      <div ref={bind} className="graph-view" role="img" aria-label={title} />
      <PaneTitle pane="side" />
      <Legend pane="side" />
    </div>
  );
}

/** The canvas with everything that floats over it. */
export function Stage() {
  const store = useAppStore();
  const frame = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<GraphView>();
  const [menu, setMenu] = useState<MenuRequest>();
  const { graph, editable, split, sideTitle } = useApp(
    useShallow((state) => ({
      graph: state.doc.graph,
      editable: state.mode === "workbench",
      split: currentStage(state).side !== undefined,
      sideTitle: currentStage(state).side?.title,
    })),
  );
  const direction = useSplit(frame, split);
  const bind = useCallback(
    (element: HTMLDivElement) => {
      const life = new AbortController();
      setView(bindMainView(store, element, life.signal, setMenu));
      return () => life.abort();
    },
    [store],
  );
  const counts = `${plural(graph.nodeIds.length, "node")} and ${plural(graph.sources.length, "edge")}`;
  return (
    <div ref={frame} className={`stage ${split ? direction : ""}`}>
      <div className="pane">
        <div
          ref={bind}
          className="graph-view"
          role="application"
          tabIndex={0}
          aria-label="Graph canvas"
          aria-description={`${counts}. Press Enter to go to a node, the arrow keys to follow edges, and ? for all keys.`}
        />
        <PaneTitle pane="main" />
        <Legend pane="main" />
        {view && <InlineEditor view={view} />}
        {menu && (
          <ContextMenu
            key={`${menu.screen.x} ${menu.screen.y}`}
            request={menu}
            onClosed={() => setMenu((open) => (open === menu ? undefined : open))}
          />
        )}
      </div>
      {split && view && <SidePane main={view} title={sideTitle} />}
      {editable && <Toolbar />}
      {editable && <EmptyHint />}
      <Banner />
      <ZoomControls />
    </div>
  );
}
