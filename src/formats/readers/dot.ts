/** Graphviz's DOT. The parsers on npm turn the id 007 into 7, reject joined strings or misread edges to subgraphs. */
import { setOwn } from "../../graph/values.ts";
import type { Draft } from "../draft.ts";
import { checkDepth, checkSize } from "../limits.ts";
import { decodeEntities, plainText } from "../text/entities.ts";
import { parseNumber } from "../text/numbers.ts";
import { Scanner } from "../text/scanner.ts";
import { DotEdges, type EdgeFields } from "./dot-edges.ts";

const BLANK = /\s+|(?:\/\/|#)[^\n]*|\/\*[^]*?\*\//y;
const WORD = /-?[\w.\u0080-\uffff]+(?:(?<=\de)[+-]\d+)?/y;
const KEYWORD = /(?:strict|digraph|graph|subgraph|node|edge)(?![\w.\u0080-\uffff])/iy;
/** Numbers that only style a drawing stay text, so that none is taken for a weight. */
const STYLE = /^(font|labelfont|arrow)|^(minlen|labeldistance|labelangle|penwidth|color|tooltip|id|name)$/;
/** Where Graphviz drew the lines and labels. */
const GEOMETRY = /^(_\w*draw_|lp|xlp|head_lp|tail_lp|bb|rects|lwidth|lheight)$/;

/** Values are as written, with their escapes. */
type Fields = Map<string, string>;

/** A graph or subgraph. A named one may be opened again, and then still has its defaults and its nodes. */
interface Scope {
  readonly parent?: Scope;
  readonly node: Fields;
  readonly edge: Fields;
  readonly members: Set<number>;
  readonly subgraphs: Map<string, Scope>;
  readonly depth: number;
  readonly cluster?: string;
}

const newScope = (parent?: Scope, name?: string): Scope => ({
  parent,
  node: new Map(),
  edge: new Map(),
  members: new Set(),
  subgraphs: new Map(),
  depth: (parent?.depth ?? 0) + 1,
  cluster: name?.startsWith("cluster") ? name : parent?.cluster,
});

const defaultsOf = (scope: Scope, kind: "node" | "edge"): Fields =>
  scope.parent ? new Map([...defaultsOf(scope.parent, kind), ...scope[kind]]) : scope[kind];

const unescaped = (raw: string) => (raw.includes("\\") ? raw.replace(/\\(["\\])/g, "$1") : raw);

/** A label's escapes stand for line breaks and for the node's own name. */
const labelText = (raw: string, id: string) =>
  decodeEntities(raw).replace(/\\(.)/g, (_, code: string) => ("nlr".includes(code) ? " " : code === "N" ? id : code));

class DotReader extends Scanner {
  private readonly draft: Draft;
  private readonly edges: DotEdges;
  /** Edgewise repeats this attribute as each edge's label, for Graphviz to draw. */
  private labelsAreCopies = false;

  constructor(text: string, draft: Draft) {
    super(text, BLANK);
    this.draft = draft;
    this.peek();
    this.edges = new DotEdges(draft, this.take(/strict\b/iy) !== undefined);
  }

  read(): void {
    const kind = this.keyword();
    if (kind !== "graph" && kind !== "digraph") this.fail('"graph" or "digraph"');
    this.draft.directed = kind === "digraph";
    if (this.peek() !== "{") this.draft.attributes.name = unescaped(this.id());
    this.block(newScope());
    this.accept(";");
    if (this.peek() === "") return;
    if (this.keyword() === undefined) this.fail("the end of the file");
    this.draft.warnings.push("Read the first graph and skipped the rest.");
  }

  private keyword(): string | undefined {
    this.peek();
    return this.take(KEYWORD)?.toLowerCase();
  }

  private id(): string {
    if (this.peek() === "<") return this.html();
    if (this.peek() !== '"') return this.take(WORD) ?? this.fail("a name");
    let text = this.quotedText();
    while (this.accept("+")) text += this.peek() === '"' ? this.quotedText() : this.fail("quoted text");
    return text.includes("\\\n") ? text.replace(/\\[^]/g, (pair) => (pair === "\\\n" ? "" : pair)) : text;
  }

  private html(): string {
    const start = this.at;
    for (let depth = 0; depth > 0 || this.at === start; this.at++) {
      const letter = this.text[this.at] ?? this.refuse("This HTML label is never closed.", start);
      depth += letter === "<" ? 1 : letter === ">" ? -1 : 0;
    }
    return plainText(this.text.slice(start + 1, this.at - 1)).replaceAll("\\", "\\\\");
  }

  private fields(): Fields {
    const fields: Fields = new Map();
    while (this.accept("[")) {
      while (!this.accept("]")) {
        const name = unescaped(this.id());
        fields.set(name, this.accept("=") ? this.id() : "true");
        if (!this.accept(",")) this.accept(";");
      }
    }
    return fields;
  }

  private block(scope: Scope): void {
    checkDepth(scope.depth);
    if (!this.accept("{")) this.fail('"{"');
    while (!this.accept("}")) {
      if (this.peek() === "") this.fail('"}"');
      if (!this.accept(";") && !this.accept(",")) this.statement(scope);
      this.draft.progress(this.at / this.text.length);
    }
  }

  private statement(scope: Scope): void {
    const start = this.at;
    const keyword = this.keyword();
    if (keyword === "node" || keyword === "edge" || keyword === "graph") {
      for (const [name, raw] of this.fields()) {
        if (keyword === "graph") this.setGraph(scope, name, raw);
        else if (keyword === "node" || name !== "key") scope[keyword].set(name, raw);
      }
      return;
    }
    const isGroup = keyword !== undefined || this.peek() === "{";
    const name = isGroup ? "" : this.id();
    if (!isGroup && this.accept("=")) return this.setGraph(scope, unescaped(name), this.id());
    this.at = start;
    const ids: string[] = [];
    const groups = [this.ends(scope, ids)];
    const arrows: boolean[] = [];
    while (this.accept("->") || this.accept("--")) {
      arrows.push(this.text[this.at - 1] === ">");
      groups.push(this.ends(scope, ids));
    }
    const fields = this.fields();
    if (arrows.length === 0) for (const id of ids) this.setNode(id, fields);
    arrows.forEach((directed, at) => this.join([...groups[at]], [...groups[at + 1]], directed, scope, fields));
  }

  /** The nodes on one side of an arrow: a subgraph, or a list of names, which are added to `ids`. */
  private ends(scope: Scope, ids: string[]): Iterable<number> {
    const keyword = this.keyword();
    if (keyword === "subgraph" || (keyword === undefined && this.peek() === "{")) return this.subgraph(scope);
    if (keyword !== undefined) this.refuse(`"${keyword}" is a keyword. Put it in quotes to use it as a name.`);
    const nodes: number[] = [];
    do {
      const id = unescaped(this.id());
      while (this.accept(":")) this.id();
      const isNew = this.draft.findNode(id) < 0;
      const node = this.draft.node(id);
      if (isNew) this.setNode(id, defaultsOf(scope, "node"));
      if (scope.cluster !== undefined) this.draft.setNode(node, "cluster", scope.cluster);
      if (scope.depth > 1) scope.members.add(node);
      ids.push(id);
      nodes.push(node);
    } while (this.accept(",") && this.peek() !== "}");
    return nodes;
  }

  private subgraph(outer: Scope): Set<number> {
    const name = this.peek() === "{" ? undefined : unescaped(this.id());
    const scope = (name !== undefined && outer.subgraphs.get(name)) || newScope(outer, name);
    if (name !== undefined) outer.subgraphs.set(name, scope);
    if (this.peek() === "{") this.block(scope);
    for (const node of scope.members) outer.members.add(node);
    return scope.members;
  }

  private edgeFields(fields: Fields): EdgeFields {
    const attributes: Record<string, string> = {};
    for (const [name, raw] of fields) {
      if (name === "pos" || GEOMETRY.test(name) || (name === "label" && this.labelsAreCopies)) continue;
      setOwn(attributes, name, name === "label" ? labelText(raw, "") : unescaped(raw));
      if (!STYLE.test(name)) this.draft.untyped.edge.add(name);
    }
    return attributes;
  }

  private join(sources: number[], targets: number[], directed: boolean, scope: Scope, fields: Fields): void {
    const { draft } = this;
    checkSize(0, draft.edgeCount + sources.length * targets.length);
    const [defaults, own] = [this.edgeFields(defaultsOf(scope, "edge")), this.edgeFields(fields)];
    const dir = own.dir ?? defaults.dir;
    if (dir !== undefined && dir !== (directed ? "forward" : "none")) {
      draft.tally("dir", () => '"dir" only changes how arrows are drawn. Edges go the way they are written.');
    }
    for (const source of sources) for (const target of targets) this.edges.add(source, target, directed, defaults, own);
  }

  private setNode(id: string, fields: Fields): void {
    const node = this.draft.node(id);
    for (const [name, raw] of fields) {
      const [x, y] = name === "pos" ? raw.split(/[,!]/).map((part) => parseNumber(part.trim())) : [];
      if (x !== undefined && y !== undefined) this.draft.place(node, x, -y);
      else if (name === "label") {
        if (raw !== "\\N") this.draft.setNode(node, name, labelText(raw, id));
      } else if (!GEOMETRY.test(name)) {
        this.draft.setNode(node, name, unescaped(raw));
        if (!STYLE.test(name)) this.draft.untyped.node.add(name);
      }
    }
  }

  private setGraph({ depth }: Scope, name: string, raw: string): void {
    if (name === "edgelabels") this.labelsAreCopies = true;
    else if (depth === 1 && !GEOMETRY.test(name)) setOwn(this.draft.attributes, name, unescaped(raw));
  }
}

export const read = (text: string, draft: Draft): void => new DotReader(text, draft).read();
