/** The answer of a depth-first search, and how its times tell the kinds of edge apart. */
import type { Presentation, Proof } from "../../../contracts/lesson.ts";
import type { LegendItem, Scene } from "../../../contracts/scene.ts";
import type { Graph } from "../../../graph/graph.ts";
import { edgeName } from "../../../graph/names.ts";
import { plural } from "../../../graph/values.ts";
import { describeBasis } from "../../../teaching/wording.ts";
import type { Order, Search } from "../model/search.ts";
import { inSequence } from "../model/words.ts";
import { nodeTable } from "./common.ts";

export interface SearchContext {
  readonly graph: Graph;
  readonly args: { readonly source: string | undefined; readonly order: string };
}

export const EDGE_KINDS = ["tree", "back", "forward", "cross"] as const;
export type EdgeKind = (typeof EDGE_KINDS)[number];

export const EDGE_LOOKS: Readonly<Record<EdgeKind, LegendItem>> = {
  tree: { role: "answer", label: "Tree edge" },
  back: { role: "fault", label: "Back edge" },
  forward: { role: "settled", group: 3, label: "Forward edge" },
  cross: { role: "settled", group: 4, label: "Cross edge" },
};

export const edgeLegend = ({ directed }: Graph): LegendItem[] => Object.values(EDGE_LOOKS).slice(0, directed ? 4 : 2);
/** Weights play no part, so they are not shown. */
export const kindLabel = (kind: EdgeKind | undefined): string => (kind && kind !== "tree" ? kind : "");
export const TIMES_KEY = "discovered/finished";

export const orderOf = ({ args }: SearchContext): Order => (args.order === "postorder" ? "postorder" : "preorder");

/** Undefined for an edge that the search never saw. */
function kindOf(graph: Graph, { discovered, finished, via }: Search, edge: number): EdgeKind | undefined {
  const [u, v] = [graph.sources[edge], graph.targets[edge]];
  if (discovered[u] === 0) return undefined;
  if (via[u] === edge || via[v] === edge) return "tree";
  if (!graph.directed || finished[v] >= finished[u]) return "back";
  return discovered[v] > discovered[u] ? "forward" : "cross";
}

function searchScene(graph: Graph, search: Search): Scene {
  const { discovered, finished, via } = search;
  return {
    node: (node) => (discovered[node] > 0 ? undefined : { role: "hidden" }),
    edge(edge) {
      const kind = kindOf(graph, search, edge);
      if (!kind) return { role: "hidden" };
      const direction = via[graph.targets[edge]] === edge ? 1 : -1;
      return kind === "tree" && !graph.directed ? { role: "answer", direction } : EDGE_LOOKS[kind];
    },
    badge: (node) => (discovered[node] > 0 ? `${discovered[node]}/${finished[node]}` : undefined),
    edgeLabel: (edge) => kindLabel(kindOf(graph, search, edge)),
    legend: edgeLegend(graph),
    key: TIMES_KEY,
  };
}

export function present(context: SearchContext, search: Search): Presentation {
  const { graph } = context;
  const nodes = search[orderOf(context)];
  const edges = search.via.filter((edge) => edge >= 0);
  const backEdges = graph.sources.filter((_, edge) => kindOf(graph, search, edge) === "back").length;
  const unreached = graph.nodeIds.length - nodes.length;
  const verb = orderOf(context) === "preorder" ? "discovered" : "finished";
  const cycles =
    backEdges > 0
      ? "Each back edge closes a cycle."
      : `There is no back edge, so there is no cycle${unreached > 0 ? " in reach" : ""}.`;
  const rest = unreached > 0 ? ` The search cannot reach ${plural(unreached, "node")}.` : "";
  return {
    measures: [
      { name: "Nodes reached", value: nodes.length },
      { name: "Trees", value: nodes.length - edges.length },
      { name: "Back edges", value: backEdges },
    ],
    sentence:
      nodes.length === 0
        ? "There is no node to discover."
        : `The nodes are ${verb} in the order ${inSequence(graph, nodes, ", ")}.${rest} ${cycles}`,
    basis: describeBasis(graph, "Nodes and edges are taken in the graph's order"),
    edges,
    scene: searchScene(graph, search),
    sheets: [
      nodeTable(graph, {
        title: `Nodes, as they were ${verb}`,
        columns: ["Discovered", "Finished"],
        nodes,
        cells: (node) => [String(search.discovered[node]), String(search.finished[node])],
      }),
    ],
  };
}

export function prove({ graph }: SearchContext, search: Search): Proof {
  const interval = (node: number) =>
    search.discovered[node] > 0 ? `${search.discovered[node]}/${search.finished[node]}` : "–";
  return {
    paragraphs: [
      "The parenthesis theorem: the times from a node's discovery to its finish enclose those of exactly its descendants, the nodes below it in the tree. Any other two intervals lie apart.",
      graph.directed
        ? "So the times tell the edges apart. A tree or forward edge leads to an interval inside its own, a back edge to one around it, and a cross edge to an earlier one. None leads to an interval wholly after its own, as the search would have followed it."
        : "Every edge joins a node to one of its ancestors, since whichever end is discovered first cannot finish before the other does. So an undirected graph has only tree edges and back edges.",
    ],
    scene: searchScene(graph, search),
    sheets: [
      {
        type: "table",
        title: "Edges, with the times of their ends",
        columns: ["Edge", "First end", "Second end", "Kind"],
        rowCount: graph.sources.length,
        row: (edge) => ({
          edge,
          cells: [
            edgeName(graph, edge),
            interval(graph.sources[edge]),
            interval(graph.targets[edge]),
            kindOf(graph, search, edge) ?? "not reached",
          ],
        }),
      },
    ],
  };
}
