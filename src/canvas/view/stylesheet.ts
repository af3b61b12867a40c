/** How Cytoscape draws the plain graph. Sizes are each element's data, so a zoom leaves the stylesheet alone. */
import type cytoscape from "cytoscape";
import { LOOP_SWEEP } from "../looks/geometry.ts";
import type { Palette } from "../looks/palette.ts";

/** Names are left to the overlay. Zoomed in, they would be a unit or two high here, and browsers garble such text. */
export function stylesheet(palette: Palette): cytoscape.StylesheetJson {
  // A function's value is applied only when it has changed, which "data(name)" is not.
  const look = (name: string) => (element: cytoscape.SingularElementArgument) => element.data(name) as unknown;
  const rules = {
    core: {
      "active-bg-opacity": 0,
      "selection-box-color": palette.selection,
      "selection-box-border-color": palette.text,
      "selection-box-border-width": 2,
      "selection-box-opacity": 0.15,
    },
    node: {
      width: look("size"),
      height: look("size"),
      "background-color": palette.node,
      "border-color": palette.outline,
      "border-width": look("outline"),
      "overlay-opacity": 0,
      "box-selection": "overlap",
    },
    "node[?onlyAnEnd]": { opacity: 0, events: "no" },
    edge: {
      width: look("width"),
      "curve-style": "straight",
      "line-color": palette.edge,
      "target-arrow-color": palette.edge,
      "overlay-opacity": 0,
    },
    "edge[?arrow]": { "target-arrow-shape": "triangle", "arrow-scale": look("arrow") },
    "edge[?bend]": {
      "curve-style": "unbundled-bezier",
      "edge-distances": "node-position",
      "control-point-distances": look("bend"),
    },
    "edge:loop": {
      "control-point-step-size": look("reach"),
      "loop-direction": look("direction"),
      "loop-sweep": `${LOOP_SWEEP}rad`,
    },
  };
  return Object.entries(rules).map(([selector, style]) => ({ selector, style })) as cytoscape.StylesheetJson;
}
