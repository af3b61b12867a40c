import { expect, test } from "vitest";
import { edgewise, folderWith } from "./shell.ts";

const run = (text, name, ...flags) =>
  edgewise(["run", name, folderWith({ "g.txt": text })("g.txt"), "--quiet", ...flags]);
const FAR = "a -> b 1000000000000000000\nb -> c 1\n";

test("a rounded result says so, with every digit, and an exact one beside it does not", async () => {
  expect(await run(FAR, "dijkstra_path_length", "--source=a", "--target=c")).toMatchObject({
    code: 0,
    out: "1000000000000000000\n",
    err: expect.stringContaining("warning: The distance to c comes to 1000000000000000001, and may be rounded"),
  });
  expect(await run(FAR, "dijkstra_path_length", "--source=b", "--target=c")).toMatchObject({ out: "1\n", err: "" });
  expect((await run(FAR, "floyd_warshall")).err).toContain("The distance from a to b");
});

test("a one-way edge in the way is named, with the flag that gets past it", async () => {
  const ends = ["--source=c", "--target=b"];
  expect((await run(FAR, "dijkstra_path", ...ends)).err).toMatch(/the edge b → c is one-way.*use --undirected\./);
  expect((await run(FAR, "dijkstra_path_length", ...ends, "--undirected")).out).toBe("1\n");
});
