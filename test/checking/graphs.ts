import { checkPrinted } from "../../src/checking/check-printed.ts";
import { formsOf } from "../../src/checking/forms.ts";
import { loggedCall, recordLog } from "../../src/checking/log/record.ts";
import { CATALOG, requireEntry } from "../../src/families/catalog.ts";
import { createGraph } from "../../src/index.ts";
import { Recorder } from "../../src/trace/recorder.ts";

/** "a b 3, b c 4" as [from, to, number] triples. */
export const triples = (text) =>
  text.split(",").map((edge) => {
    const [u, v, number] = edge.trim().split(" ");
    return [u, v, Number(number)];
  });

export function graphOf(edges, { directed = true, attribute = "weight", nodes = [] } = {}) {
  const list = typeof edges === "string" ? triples(edges) : edges;
  const pairs = new Set(list.map(([u, v]) => JSON.stringify(directed ? [u, v] : [u, v].sort())));
  return createGraph({
    directed,
    multigraph: pairs.size < list.length,
    nodes: nodes.map(({ id, ...attributes }) => [id, attributes]),
    edges: list.map(([source, target, number, more]) => [source, target, { [attribute]: number, ...more }]),
  });
}

export const ROADS = "s a 1, s b 5, a b 1, a t 9, b c 1, c t 1";
export const PIPES = "s a 4, a b 4, b t 4, s c 3, c d 5, d b 3, a e 3, e f 5, f t 3";
export const JOBS = "ann x 1, ann y 2, bob x 2, bob y 9";

export const checked = (graph, name, args, text) => checkPrinted(graph, formsOf(requireEntry(name), args), text);

const LOGGED = await Promise.all(CATALOG.map((entry) => loggedCall(entry, {})));

export const replayed = (graph, name, args, log, most) =>
  recordLog(graph, { ...LOGGED.find(({ entry }) => entry.name === name), args }, log, new Recorder(() => {}), most);
