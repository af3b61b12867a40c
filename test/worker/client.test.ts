import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { createGraph } from "../../src/graph/builder.ts";
import { setEdgeValues } from "../../src/graph/edits.ts";
import { applyGraphPatch, diffGraphs, startOfPatch } from "../../src/graph/patch.ts";
import { Cancelled, WorkerClient } from "../../src/worker/client.ts";

let workers, client;
const reply = (worker, data) => worker.onmessage({ data });

beforeEach(() => {
  vi.useFakeTimers();
  workers = [];
  client = new WorkerClient(() => {
    workers.push({ postMessage: vi.fn(), terminate: vi.fn() });
    return workers.at(-1);
  });
});
afterEach(() => vi.useRealTimers());

test("nothing of a replaced job is delivered, to it or to the newer one", async () => {
  const events = [];
  const first = client.run("read", 1, { onEvent: (event) => events.push(["first", event]) });
  const second = client.run("read", 2, { onEvent: (event) => events.push(["second", event]) });
  await expect(first).rejects.toBeInstanceOf(Cancelled);
  reply(workers[0], { type: "event", event: "stale" });
  reply(workers[0], { type: "done", output: "stale" });
  reply(workers[0], { type: "event", event: "fresh" });
  reply(workers[0], { type: "done", output: "fresh" });
  expect([await second, events, workers.length]).toEqual(["fresh", [["second", "fresh"]], 1]);
});

test("a replaced job that keeps running loses its worker", async () => {
  client.run("read", 1).catch(() => {});
  const second = client.run("read", 2);
  vi.runAllTimers();
  expect(workers[0].terminate).toHaveBeenCalled();
  reply(workers[0], { type: "done", output: "stale" });
  reply(workers[1], { type: "done", output: "fresh" });
  expect(await second).toBe("fresh");
});

test("a crash is reported, and the next job gets a new worker with the whole graph", async () => {
  const graph = createGraph({ edges: [["a", "b", 1]] });
  const crashed = client.run("solve", 1, { graph });
  workers[0].onerror({ message: "out of memory" });
  await expect(crashed).rejects.toThrow("crashed (out of memory)");
  void client.run("solve", 2, { graph });
  expect(workers[1].postMessage.mock.calls[0][0].patch.nodeIds.middle).toEqual(["a", "b"]);
});

test("after an edit only the difference is sent", () => {
  const graph = createGraph({ edges: Array.from({ length: 100 }, (_, at) => [at, at + 1, at]) });
  void client.run("solve", 1, { graph });
  reply(workers[0], { type: "done" });
  void client.run("solve", 2, { graph: setEdgeValues(graph, "weight", [[40, 0.5]]) });
  const { patch } = workers[0].postMessage.mock.calls[1][0];
  expect([patch.nodeIds, patch.sources, [...patch.edgeColumns[0][1].middle]]).toEqual([undefined, undefined, [0.5]]);
});

test("a large graph crosses in several messages, and arrives whole", () => {
  const nodes = Array.from({ length: 15_000 }, (_, at) => [`n${at}`, { street: `street ${at}` }]);
  const graph = createGraph({ nodes, edges: [["n0", "n1", { kind: "road" }]] });
  void client.run("solve", 1, { graph });
  vi.runAllTimers();
  const messages = workers[0].postMessage.mock.calls.map(([message]) => message);
  expect(messages.map(({ job }) => job)).toEqual([undefined, undefined, "solve"]);
  expect(messages.reduce((sent, { patch }) => applyGraphPatch(sent, patch), createGraph())).toEqual(graph);
});

test("any change, cut into the smallest parts, adds up to the same graph", () => {
  const value = fc.oneof(fc.integer({ min: 0, max: 3 }), fc.constantFrom("x", "y"));
  const edge = fc.tuple(fc.nat(6), fc.nat(6), fc.record({ weight: fc.nat(2), tag: value }, { requiredKeys: [] }));
  const anyGraph = fc.array(edge, { maxLength: 90, size: "max" }).map((edges) => createGraph({ edges }));
  const property = fc.property(anyGraph, anyGraph, (from, to) => {
    let sent = from;
    for (let parts = 0, whole = false; !whole; parts++) {
      const patch = diffGraphs(sent, to);
      const start = startOfPatch(patch, 1);
      [sent, whole] = [applyGraphPatch(sent, start), start === patch];
      expect(parts).toBeLessThan(200);
    }
    expect(sent).toEqual(to);
  });
  fc.assert(property, { seed: 7, numRuns: 60 });
});
