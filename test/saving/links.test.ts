import { afterEach, describe, expect, test, vi } from "vitest";
import { CATALOG } from "../../src/families/catalog.ts";
import { EXAMPLES, findExample } from "../../src/families/examples.ts";
import { methodForCall, METHODS } from "../../src/families/registry.ts";
import { addNode } from "../../src/store/commands/draw.ts";
import { LINK_PARAMETERS, openLink } from "../../src/store/links.ts";
import { embedCode, sharedLink, sharedParts } from "../../src/store/saving/share.ts";
import { effectiveArgs } from "../../src/store/setup.ts";
import { newStore, settled } from "../support/store.ts";
import { contentOf, idleStore } from "./support.ts";

const SITE = "https://school.example/edgewise/";
afterEach(() => void vi.unstubAllGlobals());

async function opened(link) {
  const store = newStore();
  await openLink(store, new URL(link, SITE));
  return { store, ...(await settled(store)) };
}
const serve = (text, init) =>
  vi.stubGlobal(
    "fetch",
    vi.fn(async () => new Response(text, init)),
  );
const linkOf = async (store, options) => sharedLink(`${SITE}?old=1#old`, await sharedParts(store, true), options);

test("no argument has the name of a link's own parameter", () => {
  // NetworkX's own `method` is safe, since each of its values names the same method in a link.
  const isMethod = ({ choices }) => choices?.every(({ value }) => METHODS.some(({ id }) => id === value));
  const names = [...CATALOG, ...METHODS].flatMap(({ params }) =>
    Object.keys(params).filter((name) => name !== "method" || !isMethod(params[name])),
  );
  expect(LINK_PARAMETERS.filter((name) => names.includes(name))).toEqual([]);
});

const SHOWN = CATALOG.filter(({ name }) => name !== "betweenness_centrality");

test.each(SHOWN.map((entry) => [entry.name, entry]))("&run=%s opens on its result", async (run, entry) => {
  const { params, undirected } = entry;
  const pairs = run.includes("matching") ? ["s a", "s b", "t a", "t b"] : ["s a", "s b", "a t", "b t"];
  const edges = pairs.map((ends, at) => `${ends.replace(" ", undirected ? " " : " -> ")} weight=${at + 1} capacity=2`);
  serve(edges.join("\n"));
  const flow = '{"s":{"a":1},"a":{"t":1}}';
  const texts = {
    source: "s",
    sources: "s,a",
    target: "t",
    u: "a",
    v: "b",
    edge: "s,a",
    partition: "s,a;b,t",
    top_nodes: "s,t",
    flow,
  };
  const args = Object.entries(texts).filter(([name]) => name in params);
  const state = await opened(`?${new URLSearchParams([["file", "net.txt"], ["run", run], ...args])}`);
  expect(state.notices).toEqual([]);
  expect([state.run.failure, state.run.status, state.step]).toEqual([undefined, "done", "end"]);
  expect(methodForCall({ name: run, args: Object.fromEntries(args) }).method.task).toBe(state.run.lesson.task);
});

test("takes a method, arguments by label, an emptied argument and a step", async () => {
  serve('{"nodes":[{"id":"1","label":"Home"},{"id":"2"}],"edges":[{"source":"1","target":"2"}]}');
  const { doc, step } = await opened("?file=a%20b.json&run=dijkstra_path&source=Home&target=2&step=1");
  expect([doc.name, effectiveArgs(doc.graph, doc.setup), step]).toMatchObject([
    "a b",
    { sources: ["1"], target: "2" },
    1,
  ]);
  const { setup } = (await opened("?example=shortest-path&method=bellman-ford&target=")).doc;
  expect([setup.lesson, setup.args.target]).toEqual(["bellman-ford", undefined]);
});

test.each([
  ["?example=nope", /no example “nope”/],
  ["?example=shortest-path&run=nope", /nope/],
  ["?example=shortest-path&method=nope", /no method “nope”/],
  ["?example=shortest-path&target=nope", /no node "nope"/],
  ["?example=shortest-path&step=-1", /not a number/],
  ["?file=javascript:void(0)", /must be a web address/],
  ["?file=http://", /not a web address/],
  ["?file=gone.txt", /answered 404/],
  ["#graph=1.AAAA", /damaged or cut short/],
  ["#graph=7.AAAA", /newer Edgewise/],
])("%s says what is wrong", async (link, message) => {
  serve("", { status: 404 });
  expect((await opened(link)).notices.map(({ text }) => text)).toEqual([expect.stringMatching(message)]);
});

test("a slow file gives way, without complaint, to whatever is opened meanwhile", async () => {
  vi.stubGlobal("fetch", (_url, { signal }) => new Promise((_, reject) => (signal.onabort = reject)));
  const store = newStore();
  const opening = openLink(store, new URL("?file=slow.txt", SITE));
  store.getState().openExample(EXAMPLES[1]);
  expect([await opening, store.getState().notices]).toEqual([false, []]);
});

describe("sharing", () => {
  test.each(EXAMPLES.map(({ id }) => id))("the untouched example %s has its short link", async (id) => {
    const store = idleStore();
    store.getState().openExample(findExample(id));
    expect(await linkOf(store)).toBe(`${SITE}?example=${id}`);
  });

  test.each([
    [{ target: undefined, cutoff: 20 }, "target=&cutoff=20"],
    [{ weight: { expr: "weight * 2" } }, "weight=weight+*+2"],
    [{ weight: null }, "weight=null"],
    [{ weight: { expr: "weight" } }, undefined],
  ])("the arguments %j come back, by a short link if one can hold them", async (changes, query) => {
    const { store } = await opened("?example=shortest-path");
    store.getState().setArgs(changes);
    const link = await linkOf(store);
    expect(link).toContain(query === undefined ? "#graph=1." : `?example=shortest-path&${query}`);
    const [sent, got] = [store.getState().doc, (await opened(link)).doc];
    expect(effectiveArgs(got.graph, got.setup)).toEqual(effectiveArgs(sent.graph, sent.setup));
  });

  test("an edited graph comes back with its compared run and step", async () => {
    const { store } = await opened("?example=shortest-path");
    addNode(store, { x: 1 / 3, y: 5 });
    store.getState().setComparison({ lesson: "bellman-ford", args: {} });
    (await settled(store)).seek(9);
    const got = await opened(await linkOf(store));
    expect(contentOf(got.doc)).toEqual(contentOf(store.getState().doc));
    expect([got.step, got.comparisonRun.lesson.id]).toEqual([9, "bellman-ford"]);
  });

  test("keeps the part of the result that is in focus", async () => {
    const { store } = await opened("?example=all-pairs");
    store.getState().setFocus([1, 2]);
    expect((await opened(await linkOf(store))).focus).toEqual([1, 2]);
  });

  test("predict mode starts at the linked step", async () => {
    const { store } = await opened("?example=shortest-path&step=6");
    const got = await opened(await linkOf(store, { predict: true }));
    expect([got.step, got.quiz.asked]).toEqual([6, 0]);
    got.pause();
  });

  test("a name stays text in the embed code", () => {
    const code = embedCode(`${SITE}?a=1&view=embed`, '"><b>');
    expect(code).toContain('?a=1&amp;view=embed" title="&#34;&#62;&#60;b&#62;"');
  });
});
