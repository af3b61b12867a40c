import cytoscape from "cytoscape";
import { pointOf } from "../graph/positions.ts";
import { arrowLength, EDGE_WIDTH, insideTextSize, OUTLINE_WIDTH } from "./base-shapes.ts";
import { LOOP_SWEEP, type Geometry } from "./geometry.ts";
import type { Palette } from "./palette.ts";
import { FONT_FAMILY } from "./shapes.ts";
import { toScreen } from "./viewport.ts";

/** Cytoscape's own constants: its arrowhead's length at scale 1, and a loop's reach per unit of control distance. */
const UNIT_ARROW = 8.7;
const LOOP_REACH = 1.4;

function stylesheet({ sizes, graph }: Geometry, palette: Palette): cytoscape.StylesheetJson {
  const node = {
    width: 2 * sizes.radius,
    height: 2 * sizes.radius,
    "background-color": palette.node,
    "border-color": palette.outline,
    "border-width": OUTLINE_WIDTH * sizes.stroke,
    label: sizes.insideText > 0 ? "data(label)" : "",
    color: palette.text,
    "font-family": FONT_FAMILY.replaceAll('"', ""),
    "font-size": "data(size)",
    "font-weight": 600,
    "text-valign": "center",
  };
  const edge = {
    width: EDGE_WIDTH * sizes.stroke,
    "curve-style": "straight",
    "line-color": palette.edge,
    "target-arrow-color": palette.edge,
    "target-arrow-shape": graph.directed ? "triangle" : "none",
    "arrow-scale": arrowLength(sizes) / UNIT_ARROW,
  };
  const bowed = {
    "curve-style": "unbundled-bezier",
    "edge-distances": "node-position",
    "control-point-distances": "data(bend)",
  };
  const loop = { ...bowed, "loop-direction": "data(direction)", "loop-sweep": `${LOOP_SWEEP}rad` };
  const rules = { node, edge, "edge[bend != 0]": bowed, "edge:loop": loop };
  return Object.entries(rules).map(([selector, style]) => ({ selector, style })) as cytoscape.StylesheetJson;
}

/** Elements get ids of our own, since Cytoscape has one id space for nodes and edges. An edge's id includes its ends. */
function elementsOf({ graph, names, sizes, viewport, positions, nodes, edges }: Geometry) {
  const elements = new Map<string, cytoscape.ElementDefinition>();
  const addNode = (node: number) => {
    const [id, label] = [`n${graph.nodeIds[node]}`, names.node(node)];
    const data = { id, label, size: Math.max(1, insideTextSize(sizes, label)) };
    elements.set(id, { group: "nodes", data, position: { ...toScreen(viewport, pointOf(positions, node)) } });
    return id;
  };
  for (const { index } of nodes) addNode(index);
  for (const { index, bend, loop } of edges) {
    const [source, target] = [addNode(graph.sources[index]), addNode(graph.targets[index])];
    const id = `e${JSON.stringify([graph.edgeIds[index], source, target])}`;
    const shape = loop ? { bend: loop.reach / LOOP_REACH, direction: `${loop.angle + Math.PI / 2}rad` } : { bend };
    elements.set(id, { group: "edges", data: { id, source, target, ...shape } });
  }
  return elements;
}

/** One Cytoscape instance, patched to hold the readable part of the graph, in screen coordinates. */
export class CytoscapeLayer {
  private readonly cy: cytoscape.Core;
  private style = "";
  private size = "";

  constructor(container: HTMLElement) {
    this.cy = cytoscape({
      container,
      userPanningEnabled: false,
      userZoomingEnabled: false,
      autoungrabify: true,
      autounselectify: true,
    });
  }

  /** Resolves once Cytoscape has painted it. */
  show(geometry: Geometry, palette: Palette): Promise<unknown> {
    const { cy } = this;
    const wanted = elementsOf(geometry);
    const rules = stylesheet(geometry, palette);
    const size = `${geometry.viewport.width} ${geometry.viewport.height}`;
    if (size !== this.size) cy.resize();
    this.size = size;
    cy.batch(() => {
      cy.elements()
        .filter((element) => !wanted.has(element.id()))
        .remove();
      cy.elements().forEach((element) => {
        const { data, position } = wanted.get(element.id()) ?? { data: {} };
        wanted.delete(element.id());
        for (const [name, value] of Object.entries(data)) if (element.data(name) !== value) element.data(name, value);
        if (position && element.isNode()) element.position(position);
      });
      cy.add([...wanted.values()]);
    });
    if (JSON.stringify(rules) !== this.style) cy.style(rules);
    this.style = JSON.stringify(rules);
    const painted = cy.promiseOn("render");
    cy.forceRender();
    return painted;
  }

  destroy(): void {
    this.cy.destroy();
  }
}
