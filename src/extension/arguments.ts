/** Lets a call's nodes and edges be given as Cytoscape's elements. */
import type { Collection } from "cytoscape";
import type { ParamKind, Params } from "../contracts/params.ts";
import { EdgewiseError } from "../graph/errors.ts";
import { getOwn, isRecord, plural } from "../graph/values.ts";

/** By its own label, since this entry does not load Cytoscape. */
function isCollection(value: unknown): value is Collection {
  if (!isRecord(value) || typeof value.instanceString !== "function") return false;
  return value.instanceString() === "collection";
}

function idsIn(value: unknown, kind: ParamKind | undefined, name: string): unknown {
  if (Array.isArray(value) && (kind === "nodes" || kind === "edge" || kind === "partition")) {
    return value.map((item) => idsIn(item, kind === "partition" ? "nodes" : "node", name));
  }
  if (!isCollection(value)) return value;
  if (kind === "nodes") return value.nodes().map((node) => node.id());
  if (kind !== "node" && kind !== "edge") return value;
  const found = kind === "node" ? value.nodes() : value.edges();
  if (found.length !== 1) {
    const message = `The argument "${name}" needs one ${kind}, but the collection has ${plural(found.length, kind)}.`;
    throw new EdgewiseError("InvalidArgument", message);
  }
  return kind === "node" ? found[0].id() : [found[0].data("source"), found[0].data("target")];
}

/** The arguments with ids in place of elements. What is malformed is left for `readArgs` to refuse. */
export function withIds(params: Params, args: object): object {
  if (!isRecord(args)) return args;
  return Object.fromEntries(
    Object.entries(args).map(([name, value]) => [name, idsIn(value, getOwn(params, name)?.kind, name)]),
  );
}
