/** Serves the built app and a bare Cytoscape page on loopback, and makes the graph files. */
import { once } from "node:events";
import { mkdtempSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";

export const SITE = process.env.EDGEWISE_SITE ?? "dist/app";
const TYPES = { ".js": "text/javascript", ".css": "text/css", ".html": "text/html", ".svg": "image/svg+xml" };
const BASELINE = '<input type="file"><div style="width:670px;height:535px"></div><script src="cytoscape.js"></script>';

export async function serve() {
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, "http://localhost").pathname.replace(/\/$/, "/index.html");
    const file = path === "/cytoscape.js" ? "node_modules/cytoscape/dist/cytoscape.min.js" : join(SITE, path);
    const body = path === "/baseline.html" ? BASELINE : await readFile(file).catch(() => undefined);
    response
      .writeHead(body ? 200 : 404, { "content-type": TYPES[extname(path)] ?? "application/octet-stream" })
      .end(body);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return { base: `http://127.0.0.1:${server.address().port}/`, close: () => server.close() };
}

export const FOLDER = mkdtempSync(join(tmpdir(), "edgewise-bench-"));

/** A jittered street grid with arcs both ways, so about four edges a node, as a node-link file. */
export function streetFile(count, positioned = true) {
  let seed = count;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const side = Math.ceil(Math.sqrt(count));
  const nodes = Array.from({ length: count }, (_, at) => {
    const place = [at % side, Math.floor(at / side)].map((part) => Math.round(part * 100 + random() * 40));
    return { id: `n${at}`, ...(positioned && { x: place[0], y: place[1] }) };
  });
  const edges = [];
  const link = (u, v) => edges.push({ source: `n${u}`, target: `n${v}`, weight: 1 + Math.floor(random() * 1000) });
  for (let u = 0; u < count; u++) {
    for (const v of [u % side < side - 1 ? u + 1 : count, u + side].filter((v) => v < count)) {
      link(u, v);
      link(v, u);
    }
  }
  for (let u = 0; edges.length < 4 * count; u += 3) link(u, u + side + 1 < count ? u + side + 1 : 0);
  const path = join(FOLDER, `streets-${count}${positioned ? "" : "-unplaced"}.json`);
  writeFileSync(path, JSON.stringify({ directed: true, nodes, edges }));
  return path;
}
