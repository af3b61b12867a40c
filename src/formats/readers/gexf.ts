import { plural, type Value } from "../../graph/values.ts";
import type { Draft } from "../draft.ts";
import { checkSize } from "../limits.ts";
import { isNameLike } from "../retype.ts";
import { invalid } from "../text/invalid.ts";
import { parseNumber } from "../text/numbers.ts";
import { isTextType, requireAttribute, typedValue, walkXml, type Declared, type Element } from "../text/xml.ts";
import { PendingNodes } from "./pending.ts";

type Kind = "node" | "edge";

const WEIGHT: Declared = { name: "weight", type: "double" };

/** "mutual" is a pair of arcs, which an undirected edge stands for. */
const directionOf = (type: string | undefined) => (type === undefined ? undefined : /^(dir|sim)/i.test(type.trim()));

function colourOf({ hex, r, g, b }: Element["attributes"]): string {
  return hex ?? `#${[r, g, b].map((part) => (Number(part) & 255).toString(16).padStart(2, "0")).join("")}`;
}

export function read(text: string, draft: Draft): void {
  const nodes = new PendingNodes(draft);
  const declared = { node: new Map<string, Declared>(), edge: new Map<string, Declared>() };
  const defaults = { node: [] as Declared[], edge: [] as Declared[] };
  const owners: { kind: Kind; index: number; id: string }[] = [];
  let latest: { kind: Kind; attribute: Declared } | undefined;
  let hasGraph = false;
  let creator = "";
  const unweighted: number[] = [];
  let hasWeight = false;

  function set(name: string, value: Value | undefined): void {
    const owner = owners.at(-1);
    if (!owner || value === undefined) return;
    if (owner.kind === "node") draft.setNode(owner.index, name, value);
    else draft.setEdge(owner.index, name, value);
  }

  function setText(kind: Kind, attribute: Declared, value: string, line: number): void {
    if (kind === "edge" && attribute.name === "weight") hasWeight = true;
    set(attribute.name, typedValue(value, attribute, line, draft));
    if (isTextType(attribute.type) && !isNameLike(attribute.name)) draft.untyped[kind].add(attribute.name);
  }

  function enter(kind: Kind, index: number, { attributes, line }: Element): void {
    const id = attributes.id ?? "";
    const parent = attributes.pid ?? owners.at(-1)?.id;
    owners.push({ kind, index, id });
    hasWeight = false;
    for (const attribute of defaults[kind]) setText(kind, attribute, attribute.fallback ?? "", line);
    set("label", attributes.label || undefined);
    if (kind === "node") return set("parent", parent);
    set("kind", attributes.kind);
    const weight = attributes.weight ?? attributes.cardinal;
    if (weight !== undefined) setText(kind, WEIGHT, weight, line);
  }

  function declare(element: Element): void {
    const { title, type = "string" } = element.attributes;
    const id = requireAttribute(element, "id");
    const kind = element.parent?.attributes.class?.toLowerCase() === "edge" ? "edge" : "node";
    // Gephi declares a weight that changes over time under this id. Edgewise marks its own types in the id.
    const name = id === "weight" && /^weight$/i.test(title ?? "") ? id : (title ?? id);
    latest = { kind, attribute: { name, type: /^(json|text)-\d+$/.exec(id)?.[1] ?? type.toLowerCase() } };
    declared[kind].set(id, latest.attribute);
  }

  function open(element: Element): void {
    const { name, attributes, line } = element;
    const owner = owners.at(-1);
    if (name === "node") enter("node", nodes.declare(requireAttribute(element, "id")), element);
    else if (name === "edge") {
      const [source, target] = ["source", "target"].map((end) => nodes.end(requireAttribute(element, end)));
      enter("edge", draft.edge(source, target, directionOf(attributes.type)), element);
    } else if (name === "attvalue" && owner) {
      const id = attributes.for ?? requireAttribute(element, "id");
      const attribute = declared[owner.kind].get(id) ?? { name: id, type: "string" };
      setText(owner.kind, attribute, attributes.value ?? "", line);
    } else if (name === "position" && owner?.kind === "node") {
      draft.place(owner.index, parseNumber(attributes.x ?? ""), -(parseNumber(attributes.y ?? "") ?? NaN));
    } else if (name === "color") set("color", colourOf(attributes));
    else if (name === "size") set("size", parseNumber(attributes.value ?? ""));
    else if (name === "parent") set("parent", attributes.for);
    else if (name === "attribute") declare(element);
    else if (name === "nodes") checkSize(Number(attributes.count), 0);
    else if (name === "edges") checkSize(0, Number(attributes.count));
    else if (name === "graph") {
      hasGraph = true;
      draft.directed = directionOf(attributes.defaultedgetype);
      if (attributes.name) draft.attributes.name = attributes.name;
      if (attributes.mode === "dynamic") {
        draft.warnings.push("The graph changes over time. Every node and edge is kept, each with its last values.");
      }
    }
  }

  function close({ name, text: content }: Element): void {
    if (name === "edge" && !hasWeight) unweighted.push(draft.edgeCount - 1);
    if (name === "node" || name === "edge") owners.pop();
    else if (name === "creator") creator = content;
    else if (name === "description" && creator === "Edgewise") draft.attributes.name = content;
    else if (name === "default" && latest && content.trim() !== "") {
      latest.attribute.fallback = content;
      defaults[latest.kind].push(latest.attribute);
    }
  }

  draft.usuallyDirected = false;
  walkXml(text, draft, { open, close });
  if (!hasGraph) invalid("There is no <graph> in this file.", 1);
  nodes.finish();
  // Gephi leaves out a weight that is the schema's default. Edgewise leaves out only those that are not set.
  if (creator === "Edgewise" || unweighted.length === 0 || unweighted.length === draft.edgeCount) return;
  for (const edge of unweighted) draft.setEdge(edge, "weight", 1);
  draft.assumptions.push(`GEXF's default weight of 1 is given to ${plural(unweighted.length, "edge")} with none.`);
}
