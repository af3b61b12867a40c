/** The short link of an example whose graph has not been changed. */
import { argFromText } from "../../contracts/args-text.ts";
import type { Example } from "../../contracts/example.ts";
import { isWeightKind, type Param } from "../../contracts/params.ts";
import { findExample } from "../../families/examples.ts";
import { writeDocument } from "../../formats/document/write.ts";
import type { Graph } from "../../graph/graph.ts";
import { memoize } from "../../graph/memoize.ts";
import { isSameGraph } from "../../graph/patch.ts";
import { isRecord, type Value } from "../../graph/values.ts";
import type { Doc } from "../document.ts";
import { effectiveArgs, methodOf, withArgs, withLikelyEnds } from "../setup.ts";

const originalOf = memoize((example: Example) => {
  const drawing = example.build();
  return { graph: drawing.graph, text: writeDocument({ ...drawing, name: example.title, labels: {} }) };
});

/** The example that the document still is, in all but its task. */
export const unchangedExample = memoize((doc: Doc): Example | undefined => {
  const { example: id, name, graph, positions, labels, edgeList } = doc;
  const example = id === undefined ? undefined : findExample(id);
  if (!example || edgeList !== undefined) return undefined;
  const original = originalOf(example);
  const sameSize =
    graph.nodeIds.length === original.graph.nodeIds.length && graph.nextEdgeId === original.graph.nextEdgeId;
  return sameSize && writeDocument({ graph, positions, name, labels }) === original.text ? example : undefined;
});

/** The example whose note still holds: the graph, the task and its arguments are as they came, wherever nodes stand. */
export const noteworthyExample = memoize(({ example: id, graph, setup }: Doc): Example | undefined => {
  const example = id === undefined ? undefined : findExample(id);
  if (!example || methodOf(example).task !== methodOf(setup).task) return undefined;
  const original = originalOf(example).graph;
  if (!isSameGraph(graph, original)) return undefined;
  const wanted = effectiveArgs(graph, setup);
  const usual = effectiveArgs(original, withLikelyEnds(original, { lesson: setup.lesson, args: example.args }));
  return Object.keys({ ...wanted, ...usual }).every((name) => same(wanted[name], usual[name])) ? example : undefined;
});

function textsOf({ kind }: Param, value: Value): string[] {
  if (kind === "json") return [JSON.stringify(value)];
  if (Array.isArray(value)) return value.map(String);
  return [isWeightKind(kind) && isRecord(value) ? String(value.expr) : String(value)];
}

const same = (a: Value | undefined, b: Value | undefined) => JSON.stringify(a) === JSON.stringify(b);

function readsBack(graph: Graph, name: string, param: Param, texts: string[], value: Value): boolean {
  try {
    return !texts.includes("") && texts.length > 0 && same(argFromText(graph, name, param, texts), value);
  } catch {
    return false;
  }
}

/** Undefined unless the query would give back exactly this graph, method, arguments and comparison. */
export function exampleQuery(doc: Doc): URLSearchParams | undefined {
  const example = unchangedExample(doc);
  if (!example) return undefined;
  const { id, params } = methodOf(doc.setup);
  const query = new URLSearchParams({ example: example.id, ...(id !== example.lesson && { method: id }) });
  // An example's own comparison goes with its own method.
  const beside = query.has("method") ? undefined : example.beside;
  if (doc.comparison?.lesson !== beside || Object.keys(doc.comparison?.args ?? {}).length > 0) return undefined;
  const wanted = effectiveArgs(doc.graph, doc.setup);
  const usual = { lesson: id, args: example.args };
  for (const [name, param] of Object.entries(params)) {
    const value = wanted[name];
    if (same(value, effectiveArgs(doc.graph, usual)[name])) continue;
    const texts = value === undefined ? [""] : textsOf(param, value);
    const cleared = () =>
      param.kind !== "boolean" && effectiveArgs(doc.graph, withArgs(usual, { [name]: undefined }))[name] === undefined;
    if (value === undefined ? !cleared() : !readsBack(doc.graph, name, param, texts, value)) return undefined;
    for (const text of texts) query.append(name, text);
  }
  return query;
}
