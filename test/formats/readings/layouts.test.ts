import { describe, expect, test } from "vitest";
import { readGraph } from "../../../src/formats/read.ts";
import { readPlain, sketch, sketchOf } from "../sketch.ts";

/** A slash stands for a line break. */
const lines = (text) => text.replaceAll(" / ", "\n");
const doubtsOf = ({ warnings }) => warnings.filter((warning) => /doubt|may (not )?be/.test(warning));

/** By kind: a file, a sketch of its graph, and perhaps the options. None of them may leave a doubt. */
const CLEAR = {
  "something before the ends": [
    ["Red,Ash,Elm,2 / Red,Elm,Oak,3 / Blue,Fir,Elm,4", "Ash~Elm:2, Elm~Oak:3, Fir~Elm:4"],
    ["U1;Ash;Elm / U1;Elm;Oak / U2;Oak;Fir / U2;Fir;Ash", "Ash~Elm, Elm~Oak, Oak~Fir, Fir~Ash"],
    ["7 Ash Elm 2 / 7 Elm Oak 3 / 9 Fir Elm 4", "Ash~Elm:2, Elm~Oak:3, Fir~Elm:4"],
    ["Red,Ash,Elm,2 / Red,Elm,Oak,3 / Total,,,5", "Ash~Elm:2, Elm~Oak:3"],
    ["id,source,target,weight / -,-,-,km / 1,1,2,4 / 2,2,3,5 / Total,3,5,9", "1~2:4, 2~3:5"],
    ["e1 a b 2 / e2 b c 3 / e3 a c 9", "a~b:2, b~c:3, a~c:9"],
    ["E 1 2 4 / E 2 3 1 / E 1 3 7", "1~2:4, 2~3:1, 1~3:7"],
    ["1,31,32,5 / 2,32,33,6 / 3,31,33,2 / 4,33,34,8 / 5,34,31,1", "31~32:5, 32~33:6, 31~33:2, 33~34:8, 34~31:1"],
    [
      "1 3 2 0.5 / 2 3 4 1.5 / 3 1 2 2.5 / 4 2 4 1.5 / 5 1 4 2.5 / 6 1 3 0.5",
      "3~2:0.5, 3~4:1.5, 1~2:2.5, 2~4:1.5, 1~4:2.5, 1~3:0.5",
    ],
    ["101,11,12,5 / 102,12,13,6 / 103,11,13,2", "11~12:5, 12~13:6, 11~13:2"],
    ["line,here,there,weight / Red,Ash,Elm,2 / Red,Elm,Oak,3", "Ash~Elm:2, Elm~Oak:3"],
    ["Pipe,P,Q,weight / 1,7,8,2 / 2,8,9,3 / 3,7,9,4", "7~8:2, 8~9:3, 7~9:4"],
    ["2024-01-05,ann,bo,3 / 2024-01-06,bo,cy,4 / 2024-01-06,cy,ann,1", "ann~bo:3, bo~cy:4, cy~ann:1"],
    ["XA,4,AAA,70,BBB,71 / XA,4,BBB,71,CCC,72 / XB,5,CCC,72,AAA,70", "AAA~BBB, BBB~CCC, CCC~AAA"],
    ["3 3 / 1 3 2 7 / 2 1 3 8 / 3 2 1 9", "3~2:7, 1~3:8, 2~1:9", { input: "n m; m * _ u v w" }],
  ],
  "nothing before the ends": [
    ["1 2 5 / 2 3 4 / 3 4 2 / 4 5 3 / 5 6 1", "1~2:5, 2~3:4, 3~4:2, 4~5:3, 5~6:1"],
    ["2 1 3 / 3 1 2 / 4 2 3 / 5 2 1 / 6 3 2", "2~1:3, 3~1:2, 4~2:3, 5~2:1, 6~3:2"],
    ["1 2 2 / 1 3 3 / 1 4 2 / 1 5 4", "1~2:2, 1~3:3, 1~4:2, 1~5:4"],
    ["1 2 5 1 / 2 3 4 2 / 3 4 2 5 / 4 5 3 3 / 5 1 1 2", "1~2:5, 2~3:4, 3~4:2, 4~5:3, 5~1:1"],
    ["ann,cook,5 / bo,cook,3 / ann,wash,4 / bo,wash,2", "ann~cook:5, bo~cook:3, ann~wash:4, bo~wash:2"],
    ["a,b,road / b,c,rail / c,a,road", "a~b, b~c, c~a"],
    ["a hub / b hub / c hub", "a~hub, b~hub, c~hub"],
    ["a b 1 / a c 2 / v e 3 / e a 4 / v b 2", "a~b:1, a~c:2, v~e:3, e~a:4, v~b:2"],
    ["s 1 4 / s 2 3 / 1 t 2 / 2 t 5", "s~1:4, s~2:3, 1~t:2, 2~t:5"],
    ["1.1 1.2 / 1.2 2.1 / 2.1 1.1", "1.1~1.2, 1.2~2.1, 2.1~1.1"],
    ["1 2 / 2 3 5 / 3 4 / 4 1 / 1 3 2", "1~2, 2~3:5, 3~4, 4~1, 1~3:2"],
    [
      "196 242 3 881250949 / 186 302 3 891717742 / 22 377 1 878887116 / 196 51 2 880606923 / 166 346 1 886397596",
      "196~242:3, 186~302:3, 22~377:1, 196~51:2, 166~346:1",
    ],
  ],
  "headings of maps and grids": [
    ...[
      "FNODE_,TNODE_",
      "F_NODE,T_NODE",
      "ANODE,BNODE",
      "FROMNODENO,TONODENO",
      "fbus,tbus",
      "bus0,bus1",
      "US_NODE,DS_NODE",
      "init_node,term_node",
      "F_JNCTID,T_JNCTID",
      "StartNode,EndNode",
    ].map((ends) => [`FID,${ends},weight / 1,7,8,2 / 2,5,6,3`, "7~8:2, 5~6:3"]),
    ["from_name,from_id,to_id,to_name / Ash,1,2,Elm / Elm,2,3,Oak", "Ash~Elm, Elm~Oak"],
  ],
  directions: [
    ["from,to,directed / a,b,1 / b,c,0", "a>b, b>c, c>b"],
    ["from,to,directed / a,b,FALSE / b,c,FALSE", "a~b, b~c"],
    ["from,to,One Way / a,b,Y / b,c,N / c,d,", "a>b, b>c, c>b, c>d, d>c"],
    ["u,v,oneway / a,b,-1 / b,c,yes", "b>a, b>c"],
    ["from,to,oneway / a,b,B / b,c,F / c,d,T", "a>b, b>a, b>c, d>c"],
    ["from,to,bidirectional / a,b,true / b,c,false", "a>b, b>a, b>c"],
    ["from,to,direction / a,b,one-way / b,c,both", "a>b, b>c, c>b"],
    ["from,to,direction / a,b,north / b,c,both", "a~b, b~c"],
    ["u,v,key,oneway / 1,2,0,False / 2,1,0,False / 2,3,0,True", "1>2, 2>1, 2>3"],
    ["source,target,weight,reverse_weight / a,b,1,2 / b,c,-1,3 / c,d,4,-1", "a>b:1, b>a:2, c>b:3, c>d:4"],
  ],
  triangles: [
    ["Road distances,,, / in km,,, / a,0,, / b,4,0, / c,7,2,0 / Total,11,2,0", "b~a:4, c~a:7, c~b:2"],
    ["a,0 / b,4,0 / c,7,2,0", "b~a:4, c~a:7, c~b:2"],
    ["a / b 4 / c 7 2 / d 1 5 6", "b~a:4, c~a:7, c~b:2, d~a:1, d~b:5, d~c:6"],
    ["3 / a / b 4 / c 7 2", "b~a:4, c~a:7, c~b:2"],
    ["  a b / b 4 / c 7 2", "b~a:4, c~a:7, c~b:2"],
    [",a,b / b,4, / c,7,2", "b~a:4, c~a:7, c~b:2"],
    [",b,c / a,4,7 / b,,2", "a~b:4, a~c:7, b~c:2"],
    ["  a b c / a 0 / b 4 0 / c 7 2 0", "b~a:4, c~a:7, c~b:2"],
    ["a 0 4 7 / b 0 2 / c 0", "a~b:4, a~c:7, b~c:2"],
    ["a,0,4,7 / b,,0,2 / c,,,0", "a~b:4, a~c:7, b~c:2"],
    ["0 / 4 0 / 7 2 0", "1~0:4, 2~0:7, 2~1:2"],
    ["40 / 70 20 / 10 50 60", "1~0:40, 2~0:70, 2~1:20, 3~0:10, 3~1:50, 3~2:60"],
    ["40 70 10 / 20 50 / 60", "0~1:40, 0~2:70, 0~3:10, 1~2:20, 1~3:50, 2~3:60"],
    ["4 / 50 / 30 5 / 10 x 20", "1~0:50, 2~0:30, 2~1:5, 3~0:10, 3~2:20"],
    ["[[0],[4,0],[7,2,0]]", "1~0:4, 2~0:7, 2~1:2"],
  ],
  "matrices with a size": [
    ["3 / 0 20 0 / 0 0 4 / 1 0 0 / 1 3", "1>2:20, 2>3:4, 3>1:1"],
    ["3 / 0 2 0 0 0 4 1 0 0", "0>1:2, 1>2:4, 2>0:1"],
    ["4 / 0 2 0 0 0 0 / 4 0 0 0 0 1 / 7 0 0 0", "0>1:2, 1>2:4, 2>3:1, 3>0:7"],
    ["4 / 0 2 0 / 0 / 0 0 4 / 0 / 0 0 0 / 1 / 7 0 0 / 0", "0>1:2, 1>2:4, 2>3:1, 3>0:7"],
    ["2 / 14 25 / 31 12", "r1~c1:14, r1~c2:25, r2~c1:31, r2~c2:12"],
  ],
  "adjacency rows": [
    ["a,b,c / b,a / c,a,d / d,c", "a>b, a>c, b>a, c>a, c>d, d>c"],
    ["a;b;c;d / b;c;; / c;;;", "a~b, a~c, a~d, b~c"],
    ["Ann Bo Cy Di Ed / Bo Cy / Cy Di Ed", "Ann~Bo, Ann~Cy, Ann~Di, Ann~Ed, Bo~Cy, Cy~Di, Cy~Ed"],
    ["1 2 3 / 2 1 3 4 / 3 1 2 / 4 2", "1>2, 1>3, 2>1, 2>3, 2>4, 3>1, 3>2, 4>2"],
    ["4 / 1 2 3 4 / 2 4 / 3 2 4 / 4", "1~2, 1~3, 1~4, 2~4, 3~2, 3~4"],
    ["A B 3 C 4 / B C 1 / C", "A~B:3, A~C:4, B~C:1"],
    ["Who knows whom / a;b;c;d / b;c / c;d;e", "a~b, a~c, a~d, b~c, c~d, c~e"],
    ["node,neighbours / a,b,c / b,c", "a~b, a~c, b~c"],
    ["g1 binds g2 g3 / g2 blocks g3 / g3 binds g4 / g5", "g1~g2, g1~g3, g2~g3, g3~g4, g5"],
    ["g1 pp g2 / g3 pp g4 / g5 pp g6", "g1~g2, g3~g4, g5~g6"],
    ["3 / 1 2 2 3 / 2 1 3 / 3 0", "1~2, 1~3, 2~3"],
    ["3 / 2 1 5 2 7 / 1 2 4 / 0", "0~1:5, 0~2:7, 1~2:4", { firstNode: 0 }],
    ["graph = [[1,3],[0,2],[1,3],[0,2]]", "0~1, 0~3, 1~2, 2~3"],
  ],
  contests: [
    ["3 2 / 2 1 1 / 3 2 3", "2~1:1, 3~2:3"],
    ["4 3 / 1 2 1 / 3 4 2 / 4 1 5", "1~2:1, 3~4:2, 4~1:5"],
    ["3 3 / 1 2 5 / 2 3 4 / 1 3 9", "1~2:5, 2~3:4, 1~3:9"],
    ["3 0", "1, 2, 3"],
    ["2 4 / 1 2 5 / 3 4 1", "1~2:5, 3~4:1"],
    ["3 2 1 2 5 2 3 4", "1~2:5, 2~3:4"],
    ["2 3 4 / 1 1 / 1 3 / 2 2 / 2 3", "r1~c1, r1~c3, r2~c2, r2~c3"],
    ["2 2 3 / 1 3 5 / 1 4 6 / 2 4 7", "1~3:5, 1~4:6, 2~4:7"],
    ["3 / Ash / Elm / Oak / 1 / Ash Elm 5", "Ash~Elm:5, Oak"],
    ["3 2 / 0 0 / 5 9 / 8 1 / 1 2 6 / 2 3 7", "1~2:6, 2~3:7"],
    ["3 2 / 1 2 1,5 / 2 3 2,5", "1~2:1.5, 2~3:2.5"],
    ["3 2 # sizes / 1 2 5 // first / 2 3 4", "1~2:5, 2~3:4"],
    ["3 2 / A -> B 7 / B -> C 1", "A>B:7, B>C:1"],
    ["3\t2 / 1\t2\t5 / 2\t3\t4", "1~2:5, 2~3:4"],
    ["3,2 / 1,2,5 / 2,3,4", "1~2:5, 2~3:4"],
    ["3 1 / 1 2 5", "1~2:5, 0", { needs: { nodes: ["0"] } }],
  ],
  "named arguments": [
    ["Input: times = [[2,1,1],[2,3,1],[3,4,1]], n = 4, k = 2 / Output: 2", "2~1:1, 2~3:1, 3~4:1"],
    ["n = 4, edges = [[0,1,1],[1,2,1],[0,2,1]], start = 0, end = 2", "0~1:1, 1~2:1, 0~2:1, 3"],
    ["n = 3, edges = [[0,1],[1,2]], succProb = [0.5,0.25], start = 0, end = 2", "0~1:0.5, 1~2:0.25"],
    ["n = / 3 / flights = / [[0,1,9],[1,2,8]] / src = / 0", "0~1:9, 1~2:8"],
    ["3 / [[0,1,9],[1,2,8]] / 0 / 2 / 1", "0~1:9, 1~2:8"],
    ["n\u00a0= 3,\u00a0edges\u00a0=\u00a0[[0,1]]", "0~1, 2"],
    ["numCourses = 3, prerequisites = [[1,0]]", "1~0, 2"],
    ["n = 2, edges = [], source = 0", "0, 1"],
    ["n = 3, edges = [[0,1,4]], queries = [[0,1],[1,2],[0,2]]", "0~1:4, 2"],
    ["isConnected = [[0,1,0],[1,0,0],[0,0,0]], k = 1", "0~1:1, 2"],
    ["V = 3, adj = [[[1,5]],[[2,1],[0,2]],[]], S = 0", "0>1:5, 1>2:1, 1>0:2"],
    ["nodes = ['a', 'b', 'c'] / edges = [('a', 'b', 2)]", "a~b:2, c"],
    ['equations = [["a","b"],["b","c"]], values = [2.0,3.0], queries = [["a","c"]]', "a~b:2, b~c:3"],
  ],
  "lists of neighbours in a program's spelling": [
    ["adjList = [[2,4],[1,3],[2,4],[1,3]]", "1~2, 1~4, 2~3, 3~4"],
    ["adj = [[[1,4],[2,6]], [[0,4],[2,3]], [[0,6],[1,3]]]", "0~1:4, 0~2:6, 1~2:3"],
    ["0 -> 1 -> 2 / 1 -> 0 / 2 -> 0", "0>1, 0>2, 1>0, 2>0"],
    ["0 -> 1 -> 2 / 2 -> 0", "0>1, 1>2, 2>0"],
  ],
  "calls and tuples": [
    ["Graph g(3); / g.addEdge(1, 2, 5); / g.addEdge(2, 3, 7); // slow", "1~2:5, 2~3:7"],
    ["edge(a,b,5). / edge(b,c,7).", "a~b:5, b~c:7"],
    ["(A, B, 5) / (B, C, 7)", "A~B:5, B~C:7"],
  ],
  "a node in each row, with a column of other nodes": [
    ['Task,Days,Predecessors / A,3,- / B,4,A / C,5,"A, B"', "A>B, A>C, B>C"],
    ["id,name,manager_id / 1,Ann, / 2,Bo,1 / 3,Cy,1", "2~1, 3~1"],
    ["id,name,parent / 1,Ann,-1 / 2,Bo,1", "2~1"],
    ["Task,Days,Predecessor / A,3,- / B,4,A", "A>B"],
    ["town,neighbours / a,b;c / b,c / c,", "a~b, a~c, b~c"],
    ['name,manager / "Lee, Bo","Ash, Cy" / "Ash, Cy","Oak, Di"', "Lee, Bo~Ash, Cy, Ash, Cy~Oak, Di"],
  ],
  "headings above names alone": [
    ["hero1,hero2 / Ann,Bo / Bo,Cy", "Ann~Bo, Bo~Cy"],
    ["room1,room2 / room3,room4", "room1~room2, room3~room4"],
    ["package,depends_on / app,lib / lib,core", "app~lib, lib~core"],
    ["subject,predicate,object / Ann,knows,Bo / Bo,likes,Cy / Cy,knows,Di", "Ann~Bo, Bo~Cy, Cy~Di"],
    ["ann knows bo / bo knows cy / cy likes ann / di knows bo", "ann~bo, bo~cy, cy~ann, di~bo"],
    [",0,1 / 0,a,b / 1,b,c / 2,a,c", "a~b, b~c, a~c"],
  ],
  "edges as people type them": [
    ["- a -> b: 5 / - b -> c: 7", "a>b:5, b>c:7"],
    ["1. a -> b 5 / 2. b -> c 7", "a>b:5, b>c:7"],
    ["1. A - B (5) / 2. B - C (7)", "A~B:5, B~C:7"],
    ["0 <-> 2 / 2 <-> 0, 3, 4 / 3 <-> 2, 4 / 4 <-> 2, 3", "0>2, 2>0, 2>3, 2>4, 3>2, 3>4, 4>2, 4>3"],
    ["# roads / a 1 / b 2 / # rails / c 1", "a~1, b~2, c~1"],
    ["1->2:5 / 2->3:7", "1>2:5, 2>3:7"],
    ["a -> b, c / b -> c", "a>b, a>c, b>c"],
    ["1 -> 2, 3 / 2 -> 3, 1", "1>2:3, 2>3:1"],
    ["Edge,Weight / A-B,5 / B-C,7", "A~B:5, B~C:7"],
    ["SKU-1,5 / SKU-2,7", "SKU-1~5, SKU-2~7"],
    ["a b 5km / b c 7km", "a~b:5, b~c:7"],
    ["-,16,12,21 / 16,-,-,17 / 12,-,-,28 / 21,17,28,-", "0~1:16, 0~2:12, 0~3:21, 1~3:17, 2~3:28"],
  ],
  "lines around the data": [
    ["Nodes: 3 / Edges: 2 / 1 2 5 / 2 3 7", "1~2:5, 2~3:7"],
    ["directed / 3 2 / 1 2 5 / 2 3 7", "1>2:5, 2>3:7"],
    ["a b 5 / b c 7 / Source: a / Target: c", "a~b:5, b~c:7"],
    ["3 3 D / 1 2 5 / 2 3 7 / 1 3 9", "1>2:5, 2>3:7, 1>3:9"],
    ["start: a / a: b", "start~a, a~b"],
    ["nodes 1 / nodes 2", "nodes~1, nodes~2"],
    ["Sample Input / 3 2 / 1 2 5 / 2 3 6 / Sample Output / 11", "1~2:5, 2~3:6"],
    ["Input / Hidden / Input Hidden 2 / Hidden Output 3", "Input~Hidden:2, Hidden~Output:3"],
    ["Input 1 / 1 2 / 2 3", "Input~1, 1~2, 2~3"],
    ["a b 5 / b c 7 / END OF INPUT", "a~b:5, b~c:7"],
    ["1 2 5 / 2 3 7 / 1 3 9 / 3 4 2 / -1 -1 -1", "1~2:5, 2~3:7, 1~3:9, 3~4:2"],
    ["START a / a END / END", "START~a, a~END"],
    ["from,to,weight / [-],[-],[km] / 1,2,5", "1~2:5"],
    ["from,to / -,- / a,b", "a~b"],
  ],
  "Mermaid or DOT under a bare keyword": [
    ["graph / A{ok?} --> B / B --> C{sure?}", "A>B, B>C"],
    ["graph /   A{ok?} /   A --- B", "A~B"],
    ["graph / G{a -- b}", "a~b"],
    ['graph / G{a [label="}"]; a -- b}', "a~b"],
  ],
  "two sections": [
    ["Ash, 1.5, 2.5 / Elm, 3.5, 4.5 / Oak, 0.5, 1.5 / Ash, Elm, 4", "Ash~Elm:4, Oak"],
    ["id,label / 1,Ash / 2,Elm / 3,Oak / source,target,weight / 1,2,5", "1~2:5, 3"],
    ["Nodes / a / b / c / Edges / a b 2", "a~b:2, c"],
  ],
  "other ways to split a line": [
    ["Ash,_UK Elm,_US 5 / Elm,_US Oak,_FR 2", "Ash,_UK~Elm,_US:5, Elm,_US~Oak,_FR:2"],
    ["Old Quay   Kiln      21 / Kiln       New Dock  17", "Old Quay~Kiln:21, Kiln~New Dock:17"],
    ["Ann Lee,Bo Lee / Bo Lee,Cy Lee", "Ann Lee~Bo Lee, Bo Lee~Cy Lee"],
    ["New York,New Delhi,5 / San Jose,San Juan,2", "New York~New Delhi:5, San Jose~San Juan:2"],
    ["a  b  3 / b  c  4 / New  c  1", "a~b:3, b~c:4, New~c:1"],
  ],
};

describe.each(Object.entries(CLEAR))("%s", (_, samples) => {
  test.each(samples)("%s", async (text, expected, options = {}) => {
    const read = await readGraph(lines(text), options);
    expect([sketchOf(read.graph), doubtsOf(read)]).toEqual([expected, []]);
  });
});

describe("a close second is named, and its options give that reading", () => {
  test.each([
    ["52,31,77 / 19,64,40 / 88,23,35", /costs with 3 rows.*may be a list of edges/, "52~31:77, 19~64:40, 88~23:35"],
    ["0 1 5 / 2 0 3 / 1 2 0", /adjacency matrix.*may be a list of edges/, "0~1:5, 2~0:3, 1~2:0"],
    ["3 2 / 1 2 7 4 / 2 3 6 5", /may be .*a capacity and then a cost/, "1>2:4, 2>3:5"],
    [
      "a b 3 / b c 1 / c d 2 / d e 2 / b a 5",
      /may be directed: b to a and a to b/,
      "a>b:3, b>c:1, c>d:2, d>e:2, b>a:5",
    ],
    [
      "900 41 53 / 920 26 27 / 940 18 41 / 960 41 53 / 980 26 18 / 990 27 53",
      /may be .*column 2 and column 3/,
      "41~53, 26~27, 18~41, 41~53, 26~18, 27~53",
    ],
    [
      "predator,prey / fox,hare / hare,grass / owl,hare",
      /may be .*headings on line 1/,
      "fox~hare, hare~grass, owl~hare",
    ],
    ["a b -3 / b c 1", /read as directed, since/, "a~b:-3, b~c:1"],
    [
      "0 5 99999 / 99999 0 3 / 2 99999 0",
      /99999 is read as no edge/,
      "0>1:5, 0>2:99999, 1>0:99999, 1>2:3, 2>0:2, 2>1:99999",
    ],
    ["0 5 -1 / 5 0 3 / -1 3 0", /-1 is read as no edge/, "0~1:5, 0~2:-1, 1~2:3"],
  ])("%s", async (text, warning, other) => {
    const { warnings, summary } = await readGraph(lines(text));
    expect(warnings).toContainEqual(expect.stringMatching(warning));
    expect(summary.alternatives[0].close).toBe(true);
    const again = await readGraph(lines(text), summary.alternatives[0].options);
    expect([sketchOf(again.graph), doubtsOf(again)]).toEqual([other, []]);
  });
});

test.each([3, 5, 6])("a count of %i above 4 edges drops no edge, adds no node and is pointed out", async (count) => {
  const { graph, warnings } = await readGraph(lines(`4 ${count} / 1 2 5 / 2 3 7 / 1 3 9 / 3 4 2`));
  expect(sketchOf(graph)).toBe("1~2:5, 2~3:7, 1~3:9, 3~4:2");
  expect(warnings).toContain(`The file announces ${count} edges but has 4.`);
});

test("sizes that miss the number of pairs by one are not silently an edge", async () => {
  const { graph, warnings } = await readGraph(lines("4 5 / 1 2 / 2 3 / 1 3 / 3 4"));
  expect([sketchOf(graph), warnings.at(-1)]).toEqual(["1~2, 2~3, 1~3, 3~4", "The file announces 5 edges but has 4."]);
});

test("what a file states is kept or checked", async () => {
  const { terminals, warnings } = await readGraph(lines("edges 3 / a b 5 / b c 7 / Start: c / Goal: a"));
  expect(terminals).toEqual({ source: "c", target: "a", basis: "stated" });
  expect(warnings).toEqual(["The file announces 3 edges but has 2."]);
});

test("a letter is not quietly a graph", async () => {
  const { warnings } = await readGraph(
    lines("Dear all, / the meeting is on Monday. / Please bring your notes. / Best, Ann"),
  );
  expect(warnings[0]).toContain("Many of its lines are sentences");
});

test("a last pair below weighted edges is pointed out", async () => {
  const { warnings } = await readGraph(lines("a b 5 / b c 7 / c d 2 / a d"));
  expect(warnings).toEqual([expect.stringContaining("Line 4 alone has no weight")]);
});

describe("what the task needs is evidence", () => {
  test("an assignment takes a square for costs, but keeps edges that have two sides", async () => {
    const needs = { sides: true };
    expect(await sketch("[[0,4],[2,0]]", { needs })).toBe("r1~c1:0, r1~c2:4, r2~c1:2, r2~c2:0");
    expect((await readGraph("1 2 5\n2 3 8\n1 3 2", { needs })).graph.nodeIds).toHaveLength(6);
    expect(await sketch("1 3 5\n1 4 2\n2 3 1\n2 4 7", { needs })).toBe("1~3:5, 1~4:2, 2~3:1, 2~4:7");
  });

  test("a flow with costs takes two numbers for a capacity and a cost, and says that the order is a guess", async () => {
    const { edges, warnings } = await readPlain("2 1\n1 2 7 4", { needs: { capacityAndCost: true } });
    expect(edges).toEqual([{ source: "1", target: "2", capacity: 7, weight: 4 }]);
    expect(warnings[0]).toContain("a cost and then a capacity");
  });
});

describe("a transportation tableau", () => {
  test.each([
    ",X,Y,Supply / P,4,6,30 / Q,5,0,20 / Demand,10,40,",
    "Plant;X;Y;Capacity (t) / P;4;6;30 / Q;5;0;20 / Requirement;10;40;50",
    "X Y Supply / P 4 6 30 / Q 5 0 20 / Demand 10 40",
    ",Angebot,X,Y / Bedarf,,10,40 / P,30,4,6 / Q,20,5,0",
    ",P,Q,Demand / X,4,5,10 / Y,6,0,40 / Supply,30,20,",
    ",X,Y,a / P,4,6,30 / Q,5,0,20 / b,10,40,",
  ])("%s", async (text) => {
    const { nodes, edges, directed, suggestion, warnings } = await readPlain(lines(text));
    expect(Object.fromEntries(nodes.map(({ id, demand }) => [id, demand]))).toEqual({ P: -30, Q: -20, X: 10, Y: 40 });
    expect(edges.map(({ source, target, weight }) => source + target + weight).sort()).toEqual([
      "PX4",
      "PY6",
      "QX5",
      "QY0",
    ]);
    expect([directed, suggestion.name, warnings]).toEqual([true, "min_cost_flow", []]);
  });

  test.each(["4 6 30 / 5 9 20 / 10 40", "2 2 / 30 20 / 10 40 / 4 6 / 5 9"])("with no names: %s", async (text) => {
    const { nodes, edges } = await readPlain(lines(text));
    expect([nodes.map(({ demand }) => demand), edges.map(({ weight }) => weight)]).toEqual([
      [-30, -20, 10, 40],
      [4, 6, 5, 9],
    ]);
  });

  test("that does not balance gets a warning", async () => {
    const { warnings } = await readGraph(lines(",X,Y,Supply / P,4,6,35 / Q,5,1,20 / Demand,10,40,"));
    expect(warnings).toEqual([expect.stringContaining("supplies total 55 and the demands 50")]);
  });
});

describe("test cases are never merged", () => {
  test.each([
    "2 / 3 2 / 1 2 5 / 2 3 6 / 2 1 / 2 1 9",
    "3 2 / 1 2 5 / 2 3 6 / 2 1 / 2 1 9",
    "3 2 / 1 2 5 / 2 3 6 / 2 1 / 2 1 9 / 0 0",
    "2 /  / 3 / 2 / 1 2 5 / 2 3 6 /  / 2 / 1 / 2 1 9",
    "2 / 3 2 / 1 2 5 / 2 3 6 / 1 3 / 2 1 / 2 1 9 / 1 2",
    "3 2 2 1 / 1 2 5 / 2 3 6 / 2 / 3 / 2 1 1 1 / 2 1 9 / 2 / 0 0 0 0",
    "3 2 / 1 2 5 / 2 3 6 / 2 / 1 3 / 2 3 / 2 1 / 2 1 9 / 1 / 1 2",
    "Case 1: / 1 2 5 / 2 3 6 / Case 2: / 2 1 9",
    "Sample Input 1 / 3 2 / 1 2 5 / 2 3 6 / Sample Output 1 / 11 / Sample Input 2 / 2 1 / 2 1 9 / Sample Output 2 / 9",
    "Example 1: / Input: n = 3, edges = [[1,2,5],[2,3,6]] / Output: 11 / Example 2: / Input: n = 2, edges = [[2,1,9]] / Output: 9",
  ])("%s", async (written) => {
    const text = lines(written);
    const { graph, summary, warnings } = await readGraph(text);
    expect([sketchOf(graph), summary.cases]).toEqual(["1~2:5, 2~3:6", { count: 2, chosen: 1 }]);
    expect(warnings).toEqual(["The file holds 2 test cases. Only case 1 is read."]);
    expect(await sketch(text, { case: 2 })).toBe("2~1:9");
    await expect(readGraph(text, { case: 3 })).rejects.toThrow("There is no case 3: the file holds 2 cases.");
  });

  test("nor when a later one is broken", async () => {
    for (const text of ["3 / 3 2 / 1 2 5 / 2 3 6 / 2 1 / 2 1 x / 2 1", "3 2 / 1 2 5 / 2 3 n/a / 2 1 / 2 1 9"]) {
      const { graph, warnings } = await readGraph(lines(text));
      expect(graph.sources).toHaveLength(2);
      expect(warnings.join()).toMatch(/Skipped .*line [45]/);
    }
  });
});

describe("a file longer than the sample", () => {
  const edges = (count, nodes) =>
    Array.from(
      { length: count },
      (_, at) => `${1 + ((at * 7) % nodes)} ${1 + ((at * 13 + 5) % nodes)} ${at % 90}`,
    ).join("\n");
  const square = (size, width) =>
    Array.from({ length: size }, (_, row) =>
      Array.from(
        { length: size },
        (_, at) => 1 + ((row * 31 + at * at) % 97) + (at % width === width - 1 ? "\n" : " "),
      ).join(""),
    ).join("\n");
  test.each([
    ["sizes", `9000 8000\n${edges(8000, 5000)}\n`, 9000, 8000],
    ["a source after the edges", `9000 8000\n${edges(8000, 5000)}\n1 5\n`, 9000, 8000],
    ["more edges than announced", `9000 7000\n${edges(8000, 5000)}\n`, 9000, 8000],
    ["fewer edges than announced", `9000 8500\n${edges(8000, 5000)}\n`, 9000, 8000],
    ["a late edge with no weight", `9000 8001\n${edges(8000, 5000)}\n1 2\n`, 9000, 8001],
    ["two large cases", `2\n5000 8000\n${edges(8000, 5000)}\n60 6000\n${edges(6000, 60)}\n`, 5000, 8000, 2],
    [
      "two large cases with ends",
      `2\n5000 8000\n${edges(8000, 5000)}\n1 5\n60 6000\n${edges(6000, 60)}\n2 7\n`,
      5000,
      8000,
      2,
    ],
    ["many small cases", `900\n${`9 8\n${edges(8, 9)}\n1 2\n`.repeat(900)}`, 9, 8, 900],
    ["no sizes", edges(8000, 5000), 5000, 8000],
    ["wrapped costs", `200\n${square(200, 13)}`, 400, 40_000],
  ])("with %s", async (_, text, nodes, count, cases = undefined) => {
    const { graph, summary } = await readGraph(text);
    expect([graph.nodeIds.length, graph.sources.length, summary.cases?.count]).toEqual([nodes, count, cases]);
  });
});

test.each([
  ["t # 0 / v 0 1 / v 1 2 / v 2 1 / e 0 1 3 / e 1 2 3", "keyword"],
  ["node a / node b / node c / edge a b 2 / edge b c 1", "keyword"],
  ["1 51.25 -1.75 / 2 51.5 -1.5 / 3 51.75 -1.125 / 4 50.5 0.25", "table of nodes"],
  ["Ash,51.25,-1.75 / Elm,51.5,-1.5 / Oak,51.75,-1.125", "table of nodes"],
  ["51.25,-1.75 / 51.5,-1.5 / 51.75,-1.125", "measures such as 51.25"],
  ["city,lat,lon / Ash,51.25,-1.75 / Elm,51.5,-1.5", "table of nodes"],
  ["7 7 7 7 7 7 7 / 9 8 / 1 2 3 4 5 / 4 4 4 / 6 1 2 9", "give its shape"],
  ["V = {1,2,3} / E = {(1,2),(2,3)}", 'the sign "="'],
  ["x1,y1,x2,y2 / 0,0,1,0 / 1,0,1,1", "between coordinates"],
  ["A: /   B: 5 /   C: 9 / B: /   C: 7", "YAML"],
  ["# a / b 1.5 / c 2 / # b / c 3 / d 1", "LGL"],
  ["% A figure / \\draw (a) -- node{3} (b); / \\draw (b) -- (c);", "TikZ"],
  ["@startuml / A --> B / @enduml", "PlantUML"],
  ["Old Quay Kiln 21 / Kiln Dock 17", "in quotes"],
  ["grid = [[1,3,1],[1,5,1],[4,2,1]]", "grid"],
])("a poor winner is refused with what it looks like: %s", async (text, cause) => {
  await expect(readGraph(lines(text))).rejects.toMatchObject({
    code: "InvalidFile",
    message: expect.stringContaining(cause),
  });
});
