/** Opens what a link names: an example, a file or a shared document, then the run and the step. */
import { argsFromText, needsOf, withObviousAttributes } from "../contracts/args-text.ts";
import type { Params, RawArgs } from "../contracts/params.ts";
import { findExample } from "../families/examples.ts";
import { findMethod, methodForCall } from "../families/registry.ts";
import type { Moment } from "../formats/document/types.ts";
import { EdgewiseError, fromFailure, toFailure } from "../graph/errors.ts";
import { findNode, type Graph } from "../graph/graph.ts";
import { definedParts, type Doc, type Setup } from "./document.ts";
import type { FileSource } from "./file-report.ts";
import { predictFrom, seekWhenReady } from "./saving/moment.ts";
import { methodOf, withArgs } from "./setup.ts";
import type { AppStore } from "./state.ts";

/** Every parameter of a link, besides the arguments of the calls and the reading options. Each keeps working for ever. */
export const LINK_PARAMETERS = [
  "example",
  "file",
  "run",
  "method",
  "step",
  "predict",
  "view",
  "answer",
  "log",
  "watch",
  "node-table",
] as const;

/** The fragment of a link that holds a whole document. */
export const SHARED_PREFIX = "#graph=";

export const namesGraph = ({ hash, searchParams }: URL): boolean =>
  hash.startsWith(SHARED_PREFIX) || searchParams.has("example") || searchParams.has("file");

const refuse = (message: string): never => {
  throw new EdgewiseError("InvalidArgument", message);
};

/** The file at a link's address. No cookies go to another site, and nor does this page's address. */
export async function fetchLinked(
  address: string,
  base: URL,
  signal?: AbortSignal,
): Promise<{ blob: Blob; name: string }> {
  if (!URL.canParse(address, base)) refuse(`“${address}” is not a web address.`);
  const url = new URL(address, base);
  if (!/^(https?|data):$/.test(url.protocol)) refuse(`A link's file must be a web address, not ${url.protocol}.`);
  const response = await fetch(url, { referrerPolicy: "no-referrer", cache: "no-cache", signal }).catch(() =>
    refuse(`Could not fetch ${url.href}. Its server may be down, or may not let other sites read it (CORS).`),
  );
  if (!response.ok) refuse(`Could not fetch ${url.href}: its server answered ${response.status}.`);
  const last = url.protocol === "data:" ? "" : (url.pathname.split("/").at(-1) ?? "");
  const name = new URLSearchParams(`name=${last.replace(/[+&]/g, encodeURIComponent)}`).get("name");
  return { blob: await response.blob(), name: name || "linked file" };
}

/** The query's arguments. An empty one, as in `&target=`, takes back what the example or file chose. */
function argsIn(query: URLSearchParams, graph: Graph, params: Params): RawArgs {
  const isEmpty = (name: string) =>
    query.get(name) === "" && params[name].kind !== "boolean" && findNode(graph, "") < 0;
  const cleared = Object.keys(params).filter(isEmpty);
  const given = argsFromText(graph, params, (name) => (cleared.includes(name) ? [] : query.getAll(name)));
  return { ...Object.fromEntries(cleared.map((name) => [name, undefined])), ...given };
}

/** The setup that the query asks for, on top of what the example or file brought. */
async function linkedSetup({ graph, setup }: Doc, query: URLSearchParams): Promise<Setup> {
  const [name, method] = [query.get("run"), query.get("method") ?? undefined];
  if (method !== undefined && !findMethod(method)) refuse(`There is no method “${method}”.`);
  let base = { ...setup, lesson: method ?? setup.lesson };
  if (name !== null) {
    const { params } = (await import("../families/catalog.ts")).requireEntry(name);
    const given = argsIn(query, graph, params);
    // A required argument that the link leaves out comes from the example or file, if it has one.
    const inherited = Object.keys(params).filter((param) => params[param].required && setup.args[param] !== undefined);
    const args: RawArgs = { ...Object.fromEntries(inherited.map((param) => [param, setup.args[param]])), ...given };
    const counted = params.weight?.fallback === null ? { weight: null, ...args } : args;
    const shown =
      methodForCall({ name, args: withObviousAttributes(graph, params, counted) }, method) ??
      refuse(`The app cannot show ${name}.`);
    base = { lesson: shown.method.id, args: shown.args };
  }
  const extra = argsIn(query, graph, methodOf(base).params);
  return base.lesson === setup.lesson && name === null && Object.keys(extra).length === 0
    ? setup
    : withArgs(base, extra);
}

async function openShared(store: AppStore, link: string): Promise<Moment | undefined> {
  const loaded = await store.getState().runJob("Opening the link", "loadDocument", { link });
  if (!loaded) return undefined;
  if ("failure" in loaded) throw fromFailure(loaded.failure);
  const { moment = {}, graph, ...parts } = loaded;
  return (await store.getState().openGraph({ ...definedParts(parts), graph })) ? moment : undefined;
}

/** How the link says to read its file. */
async function linkedOptions(url: URL, signal: AbortSignal): Promise<FileSource["options"]> {
  const query = url.searchParams;
  const { optionsFromText } = await import("../formats/option-text.ts");
  const [call, table] = [query.get("run"), query.get("node-table")];
  const entry =
    call === null ? undefined : (await import("../families/catalog.ts")).CATALOG.find(({ name }) => name === call);
  const task = entry ?? findMethod(query.get("method") ?? "");
  return {
    ...optionsFromText((name) => query.get(name) ?? undefined),
    needs: task && needsOf(task, (name) => query.getAll(name)),
    nodeTable: table === null ? undefined : (await fetchLinked(table, url, signal)).blob,
  };
}

/** Where in its run the opened graph asks to be; undefined if none was opened. */
async function openLinkedGraph(store: AppStore, url: URL): Promise<Moment | undefined> {
  if (url.hash.startsWith(SHARED_PREFIX)) return openShared(store, url.hash.slice(SHARED_PREFIX.length));
  const [id, file] = [url.searchParams.get("example"), url.searchParams.get("file")];
  if (file !== null) {
    const activity = { label: "Fetching the file" };
    const fetching = new AbortController();
    store.setState({ activity });
    // Cancel, or opening something else, takes the activity away.
    const stop = store.subscribe((state) => state.activity !== activity && fetching.abort());
    try {
      const fetched = Promise.all([fetchLinked(file, url, fetching.signal), linkedOptions(url, fetching.signal)]);
      const [{ blob, name }, options] = await fetched.finally(stop);
      return (await store.getState().openFile(blob, { name, ...options })) ? {} : undefined;
    } catch (error) {
      if (fetching.signal.aborted) return undefined;
      store.getState().cancelActivity();
      throw error;
    }
  }
  if (id === null) return undefined;
  store.getState().openExample(findExample(id) ?? refuse(`There is no example “${id}”.`));
  return {};
}

/** Runs what the query says on the open document. The query overrides the moment that a shared link holds. */
async function applyLinkedRun(store: AppStore, { searchParams: query, hash }: URL, moment: Moment): Promise<void> {
  const isShared = hash.startsWith(SHARED_PREFIX);
  const { doc, setSetup, setComparison, setFocus } = store.getState();
  const setup = await linkedSetup(doc, query);
  if (setup !== doc.setup) {
    // A shared document's comparison is its sender's choice; an example's goes with the example's own method.
    if ((query.has("run") || query.has("method")) && !isShared) setComparison(undefined);
    setSetup(setup);
  } else if (moment.focus) setFocus(moment.focus);
  const text = query.get("step");
  const step =
    text === null ? moment.step : /^\d+$/.test(text) ? Number(text) : refuse(`The step “${text}” is not a number.`);
  if (query.get("predict") === "1") predictFrom(store, step ?? 0);
  else if (step !== undefined) seekWhenReady(store, step);
}

/** False if the link names no graph, or it could not be opened; the user has then been told why. */
export async function openLink(store: AppStore, url: URL): Promise<boolean> {
  let moment: Moment | undefined;
  try {
    moment = await openLinkedGraph(store, url);
    if (moment) await applyLinkedRun(store, url, moment);
  } catch (error) {
    store.getState().notify({ tone: "error", text: `This link has a problem. ${toFailure(error).message}` });
  }
  return moment !== undefined;
}
