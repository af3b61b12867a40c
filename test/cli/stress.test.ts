import { existsSync, readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { edgewise, folderWith } from "./shell.ts";

vi.setConfig({ testTimeout: 60_000 });

const TREE = ["stress", "minimum_spanning_tree", "--input", "n m; m * u v w"];
/** It adds up every edge, which is right for a forest only. */
const SUM = ["awk", "NR > 1 { sum += $3 } END { print sum }"];
const stress = (flags, command, io = {}) => edgewise([...TREE, ...flags, "--", ...command], "", io);

/** A process that has ended but has not been collected counts as gone. */
function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return !existsSync("/proc") || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}
const pidsIn = (file) => readFileSync(file, "utf8").trim().split("\n").map(Number);

test("a wrong answer is shrunk and printed with the rule that it breaks", async () => {
  const { code, out } = await stress(["--simple", "--weights", "1..9"], SUM);
  expect(code).toBe(1);
  expect(out).toMatch(
    /^A wrong answer on run \d+.*\n\nInput \(undirected\):\n3 3\n(. . 1\n){3}\nYour program printed:\n3\n\n[a-z-]+: /,
  );
});

test("a search that finds nothing says what it covered", async () => {
  const { code, out } = await stress(["--acyclic", "--runs", "20"], SUM);
  expect(code).toBe(0);
  expect(out).toMatch(
    /^No failure was found in 20 runs\.\n.*numbers from 0 to 20[^]* ties\n[^]*Not tried: negative weights, parallel edges, loops/,
  );
  expect(out).not.toMatch(/correct/i);
});

test("--from shrinks a file, and keeps its numbering", async () => {
  const at = folderWith({ "big.txt": "5 5\n0 1 40\n1 2 17\n2 3 9\n3 1 12\n3 4 8\n" });
  const { out } = await stress(["--from", at("big.txt"), "--simple", "--json"], SUM);
  expect(JSON.parse(out)).toMatchObject({
    found: true,
    runs: 1,
    input: "3 3\n0 1 1\n1 2 1\n2 0 1\n",
    output: "3\n",
    verdict: "wrong",
  });
  expect((await stress(["--from", at("big.txt"), "--acyclic"], SUM)).err).toMatch(/big\.txt: It has a cycle/);
});

test("a crash is reported with its error output", async () => {
  const { code, out } = await stress(["--json"], ["sh", "-c", "echo broken >&2; exit 3"]);
  expect(code).toBe(1);
  expect(JSON.parse(out)).toMatchObject({
    input: "2 1\n1 2 0\n",
    errors: "broken\n",
    problems: [{ rule: "crash", message: "It exited with code 3." }],
  });
});

test.each([
  ["a time-out", "wait", /^A time-out on run 1/],
  ["a normal end", "echo hello", /^The output cannot be judged/],
])("no child outlives %s", async (_, then, headline) => {
  const pids = folderWith({})("pids");
  const { out } = await stress(
    ["--timeout", then === "wait" ? "0.3" : "20", "--nodes", "2", "--weights", "1..1"],
    ["sh", "-c", `sleep 30 & echo $! >> "$0"; ${then}`, pids],
  );
  expect(out).toMatch(headline);
  await vi.waitFor(() => expect(pidsIn(pids).filter(isRunning)).toEqual([]), 5000);
});

test("an interruption ends the runs and blames nothing", async () => {
  const [pids, stop] = [folderWith({})("pids"), new AbortController()];
  const running = stress(["--timeout", "30"], ["sh", "-c", 'sleep 30 & echo $! >> "$0"; wait', pids], {
    signal: stop.signal,
  });
  await vi.waitFor(() => expect(pidsIn(pids)[0]).toBeGreaterThan(0), 20_000);
  stop.abort();
  expect(await running).toMatchObject({ code: 130, out: "Interrupted.\nNo failure was found in 0 runs.\n" });
  await vi.waitFor(() => expect(pidsIn(pids).filter(isRunning)).toEqual([]), 5000);
});

test("no shell reads the command, and output that cannot be judged stops the search with advice", async () => {
  const { code, out } = await stress(["--json"], ["echo", "$HOME; *", "--runs"]);
  expect(code).toBe(1);
  expect(JSON.parse(out)).toMatchObject({
    found: false,
    runs: 1,
    output: "$HOME; * --runs\n",
    verdict: "unclear",
    remedy: expect.stringMatching(/^Print /),
  });
});

test("--open serves the small input and the program's answer", async () => {
  const [at, stop] = [folderWith({ "index.html": "" }), new AbortController()];
  let opened;
  const running = stress(["--open", "--simple", "--weights", "1..9"], SUM, {
    appFolder: at(""),
    signal: stop.signal,
    openBrowser: (url) => (opened = new URL(url)),
  });
  try {
    await vi.waitFor(() => expect(opened).toBeDefined(), 30_000);
    const served = async (name) => (await fetch(new URL(opened.searchParams.get(name), opened))).text();
    expect(await served("file")).toMatch(/^3 3\n/);
    expect(await served("answer")).toBe("3\n");
    expect(Object.fromEntries(opened.searchParams)).toMatchObject({ run: TREE[1], input: TREE[3], undirected: "true" });
  } finally {
    stop.abort();
  }
  expect((await running).code).toBe(1);
});

test.each([
  [[], [], /needs -- COMMAND/],
  [[], ["python3 solution.py"], /no such program\. No shell is used/],
  [["--weights", "9..1"], SUM, /--weights must be LOW\.\.HIGH/],
  [["--timeout", "soon"], SUM, /--timeout must be/],
])("%j %j is refused", async (flags, command, message) => {
  expect(await stress(flags, command)).toMatchObject({ code: 2, err: expect.stringMatching(message) });
});
