/** Programs as a contestant writes them, from input text to output text. Each is right unless it is given a bug. */

function reader(text) {
  const numbers = text.trim().split(/\s+/).map(Number);
  const take = (count) => numbers.splice(0, count);
  const rows = (count, width) => Array.from({ length: count }, () => take(width));
  return { take, rows };
}

function edgeList(text, width) {
  const { take, rows } = reader(text);
  const [n, m] = take(2);
  return { n, edges: rows(m, width).map(([u, v, ...rest]) => [u - 1, v - 1, ...rest]) };
}

const filled = (count, value) => Array(count).fill(value);
const printed = (distances) => distances.map((each) => (each === Infinity ? "inf" : each)).join(" ");

export function dijkstra(text, bug?) {
  const { n, edges: all } = edgeList(text, 3);
  const edges =
    bug === "last parallel edge wins" ? [...new Map(all.map((edge) => [`${edge[0]} ${edge[1]}`, edge])).values()] : all;
  const distances = filled(n, Infinity).with(0, 0);
  const done = filled(n, false);
  const queue = [[0, 0]];
  while (queue.length > 0) {
    const [, u] = queue.sort((a, b) => (bug === "greatest first" ? b[0] - a[0] : a[0] - b[0])).shift();
    if (done[u]) continue;
    done[u] = true;
    for (const [from, v, w] of edges) {
      if (from !== u || (bug === "zero is no edge" && w === 0)) continue;
      if (bug === "done when pushed" && distances[v] < Infinity) continue;
      const reached = bug === "32 bits" ? (distances[u] + w) | 0 : distances[u] + w;
      if (reached < distances[v] && !done[v]) queue.push([(distances[v] = reached), v]);
    }
  }
  return printed(distances);
}

export function bellmanFord(text, bug?) {
  const { n, edges } = edgeList(text, 3);
  const far = bug === "relaxes from infinity" ? 1e9 : Infinity;
  const distances = filled(n, far).with(0, 0);
  const isSlack = ([u, v, w]) => distances[u] + w < distances[v];
  for (let pass = bug === "a pass too few" ? 2 : 1; pass < n; pass++)
    for (const edge of edges) if (isSlack(edge)) distances[edge[1]] = distances[edge[0]] + edge[2];
  if (bug !== "no test for cycles" && edges.some(isSlack)) return "negative cycle";
  return printed(distances.map((each) => (each === far ? Infinity : each)));
}

export function floyd(text, bug?) {
  const { take, rows } = reader(text);
  const [n] = take(1);
  const d = rows(n, n).map((row, i) => row.map((w, j) => (i === j ? 0 : w || Infinity)));
  for (const a of d.keys())
    for (const b of d.keys())
      for (const c of d.keys()) {
        const [k, i, j] = bug === "middle node innermost" ? [c, a, b] : [a, b, c];
        d[i][j] = Math.min(d[i][j], d[i][k] + d[k][j]);
      }
  return d.map(printed).join("\n");
}

export function maxFlow(text, bug?) {
  const { n, edges } = edgeList(text, 3);
  const room = filled(n, 0).map(() => filled(n, 0));
  for (const [u, v, c] of edges) {
    room[u][v] = bug === "parallel edges overwrite" ? c : room[u][v] + c;
    if (bug === "opposite edge is wiped") room[v][u] = 0;
  }
  for (let total = 0; ;) {
    const parents = new Map([[0, 0]]);
    for (const u of parents.keys())
      for (const v of room.keys()) if (room[u][v] > 0 && !parents.has(v)) parents.set(v, u);
    if (!parents.has(n - 1)) return `${total}`;
    const path = [];
    for (let v = n - 1; v !== 0; v = parents.get(v)) path.push([parents.get(v), v]);
    const amount = Math.min(...path.map(([u, v]) => room[u][v]));
    for (const [u, v] of path) {
      room[u][v] -= amount;
      if (bug !== "no reverse arcs") room[v][u] += amount;
    }
    total += amount;
  }
}

export function cheapestFlow(text, bug?) {
  const { n, edges } = edgeList(text, 4);
  const back = (w) => ({ "reverse arcs cost the same": w, "reverse arcs are free": 0 })[bug] ?? -w;
  const arcs = edges.flatMap(([u, v, room, w]) => [
    { u, v, room, w },
    { u: v, v: u, room: 0, w: back(w) },
  ]);
  for (let value = 0; ;) {
    const [distances, via] = [filled(n, Infinity).with(0, 0), filled(n, -1)];
    for (let pass = 1; pass < n; pass++)
      arcs.forEach(({ u, v, room, w }, at) => {
        if (room > 0 && distances[u] + w < distances[v]) [distances[v], via[v]] = [distances[u] + w, at];
      });
    // The cost is added up from the flow, so a wrong price shows only where it changes a route.
    if (via[n - 1] < 0) return `${value} ${edges.reduce((sum, edge, at) => sum + edge[3] * arcs[2 * at + 1].room, 0)}`;
    const path = [];
    for (let v = n - 1; v !== 0; v = arcs[via[v]].u) path.push(via[v]);
    const amount = Math.min(...path.map((at) => arcs[at].room));
    for (const at of path) {
      arcs[at].room -= amount;
      arcs[at ^ 1].room += amount;
    }
    value += amount;
  }
}

export function assignment(text, bug?) {
  const { take, rows } = reader(text);
  const [n] = take(1);
  const costs = rows(n, n);
  if (bug === "greedy" || bug === "only swaps pairs") {
    const taken = [];
    for (const row of costs)
      taken.push([...row.keys()].filter((j) => !taken.includes(j)).sort((a, b) => row[a] - row[b])[0]);
    for (let pass = 0; bug !== "greedy" && pass < 50; pass++)
      for (const i of costs.keys())
        for (const j of costs.keys())
          if (costs[i][taken[j]] + costs[j][taken[i]] < costs[i][taken[i]] + costs[j][taken[j]])
            [taken[i], taken[j]] = [taken[j], taken[i]];
    return `${taken.reduce((sum, j, i) => sum + costs[i][j], 0)}`;
  }
  const best = filled(2 ** n, bug === "infinity too small" ? 1e9 : Infinity).with(0, 0);
  for (const used of best.keys()) {
    const row = costs[used.toString(2).replaceAll("0", "").length] ?? [];
    for (const [j, cost] of row.entries())
      if (!(used & (1 << j))) best[used | (1 << j)] = Math.min(best[used | (1 << j)], best[used] + cost);
  }
  return `${best.at(-1)}`;
}

export function kruskal(text, bug?) {
  const { n, edges } = edgeList(text, 3);
  const parents = [...filled(n, 0).keys()];
  const find = (u) => (parents[u] === u || bug === "looks one level up" ? parents[u] : find(parents[u]));
  edges.sort((a, b) => (bug === "sorts as text" ? `${a[2]}`.localeCompare(`${b[2]}`) : a[2] - b[2]));
  let total = 0;
  for (const [u, v, w] of edges) {
    if (find(u) === find(v)) continue;
    parents[bug === "joins nodes, not roots" ? u : find(u)] = find(v);
    total += w;
  }
  return `${total}`;
}

export function prim(text, bug?) {
  const { n, edges } = edgeList(text, 3);
  const queue = [[0, 0, 0]];
  const done = filled(n, false);
  let total = 0;
  while (queue.length > 0) {
    const [key, u, cost] = queue.sort((a, b) => a[0] - b[0]).shift();
    if (done[u]) continue;
    done[u] = true;
    total += cost;
    for (const [a, b, w] of edges)
      if (a === u || b === u) queue.push([bug === "keys are distances" ? key + w : w, a + b - u, w]);
  }
  return `${total}`;
}
