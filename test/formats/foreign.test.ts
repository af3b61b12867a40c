import { expect, test } from "vitest";
import { readGraph } from "../../src/formats/read.ts";
import { graphml, readPlain, sketch } from "./sketch.ts";

test.each([
  ["METIS", "% a path\n4 3\n2\n1 3\n2 4\n3\n"],
  ["METIS", "4 2 001\n2 7\n1 7 3 5\n2 5\n\n"],
  ["METIS", "3 2 11\n9 2 7\n8 1 7 3 5\n6 2 5\n"],
  ["METIS", "4 6\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n"],
  ["METIS", `9000 8999\n2\n${Array.from({ length: 8998 }, (_, at) => `${at + 1} ${at + 3}\n`).join("")}8999\n`],
  ["SteinLib", "33d32945 STP File, STP Format Version 1.0\nSECTION Graph\nNodes 2\n"],
  ["SteinLib", "SECTION Graph\nNodes 2\nEdges 1\nE 1 2 5\nEND\n"],
  ["SNDlib", "# a network\nNODES (\n  A ( 1.0 2.0 )\n)\n"],
  ["SNDlib", '<?xml version="1.0"?>\n<network xmlns="http://sndlib.zib.de/network" version="1.0"></network>'],
  ["GTFS", '"stop_sequence","stop_id","trip_id"\n1,A,T\n'],
  ["GTFS", "stop_id,stop_name,stop_lat,stop_lon\nA,Ash,1.5,2.5\n"],
  ["LEDA", "# header\nLEDA.GRAPH\nvoid\nvoid\n"],
  ["GDF", "nodedef> name VARCHAR\na\nedgedef> node1 VARCHAR,node2 VARCHAR\n"],
  ["XGMML", '<?xml version="1.0"?>\n<graph label="g" xmlns="http://www.cs.rpi.edu/XGMML"><node id="1"/></graph>'],
  ["XGMML", '<!DOCTYPE graph SYSTEM "xgmml.dtd">\n<graph directed="1">\n<node id="1" label="a"/></graph>'],
  ["GXL", '<!DOCTYPE gxl SYSTEM "gxl-1.0.dtd">\n<gxl><graph id="g" edgedefault="directed"/></gxl>'],
  ["draw.io", '<mxfile host="x"><diagram/></mxfile>'],
  ["Graphviz", '{"name": "g", "_subgraph_cnt": 0, "objects": [], "edges": []}'],
  ["GeoJSON", '{"features": [{"type": "Feature", "geometry": null}]}'],
  ["OpenStreetMap", '<?xml version="1.0"?><osm version="0.6"></osm>'],
  ["coordinates", "c towns\np aux sp co 1\nv 1 5 6\n"],
  ["trips", "<NUMBER OF ZONES> 2\n<END OF METADATA>\n\nOrigin 1\n 2 : 5.0;\n"],
  ["TSPLIB", "NAME: t\nTYPE: TSP\nDIMENSION: 3\n"],
  ["MovingAI", "type octile\nheight 1\nwidth 3\nmap\n...\n"],
  ["maze", "#####\n#S E#\n#####\n"],
  ["maze", "2 4\nA..#\n.#.B\n"],
  ["grid of digits", "1163\n1381\n2136\n"],
])("%s is refused by name, case %#", async (name, text) => {
  await expect(readGraph(text)).rejects.toMatchObject({ code: "InvalidFile", message: expect.stringContaining(name) });
});

test.each([
  ["3 3\n2 3\n1 3\n1 2\n", "2~3, 1~3, 1~2"],
  ["from_stop_id,to_stop_id,stop_id,stop_lat,stop_lon\na,b,c,1,2\n", "a~b"],
  ["#######\n# map #\n#######\nab cd 1\n", "ab~cd:1"],
  ["a -- b\nb -- c\n", "a~b, b~c"],
  ["A-B\nB-C\n", "A~B, B~C"],
  ["a - b\nb - c\n", "a~b, b~c"],
  ["A---B\nB---C\n", "A---B, B---C", { format: "edge-list" }],
  ['{"nodes": [{"id": "a", "type": "Feature"}], "links": []}', "a"],
  ['{"links": [{"source": "a", "target": "b", "type": "Feature"}]}', "a~b"],
  [graphml('<node id="mxfile"/>'), "mxfile"],
])("a look-alike still opens: %j", async (text, expected, options = {}) => {
  expect(await sketch(text, options)).toBe(expected);
});

test("TNTP's columns go by their headings, and its zones get a warning", async () => {
  const { edges, nodes, warnings, directed } = await readPlain(
    "<NUMBER OF NODES> 3\t\n<FIRST THRU NODE> 2\n<NUMBER OF LINKS> 2\n<END OF METADATA>\n~ \tTail\tHead\tCapacity (veh/h)\tFree Flow Time (min)\t;\n\t1\t2\t900\t1.5;\n",
  );
  expect([directed, nodes.length, edges]).toEqual([
    true,
    3,
    [{ source: "1", target: "2", capacity: 900, free_flow_time: 1.5 }],
  ]);
  expect(warnings).toEqual([expect.stringContaining("announces 2 links"), expect.stringContaining("zones")]);
});
