import { EdgewiseError } from "../../graph/errors.ts";
import { findNode, nodeAttribute, type Graph } from "../../graph/graph.ts";
import { attributeOf, evaluate, everyPart, shrinks, type Part, type Shape } from "./shape.ts";

/** A graph and what is asked of it. The source is the first node and the target the last, unless they are given. */
export interface Problem {
  readonly graph: Graph;
  readonly source?: string;
  readonly target?: string;
}

/** The node, edge and cell that a part's fields describe. */
interface Place {
  readonly turn: number;
  readonly node: number;
  readonly edge?: number;
  readonly column?: number;
}

function writeCase(shape: Shape, { graph, source, target }: Problem, firstNode: number): string[] {
  const nodes = graph.nodeIds.map((_, node) => node);
  const sideOf = (node: number) => Number(nodeAttribute(graph, node, "bipartite") === 1);
  const twoSided = shape.sides !== undefined || (shape.isMatrix && nodes.some(sideOf));
  const sides = twoSided ? [0, 1].map((side) => nodes.filter((node) => sideOf(node) === side)) : [nodes, nodes];
  if (!shape.sides && sides[0].length !== sides[1].length)
    throw new EdgewiseError("InvalidArgument", "A square matrix needs two sides of the same size.");
  const places = new Map(sides.flatMap((side) => side.map((node, place) => [node, place] as const)));
  const numberOf = (node: number) => (places.get(node) ?? 0) + firstNode;
  const ends = Array.from(graph.sources, (from, edge) =>
    twoSided && sideOf(from) ? [graph.targets[edge], from] : [from, graph.targets[edge]],
  );
  const leaving = nodes.map((): number[] => []);
  ends.forEach(([from], edge) => leaving[from].push(edge));
  const valueOf = (edge: number, field: string) => {
    const value = graph.edgeColumns.get(attributeOf(field))?.[edge];
    return typeof value === "number" && !Number.isNaN(value) ? value : Number(field === "w");
  };

  /** The lightest edge between two nodes. With none, an adjacency matrix has 0 and a table of costs infinity. */
  function cellAt(row: number, column: number, field: string): number | string {
    const between = (from: number, to: number) => leaving[from].filter((edge) => ends[edge][1] === to);
    const edges = [...between(row, column), ...(graph.directed ? [] : between(column, row))];
    return edges.length > 0 ? Math.min(...edges.map((edge) => valueOf(edge, field))) : twoSided ? "inf" : 0;
  }

  const edgeCounts = everyPart(shape.parts).flatMap(({ repeat }) =>
    repeat?.body[0].subject === "edge" && repeat.count?.length === 1 ? [repeat.count[0][1]] : [],
  );
  function sizeOf(name: string, place?: Place): number {
    if (name === "i") return (place?.turn ?? 0) + 1;
    if (name === shape.sides?.[1]) return sides[1].length;
    if (name === "n" || name === shape.sides?.[0]) return sides[0].length;
    if (name !== "m" && !edgeCounts.includes(name)) return 1;
    return place ? leaving[place.node].length : ends.length;
  }

  function wordFor(field: string, { subject }: Part, place?: Place): number | string {
    const { node = 0, edge, column = 0 } = place ?? {};
    if (shape.sizes.has(field)) return sizeOf(field, place);
    if (field === "s") return numberOf(source === undefined ? 0 : findNode(graph, source));
    if (field === "t") return numberOf(target === undefined ? nodes.length - 1 : findNode(graph, target));
    if (subject === "cell") return cellAt(node, sides[1][column], field);
    if (edge !== undefined)
      return /^[uv]$/.test(field) ? numberOf(ends[edge][Number(field === "v")]) : valueOf(edge, field);
    if (field === "u") return numberOf(node);
    const value = subject === "node" ? Number(nodeAttribute(graph, node, attributeOf(field)) ?? 0) : 0;
    return field === "b" ? 0 - value : value;
  }

  /** A part's lines. What is repeated inside a repeat stays on one line. */
  function linesOf(part: Part, outer?: Place): string[] {
    const head = part.fields.map((field) => wordFor(field, part, outer)).join(" ");
    if (!part.repeat) return [head];
    const { count, body } = part.repeat;
    const listed = body[0].subject === "edge" ? (outer ? leaving[outer.node] : [...ends.keys()]) : undefined;
    const times = count
      ? Math.max(
          0,
          evaluate(count, (name) => sizeOf(name, outer)),
        )
      : (listed?.length ?? 0);
    if (listed && listed.length !== times)
      throw new EdgewiseError("InvalidArgument", `The shape holds ${times} edges, but there are ${listed.length}.`);
    const turns = Array.from({ length: times }, (_, turn) => {
      const column = shrinks(count) ? sides[1].length - times + turn : turn;
      const place = { turn, node: sides[body[0].side][turn], ...outer, edge: listed?.[turn], column };
      return body.flatMap((inner) => linesOf(inner, place)).join(" ");
    });
    const inline = outer !== undefined || (body[0].fields.length === 1 && !body[0].repeat);
    return inline ? [[head, ...turns].join(" ").trim()] : [head, ...turns];
  }

  return shape.parts.flatMap((part) => linesOf(part)).filter((line) => line !== "");
}

/**
 * Writes test cases as a program would read them. Nodes are numbered in the graph's order, and two sides (by the
 * attribute `bipartite`) are numbered apart. A count of queries is 1, and any other number that a graph lacks is 0.
 */
export function writeShape(shape: Shape, problems: readonly Problem[], firstNode: 0 | 1 = 1): string {
  const lines = problems.flatMap((problem) => writeCase(shape, problem, firstNode));
  return `${[...(shape.counted ? [problems.length] : []), ...lines].join("\n")}\n`;
}
