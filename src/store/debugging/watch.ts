/** A link's `&answer=`, `&log=` and `&watch=1`: files that a program writes, served beside the page. */
import { EdgewiseError, toFailure } from "../../graph/errors.ts";
import { carryPositions, pointOf, type Point } from "../../graph/positions.ts";
import { WorkerClient } from "../../worker/client.ts";
import { openTool } from "../debug-slice.ts";
import { reportOf } from "../file-report.ts";
import { fetchLinked, openLink } from "../links.ts";
import type { AppStore } from "../state.ts";
import { setAnswer } from "./answer.ts";
import { setLog } from "./log.ts";
import { textOf } from "./text.ts";

const ROLES = ["file", "answer", "log"] as const;
type Role = (typeof ROLES)[number];

async function fetchOwn(url: URL, role: Role): Promise<Blob> {
  const address = url.searchParams.get(role) ?? "";
  if (!URL.canParse(address, url) || new URL(address, url).origin !== url.origin)
    throw new EdgewiseError("InvalidArgument", `The ${role} must be on the same site as this page.`);
  return (await fetchLinked(address, url)).blob;
}

async function loadOutput(store: AppStore, url: URL, role: "answer" | "log"): Promise<void> {
  const text = await textOf(await fetchOwn(url, role));
  if (text === store.getState().debug[role]) return;
  if (text.trim() === "") throw new EdgewiseError("InvalidFile", `The ${role} is empty.`);
  if (role === "log") setLog(store, text);
  else void setAnswer(store, text);
}

const digestOf = async (content: Blob | string) =>
  new Uint8Array(await crypto.subtle.digest("SHA-256", await new Blob([content]).arrayBuffer())).join();

/** Gives a way to bring the open document into line with its file. */
function graphUpdater(store: AppStore, url: URL): () => Promise<void> {
  const client = new WorkerClient(store.getState().spawnWorker);
  const { content, options = {} } = store.getState().fileReport ?? {};
  let shown = content === undefined ? undefined : digestOf(content);
  // A half-written edge list is a smaller graph, so nodes that vanish may soon be back.
  const lastSeen = new Map<string, Point>();
  return async () => {
    const blob = await fetchOwn(url, "file");
    const digest = digestOf(blob);
    if ((await digest) === (await shown)) return;
    const { doc, fileReport } = store.getState();
    const input = { content: blob, options: fileReport?.options ?? options };
    const read = await client.run("reread", input, { graph: doc.graph });
    const { graph } = read;
    if (graph.nodeIds.length === 0) throw new EdgewiseError("InvalidFile", "The graph is empty.");
    if (store.getState().doc.id !== doc.id) return;
    shown = digest;
    store.getState().edit(`Reload ${doc.name}`, ({ graph: old, positions: places }) => {
      const kept = carryPositions(graph, new Float64Array(2 * graph.nodeIds.length), old);
      old.nodeIds.forEach((id, node) => Number.isNaN(kept[2 * node]) && lastSeen.set(id, pointOf(places, node)));
      const positions = carryPositions(old, places, graph);
      graph.nodeIds.forEach((id, node) => {
        const point = Number.isNaN(positions[2 * node]) && lastSeen.get(id);
        if (point) positions.set([point.x, point.y], 2 * node);
      });
      return { graph, positions };
    });
    if (fileReport) store.setState({ fileReport: { ...fileReport, ...reportOf(input, read) } });
  };
}

function watch(store: AppStore, url: URL, roles: readonly Role[], opened: boolean): void {
  const { setDebug } = store.getState();
  const troubles = new Map<Role, string>();
  let watched = opened ? { id: store.getState().doc.id, update: graphUpdater(store, url) } : undefined;
  let connected = true;
  let queue = Promise.resolve();
  const due = new Set<Role>();
  const isAway = () => watched !== undefined && watched.id !== store.getState().doc.id;

  function tell(): void {
    const trouble = isAway() ? "Another document is open." : [...troubles.values()][0];
    const stopped = { status: "stopped", detail: "The command has stopped. Start it again to go on." } as const;
    setDebug({ watch: connected ? { status: trouble ? "waiting" : "watching", detail: trouble } : stopped });
  }

  async function load(role: Role): Promise<void> {
    if (role !== "file") return watched && loadOutput(store, url, role);
    if (watched) return watched.update();
    // The file was missing or half written when the page opened.
    await fetchOwn(url, role);
    store.setState({ notices: [] });
    if (!(await openLink(store, url))) throw new EdgewiseError("InvalidFile", "The graph cannot be read yet.");
    watched = { id: store.getState().doc.id, update: graphUpdater(store, url) };
    roles.forEach(request);
  }

  /** One at a time, so that an older version never lands after a newer one. */
  function request(role: Role): void {
    if (due.has(role) || !roles.includes(role)) return;
    due.add(role);
    queue = queue.then(async () => {
      due.delete(role);
      troubles.delete(role);
      if (!isAway()) await load(role).catch((error: unknown) => troubles.set(role, toFailure(error).message));
      tell();
    });
  }

  const events = new EventSource(new URL("events", url));
  events.onmessage = ({ data }: MessageEvent<Role>) => request(data);
  events.onopen = events.onerror = ({ type }: Event) => {
    connected = type === "open";
    // Files may have changed while nobody was listening.
    if (connected) roles.forEach(request);
    else tell();
  };
  store.subscribe(({ doc }, old) => watched && doc.id !== old.doc.id && roles.forEach(request));
}

/** Takes over once the link's graph has been opened, or has failed to open. */
export async function followProgram(store: AppStore, url: URL): Promise<void> {
  const opened = !url.searchParams.has("file") || store.getState().fileReport !== undefined;
  const roles = ROLES.filter((role) => url.searchParams.has(role));
  const outputs = roles.filter((role) => role !== "file");
  if (outputs.length > 0) openTool(store, outputs[0]);
  if (url.searchParams.get("watch") === "1") return watch(store, url, roles, opened);
  for (const role of opened ? outputs : []) {
    await loadOutput(store, url, role).catch((error: unknown) =>
      store.getState().notify({ tone: "error", text: `Could not open the ${role}. ${toFailure(error).message}` }),
    );
  }
}
