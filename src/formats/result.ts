/** The JSON result of any catalog call, as a table or a file. */
import type { ResultShape } from "../contracts/result-shape.ts";
import type { NodeLink } from "../graph/node-link.ts";
import { getOwn, type Value } from "../graph/values.ts";
import { toCsv, type Cell } from "./csv-text.ts";
import { toJson } from "./text/json.ts";

type Path = readonly string[];
type ByNode<T> = Readonly<Record<string, T>>;
type Flow = ByNode<ByNode<number | ByNode<number>>>;
/** What to call the node with this id. */
export type Namer = (id: string) => string;

const { entries } = Object;

function flowRows(flow: Flow, name: Namer): Cell[][] {
  const rows = entries(flow).flatMap(([u, row]) =>
    entries(row).flatMap(([v, amount]) =>
      typeof amount === "number"
        ? [[name(u), name(v), amount]]
        : entries(amount).map(([key, each]) => [name(u), name(v), key, each]),
    ),
  );
  return [["source", "target", ...(rows[0]?.length === 4 ? ["key"] : []), "flow"], ...rows];
}

/** A matching names each pair from both ends. */
function matchingRows(matching: ByNode<string>, name: Namer): Cell[][] {
  const listed = new Set<string>();
  const pairs = entries(matching).filter(([node, partner]) => !listed.has(partner) && listed.add(node));
  return [["node", "partner"], ...pairs.map((pair) => pair.map(name))];
}

function graphRows({ nodes, edges }: NodeLink, name: Namer): Cell[][] {
  const columns = [...new Set(edges.flatMap(Object.keys))].filter(
    (column) => column !== "source" && column !== "target",
  );
  const joined = new Set(edges.flatMap(({ source, target }) => [source, target]));
  return [
    ["source", "target", ...columns],
    ...edges.map((edge) => [name(edge.source), name(edge.target), ...columns.map((column) => getOwn(edge, column))]),
    ...nodes.filter(({ id }) => !joined.has(id)).map(({ id }) => [name(id)]),
  ];
}

/** A row of headings, then the result's rows. The total of a flow or cut is left to `resultTotal`. */
export function resultRows(result: Value, shape: ResultShape, name: Namer = (id) => id): Cell[][] {
  const route = (path: Path | undefined) => path?.map(name).join(" → ");
  const [first, second] = Array.isArray(result) ? result : [];
  const byNode = <T>(values: unknown, cell: (value: T) => Cell) =>
    entries(values as ByNode<T>).map(([node, value]) => [name(node), cell(value)]);
  const byPair = <T>(cell: (value: T) => Cell) =>
    entries(result as ByNode<Value>).flatMap(([source, row]) =>
      byNode(row, cell).map((cells) => [name(source), ...cells]),
    );
  switch (shape) {
    case "number":
      return [["value"], [result]];
    case "path":
      return [["step", "node"], ...(result as Path).map((node, step) => [step, name(node)])];
    case "paths":
      return [["path"], ...(result as Path[]).map((path) => [route(path)])];
    case "distances":
      return [["node", "distance"], ...byNode(result, Number)];
    case "pathsByTarget":
      return [["node", "path"], ...byNode(result, route)];
    case "distanceAndPath":
      return [
        ["distance", "path"],
        [first, route(second)],
      ];
    case "distancesAndPaths": {
      const rows = entries(first as ByNode<number>).map(([node, far]) => [
        name(node),
        far,
        route(getOwn(second, node)),
      ]);
      return [["node", "distance", "path"], ...rows];
    }
    case "distanceMatrix":
      return [["source", "target", "distance"], ...byPair(Number)];
    case "pathMatrix":
      return [["source", "target", "path"], ...byPair(route)];
    case "flow":
      return flowRows(result as Flow, name);
    case "valueAndFlow":
      return flowRows(second, name);
    case "cut": {
      const rows = (second as Path[]).flatMap((side, at) => side.map((node) => [name(node), at ? "target" : "source"]));
      return [["node", "side"], ...rows];
    }
    case "matching":
      return matchingRows(result as ByNode<string>, name);
    case "graph":
      return graphRows(result as NodeLink, name);
  }
}

/** The number that comes with a flow or a cut. */
export const resultTotal = (result: Value, shape: ResultShape): number | undefined =>
  shape === "valueAndFlow" || shape === "cut" ? (result as readonly number[])[0] : undefined;

/** In CSV, a total gets a column of its own, filled in the first row. */
export function writeResult(result: Value, shape: ResultShape, format: "json" | "csv", name?: Namer): string {
  if (format === "json") return `${toJson(result)}\n`;
  const rows = resultRows(result, shape, name);
  const total = resultTotal(result, shape);
  if (total === undefined) return toCsv(rows);
  const [headings, first = headings.map(() => undefined), ...rest] = rows;
  return toCsv([[...headings, "total"], [...first, total], ...rest.map((row) => [...row, undefined])]);
}
