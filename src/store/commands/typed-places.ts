import { findNode, type Graph } from "../../graph/graph.ts";
import { carryPositions, pointOf, type Point, type Positions } from "../../graph/positions.ts";
import type { Doc } from "../document.ts";

/** One keystroke changes a name, or splits it in two, or joins two. Any more is not a name being typed. */
const MOST_RESPELT = 2;

const spotOf = ({ x, y }: Point) => `${Math.round(x / 30)} ${Math.round(y / 30)}`;

/** Remembers where nodes stood while their names come and go under the keys. */
export class TypedPlaces {
  private readonly base: Graph;
  private readonly left = new Map<string, Point>();
  /** For each half-typed name, the name that it began as. */
  private readonly origins = new Map<string, string>();

  constructor(base: Graph) {
    this.base = base;
  }

  /** Positions for `graph`. A node that returns gets its old place, and a respelt one stays where it is. */
  carry(doc: Doc, graph: Graph): Positions {
    if (graph.nodeIds === doc.graph.nodeIds) return doc.positions;
    const positions = carryPositions(doc.graph, doc.positions, graph);
    const gone = doc.graph.nodeIds.filter((id) => findNode(graph, id) < 0);
    const come = graph.nodeIds.filter((id) => findNode(doc.graph, id) < 0);
    for (const id of gone) this.left.set(id, pointOf(doc.positions, findNode(doc.graph, id)));
    const taken = new Set(graph.nodeIds.map((_, node) => spotOf(pointOf(positions, node))));
    const respelt = Math.max(gone.length, come.length) <= MOST_RESPELT ? gone : [];

    come.forEach((id, at) => {
      const former: string | undefined = respelt[at];
      const place = [id, former]
        .map((name) => (name === undefined ? undefined : this.left.get(name)))
        .find((point) => point && !taken.has(spotOf(point)));
      if (place) {
        positions.set([place.x, place.y], 2 * findNode(graph, id));
        taken.add(spotOf(place));
      }
      if (former === undefined) return;
      this.origins.set(id, this.origins.get(former) ?? former);
      if (findNode(this.base, former) < 0) this.left.delete(former);
    });
    return positions;
  }

  /** The present names of the base's nodes that have been respelt. */
  renamed(graph: Graph): Map<string, string> {
    const isRenamed = ([id, origin]: readonly [string, string]) =>
      findNode(graph, id) >= 0 && findNode(this.base, id) < 0 && findNode(graph, origin) < 0;
    return new Map([...this.origins].filter(isRenamed).map(([id, origin]) => [origin, id]));
  }
}
