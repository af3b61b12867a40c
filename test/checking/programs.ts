/** Small programs with the classic faults. Each prints a log and an answer, as a student's would. */

const printer = () => {
  const lines = [];
  return { lines, print: (...words) => lines.push(words.join(" ")) };
};

const pythonDict = (entries) => `{${[...entries].map(([key, value]) => `'${key}': ${value}`).join(", ")}}`;

/** `edges` are [from, to, number]. */
export function dijkstra(edges, source, target, fault) {
  const { lines, print } = printer();
  const [dist, parent, done] = [new Map([[source, 0]]), new Map(), new Set()];
  const queue = [source];
  print("searching from", source);
  print("dist", source, 0);
  search: while (queue.length > 0) {
    if (fault !== "plain queue") queue.sort((a, b) => dist.get(a) - dist.get(b));
    const u = queue.shift();
    if (done.has(u)) continue;
    done.add(u);
    print("visit", u);
    if (u === target) break;
    for (const [, v, weight] of edges.filter(([from]) => from === u)) {
      print("edge", u, v);
      if (fault === "done when pushed" && dist.has(v)) continue;
      const through = fault === "weight alone" ? weight : dist.get(u) + weight;
      if (through >= (dist.get(v) ?? Infinity)) continue;
      dist.set(v, through);
      parent.set(v, u);
      queue.push(v);
      print("dist", v, through);
      if (fault === "stop when seen" && v === target) break search;
    }
  }
  const path = [target];
  while (parent.has(path[0])) path.unshift(parent.get(path[0]));
  return { log: lines.join("\n"), answer: target === undefined ? pythonDict(dist) : path.join(" -> ") };
}

export function edmondsKarp(edges, source, target, fault) {
  const { lines, print } = printer();
  const flow = edges.map(() => 0);
  const room = ({ edge, way }) =>
    way > 0 ? edges[edge][2] - flow[edge] : fault === "no reverse edge" ? 0 : flow[edge];
  const arcs = edges.flatMap(([u, v], edge) => [
    { u, v, edge, way: 1 },
    { u: v, v: u, edge, way: -1 },
  ]);
  for (;;) {
    const routes = new Map([[source, []]]);
    for (const [node, route] of routes) {
      for (const arc of arcs)
        if (arc.u === node && room(arc) > 0 && !routes.has(arc.v)) routes.set(arc.v, [...route, arc]);
    }
    const route = routes.get(target);
    if (!route) break;
    print("path", source, ...route.map(({ v }) => v));
    const amount = fault === "first edge as bottleneck" ? room(route[0]) : Math.min(...route.map(room));
    for (const { edge, way } of route) print("flow", edges[edge][0], edges[edge][1], (flow[edge] += way * amount));
  }
  return { log: lines.join("\n"), answer: edges.map(([u, v], edge) => `${u} ${v} ${flow[edge]}`).join("\n") };
}

export function greedyMatching(edges, order) {
  const taken = new Set();
  const sorted = edges.toSorted((a, b) => (order === "by row" && a[0].localeCompare(b[0])) || a[2] - b[2]);
  const pairs = sorted.filter(([u, v]) => !taken.has(u) && !taken.has(v) && taken.add(u).add(v));
  return {
    log: pairs.map(([u, v]) => `match ${u} ${v}`).join("\n"),
    answer: `{${pairs.map(([u, v]) => `('${u}', '${v}')`).join(", ")}}`,
  };
}
