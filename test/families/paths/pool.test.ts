import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { createBuilder } from "vite";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { dijkstraPlan } from "../../../src/families/paths/kernels/all-pairs.ts";
import { pooledChunks as chunksOn } from "../../../src/families/paths/kernels/pooled-rows.ts";
import { searchChunk } from "../../../src/families/paths/kernels/rows.ts";
import allPairsLessons from "../../../src/families/paths/lessons/all-pairs.lesson.ts";
import { networkOf } from "../../../src/families/paths/model/network.ts";
import * as serial from "../../../src/families/paths/public.ts";
import { createGraph } from "../../../src/graph/builder.ts";
import { seededRandom } from "../../../src/graph/random.ts";
import { poolOf } from "../../../src/pool/pool.ts";
import { runLesson } from "../../support/lessons.ts";
import { gridGraph, refusal } from "./brute-force.ts";

const turn = () => new Promise((resolve) => setImmediate(resolve));

/** Workers in this thread. Each is slower than the one hired after it, so chunks finish out of order. */
function fakeThreads() {
  const threads = {
    cores: 3,
    hired: [],
    tasks: 0,
    release: (worker) => (worker.state = "released"),
    acquire() {
      const slowness = 3 * Math.max(0, 3 - threads.hired.length);
      let [plan, queue] = [undefined, Promise.resolve()];
      const worker = {
        state: "working",
        terminate: () => (worker.state = "terminated"),
        post(order) {
          threads.tasks++;
          plan = order.job?.plan ?? plan;
          queue = queue.then(async () => {
            for (let wait = 0; wait <= slowness; wait++) await turn();
            worker.onChunk?.(searchChunk(plan, order.range));
          });
        },
      };
      threads.hired.push(worker);
      return worker;
    },
  };
  return threads;
}

const random = seededRandom(5);
const grid = gridGraph(8, () => Math.ceil(99 * random()) / 10);
const plan = dijkstraPlan(networkOf(grid, "weight"));
const pooledChunks = (threads, rows, { form, ...options }) => chunksOn(poolOf(threads, options), { ...rows, form });
const statesOf = (threads) => threads.hired.map(({ state }) => state);

describe("the pool", () => {
  test("gives rows in order, reports progress, and releases its workers", async () => {
    const [threads, values, progress] = [fakeThreads(), [], []];
    const onProgress = (done) => progress.push(done);
    for await (const { distance } of pooledChunks(threads, plan, { form: "float64", chunkSize: 10, onProgress }))
      values.push(...distance);
    expect(values).toEqual([...searchChunk({ ...plan, form: "float64" }, { first: 0, count: 64 }).distance]);
    expect(progress).toEqual([10, 20, 30, 40, 50, 60, 64]);
    expect(statesOf(threads)).toEqual(["released", "released", "released"]);
  });

  test("starts at the first read, and waits for a slow reader", async () => {
    const threads = fakeThreads();
    const chunks = pooledChunks(threads, plan, { form: "trees", workers: 2, chunkSize: 1 });
    expect(threads.hired).toEqual([]);
    await chunks.next();
    for (let wait = 0; wait < 500; wait++) await turn();
    expect(threads.tasks).toBe(1 + 2 * 4);
    await chunks.return();
    expect(statesOf(threads)).not.toContain("working");
  });

  test.each([
    ["an abort", (_, controller) => controller.abort(new Error("Enough.")), "Enough."],
    ["a crash", (threads) => threads.hired[1].onCrash("out of memory"), "A worker of the pool stopped: out of memory."],
  ])("%s ends every worker and fails the read", async (_, interrupt, message) => {
    const [threads, controller] = [fakeThreads(), new AbortController()];
    const reading = pooledChunks(threads, plan, { form: "trees", signal: controller.signal }).next();
    interrupt(threads, controller);
    await expect(reading).rejects.toThrow(message);
    expect(statesOf(threads)).toEqual(["terminated", "terminated", "terminated"]);
  });

  test.each([{ workers: 0 }, { workers: 1000 }, { chunkSize: 1.5 }])("refuses %j", (options) =>
    expect(refusal(() => pooledChunks(fakeThreads(), plan, options)).code).toBe("InvalidArgument"),
  );

  test("does the work of the all-pairs lesson on a large graph", async () => {
    const threads = fakeThreads();
    const pool = poolOf(threads);
    const { lesson, context, answer } = await runLesson(
      allPairsLessons[0],
      gridGraph(21),
      { workers: 2, chunk_size: 100 },
      undefined,
      { pool },
    );
    expect([threads.hired.length, threads.tasks, lesson.check(context, answer)]).toEqual([2, 5, []]);
  });
});

describe("edgewise/parallel, built, on real threads", () => {
  const folder = mkdtempSync(join(tmpdir(), "edgewise-pool-"));
  const url = pathToFileURL(join(folder, "parallel.js")).href;
  let parallel;
  beforeAll(async () => {
    const builder = await createBuilder({
      configFile: "vite.lib.config.ts",
      logLevel: "error",
      build: { outDir: folder },
    });
    await builder.buildApp();
    symlinkSync(resolve("node_modules"), join(folder, "node_modules"), "junction");
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    parallel = await import(url);
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  const signed = createGraph({
    directed: true,
    edges: [
      ["a", "b", 0.3],
      ["b", "c", -0.1],
      ["a", "c", 0.25],
    ],
  });

  test.each([
    ["allPairsDijkstraPath", grid, {}],
    ["allPairsDijkstraPathLength", grid, { cutoff: 12.5 }],
    ["allPairsBellmanFordPath", signed, {}],
    ["allPairsBellmanFordPathLength", signed, { weight: (_u, _v, edge) => 2 * edge.weight }],
    ["allPairsDijkstraPath", createGraph(), {}],
  ])("%s gives what one thread gives", async (name, graph, options) => {
    const rows = [];
    for await (const [source, row] of parallel[name](graph, { ...options, workers: 2, chunkSize: 5 }))
      rows.push([source, [...row]]);
    expect(rows).toEqual([...serial[name](graph, options)].map(([source, row]) => [source, [...row]]));
  });

  test.each([
    ["float32", Float32Array],
    ["float64", Float64Array],
  ])("a %s matrix", async (precision, Values) => {
    expect(await parallel.distanceMatrix(signed, { precision, workers: 2 })).toEqual({
      nodes: ["a", "b", "c"],
      values: Values.of(0, 0.3, 0.2, Infinity, 0, -0.1, Infinity, Infinity, 0),
    });
  });

  test("betweenness is what one thread gives", async () => {
    const options = { weight: "weight", endpoints: true };
    const pooled = await parallel.betweennessCentrality(grid, { ...options, workers: 2, chunkSize: 5 });
    expect(pooled.size).toBe(grid.nodeIds.length);
    for (const [id, value] of serial.betweennessCentrality(grid, options))
      expect(pooled.get(id)).toBeCloseTo(value, 12);
  });

  const node = (...args) => execFileSync(process.execPath, args, { encoding: "utf8", timeout: 20_000, stdio: "pipe" });

  test("a program that abandons its rows still ends", () => {
    const script = `import { createGraph } from ${JSON.stringify(url.replace(/parallel.js$/, "index.js"))};
      import { allPairsDijkstraPath } from ${JSON.stringify(url)};
      const graph = createGraph({ nodes: Array.from({ length: 99 }, (_, node) => "n" + node) });
      console.log((await allPairsDijkstraPath(graph, { workers: 1, chunkSize: 1 }).next()).value[0]);`;
    expect(node("--input-type=module", "-e", script)).toBe("n0\n");
  });

  test("the command line prints the rows from the pool", () => {
    const file = join(folder, "roads.csv");
    writeFileSync(file, "source,target,weight\n__proto__,b,0.5\n");
    const run = (name, ...flags) =>
      node(join(folder, "cli.js"), "run", name, file, "--workers", "2", "--chunk-size", "1", ...flags);
    expect(JSON.parse(run("all_pairs_dijkstra_path", "--json", "--cutoff", "0"))).toEqual({
      ["__proto__"]: { ["__proto__"]: ["__proto__"] },
      b: { b: ["b"] },
    });
    expect(run("all_pairs_bellman_ford_path_length", "--csv", "--directed").trim().split(/\r?\n/)).toEqual([
      "source,target,distance",
      "__proto__,__proto__,0",
      "__proto__,b,0.5",
      "b,b,0",
    ]);
    expect(JSON.parse(run("betweenness_centrality", "--json", "--endpoints")).b).toBe(1);
    expect(() => run("floyd_warshall")).toThrow("are for the all_pairs calls");
  });
});
