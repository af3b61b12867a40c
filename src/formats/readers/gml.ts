import { getOwn, plural, setOwn, type Value } from "../../graph/values.ts";
import type { Draft } from "../draft.ts";
import { checkDepth } from "../limits.ts";

import { decodeEntities } from "../text/entities.ts";
import { isCode, parseNumber } from "../text/numbers.ts";
import { Scanner } from "../text/scanner.ts";
import { asId, asRecord } from "./json-parts.ts";
import { PendingNodes } from "./pending.ts";

const BLANK = /\s+|#[^\n]*/y;
const KEY = /[\p{L}_][^\s[\]"]*/uy;
const WORD = /[^\s[\]"]+/y;
/** NetworkX starts a list of one item with this, since a list is only a repeated key. */
const LIST_START = "_networkx_list_start";
const STRUCTURE = /^(id|source|target|label|graphics)$/i;

type Fields = Record<string, Value>;

class GmlReader extends Scanner {
  private readonly draft: Draft;
  private readonly nodes: PendingNodes;
  /** Edgewise numbers the nodes and writes their ids as labels, which is how NetworkX expects them. */
  private idsByNumber: Map<string, string> | undefined;

  constructor(text: string, draft: Draft) {
    super(text, BLANK);
    this.draft = draft;
    this.nodes = new PendingNodes(draft);
  }

  read(): void {
    let graphs = 0;
    while (this.peek() !== "") {
      const key = this.key().toLowerCase();
      if (key === "graph" && graphs++ === 0) this.graph();
      else if (this.value(1) === "Edgewise" && key === "creator") this.idsByNumber = new Map();
    }
    if (graphs === 0) this.fail('"graph ["');
    if (graphs > 1) this.draft.warnings.push(`Read the first graph and skipped ${plural(graphs - 1, "other")}.`);
    this.nodes.finish();
  }

  private key(): string {
    return this.take(KEY) ?? this.fail('a key or "]"');
  }

  private value(depth: number): Value {
    const first = this.peek();
    if (first === "[") return this.record(depth + 1);
    if (first === '"') return decodeEntities(this.string());
    const word = this.take(WORD) ?? this.fail("a value");
    if (isCode(word)) return word;
    return parseNumber(word) ?? (/^[+-]?nan$/i.test(word) ? NaN : word);
  }

  /** GML has no escapes, but some writers put a backslash before a quote in the middle of a text. */
  private string(): string {
    let text = this.quotedText("");
    while (
      this.text[this.at - 2] === "\\" &&
      !/^(?:[ \t]*(?:[\n\]]|$)| \w+ ["\d-])/.test(this.text.substr(this.at, 40))
    ) {
      this.at--;
      text += `"${this.quotedText("")}`;
    }
    return text.replaceAll('\\"', '"');
  }

  private record(depth: number): Fields {
    checkDepth(depth);
    if (!this.accept("[")) this.fail('"["');
    const fields: Fields = {};
    while (!this.accept("]")) {
      const key = this.key();
      this.add(fields, key, this.value(depth));
    }
    return fields;
  }

  private add(fields: Fields, key: string, value: Value): void {
    const earlier = getOwn(fields, key);
    if (Array.isArray(earlier)) earlier.push(value);
    else if (earlier === undefined) setOwn<Value>(fields, key, value === LIST_START ? [] : value);
    else setOwn<Value>(fields, key, [earlier, value]);
  }

  private graph(): void {
    const { draft } = this;
    if (!this.accept("[")) this.fail('"["');
    while (!this.accept("]")) {
      const start = this.at;
      const key = this.key();
      const word = key.toLowerCase();
      if (word === "node") this.node(this.item(), start);
      else if (word === "edge") this.edge(this.item(), start);
      else if (word === "directed") draft.directed = isYes(this.value(1));
      else if (word === "multigraph") draft.multigraph = isYes(this.value(1));
      else this.add(draft.attributes, key, this.value(1));
      draft.progress(this.at / this.text.length);
    }
  }

  /** A node's or an edge's fields, with those that make its structure in lower case. */
  private item(): Fields {
    const fields = this.record(2);
    for (const key of Object.keys(fields)) {
      const lower = key.toLowerCase();
      if (key === lower || !STRUCTURE.test(key) || lower in fields || this.idsByNumber) continue;
      fields[lower] = fields[key];
      delete fields[key];
    }
    return fields;
  }

  private node({ id, graphics, LabelGraphics, ...fields }: Fields, start: number): void {
    let name = asId(id ?? fields.label ?? fields.name) ?? this.refuse('This node has no "id".', start);
    if (this.idsByNumber && fields.label !== undefined) {
      this.idsByNumber.set(name, (name = String(fields.label)));
      delete fields.label;
    }
    const node = this.nodes.declare(name);
    const label = asId(fields.label ?? asRecord(LabelGraphics)?.text);
    if (label !== undefined) fields.label = label;
    this.draft.node(name, fields);
    const drawing = asRecord(graphics);
    const centre = asRecord(drawing?.center) ?? drawing;
    this.draft.place(node, centre?.x, centre?.y);
  }

  private edge({ source, target, graphics, LabelGraphics, ...fields }: Fields, start: number): void {
    const end = (value: Value | undefined, field: string) => {
      const id = asId(value) ?? this.refuse(`This edge has no "${field}".`, start);
      return this.nodes.end(this.idsByNumber?.get(id) ?? id);
    };
    const label = fields.label ?? asRecord(LabelGraphics)?.text;
    if (label !== undefined) fields.label = label;
    // Gephi gives each edge a direction of its own.
    const own =
      !this.idsByNumber && (fields.directed === 0 || fields.directed === 1) ? fields.directed === 1 : undefined;
    if (own !== undefined) delete fields.directed;
    this.draft.edge(end(source, "source"), end(target, "target"), own, fields);
  }
}

const isYes = (value: Value) => /^(1|true)$/i.test(String(value));

export function read(text: string, draft: Draft): void {
  draft.usuallyDirected = false;
  draft.distrustQuantities();
  draft.untyped.edge.add("label");
  new GmlReader(text, draft).read();
}
