/** How a call's JSON result is laid out, so that it can be tabulated, and read back from what a program prints. */
export type ResultShape =
  | "number"
  | "path" // [node, …]
  | "paths" // [[node, …], …]
  | "distances" // { node: number }
  | "pathsByTarget" // { node: path }
  | "distanceAndPath" // [number, path]
  | "distancesAndPaths" // [distances, pathsByTarget]
  | "distanceMatrix" // { source: distances }
  | "pathMatrix" // { source: pathsByTarget }
  | "flow" // { u: { v: number } }, or { u: { v: { key: number } } } on a multigraph
  | "valueAndFlow" // [number, flow]
  | "cut" // [number, [[node, …], [node, …]]]
  | "matching" // { node: node }
  | "graph"; // node-link
