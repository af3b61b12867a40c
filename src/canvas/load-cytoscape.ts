import type { CytoscapeLayer } from "./cytoscape-layer.ts";

const IDLE_MS = 3000;

/** Cytoscape is a third of the app's code, and the first picture does not need it. */
const firstScreenSeen = new Promise((resolve) => {
  if (typeof document === "undefined") return;
  for (const name of ["pointermove", "pointerdown", "keydown"])
    document.addEventListener(name, resolve, { once: true, capture: true });
  setTimeout(resolve, IDLE_MS);
});

/** Undefined if it cannot be fetched; the plain canvas then goes on drawing the graph. */
export async function loadCytoscape(container: HTMLElement): Promise<CytoscapeLayer | undefined> {
  await firstScreenSeen;
  const loaded = await import("./cytoscape-layer.ts").catch(() => undefined);
  return loaded && new loaded.CytoscapeLayer(container);
}
