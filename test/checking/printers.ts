/** Every way to print an answer that the manual lists. Each number that must be checked is marked as «7». */

const mark = (value) => (/^-?\d/.test(String(value)) ? `«${value}»` : String(value));
const quote = (id) => (/^\d/.test(id) ? mark(id) : `'${id}'`);
const words = (items, gap = " ") => items.map(mark).join(gap);
const lines = (rows, gap) => rows.map((row) => words(row, gap)).join("\n");
const list = (items) => `[${items.map(mark).join(", ")}]`;
const ids = (nodes) => `[${nodes.map(quote).join(", ")}]`;
const dict = (entries) => `{${entries.map(([key, value]) => `${quote(key)}: ${value}`).join(", ")}}`;
const steps = (path) => path.slice(1).map((node, at) => [path[at], node]);

export const STAND_INS = [
  "inf",
  "INF",
  "None",
  "-1",
  "1000000000",
  "2147483647",
  "1061109567",
  "9223372036854775807",
  "1e+18",
];

export const DISTANCE = {
  alone: ({ distance }) => mark(distance),
  labelled: ({ distance }) => `Shortest distance: ${mark(distance)}`,
  "in a sentence": ({ distance, source, target }) =>
    `The cheapest way from ${source} to ${target} costs ${mark(distance)}`,
  "after a case number": ({ distance }) => `Case #1: ${mark(distance)}\nElapsed: 3 ms`,
};

export const PATH = {
  plain: ({ path }) => words(path),
  arrows: ({ path }) => `Path: ${words(path, " -> ")}`,
  "arrows back": ({ path }) => words(path.toReversed(), " <- "),
  list: ({ path }) => ids(path),
  edges: ({ path }) =>
    `[${steps(path)
      .map(([u, v]) => `(${quote(u)}, ${quote(v)})`)
      .join(", ")}]`,
  "after its number of nodes": ({ path }) => `Nodes: ${mark(path.length)}\n${words(path)}`,
  "after its distance": ({ path, distance }) => `Distance: ${mark(distance)}\n${words(path)}`,
  "before its distance": ({ path, distance }) => `${words(path, " -> ")} (cost ${mark(distance)})`,
  tuple: ({ path, distance }) => `(${mark(distance)}, ${ids(path)})`,
  record: ({ path, distance }) => `{"distance": ${mark(distance)}, "path": ${ids(path)}}`,
};

/** `table` has [node, distance or stand-in, predecessor, path] for each node. */
export const DISTANCES = {
  array: ({ table }) => words(table.map((row) => row[1])),
  "one a line": ({ table }) =>
    words(
      table.map((row) => row[1]),
      "\n",
    ),
  "array from 1": ({ table, first }) => list([...(first === 1 ? ["inf"] : []), ...table.map((row) => row[1])]),
  "without the source": ({ table, source }) => words(table.flatMap(([node, d]) => (node === source ? [] : d))),
  dictionary: ({ table }) => dict(table.map(([node, d]) => [node, mark(d)])),
  "Java's map": ({ table }) => `{${table.map((row) => words(row.slice(0, 2), "=")).join(", ")}}`,
  rows: ({ table }) =>
    `Vertex \t Distance from Source\n${lines(
      table.map((row) => row.slice(0, 2)),
      "\t\t",
    )}`,
  "rows with the source": ({ table, source }) =>
    table.map(([node, d]) => `Distance from ${mark(source)} to ${mark(node)} is ${mark(d)}`).join("\n"),
  "in words": ({ table, source }) =>
    `Shortest distances from node ${source}:\n` +
    table.map(([node, d, , path]) => (path ? `Node ${mark(node)}: ${mark(d)}` : `No path to ${mark(node)}`)).join("\n"),
  "with a Previous column": ({ table }) =>
    table
      .map(([node, d, before]) => `Vertex: ${mark(node)} - Distance: ${mark(d)} - Previous: ${mark(before ?? "None")}`)
      .join("\n"),
  "with -1 for no predecessor": ({ table }) => lines(table.map(([node, d, before]) => [node, d, before ?? -1])),
  "with paths": ({ table }) =>
    table.map(([node, d, , path = []]) => `${mark(node)} | ${mark(d)} | ${words(path, " -> ")}`).join("\n"),
  "two arrays": ({ table }) =>
    `dist = ${list(table.map((row) => row[1]))}\nprev = ${ids(table.map((row) => row[2] ?? "None"))}`,
};

const reached = (table) => table.filter((row) => row[3]);
export const TREE = {
  dictionary: ({ table }) => dict(reached(table).map(([node, , , path]) => [node, ids(path)])),
  "a path a line": ({ table }) =>
    lines(
      reached(table).map((row) => row[3]),
      " -> ",
    ),
  predecessors: ({ table }) => dict(table.map(([node, , before]) => [node, before ? quote(before) : "None"])),
  "array of parents": ({ table }) => `parent: ${words(table.map((row) => row[2] ?? -1))}`,
};

export const EVERY_PATH = {
  list: ({ paths }) => `[${paths.map(ids).join(", ")}]`,
  lines: ({ paths }) => lines(paths),
  counted: ({ paths }) => `Count: ${mark(paths.length)}\n${lines(paths, " -> ")}`,
};

const cells = ({ nodes, matrix }) => matrix.flatMap((row, u) => row.map((d, v) => [nodes[u], nodes[v], d]));
export const MATRIX = {
  square: ({ matrix }) => lines(matrix),
  nested: ({ matrix }) => `[${matrix.map(list).join(",\n ")}]`,
  "with headings": ({ nodes, matrix }) => `  ${words(nodes)}\n${lines(matrix.map((row, u) => [nodes[u], ...row]))}`,
  dictionaries: ({ nodes, matrix }) =>
    dict(matrix.map((row, u) => [nodes[u], dict(row.map((d, v) => [nodes[v], mark(d)]))])),
  rows: (answer) => lines(cells(answer)),
};

/** `edges` has [from, to, flow, capacity] for each edge. */
const used = (edges) => edges.filter((edge) => edge[2] > 0).map((edge) => edge.slice(0, 3));
/** That nothing flows is true of other pairs too, so their nodes are not marked. */
const ends = (u, v, flow, gap) => (flow > 0 ? words([u, v], gap) : u + gap + v);
export const FLOW = {
  rows: ({ edges }) => edges.map(([u, v, f]) => `${ends(u, v, f, " ")} ${mark(f)}`).join("\n"),
  "after the total": ({ edges, total }) => `Total: ${mark(total)}\n${lines(used(edges))}`,
  "out of the capacity": ({ edges }) =>
    edges.map(([u, v, f, c]) => `${ends(u, v, f, " -> ")}: ${mark(f)}/${mark(c)}`).join("\n"),
  "with a capacity column": ({ edges }) => lines(edges),
  "by edge": ({ edges }) => list(edges.map((edge) => edge[2])),
  dictionaries: ({ nodes, between }) =>
    dict(
      nodes.map((u) => [u, dict(nodes.flatMap((v) => (between(u, v) > 0 ? [[v, mark(between(u, v))]] : [])))]),
    ).replace(/«(\d+)»: \{\}/g, "$1: {}"),
  square: ({ nodes, between }) => lines(nodes.map((u) => nodes.map((v) => between(u, v)))),
  "skew square": ({ nodes, between }) => lines(nodes.map((u) => nodes.map((v) => between(u, v) - between(v, u)))),
};
export const MAXIMUM_FLOW = {
  ...FLOW,
  value: ({ total }) => `The maximum possible flow is ${mark(total)}`,
  "under sizes": ({ nodes, edges, total }) => lines([[nodes.length, total, used(edges).length], ...used(edges)]),
};
export const CHEAPEST_FLOW = {
  ...FLOW,
  "skew square": undefined,
  cost: ({ total }) => `Cost: ${mark(total)}`,
  "flow and cost": ({ value, total }) => words([value, total]),
  "cost and flow": ({ value, total }) => `Min cost: ${mark(total)}\nMax flow: ${mark(value)}`,
  "both totals and rows": ({ value, total, edges }) => lines([[value, total], ...used(edges)]),
};

// Other nodes could make an equally good cut, so only the amounts are marked.
export const CUT = {
  sides: ({ total, sides }) =>
    `(${mark(total)}, (${sides.map((side) => `{${side.map((id) => `'${id}'`).join(", ")}}`).join(", ")}))`,
  "one side": ({ total, sides }) => `Min cut: ${mark(total)}\n${sides[0].join(" ")}`,
  edges: ({ total, across }) => `Min cut: ${mark(total)}\n${across.map(([u, v]) => `${u} - ${v}`).join("\n")}`,
  "edges with capacities": ({ across }) => across.map(([u, v, , c]) => `${u} -> ${v} ${mark(c)}`).join("\n") || "0",
};

/** `pairs` has [row, column, weight] by place, and `columns` each row's column or -1. */
export const MATCHING = {
  total: ({ total }) => mark(total),
  names: ({ pairs }) => pairs.map(([row, column]) => `r${row} - c${column}`).join("\n"),
  "names and weights": ({ pairs, total }) =>
    `${pairs.map(([r, c, w]) => `r${r} c${c} ${mark(w)}`).join("\n")}\nTotal: ${mark(total)}`,
  array: ({ columns }) => list(columns),
  "places from 0": ({ pairs, total }) => `Total cost: ${mark(total)}\n${lines(pairs.map((pair) => pair.slice(0, 2)))}`,
  "places from 1": ({ pairs }) =>
    pairs.map(([r, c, w]) => `Worker ${mark(r + 1)} assigned to job ${mark(c + 1)}, cost ${mark(w)}`).join("\n"),
  SciPy: ({ pairs }) => `(${[0, 1].map((side) => `array(${list(pairs.map((pair) => pair[side]))})`).join(", ")})`,
  "0/1 matrix": ({ columns, width }) =>
    lines(columns.map((column) => Array.from({ length: width }, (_, at) => Number(at === column)))),
};

/** `edges` has the two nodes and the weight of each edge of the tree. */
export const SPANNING_TREE = {
  total: ({ total }) => `Total weight: ${mark(total)}`,
  edges: ({ edges }) => `Edge \tWeight\n${edges.map(([u, v, w]) => `${words([u, v], " - ")} \t${mark(w)}`).join("\n")}`,
  "total and pairs": ({ edges, total }) => `Cost: ${mark(total)}\n${lines(edges.map((edge) => edge.slice(0, 2)))}`,
  tuples: ({ edges }) =>
    `[${edges.map(([u, v, w]) => `(${quote(u)}, ${quote(v)}, {'weight': ${mark(w)}})`).join(", ")}]`,
};
