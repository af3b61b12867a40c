/** Files that Edgewise knows but does not read. Most would pass for an edge list, and give the wrong graph. */
import { invalid } from "./text/invalid.ts";

/** The start of a file, as each kind of signature needs it. */
export interface Opening {
  readonly name: string;
  /** The first lines as they are, and whether those are all. */
  readonly text: string;
  readonly whole: boolean;
  /** What follows the leading comments. */
  readonly head: string;
}

type Signature = RegExp | ((opening: Opening) => boolean);

const xmlRoot =
  (root: RegExp): Signature =>
  ({ text }) =>
    root.test(text.replace(/^(?:\s+|<!--[^]*?-->|<\?[^>]*>)*/, "").replace(/^<!DOCTYPE\s+[^>]*>\s*/i, ""));

/** JSON that says "multigraph" is a graph that Edgewise reads, whatever its attributes hold. */
const json =
  (mark: RegExp): Signature =>
  ({ head }) =>
    /^[[{]/.test(head) && mark.test(head) && !/"(multigraph|elements)"\s*:|^\{\s*"nodes"/.test(head);

const headings =
  (...wanted: string[]): Signature =>
  ({ head }) => {
    const names = head
      .split("\n", 1)[0]
      .toLowerCase()
      .split(/["\s]*[,;\t]["\s]*|"|\s+$/);
    return wanted.every((name) => names.includes(name)) && !names.some((name) => /^(from|source)/.test(name));
  };

function linesOf({ text, whole }: Opening): string[] {
  const lines = text.split("\n").map((line) => line.trimEnd());
  return whole ? lines : lines.slice(0, -1);
}

const isGridOf = (cell: RegExp, wall: RegExp) => (opening: Opening) => {
  const all = linesOf(opening).filter(Boolean);
  const lines = /^\d+(\s+\d+)?$/.test(all[0]) && all[0].length !== all[1]?.length ? all.slice(1) : all;
  const walls = lines.join("").match(wall)?.length ?? 0;
  const isEven = lines.length > 1 && lines[0].length > 2 && lines.every((line) => line.length === lines[0].length);
  return (
    isEven &&
    lines.every((line) => cell.test(line) && !/^\w+ ?-+ ?\w+$|^\|.*\w\w/.test(line)) &&
    walls > 0.4 * lines.length * lines[0].length
  );
};

/** METIS has no mark. Under `n m`, line i lists the neighbours of node i, so each edge comes up from both ends. */
function isMetis(opening: Opening): boolean {
  const all = linesOf(opening).filter((line) => line[0] !== "%");
  const [top = "", ...lines] = all.slice(Math.max(0, all.findIndex(Boolean)));
  const [, nodes, edges, code = "", constraints = "1"] =
    /^\s*(\d+)\s+(\d+)(?:\s+([01]{1,3})(?:\s+(\d))?)?$/.exec(top) ?? [];
  if (nodes === undefined || lines.slice(+nodes).some(Boolean)) return false;
  const [sized, weighted, step] = [...code.padStart(3, "0")].map(Number);
  const lists = lines.slice(0, +nodes).map((line) => {
    const numbers = (line.match(/\S+/g) ?? []).slice(sized + weighted * +constraints);
    return new Set(numbers.filter((_, at) => at % (step + 1) === 0).map(Number));
  });
  const arcs = lists.flatMap((list, at) => [...list].map((other) => [at + 1, other]));
  const fits = arcs.every(
    ([node, other]) =>
      other >= 1 && other <= +nodes && other !== node && (lists[other - 1]?.has(node) ?? !opening.whole),
  );
  const isRagged = new Set(lists.map(({ size }) => size)).size > 1;
  const isShown = opening.whole
    ? arcs.length === 2 * +edges && +edges > 0
    : isRagged || arcs.filter(([, other]) => other <= lists.length).length > 20;
  // A ring is also a list of as many edges as its first line announces.
  return fits && isShown && (nodes !== edges || isRagged || step > 0 || /\.(graph|metis)(\.gz)?$/i.test(opening.name));
}

/** In LGL, `# a` starts the neighbours of a, so what looks like a comment names a node of another section. */
function isLgl({ name, text }: Opening): boolean {
  if (!text.startsWith("# ")) return false;
  const sections = text.split(/^# /m).slice(1);
  const lists = sections.map((section) =>
    section
      .trim()
      .split(/(?: [\d.]+)?(?:\s*\n|$)/)
      .filter(Boolean),
  );
  const isListed = lists.every(
    (list) => list.length > 1 && list.every((node, at) => /^\p{L}\S*$/u.test(node) && (at === 0 || node !== list[0])),
  );
  const neighbours = new Set(lists.flatMap((list) => list.slice(1)));
  return /\.lgl$/i.test(name) || (isListed && lists.some(([node]) => neighbours.has(node)));
}

const AS_TABLE = "Save its edges as CSV or GraphML.";
const AS_EDGES = "Give an edge for each pair of neighbouring cells instead.";

/** What each file is, how to tell, and what to do instead. */
const FOREIGN: readonly (readonly [what: string, signature: Signature, advice: string])[] = [
  ["a Git LFS pointer", /^version https:\/\/git-lfs/, "Download the file that it stands for."],
  ["a web page", xmlRoot(/^<html[\s>]/i), "Download the raw file instead."],
  ["a web page", /^<!DOCTYPE\s+html/i, "Download the raw file instead."],
  [
    "an XGMML file",
    xmlRoot(/^<graph\s(?![^>]*edgedefault)(?:[^>]*XGMML|[^>]*>\s*<(?:att|node\s[^>]*label))/i),
    "In Cytoscape, export the network as GraphML or Cytoscape.js JSON.",
  ],
  ["a GXL file", xmlRoot(/^<gxl[\s>]/i), "Graphviz's gxl2gv turns it into DOT."],
  ["a draw.io diagram", xmlRoot(/^<(?:mxfile|mxGraphModel)[\s>]|^<svg\s[^>]*content="&lt;mxfile/), AS_TABLE],
  ["an SNDlib network", xmlRoot(/^<network\s[^>]*sndlib/i), AS_TABLE],
  ["an SNDlib network", /^\?SNDlib|^NODES \(\s*\n\s*\S+ \(/, AS_TABLE],
  ["an OpenStreetMap extract", xmlRoot(/^<osm[\s>]/), "OSMnx can save its streets as GraphML."],
  ["a KML or GPX map", xmlRoot(/^<(?:kml|gpx)[\s>]/), AS_TABLE],
  [
    "a GeoJSON map",
    json(/"type"\s*:\s*"(?:FeatureCollection|Topology)"|^(?![^]*"source")[^]*"type"\s*:\s*"Feature"/),
    "Save a table with the two ends of each line as CSV.",
  ],
  ["Graphviz JSON", json(/"_subgraph_cnt"\s*:|"_gvid"\s*:/), "Open the DOT file, or one written with -Tdot."],
  [
    "a Cytoscape CX file",
    json(/"(?:numberVerification|CXVersion)"\s*:/),
    "In Cytoscape, export the network as GraphML or Cytoscape.js JSON.",
  ],
  [
    "a SteinLib problem",
    /^33D32945\b|^SECTION\s+(?:Comments?|Graph)[ \t]*\n/i,
    'Keep only its "E" lines, which are an edge list.',
  ],
  ["a PlantUML diagram", /^@startuml\b/, "Keep only its lines with arrows, which are an edge list."],
  [
    "a YAML file",
    /^(?:---\n)?(?:\w+: .*\n){0,9}\w+:[ \t]*\n(?:[ \t]*- (?:\w+:|[[{]|\w+\n)|[ \t]+\w+:(?: [\d.]+)?[ \t]*\n)/,
    "Convert it to JSON.",
  ],
  [
    "a LaTeX or TikZ picture",
    /^\\(?:documentclass|use(?:package|tikzlibrary)|begin\{|definecolor|(?:draw|node|path)[\s[(])/,
    AS_TABLE,
  ],
  ["a LEDA graph", /^LEDA\.GRAPH/, "Write it as GML instead."],
  ["a GDF file", /^(?:nodedef|edgedef)>/i, "In Gephi, export the graph as GEXF or GraphML."],
  ["a Netdraw VNA file", /^\*(?:node|tie) (?:data|properties)/i, "Save the graph as Pajek."],
  ["a Tulip file", /^\(tlp\s/, "Export the graph as GML."],
  ["a UCINET DL file", /^dl[\s,]+(?:n[rcm]? ?=|format)/i, "Save the graph as Pajek or GraphML."],
  ["a LEMON graph", /^@(?:nodes|red_nodes)\s/, "Save the graph as DIMACS."],
  ["a TSPLIB problem", /^(?:NAME|TYPE|COMMENT) *:[^]*\nDIMENSION *:/, "Save the distances as a matrix."],
  ["an LGL file", isLgl, "Save the graph as NCOL."],
  [
    "a graph6 or sparse6 file",
    ({ name, head }) =>
      /^>>(?:di)?(?:graph|sparse)6<</.test(head) || (/\.[gsd]6$/i.test(name) && /^[:&?-~]+$/m.test(head)),
    AS_TABLE,
  ],
  [
    "a table of a GTFS timetable",
    (opening) => GTFS.some((each) => matches(each, opening)),
    "Make a table with a row for each pair of consecutive stops.",
  ],
  [
    "a DIMACS file of coordinates",
    /^(?:c\b.*\n\s*)*p\s+aux\s+sp\s+co\b/i,
    "The graph is in the .gr file that comes with it.",
  ],
  [
    "a TNTP table of trips",
    /^<[^]*<END OF METADATA>\s*(?:~.*\s+)*Origin\s/i,
    "The network is in the file whose name ends in _net.tntp.",
  ],
  [
    "a TNTP table of nodes",
    ({ name, head }) => /\.tntp$/i.test(name) && /^node\w*\s+x/i.test(head),
    "The network is in the file whose name ends in _net.tntp.",
  ],
  ["a MovingAI grid map", /^type \w+\s+height \d+\s+width \d+/, AS_EDGES],
  ["a maze or grid", isGridOf(/^[#.@*+|_█ A-Za-z-]+$/, /[#.@*+|_█-]/g), AS_EDGES],
  ["a grid of digits", isGridOf(/^\d+$/, /\d/g), "If it is a matrix, put spaces between its numbers."],
  ["a METIS graph", isMetis, "Put each node's number in front of its line, and drop the first line."],
];

const GTFS = [
  ["trip_id", "stop_id", "stop_sequence"],
  ["stop_id", "stop_lat", "stop_lon"],
  ["route_id", "service_id", "trip_id"],
  ["route_id", "route_type"],
  ["shape_id", "shape_pt_lat", "shape_pt_lon"],
  ["agency_name", "agency_timezone"],
  ["service_id", "monday", "start_date"],
  ["service_id", "exception_type"],
].map((names) => headings(...names));

const matches = (signature: Signature, opening: Opening) =>
  signature instanceof RegExp ? signature.test(opening.head) : signature(opening);

export function refuseForeign(opening: Opening): void {
  const found = FOREIGN.find(([, signature]) => matches(signature, opening));
  if (found) invalid(`This is ${found[0]}, which Edgewise cannot read. ${found[2]}`, 1);
}
