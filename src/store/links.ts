/** Opens what a link's query names: `?example=` or `?file=`, then `&run=` with its arguments, `&method=` and `&step=`. */
import { argsFromText, withObviousAttributes } from "../algorithms/args-text.ts";
import type { RawArgs } from "../algorithms/params.ts";
import { findExample } from "../examples/index.ts";
import { EdgewiseError, toFailure } from "../graph/errors.ts";
import { findLesson, lessonForCall } from "../lessons/registry.ts";
import type { Doc, Setup } from "./document.ts";
import { lessonOf, withArgs } from "./setup.ts";
import type { AppStore } from "./state.ts";

const refuse = (message: string): never => {
  throw new EdgewiseError("InvalidArgument", message);
};

/** The file at a link's address. No cookies go to another site, and nor does this page's address. */
export async function fetchLinked(address: string, base: URL): Promise<{ blob: Blob; name: string }> {
  const url = new URL(address, base);
  if (!/^(https?|data):$/.test(url.protocol)) refuse(`A link's file must be a web address, not ${url.protocol}.`);
  const response = await fetch(url, { referrerPolicy: "no-referrer", cache: "no-cache" }).catch(() =>
    refuse(`Could not fetch ${url.href}. Its server may be down, or may not let other sites read it (CORS).`),
  );
  if (!response.ok) refuse(`Could not fetch ${url.href}: its server answered ${response.status}.`);
  const last = url.protocol === "data:" ? "" : (url.pathname.split("/").at(-1) ?? "");
  const name = new URLSearchParams(`name=${last.replace(/[+&]/g, encodeURIComponent)}`).get("name");
  return { blob: await response.blob(), name: name || "linked file" };
}

/** The setup that the query asks for, on top of what the example or file brought. */
async function linkedSetup({ graph, setup }: Doc, query: URLSearchParams): Promise<Setup> {
  const [name, method] = [query.get("run"), query.get("method") ?? undefined];
  const textsOf = (param: string) => query.getAll(param);
  if (method !== undefined && !findLesson(method)) refuse(`There is no method “${method}”.`);
  let base = { ...setup, lesson: method ?? setup.lesson };
  if (name !== null) {
    const { params } = (await import("../algorithms/catalog.ts")).requireEntry(name);
    const given = argsFromText(graph, params, textsOf);
    // A required argument that the link leaves out comes from the example or file, if it has one.
    const inherited = Object.keys(params).filter((param) => params[param].required && setup.args[param] !== undefined);
    const args: RawArgs = { ...Object.fromEntries(inherited.map((param) => [param, setup.args[param]])), ...given };
    const counted = params.weight?.fallback === null ? { weight: null, ...args } : args;
    const shown =
      lessonForCall({ name, args: withObviousAttributes(graph, params, counted) }, method) ??
      refuse(`The app cannot show ${name}.`);
    base = { lesson: shown.lesson.id, args: shown.args };
  }
  const extra = argsFromText(graph, lessonOf(base).params, textsOf);
  return base.lesson === setup.lesson && name === null && Object.keys(extra).length === 0
    ? setup
    : withArgs(base, extra);
}

async function openLinkedGraph(store: AppStore, url: URL): Promise<boolean> {
  const [id, file] = [url.searchParams.get("example"), url.searchParams.get("file")];
  if (file !== null) {
    store.setState({ activity: { label: "Fetching the file" } });
    const { blob, name } = await fetchLinked(file, url).finally(() => store.getState().cancelActivity());
    return store.getState().openFile(blob, { name });
  }
  if (id === null) return false;
  store.getState().openExample(findExample(id) ?? refuse(`There is no example “${id}”.`));
  return true;
}

/** Goes to a step as soon as the run has got that far. */
export function seekWhenReady(store: AppStore, step: number): void {
  const trace = store.getState().run?.trace;
  const attempt = () => {
    const { run, seek } = store.getState();
    if (run?.trace === trace && run?.status === "running" && run.steps <= step) return;
    stop();
    if (run?.trace === trace) seek(step);
  };
  const stop = store.subscribe(attempt);
  attempt();
}

/** Runs what the query says on the open document. */
export async function applyLinkedRun(store: AppStore, query: URLSearchParams): Promise<void> {
  const setup = await linkedSetup(store.getState().doc, query);
  if (setup !== store.getState().doc.setup) {
    store.getState().setRival(undefined);
    store.getState().setSetup(setup);
  }
  const step = query.get("step");
  if (step !== null)
    seekWhenReady(store, /^\d+$/.test(step) ? Number(step) : refuse(`The step “${step}” is not a number.`));
}

/** False if the link names no graph, or it could not be opened; the user has then been told why. */
export async function openLink(store: AppStore, url: URL): Promise<boolean> {
  let opened = false;
  try {
    opened = await openLinkedGraph(store, url);
    if (opened) await applyLinkedRun(store, url.searchParams);
  } catch (error) {
    store.getState().notify({ tone: "error", text: `This link has a problem. ${toFailure(error).message}` });
  }
  return opened;
}
