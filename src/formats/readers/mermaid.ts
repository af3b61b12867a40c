import { plural } from "../../graph/values.ts";
import { FRONT_MATTER } from "../detect.ts";
import type { Draft } from "../draft.ts";
import { checkSize } from "../limits.ts";
import { plainText } from "../text/entities.ts";
import { parseNumber } from "../text/numbers.ts";
import { Scanner } from "../text/scanner.ts";

const BLANK = /[^\S\n]+|%%\{[^]{0,4000}?\}%%|%%[^\n]*/y;
const HEADER = /(?:flowchart(?:-\w+)?|graph)(?:[ \t]*(?:(?:TB|TD|BT|BR|LR|RL|v)\b|[<>^]))?/iy;
const STYLING =
  /(?:classDef|class|style|linkStyle|click|direction)[ \t]+[\p{L}\p{N}_](?:"[^"\n]*"|[^\n;])*|accDescr\s*\{[^}]*\}|acc(?:Title|Descr)\s*:.*/uy;
/** A hyphen or full stop belongs to a name unless it starts a link. */
const ID = /(?:[^\s[\](){}<>|&;:"=~@.,-]|-(?![-.>])|\.(?!-)|:(?!::)){1,2000}/y;
const LINK = /[<ox]?(?:-{2,}[->ox]|={2,}[=>ox]|-?\.+-[>ox]?|~{3,})/y;
const LINK_START = /[<ox]?(?:--|==|-\.)/y;
const LINK_TEXT = /"[^"]*"[ \t]*|[^]{0,500}?(?=-{2,}[->ox]|={2,}[=>ox]|\.-)/y;
/** A line that starts with "x-->" has a node called x, so a cross or circle must come at both ends. */
const CONTINUATION = /<?(?:--|==|-?\.+-|-\.)|~~~|([ox])[-=.]{2,}\1\s/y;
const TWO_WAY = /^(?:<.*>|o.*o|x.*x)$/;
const CLOSERS: Record<string, string> = { "[": "]", "(": ")", "{": "}", ">": "]" };

function labelOf(raw: string): string {
  const text = raw.trim().replace(/^"`?([^]*?)`?"$/, "$1");
  return plainText(
    text.replace(/(?<!&)#(\w+);/g, (_, name: string) => (/^\d/.test(name) ? `&#${name};` : `&${name};`)),
  );
}

class MermaidReader extends Scanner {
  private readonly draft: Draft;
  private readonly groups: string[] = [];
  private readonly linkIds = new Set<string>();

  constructor(text: string, draft: Draft) {
    super(text, BLANK);
    this.draft = draft;
  }

  read(): void {
    this.take(FRONT_MATTER);
    while (this.accept("\n"));
    if (this.take(HEADER) === undefined) this.fail('"flowchart" or "graph"');
    while (this.peek() !== "") {
      if (this.accept("\n") || this.accept(";") || this.take(STYLING) !== undefined) continue;
      if (this.take(/subgraph(?![\w-])/y))
        this.groups.push(
          labelOf(this.take(/[^\n;]*/y) ?? "")
            .replace(/\[.*/, "")
            .trim(),
        );
      else if (this.take(/end(?=[ \t]*(?:[\n;]|%%|$))/y)) this.groups.pop();
      else this.chain();
      this.draft.progress(this.at / this.text.length);
    }
    if (this.groups.length > 0) this.fail('"end"');
  }

  private chain(): void {
    const start = this.at;
    if (this.linkIds.has(this.take(ID) ?? "") && this.take(/@\{[^}]*\}/y)) return;
    this.at = start;
    for (let sources = this.nodes(); this.linkFollows();) {
      const { link, label } = this.link();
      while (this.accept("\n"));
      const targets = this.nodes();
      checkSize(0, this.draft.edgeCount + sources.length * targets.length);
      for (const source of sources) for (const target of targets) this.join(source, target, link, label);
      sources = targets;
    }
  }

  /** A link may also begin a later line. */
  private linkFollows(): boolean {
    if (this.peek() !== "\n") return !";".includes(this.peek());
    while (this.accept("\n"));
    const start = this.at;
    const follows = this.take(CONTINUATION) !== undefined;
    this.at = start;
    return follows;
  }

  private nodes(): number[] {
    const nodes = [this.node()];
    while (this.accept("&")) nodes.push(this.node());
    return nodes;
  }

  private node(): number {
    this.peek();
    const id = this.take(ID) ?? this.fail("a node");
    const node = this.draft.node(id);
    if (this.groups.length > 0) this.draft.setNode(node, "group", this.groups.at(-1) ?? "");
    const settings = this.take(/@\{(?:"[^"]*"|[^}"])*\}/y);
    const raw = settings === undefined ? this.shape() : /label\s*:\s*("[^"]*"|[^,}]*)/.exec(settings)?.[1];
    const label = raw === undefined ? id : labelOf(raw);
    if (label !== id && label !== "") this.draft.setNode(node, "label", label);
    this.take(/:::\w+(?:-\w+)*/y);
    return node;
  }

  /** The text inside a node's brackets, of whatever shape. */
  private shape(): string | undefined {
    this.peek();
    const opener = this.take(/\(\(\(|\(\(|\(\[|\[\[|\[\(|\{\{|[[({>]/y);
    if (opener === undefined) return undefined;
    const closer = [...opener].reduce((all, bracket) => CLOSERS[bracket] + all, "");
    const start = this.at;
    this.take(/[/\\]?[ \t]*"[^"]*"/y);
    const end = this.text.indexOf(closer, this.at);
    const unquoted = this.text.slice(this.at, end);
    if (end < 0 || /\n[^]*(?:--|==)>/.test(unquoted.slice(0, 2000))) this.refuse(`This "${opener}" is never closed.`);
    this.at = end + closer.length;
    return this.text.slice(start, end).replace(/^[/\\]([^]*)[/\\]$/, "$1");
  }

  private link(): { link: string; label: string } {
    const id = this.take(/\w+@(?=[-=<~ox])/y);
    if (id !== undefined) this.linkIds.add(id.slice(0, -1));
    const whole = this.take(LINK);
    if (whole !== undefined) {
      while (this.accept("\n"));
      const text = this.peek() === "|" ? (this.take(/\|(?:"[^"]*"|[^|\n])*\|/y) ?? this.fail('a closing "|"')) : "";
      return { link: whole, label: labelOf(text.slice(1, -1)) };
    }
    const start = this.take(LINK_START) ?? this.fail('a link such as "-->"');
    while (this.accept("\n"));
    const label = labelOf(this.take(LINK_TEXT) ?? "");
    while (this.accept("\n"));
    return { link: start + (this.take(LINK) ?? this.fail('the rest of the link, such as "-->"')), label };
  }

  private join(source: number, target: number, link: string, label: string): void {
    const { draft } = this;
    if (link.includes("~")) return draft.tally("invisible", (count) => `Skipped ${plural(count, "invisible link")}.`);
    const edge = draft.edge(source, target, /[>ox]$/.test(link) && !TWO_WAY.test(link));
    const weight = parseNumber(label);
    if (weight !== undefined) draft.setEdge(edge, "weight", weight);
    else if (label !== "") draft.setEdge(edge, "label", label);
  }
}

export function read(text: string, draft: Draft): void {
  draft.usuallyDirected = true;
  new MermaidReader(text, draft).read();
}
