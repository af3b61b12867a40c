import { expect } from "@playwright/test";

/** Opens a directed graph from `{ A: [x, y] }` and `[source, target, weight]`, and waits until it is drawn. */
export async function openDrawn(app, places, edges) {
  const graph = {
    directed: true,
    multigraph: true,
    nodes: Object.entries(places).map(([id, [x, y]]) => ({ id, x, y })),
    edges: edges.map(([source, target, weight]) => ({ source, target, weight })),
  };
  await app.open();
  await app.openFile("drawn.json", JSON.stringify(graph));
  await expect(app.field("From")).toHaveValue(graph.nodes[0].id);
  await expect(app.result.locator(".measures")).toBeVisible();
}

export const viewportOf = (app, pane = 0) => app.inCytoscape((cy) => ({ zoom: cy.zoom(), ...cy.pan() }), null, pane);

/** What Cytoscape has selected: "A" for a node and "A B" for an edge, sorted. */
export const selectionOf = (app) =>
  app.inCytoscape((cy) =>
    cy
      .elements(":selected")
      .map((each) => (each.isNode() ? [each] : [each.source(), each.target()]))
      .map((ends) => ends.map((end) => end.id().slice(1)).join(" "))
      .sort(),
  );

export const offset = ({ x, y }, dx, dy) => ({ x: x + dx, y: y + dy });

/** `touch("touchStart", ...points)` sends real touch events, with a finger for each point. */
export async function fingersOn(page) {
  const session = await page.context().newCDPSession(page);
  return (type, ...points) =>
    session.send("Input.dispatchTouchEvent", { type, touchPoints: points.map((point, id) => ({ ...point, id })) });
}
