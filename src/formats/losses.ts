import { firstParallels } from "../graph/adjacency.ts";
import type { Columns } from "../graph/columns.ts";
import { edgeAttribute, type Graph } from "../graph/graph.ts";
import { labelAttribute } from "../graph/names.ts";
import { likelyWeights } from "../graph/obvious.ts";
import { listOf, plural, type Value } from "../graph/values.ts";
import { looksLikeFormula } from "./csv-text.ts";
import { QUANTITIES } from "./retype.ts";
import { numberOrText } from "./text/numbers.ts";
import type { WriteFormat, WriteOptions } from "./types.ts";
import {
  closedByInfinity,
  closingWeights,
  GML_RESERVED,
  gmlKeys,
  hasOwnCoordinates,
  holdsNull,
  isBareInEdgeList,
  isMermaidId,
  NOT_XML,
  repeatsKeys,
  weightName,
} from "./writers/parts.ts";

type Loss = string | false;
type Test = (value: Value | undefined) => boolean;

const named = (names: readonly string[]) => listOf(names.map((name) => JSON.stringify(name)));
const about = (names: readonly string[], say: (list: string) => string): Loss => names.length > 0 && say(named(names));
const where = (columns: Columns, test: Test) =>
  [...columns].filter(([, column]) => Array.isArray(column) && column.some(test)).map(([name]) => name);
const anywhere = (graph: Graph, test: Test) => [
  ...new Set([...where(graph.nodeColumns, test), ...where(graph.edgeColumns, test)]),
];

const isNested: Test = (value) => typeof value === "object";
const spellsNumber: Test = (value) => typeof value === "string" && typeof numberOrText(value) === "number";
const isUnfitForXml: Test = (value) => typeof value === "string" && value.search(NOT_XML) >= 0;

function dropped(owner: string, names: Iterable<string>, kept: (name: string) => boolean = () => false): Loss {
  const lost = [...names].filter((name) => !kept(name));
  return about(
    lost,
    (list) => `The ${owner} ${lost.length > 1 ? `attributes ${list} are` : `attribute ${list} is`} left out.`,
  );
}

const asText = (names: string[]) => about(names, (list) => `Lists and objects in ${list} become JSON text.`);
const asNumbers = (names: string[]) =>
  about(names, (list) => `Text in ${list} that spells a number may be read back as one.`);
const quantitiesAsNumbers = (graph: Graph) =>
  asNumbers(where(graph.edgeColumns, spellsNumber).filter((name) => QUANTITIES.includes(name)));
const noDrawing = ({ positions }: WriteOptions): Loss => positions !== undefined && "The drawing is left out.";
const ownCoordinates = (graph: Graph, options: WriteOptions): Loss =>
  hasOwnCoordinates(graph) && noDrawing(options) && "The drawing is left out, because the nodes have their own x or y.";

const jsonLosses = (graph: Graph): Loss[] => [
  dropped("node", graph.nodeColumns.keys(), (name) => name !== "id"),
  dropped("edge", graph.edgeColumns.keys(), (name) => name !== "source" && name !== "target"),
  quantitiesAsNumbers(graph),
];

const xmlLosses = (graph: Graph): Loss[] => [
  about(anywhere(graph, isNested), (list) => `Other programs see the lists and objects in ${list} as JSON text.`),
  (graph.nodeIds.some(isUnfitForXml) || anywhere(graph, isUnfitForXml).length > 0) &&
    "XML cannot hold control characters, so they become \ufffd.",
];

function gmlLosses(graph: Graph): Loss[] {
  const renamed = [
    ...gmlKeys(Object.keys(graph.attributes), GML_RESERVED.graph),
    ...gmlKeys(graph.nodeColumns.keys(), GML_RESERVED.node),
    ...gmlKeys(graph.edgeColumns.keys(), GML_RESERVED.edge),
  ].flatMap(([name, key]) => (name === key ? [] : [`${JSON.stringify(name)} becomes "${key}"`]));
  return [
    renamed.length > 0 && `GML restricts the names of attributes: ${listOf(renamed)}.`,
    about(
      anywhere(graph, (value) => typeof value === "boolean"),
      (list) => `True and false in ${list} become 1 and 0.`,
    ),
    about(
      anywhere(graph, isNested),
      (list) => `In ${list}, nulls and empty lists are left out and lists of lists are flattened.`,
    ),
    quantitiesAsNumbers(graph),
  ];
}

/** For the formats that hold edges and little else. */
const bare = (graph: Graph, options: WriteOptions, label?: string): Loss[] => [
  dropped("graph", Object.keys(graph.attributes)),
  dropped("node", graph.nodeColumns.keys(), (name) => name === label),
  noDrawing(options),
];

function oneNumber(graph: Graph, options: WriteOptions, keepsLabels = false): Loss[] {
  const weight = weightName(graph, options);
  const notNumbers = where(graph.edgeColumns, (value) => value !== undefined && typeof value !== "number");
  return [
    dropped(
      "edge",
      graph.edgeColumns.keys(),
      (name) => name === weight || (keepsLabels && weight === undefined && name === "label"),
    ),
    about(
      notNumbers.filter((name) => name === weight),
      (list) => `Values of ${list} that are not numbers are left out.`,
    ),
  ];
}

const idsInCells = (graph: Graph): Loss[] => [
  about(
    graph.nodeIds.filter((id) => id === "" || id !== id.trim().normalize()),
    (list) => `The ids ${list} are tidied when read back.`,
  ),
  about(
    graph.nodeIds.filter(looksLikeFormula),
    (list) => `The ids ${list} get an apostrophe in front, so as not to run as formulas. NetworkX would keep it.`,
  ),
];

function matrixLosses(graph: Graph, options: WriteOptions): Loss[] {
  const weights = graph.edgeColumns.get(weightName(graph, options) ?? "");
  const { sources, targets, nodeIds } = graph;
  const links = firstParallels(graph).filter((first, edge) => first === edge && sources[edge] !== targets[edge]).length;
  // Only an empty cell off the diagonal shows that a 0 is a weight.
  const full = links * (graph.directed ? 1 : 2) === nodeIds.length * (nodeIds.length - 1);
  const losesZero = sources.some((source, edge) => weights?.[edge] === 0 && (full || source === targets[edge]));
  const parallel = firstParallels(graph).filter((first, edge) => first !== edge).length;
  return [
    parallel > 0 && `Of parallel edges only the lightest is kept, which leaves out ${plural(parallel, "edge")}.`,
    losesZero && "Some edges of weight 0 are read back as no edge.",
    graph.directed && "A matrix states no direction: a symmetric one is read back as undirected.",
  ];
}

const LOSSES: Record<WriteFormat, (graph: Graph, options: WriteOptions) => Loss[]> = {
  "node-link": (graph, options) => [...jsonLosses(graph), ownCoordinates(graph, options)],
  cytoscape: jsonLosses,
  graphml: (graph, options) => [...xmlLosses(graph), ownCoordinates(graph, options)],
  gexf: (graph) => [...xmlLosses(graph), dropped("graph", Object.keys(graph.attributes), (name) => name === "name")],
  gml: gmlLosses,
  dot: (graph) => [
    asText(anywhere(graph, isNested)),
    asNumbers(anywhere(graph, spellsNumber)),
    repeatsKeys(graph) &&
      'The edge attribute "key" is left out, because DOT would merge parallel edges that share one.',
    about(
      graph.nodeIds.filter((id) => id.includes("\\")),
      (list) => `Graphviz and NetworkX read each backslash in the ids ${list} as two.`,
    ),
  ],
  mermaid: (graph, options) => [
    ...bare(graph, options, labelAttribute(graph)),
    ...oneNumber(graph, options, true),
    about(
      graph.nodeIds.filter((id) => !isMermaidId(id)),
      (list) => `Mermaid cannot hold the ids ${list}, so those nodes get new ones.`,
    ),
  ],
  "edge-list": (graph, options) => [
    ...bare(graph, options),
    ...oneNumber(graph, options),
    about(
      graph.nodeIds.filter((id) => !isBareInEdgeList(id)),
      (list) =>
        `The ids ${list} are put in quotes, which NetworkX and most other programs misread. GraphML keeps them.`,
    ),
  ],
  csv: (graph, options) => [
    ...bare(graph, options),
    asText(where(graph.edgeColumns, (value) => value !== null && isNested(value))),
    about(
      likelyWeights(graph).filter((name) =>
        graph.sources.some((_, edge) => edgeAttribute(graph, edge, name) === undefined),
      ),
      (list) => `Edges without ${list} get an empty cell, and are read back as closed.`,
    ),
    asNumbers(where(graph.edgeColumns, spellsNumber)),
    ...idsInCells(graph),
  ],
  matrix: (graph, options) => [
    ...bare(graph, options),
    ...oneNumber(graph, options),
    ...matrixLosses(graph, options),
    ...idsInCells(graph),
  ],
};

/**
 * A sentence for each thing in this graph that the format cannot hold.
 * @example lossesOf(graph, "edge-list") // ['The edge attribute "capacity" is left out.']
 */
export function lossesOf(graph: Graph, format: WriteFormat, options: WriteOptions = {}): string[] {
  const losses = holdsNull(format)
    ? LOSSES[format](graph, options)
    : [
        ...LOSSES[format](closedByInfinity(graph, options), options),
        about(closingWeights(graph, options), (list) => `A null in ${list}, which closes an edge, becomes infinity.`),
      ];
  return losses.filter((loss) => loss !== false);
}
