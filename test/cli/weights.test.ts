import { expect, test } from "vitest";
import { edgewise } from "./shell.ts";

const table = (headings, ...cells) =>
  `from,to,${headings}\n${["s,a", "a,t", "s,t"].map((ends, row) => `${ends},${cells[row]}\n`).join("")}`;
const run = async (call, text, flags = "") => {
  const { out, err } = await edgewise(`run ${call} - --source s --target t --directed ${flags}`.trim(), text);
  return [out.trim(), err];
};
const saying = (words) => expect.stringContaining(words);
const [LENGTH, FLOW] = ["dijkstra_path_length", "maximum_flow_value"];

test("headings with units are recognised", async () => {
  const text = table("edge_id,Time (min),Distance (km),Capacity (t)", "1,6,4,2", "2,5,3,1", "3,9,20,5");
  expect(await run(LENGTH, text)).toEqual(["7", saying('Using --weight "Distance (km)"')]);
  expect(await run(FLOW, text)).toEqual(["6", saying('Using --capacity "Capacity (t)"')]);
});

test("hops are counted aloud while there are numbers", async () => {
  const text = table("alpha,beta", "4,6", "3,5", "20,30");
  expect(await run(LENGTH, text)).toEqual(["1", saying('counts as 1. The numbers in "alpha" and "beta" are not used')]);
  expect(await run(LENGTH, table("SUID", 70, 71, 99))).toEqual(["1", saying('"SUID" are not used')]);
  expect((await run("all_shortest_paths", table("km", 4, 3, 20)))[1]).toContain('"km" are not used');
  expect((await run(LENGTH, text, "--weight hops"))[1]).not.toContain("not used");
  expect((await run("max_flow_min_cost", table("capacity", 4, 3, 20)))[1]).not.toContain("not used");
});

test("the only number is a maximum flow's capacity, but not a cheapest flow's", async () => {
  expect(await run(FLOW, "s a 4\na t 3\ns t 20")).toEqual(["23", saying("the only number")]);
  expect((await run("max_flow_min_cost", "s a 4\na t 3"))[1]).toContain("Unbounded");
  expect((await run(FLOW, table("km,toll", "4,6", "3,5", "20,30")))[1]).toMatch(/unlimited.*"km" and "toll"/);
});

test("a gap closes its edge, to paths and to flows, unless it is given a number", async () => {
  const text = table("km", 40, 30, "n/a");
  expect(await run(LENGTH, text)).toEqual(["70", saying("give --gaps N or --weight 'km ?? N'")]);
  expect((await run(LENGTH, text, "--gaps 50"))[0]).toBe("50");
  expect((await run(LENGTH, text, "--weight km??60"))[0]).toBe("60");
  expect([(await run(FLOW, text))[0], (await run(FLOW, text, "--capacity km"))[0]]).toEqual(["30", "30"]);
});

test("an edge that lacks the chosen attribute is pointed out", async () => {
  const text = table("km,toll", "1,4", "1,3", "1,");
  expect(await run(LENGTH, text, "--weight toll")).toEqual(["1", saying('1 edge has no "toll" and counts as 1')]);
  expect((await run(LENGTH, text, "--weight toll??null"))[0]).toBe("7");
});
