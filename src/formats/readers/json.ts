/** Parses JSON and tells its formats apart. */
import { isRecord, type Attributes, type Value } from "../../graph/values.ts";
import type { Draft } from "../draft.ts";
import { invalid } from "../text/invalid.ts";
import { parseJson } from "../text/json.ts";
import type { ReadFormat } from "../types.ts";
import { mainArgument, readArguments, splitArguments, textOf } from "./arguments.ts";
import { readCytoscape } from "./cytoscape.ts";
import { isGraphlib, readGraphlib } from "./graphlib.ts";
import { readGraphology } from "./graphology.ts";
import { JsonFault, refuseInPlace } from "./json-faults.ts";
import { jsonGraphsIn, readJsonGraph } from "./json-graph.ts";
import { asList, asRecord } from "./json-parts.ts";
import { readNodeLink } from "./node-link.ts";

type JsonReader = (value: Value, draft: Draft, isEdges: boolean) => void | Promise<void>;

const PARTS = ["nodes", "vertices", "edges", "links", "arcs"];
const readLists: JsonReader = async (...given) => (await import("./json-lists.ts")).readLists(...given);

const readSaved: JsonReader = async (value, draft) =>
  draft.adopt((await import("../document/read.ts")).readDocument(value));

/** Merged nodes may nest deeper than other JSON is allowed to, so a file as the app wrote it is parsed as it is. */
function parseSaved(text: string): Value | undefined {
  try {
    return text.startsWith('{"format":"edgewise",') ? (JSON.parse(text) as Value) : undefined;
  } catch {
    return undefined;
  }
}

const JSON_READERS: Partial<Record<ReadFormat, JsonReader>> = {
  edgewise: readSaved,
  cytoscape: readCytoscape,
  graphology: readGraphology,
  "node-link"(value, draft) {
    const graphs = jsonGraphsIn(value);
    if (graphs) return readJsonGraph(graphs, draft);
    const parts = partsOf(value) ?? invalid('There are no "nodes" or "edges".', 1);
    return (isGraphlib(parts) ? readGraphlib : readNodeLink)(parts, draft);
  },
  "edge-list": readLists,
  matrix: readLists,
};

/** The object that holds the nodes and edges, under names in any letter case. It may be wrapped, or be just a list. */
function partsOf(value: Value | undefined, wraps = 2): Attributes | undefined {
  const list = asList(value);
  if (list)
    return (
      partsOf(list.length === 1 && wraps > 0 ? list[0] : undefined, 0) ??
      (isRecord(list[0]) ? { edges: list } : undefined)
    );
  const root = Object.fromEntries(
    Object.entries(asRecord(value) ?? {}).map(([name, part]) => [name.toLowerCase(), part]),
  );
  if (PARTS.some((name) => typeof root[name] === "object")) return root;
  const inner = root.graph ?? root.graphs ?? root.data ?? root.network;
  return inner !== undefined && wraps > 0 ? partsOf(inner, wraps - 1) : undefined;
}

function formatOf(value: Value): ReadFormat {
  const root = asRecord(value);
  if (root?.format === "edgewise") return "edgewise";
  const first = (list: Value | undefined) => asRecord(asList(list)?.[0]) ?? {};
  const [node, edge] = [first(root ? root.nodes : value), first(root?.edges)];
  const isElement = isRecord(node.data) && node.id === undefined && node.source === undefined;
  if (typeof root?.elements === "object" || isElement) return "cytoscape";
  const keyed = node.key !== undefined && Object.keys(node).every((name) => name === "key" || name === "attributes");
  const hasOptions = asRecord(root?.options)?.allowSelfLoops !== undefined;
  if (root?.edges !== undefined && (hasOptions || (keyed && edge.from === undefined))) return "graphology";
  return (jsonGraphsIn(value) ?? partsOf(value)) ? "node-link" : "edge-list";
}

/** Most JSON is one value, which need not be searched for its end. */
const isOneValue = (text: string) =>
  /^\s*[[{(]/.test(text.slice(0, 1000)) && !/\]\s*\n\s*[\d"][^\n\]}]*\s*$/.test(text.slice(-200));

export async function read(text: string, draft: Draft): Promise<void> {
  const cases = isOneValue(text) ? [] : splitArguments(text);
  const all = cases.length > 0 ? cases[draft.chooseCase(cases.length)] : [];
  const main = mainArgument(text, all);
  const data = main ? textOf(text, main) : text;
  const root = parseSaved(text) ?? parseJson(data);
  draft.progress(0.5);
  async function readValue(value: Value, isEdges: boolean): Promise<void> {
    draft.format = draft.options.format ?? formatOf(value);
    if (draft.format !== "edgewise") draft.distrustQuantities();
    await JSON_READERS[draft.format]?.(value, draft, isEdges);
  }
  try {
    await (main ? readArguments(text, all, main, root, draft, readValue) : readValue(root, false));
  } catch (error) {
    if (error instanceof JsonFault) refuseInPlace(error, root, data);
    throw error;
  }
}
