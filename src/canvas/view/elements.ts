/** Keeps Cytoscape's elements equal to the part of the graph that is in view. */
import type cytoscape from "cytoscape";
import type { Point } from "../../graph/positions.ts";
import { isSelected, type Indices, type Target } from "../../store/selection.ts";
import { describeElements, type Description } from "./descriptions.ts";
import type { Geometry } from "../looks/geometry.ts";
import { changeGrabbed } from "./renderer.ts";

export class Elements {
  private readonly cy: cytoscape.Core;
  private described = new Map<string, Description>();
  private geometry: Geometry | undefined;
  private movable = false;

  constructor(cy: cytoscape.Core) {
    this.cy = cy;
  }

  get count(): number {
    return this.described.size;
  }

  /** The node or edge that the target of one of Cytoscape's events stands for. */
  targetOf(element: cytoscape.Core | cytoscape.SingularElementArgument): Target | undefined {
    return "group" in element ? this.described.get(element.id())?.target : undefined;
  }

  /** Touches only what differs, since any change makes Cytoscape draw everything again. True if it added elements. */
  show(geometry: Geometry, dragging: boolean): boolean {
    const { cy, described: old, geometry: before } = this;
    const described = (this.described = describeElements(geometry));
    this.geometry = geometry;
    const gone = [...old.keys()].filter((id) => !described.has(id));
    const added: cytoscape.ElementDefinition[] = [];
    for (const [id, { looks, position, ends }] of described) {
      if (!old.has(id)) added.push({ data: { id, ...looks, ...ends }, position, pannable: !position || !this.movable });
    }
    const update = () => {
      if (gone.length > 0) cy.remove(cy.elements().filter((element) => !described.has(element.id())));
      for (const [id, { looks, position }] of described) {
        const shown = old.get(id)?.looks;
        if (shown && Object.keys(looks).some((name) => looks[name] !== shown[name])) cy.getElementById(id).data(looks);
        if (shown && position) place(cy.getElementById(id), position);
      }
      if (added.length > 0) cy.add(added);
    };
    const keptOrGrabbed = ([id, { position }]: [string, Description]) => {
      const was = old.get(id)?.position;
      return (position?.x === was?.x && position?.y === was?.y) || cy.getElementById(id).grabbed();
    };
    const sameView = before?.graph === geometry.graph && before.viewport === geometry.viewport;
    if (dragging && sameView && gone.length + added.length === 0 && [...described].every(keptOrGrabbed))
      changeGrabbed(cy, update);
    else cy.batch(update);
    return added.length > 0;
  }

  /** Whether a drag that starts on a node grabs it, or pans. */
  setMovable(movable: boolean): void {
    if (movable !== this.movable) this.cy.nodes()[movable ? "unpanify" : "panify"]();
    this.movable = movable;
  }

  showSelection(selected: Indices | undefined): void {
    const differing = this.cy.elements().filter((element) => {
      const target = this.targetOf(element);
      return element.selected() !== (target !== undefined && isSelected(selected, target));
    });
    const unwanted = differing.filter(":selected");
    differing.not(unwanted).select();
    unwanted.unselect();
  }

  /** The elements that Cytoscape has selected, or those that it has not. */
  indices(state: ":selected" | ":unselected"): Indices {
    const targets = this.cy.elements(state).map((element) => this.targetOf(element));
    return {
      nodes: targets.flatMap((target) => target?.node ?? []),
      edges: targets.flatMap((target) => target?.edge ?? []),
    };
  }
}

/** A grabbed node is moved by Cytoscape too, so its place is compared with the element's own. */
function place(node: cytoscape.NodeSingular, { x, y }: Point): void {
  const now = node.position();
  if (now.x !== x || now.y !== y) node.position({ x, y });
}
