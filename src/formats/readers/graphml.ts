import { plural, setOwn, type Value } from "../../graph/values.ts";
import type { Draft } from "../draft.ts";
import { checkSize } from "../limits.ts";
import { isNameLike } from "../retype.ts";
import { invalid } from "../text/invalid.ts";
import { parseNumber } from "../text/numbers.ts";
import { isTextType, requireAttribute, typedValue, walkXml, type Declared, type Element } from "../text/xml.ts";
import { PendingNodes } from "./pending.ts";

interface Key extends Declared {
  readonly domain: string;
  /** It holds yEd's drawing rather than a value. */
  readonly drawing: boolean;
}

/** An open node or edge. */
interface Owner {
  readonly kind: "node" | "edge";
  readonly index: number;
  readonly id: string;
  readonly given: Set<string>;
}

class GraphmlReader {
  private readonly draft: Draft;
  private readonly nodes: PendingNodes;
  private readonly keys = new Map<string, Key>();
  private readonly defaults: Key[] = [];
  private readonly owners: Owner[] = [];
  private readonly directions: (boolean | undefined)[] = [];
  private key: Key | undefined;
  private data: Element | undefined;
  private dataHasMarkup = false;
  private skipped: Element | undefined;
  private graphs = 0;

  constructor(draft: Draft) {
    this.draft = draft;
    this.nodes = new PendingNodes(draft);
  }

  open(element: Element): void {
    if (this.skipped) return;
    const { name, attributes } = element;
    if (this.data) this.dataHasMarkup = true;
    else if (name === "data" || name === "default") [this.data, this.dataHasMarkup] = [element, false];
    else if (name === "node") this.openNode(element);
    else if (name === "edge") this.openEdge(element);
    else if (name === "graph") this.openGraph(element);
    else if (name === "hyperedge") this.skip(element, (count) => `Skipped ${plural(count, "hyperedge")}.`);
    else if (name === "port") this.skipped = element;
    else if (name === "key") {
      const id = requireAttribute(element, "id");
      const type = attributes["attr.type"]?.toLowerCase() ?? "string";
      const drawing = attributes["yfiles.type"] !== undefined;
      this.key = { name: attributes["attr.name"] ?? id, type, domain: attributes.for ?? "all", drawing };
      // Some writers use one id for a node key and an edge key.
      this.keys.set(id, this.key).set(`${this.key.domain} ${id}`, this.key);
    }
  }

  close(element: Element): void {
    const { name, text } = element;
    if (this.skipped) {
      if (element === this.skipped) this.skipped = undefined;
    } else if (element === this.data) {
      this.data = undefined;
      if (!this.dataHasMarkup) this.closeData(element);
    } else if (this.data) this.closeDrawing(element);
    else if (name === "graph") this.directions.pop();
    else if (name === "node" || name === "edge") this.closeOwner(element);
    else if (name === "desc" && element.parent?.name === "key" && this.key && /^(json|text)$/.test(text)) {
      this.key.type = text;
    }
  }

  finish(): void {
    if (this.graphs === 0) invalid("There is no <graph> in this file.", 1);
    this.nodes.finish();
  }

  private skip(element: Element, say: (count: number) => string): void {
    this.skipped = element;
    this.draft.tally(element.name, say);
  }

  private openGraph(element: Element): void {
    const outermost = this.directions.length === 0;
    if (outermost && this.graphs++ > 0) {
      return this.skip(element, (count) => `Read the first graph and skipped ${plural(count, "other")}.`);
    }
    checkSize(Number(element.attributes["parse.nodes"]), Number(element.attributes["parse.edges"]));
    const said = element.attributes.edgedefault?.trim().toLowerCase();
    const directed = said === undefined ? this.directions.at(-1) : said === "directed";
    this.directions.push(directed);
    if (outermost) this.draft.directed = directed;
    else this.draft.tally("nested", (n) => `Flattened ${plural(n, "nested graph")}; "parent" names a node's group.`);
  }

  private openNode(element: Element): void {
    const id = requireAttribute(element, "id");
    const index = this.nodes.declare(id);
    const group = this.owners.at(-1);
    if (group?.kind === "node") this.draft.setNode(index, "parent", group.id);
    this.owners.push({ kind: "node", index, id, given: new Set() });
  }

  private openEdge(element: Element): void {
    const [source, target] = ["source", "target"].map((end) => this.nodes.end(requireAttribute(element, end)));
    const said = element.attributes.directed;
    const directed = said === undefined ? this.directions.at(-1) : /^(true|1)$/i.test(said);
    const owner: Owner = { kind: "edge", index: this.draft.edge(source, target, directed), id: "", given: new Set() };
    this.owners.push(owner);
    // Not in the specification, but some writers put the weight here.
    const weight = parseNumber(element.attributes.weight ?? "");
    if (weight !== undefined) this.set(owner, "weight", weight);
  }

  private closeOwner({ line }: Element): void {
    const owner = this.owners.pop();
    for (const key of this.defaults) {
      const applies = owner && (key.domain === "all" || key.domain === owner.kind) && !owner.given.has(key.name);
      if (applies) this.setText(owner, key, key.fallback ?? "", line);
    }
  }

  private closeData(element: Element): void {
    const { text, line, parent } = element;
    if (element.name === "default") {
      if (!this.key || this.key.drawing || text.trim() === "") return;
      this.key.fallback = text;
      this.defaults.push(this.key);
      return;
    }
    const id = requireAttribute(element, "key");
    const key = this.keys.get(`${parent?.name} ${id}`) ?? this.keys.get(id) ?? { name: id, type: "string" };
    if (("drawing" in key && key.drawing) || (text === "" && key.type !== "text")) return;
    const owner = this.owners.at(-1);
    if (owner && parent?.name === owner.kind) this.setText(owner, key, text, line);
    else if (!owner) {
      const value = typedValue(text, key, line, this.draft);
      if (value !== undefined) setOwn(this.draft.attributes, key.name, value);
    }
  }

  /** Labels and boxes, as yEd and yEd Live write them. A group has two of each, and the first is the open one. */
  private closeDrawing({ name, attributes, text }: Element): void {
    const owner = this.owners.at(-1);
    if (!owner) return;
    const label = (/^(nodelabel|edgelabel|label|label\.text)$/.test(name) && (attributes.Text ?? text).trim()) || "";
    if (label !== "" && !owner.given.has("label")) {
      this.set(owner, "label", label);
      if (owner.kind === "edge") this.draft.untyped.edge.add("label");
    } else if (owner.kind === "node" && (name === "geometry" || name === "rectd") && !owner.given.has("\0place")) {
      const [x, y, width, height] = ["X", "Y", "Width", "Height"].map((field) =>
        Number(attributes[field.toLowerCase()] ?? attributes[field] ?? 0),
      );
      this.draft.place(owner.index, x + width / 2, y + height / 2);
      owner.given.add("\0place");
    }
  }

  private setText(owner: Owner, key: Declared, text: string, line: number): void {
    const value = typedValue(text, key, line, this.draft);
    if (value === undefined) return;
    this.set(owner, key.name, value);
    if (isTextType(key.type) && !isNameLike(key.name)) this.draft.untyped[owner.kind].add(key.name);
  }

  private set({ kind, index, given }: Owner, name: string, value: Value): void {
    given.add(name);
    if (kind === "node") this.draft.setNode(index, name, value);
    else this.draft.setEdge(index, name, value);
  }
}

export function read(text: string, draft: Draft): void {
  const reader = new GraphmlReader(draft);
  walkXml(text, draft, reader);
  reader.finish();
}
