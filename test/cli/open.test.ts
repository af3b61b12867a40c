import { appendFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { expect, onTestFinished, test, vi } from "vitest";
import { watchFile } from "../../src/cli/serve/watch.ts";
import { edgewise, folderWith } from "./shell.ts";

const FILES = { "app/index.html": "<p>app", "app/assets/a.js": "1", "my 100%.txt": "a b 2", "other.txt": "private" };

/** Starts the command on a free port, until the test ends, and gives the address that it opens. */
function opened(path, args, stdin = "") {
  const stop = new AbortController();
  return new Promise((resolve, reject) => {
    const io = { appFolder: path("app"), signal: stop.signal, openBrowser: (url) => resolve(new URL(url)) };
    const running = edgewise(["open", "--port", "0", ...args], stdin, io).then(({ err }) => reject(new Error(err)));
    onTestFinished(() => (stop.abort(), running));
  });
}

/** Unlike fetch, this sends the path and the Host header as they are given. */
const statusOf = ({ hostname, port }, path, options = {}) =>
  new Promise((resolve) =>
    get({ hostname, port, path, ...options }, (response) => resolve(response.resume().statusCode)),
  );
const textOf = async (url, path) => (await fetch(new URL(path, url))).text();

test("serves the app and the file", async () => {
  const path = folderWith(FILES);
  const url = await opened(path, [path("my 100%.txt")]);
  expect(url.hostname).toBe("127.0.0.1");
  expect(url.search).toMatch(/^\?file=opened\/my/);
  expect(await textOf(url, url)).toBe("<p>app");
  expect(await textOf(url, url.searchParams.get("file"))).toBe("a b 2");
  expect((await fetch(new URL("assets/a.js", url))).headers.get("content-type")).toMatch(/javascript/);
});

test("serves nothing else, and only under its own name", async () => {
  const path = folderWith(FILES);
  symlinkSync(path("other.txt"), path("app/link.txt"));
  const url = await opened(path, [path("my 100%.txt")]);
  for (const route of [
    "/opened/other.txt",
    "/../other.txt",
    "/%2e%2e%2fother.txt",
    "/link.txt",
    "/assets",
    "/events",
    "/%",
  ]) {
    expect(await statusOf(url, route), route).toBe(404);
  }
  expect(await statusOf(url, "/", { headers: { host: "elsewhere.example" } })).toBe(403);
  expect(await statusOf(url, "/", { headers: { host: `localhost:${url.port}` } })).toBe(200);
  expect(await statusOf(url, "/", { method: "POST" })).toBe(405);
});

test("opens standard input on a call", async () => {
  const url = await opened(folderWith(FILES), "- --run dijkstra_path --source a&b --target c".split(" "), "a&b c");
  expect(url.search).toBe("?file=opened/stdin&run=dijkstra_path&source=a%26b&target=c");
  expect(await textOf(url, "opened/stdin")).toBe("a&b c");
});

test("refuses before serving", async () => {
  const path = folderWith(FILES);
  const { port } = await opened(path, []);
  await expect(opened(path, ["--port", port])).rejects.toThrow("is in use");
  await expect(opened(path, [path("none.txt")])).rejects.toThrow("no such file");
  await expect(opened(path, ["--watch"])).rejects.toThrow("need a FILE");
  await expect(opened(path, "- --run dijkstra_path --source a --target z".split(" "), "a b")).rejects.toThrow('"z"');
  await expect(opened(folderWith({}), [])).rejects.toThrow("not built");
});

test("announces each watched file, even one that did not exist", async () => {
  const path = folderWith({ ...FILES, "g.txt": "a b", "run.log": "" });
  const url = await opened(path, [path("g.txt"), "--watch", "--answer", path("out.txt"), "--log", path("run.log")]);
  expect(url.search).toBe("?file=opened/g.txt&watch=1&answer=opened/answer/out.txt&log=opened/log/run.log");
  const events = (await fetch(new URL("events", url))).body.pipeThrough(new TextDecoderStream()).getReader();
  await events.read();
  for (const [role, name] of Object.entries({ file: "g.txt", answer: "out.txt", log: "run.log" })) {
    writeFileSync(path(name), `new ${role}`);
    expect((await events.read()).value).toBe(`data: ${role}\n\n`);
    expect(await textOf(url, url.searchParams.get(role))).toBe(`new ${role}`);
  }
  await events.cancel();
});

test("a watcher waits for writing to stop, and outlives replacement and deletion", () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const path = folderWith({ g: "", next: "replaced" });
  let changes = 0;
  const after = (act, ms = 1000) => (act(), vi.advanceTimersByTime(ms), changes);
  const stop = watchFile(path("g"), () => changes++);
  for (let line = 0; line < 9; line++) expect(after(() => appendFileSync(path("g"), "a b\n"), 100)).toBe(0);
  expect(after(() => {})).toBe(1);
  expect(after(() => renameSync(path("next"), path("g")))).toBe(2);
  expect(after(() => rmSync(path("g")))).toBe(2);
  expect(after(() => writeFileSync(path("g"), "back"))).toBe(3);
  stop();
  expect(after(() => writeFileSync(path("g"), "unseen"))).toBe(3);
});
