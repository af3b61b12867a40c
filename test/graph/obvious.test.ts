import { expect, test } from "vitest";
import { createGraph } from "../../src/graph/builder.ts";
import { obviousCapacity, obviousWeight, onlyNumber } from "../../src/graph/obvious.ts";

const having = (...names) => createGraph({ edges: [["a", "b", Object.fromEntries(names.map((name) => [name, 2]))]] });
const list = (text) => text.split(/,\s+/);

test.each(
  list(`Distance (km), length_m, Length [m], distKm, travel_time_s, Shape_Length, Cost ($), Länge in km, miles,
    Time (min), unit cost, free_flow_time, (km)`),
)("%s is a weight", (name) => expect(obviousWeight(having("lanes", name, "Capacity (t)"))).toBe(name));

test.each(list("Capacity (t), capacity_mw, maxCapacity, Capacity (veh/h), Kapazität, link capacity"))(
  "%s is a capacity",
  (name) => expect([obviousCapacity(having("toll", name)), obviousWeight(having(name))]).toEqual([name, undefined]),
);

test.each(list("speed_limit, weight_limit, start_time, cost_per_km, reverse_cost, p_value, Speed (km/h), speed_km_h"))(
  "%s is neither",
  (name) =>
    expect([obviousWeight(having(name, "lanes")), obviousCapacity(having(name))]).toEqual([undefined, undefined]),
);

test.each(list("SUID, networkx_key, edge_id, EdgeID, LINKID, OBJECTID, fid, id_road, Unnamed: 0, #, No., line number"))(
  "%s is a serial number",
  (name) => {
    expect([obviousWeight(having(name)), onlyNumber(having(name))]).toEqual([undefined, undefined]);
    expect([obviousWeight(having(name, "paid")), onlyNumber(having(name, "paid"))]).toEqual(["paid", "paid"]);
  },
);

test("a column that counts the rows is a serial number, unless it is named as a weight", () => {
  const counted = (name, length) =>
    createGraph({ edges: Array.from({ length }, (_, at) => [`${at}`, "hub", { [name]: 101 + at }]) });
  expect([counted("e", 12), counted("e", 3), counted("km", 12)].map(obviousWeight)).toEqual([undefined, "e", "km"]);
});

test("a distance comes before a time, and a plain name before one with units", () => {
  expect(obviousWeight(having("Time (min)", "Distance (km)"))).toBe("Distance (km)");
  expect(obviousWeight(having("length_ft", "Weight", "weight"))).toBe("weight");
  expect(onlyNumber(having("length", "toll"))).toBeUndefined();
});
