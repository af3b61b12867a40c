/** The short link of an example whose graph has not been changed. */
import { argFromText } from "../../contracts/args-text.ts";
import type { Example } from "../../contracts/example.ts";
import { isWeightKind, type Param } from "../../contracts/params.ts";
import { findExample } from "../../families/registry.ts";
import { writeDocument } from "../../formats/document/write.ts";
import type { Graph } from "../../graph/graph.ts";
import { memoize } from "../../graph/memoize.ts";
import { isRecord, type Value } from "../../graph/values.ts";
import type { Doc } from "../document.ts";
import { effectiveArgs, methodOf, withArgs } from "../setup.ts";

const originalOf = memoize((example: Example) => {
  const drawing = example.build();
  return { graph: drawing.graph, text: writeDocument({ ...drawing, name: example.title, labels: {} }) };
});

/** The example that the document still is, in all but its task. */
export const unchangedExample = memoize(({ example: id, name, graph, positions, labels }: Doc): Example | undefined => {
  const example = id === undefined ? undefined : findExample(id);
  if (!example) return undefined;
  const original = originalOf(example);
  const sameSize =
    graph.nodeIds.length === original.graph.nodeIds.length && graph.nextEdgeId === original.graph.nextEdgeId;
  return sameSize && writeDocument({ graph, positions, name, labels }) === original.text ? example : undefined;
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

/** Undefined unless the query would give back exactly this graph, method and arguments. */
export function exampleQuery(doc: Doc): URLSearchParams | undefined {
  const example = unchangedExample(doc);
  if (!example) return undefined;
  const { id, params } = methodOf(doc.setup);
  const query = new URLSearchParams({ example: example.id, ...(id !== example.lesson && { method: id }) });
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
