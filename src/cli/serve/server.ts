import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, relative, sep } from "node:path";
import { EdgewiseError } from "../../graph/errors.ts";

/** A file of the user's: its address without the first slash, and its path or bytes. */
export interface Opened {
  readonly route: string;
  readonly content: string | Uint8Array;
}

export interface SiteOptions {
  readonly appFolder: string;
  readonly opened: readonly Opened[];
  readonly port: number | undefined;
  readonly events: boolean;
}

export interface Site {
  readonly origin: string;
  /** Sends an event to every page that listens at /events. */
  announce(data: string): void;
  close(): Promise<void>;
}

const LOOPBACK = "127.0.0.1";
/** The browser keeps saved work by address, so the same port is tried first each time. */
const USUAL_PORT = 4735;
/** A page elsewhere can point its own name at this computer, but cannot send one of these. */
const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;

const MEDIA_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".webmanifest": "application/manifest+json",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".ico": "image/x-icon",
  ".woff2": "font/woff2",
};

/** Everything that may be served is listed at the start, so no address is ever turned into a path. */
function routesOf({ appFolder, opened }: SiteOptions): Map<string, { content: Opened["content"]; type?: string }> {
  if (!existsSync(join(appFolder, "index.html"))) {
    throw new EdgewiseError("InvalidFile", `The app is not built in ${appFolder}. Run "npm run build" first.`);
  }
  const routes: ReturnType<typeof routesOf> = new Map();
  for (const entry of readdirSync(appFolder, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    const route = `/${relative(appFolder, path).replaceAll(sep, "/")}`;
    if (entry.isFile()) routes.set(route, { content: path, type: MEDIA_TYPES[extname(path)] });
  }
  // The user's files get no media type, so that none can run as a page.
  for (const { route, content } of opened) routes.set(`/${route}`, { content });
  return routes;
}

function pathOf({ url = "" }: IncomingMessage): string {
  try {
    return decodeURIComponent(url.split("?")[0]).replace(/^\/$/, "/index.html");
  } catch {
    return "";
  }
}

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? USUAL_PORT, LOOPBACK), "listening");
  } catch (error) {
    if (port === undefined) return listen(server, 0);
    const cause = (error as NodeJS.ErrnoException).code === "EADDRINUSE" ? "is in use" : "cannot be used";
    throw new EdgewiseError("InvalidArgument", `Port ${port} ${cause}. Choose another with --port.`);
  }
}

export async function serve(options: SiteOptions): Promise<Site> {
  const routes = routesOf(options);
  const listeners = new Set<ServerResponse>();

  const server = createServer(async (request, response) => {
    const start = (status: number, type = "text/plain") =>
      response.writeHead(status, {
        "Content-Type": type,
        "Cache-Control": "no-store",
        "X-Content-Type-Options": "nosniff",
        "Cross-Origin-Resource-Policy": "same-origin",
      });
    if (!OWN_HOST.test(request.headers.host ?? "")) return start(403).end("Only this computer is served.\n");
    if (request.method !== "GET" && request.method !== "HEAD") return start(405).end("Only reading is allowed.\n");
    const path = pathOf(request);
    if (path === "/events" && options.events) {
      start(200, "text/event-stream").write("retry: 500\n\n");
      listeners.add(response);
      return response.on("close", () => listeners.delete(response));
    }
    const { content, type = "application/octet-stream" } = routes.get(path) ?? {};
    const bytes = typeof content === "string" ? await readFile(content).catch(() => undefined) : content;
    return bytes ? start(200, type).end(bytes) : start(404).end("Not found.\n");
  });
  await listen(server, options.port);

  return {
    origin: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`,
    announce: (data) => listeners.forEach((listener) => listener.write(`data: ${data}\n\n`)),
    async close() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}
