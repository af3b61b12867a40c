import type { Draft } from "../draft.ts";
import { checkSize } from "../limits.ts";
import { invalid, quoted } from "../text/invalid.ts";
import { eachLine, wordsOf } from "../text/lines.ts";
import { isCount, numberOrText, parseNumber } from "../text/numbers.ts";
import type { Value } from "../../graph/values.ts";
import { SquareMatrix } from "./square.ts";

const SHAPES = /^(ellipse|box|diamond|triangle|cross|empty|house|man|woman)$/i;
/** Numbers that only style a drawing stay text, so that none is taken for a weight. */
const STYLE = /^([wsahk]|[ahk][12]|ap|lp|lr|la|lphi|fos|bw|phi|[xy]_fact)$/;

const numberOf = (word: string | undefined) => parseNumber(word?.replace(",", ".") ?? "");

/** The pairs of name and value that end a line, among which a shape or a span of time may stand alone. */
function readPairs(words: readonly string[], from: number, set: (name: string, value: Value) => void): void {
  for (let at = from; at < words.length; at++) {
    const word = words[at];
    if (word[0] === "[") set("time", word);
    else if (SHAPES.test(word)) set("shape", word);
    else if (at + 1 < words.length && numberOf(word) === undefined) {
      const value = words[++at];
      set(word === "l" ? "label" : word, STYLE.test(word) ? value : numberOrText(value));
    }
  }
}

class PajekReader {
  private readonly draft: Draft;
  private readonly byLabel = new Map<string, number>();
  private readonly relations = new Map<string, string>();
  private line = 0;
  private count: number | undefined;
  /** In a two-mode network, how many vertices are on the first side. */
  private firstSide = 0;
  private relation: string | undefined;
  private networks = 0;
  private inValues = false;
  private readRow: (words: string[]) => void = () => invalid('A "*Vertices" line must come first.', this.line);
  private endSection = () => {};

  constructor(draft: Draft) {
    this.draft = draft;
  }

  read(text: string): void {
    const visit = (content: string, line: number) => {
      this.line = line;
      if (content[0] === "*") this.section(wordsOf(content.slice(1).trim()));
      else if (!/^(%|#|\/\*)/.test(content)) this.readRow(wordsOf(content));
    };
    eachLine(text, visit, this.draft.progress);
    this.endSection();
  }

  private section([title, ...words]: string[]): void {
    const kind = title.toLowerCase().replace(/:.*/, "");
    // A partition or vector repeats the count of vertices before its values.
    if (kind === "vertices" && this.inValues) return void (this.inValues = false);
    this.endSection();
    this.endSection = this.readRow = () => {};
    if (kind === "network" || (kind === "vertices" && this.count !== undefined)) {
      if (this.count !== undefined && this.networks++ === 0)
        this.draft.warnings.push("Only the first network is read.");
      else if (this.networks === 0 && words.length > 0) this.draft.attributes.name = words.join(" ");
    }
    if (this.networks > 0 || kind === "network") return;
    const relation = /:\s*(\d+)\s*(.*)/.exec([title, ...words].join(" "));
    this.relation = relation ? relation[2] || relation[1] : undefined;
    if (relation?.[2]) this.relations.set(relation[1], relation[2]);

    if (kind === "vertices") this.vertices(words);
    else if (kind === "arcs" || kind === "edges") this.readRow = (row) => this.edge(row, kind === "arcs");
    else if (kind === "arcslist" || kind === "edgeslist") this.readRow = (row) => this.list(row, kind === "arcslist");
    else if (kind === "matrix") this.matrix();
    else {
      this.inValues = /^(partition|vector|permutation|cluster|hierarchy)$/.test(kind);
      if (kind === "partition" || kind === "vector") this.values(words.join(" ") || kind);
      else this.draft.tally(kind, () => `Skipped the section ${quoted(`*${title}`)}.`);
    }
  }

  private vertices([count, firstSide]: string[]): void {
    if (!isCount(count)) invalid('"*Vertices" must be followed by their number.', this.line);
    const size = (this.count = Number(count));
    checkSize(size, 0);
    this.firstSide = isCount(firstSide) && Number(firstSide) < size ? Number(firstSide) : 0;
    const rows: string[][] = [];
    this.readRow = (words) => checkSize(rows.push(words), 0);
    this.endSection = () => {
      const { draft } = this;
      const first = rows.some(([id]) => id === "0") ? 0 : 1;
      if (rows.every(([id]) => isCount(id) && Number(id) < size + first)) draft.numberNodes(size, first);
      for (const words of rows) this.vertex(words);
      draft.expectCount(size, draft.nodeCount, "vertex", "vertices");
      for (let node = 0; this.firstSide > 0 && node < draft.nodeCount; node++) {
        draft.setNode(node, "bipartite", Number(node >= this.firstSide));
      }
    };
  }

  private vertex(words: string[]): void {
    const { draft } = this;
    const node = draft.node(isCount(words[0]) ? String(Number(words[0])) : words[0]);
    if (words.length < 2) return;
    draft.setNode(node, "label", words[1]);
    this.byLabel.set(words[1], node);
    draft.place(node, numberOf(words[2]), numberOf(words[3]));
    readPairs(words, 2, (name, value) => draft.setNode(node, name, value));
  }

  private nodeOf(word: string | undefined): number {
    if (word === undefined) return invalid("An edge needs two vertices.", this.line);
    if (this.count === undefined) return this.draft.node(word);
    const node = this.draft.findNode(isCount(word) ? String(Number(word)) : word);
    return node >= 0 ? node : (this.byLabel.get(word) ?? invalid(`There is no vertex ${quoted(word)}.`, this.line));
  }

  private join(source: string, target: string, directed: boolean, relation = this.relation): number {
    const edge = this.draft.edge(this.nodeOf(source), this.nodeOf(target), directed);
    if (relation !== undefined) this.draft.setEdge(edge, "relation", relation);
    return edge;
  }

  private edge(words: string[], directed: boolean): void {
    const own = /^\d+:$/.test(words[0]) ? words.shift()?.slice(0, -1) : undefined;
    const edge = this.join(words[0], words[1], directed, own && (this.relations.get(own) ?? own));
    const weight = numberOf(words[2]);
    if (weight !== undefined) this.draft.setEdge(edge, "weight", weight);
    else if (words.length === 3 && words[2][0] !== "[")
      invalid(`The weight ${quoted(words[2])} is not a number.`, this.line);
    readPairs(words, 2, (name, value) => this.draft.setEdge(edge, name, value));
  }

  /** A minus sign before a neighbour marks a negative tie. */
  private list([source, ...targets]: string[], directed: boolean): void {
    for (const target of targets) {
      const edge = this.join(source, target.replace(/^-(?=\d)/, ""), directed);
      if (/^-\d/.test(target)) this.draft.setEdge(edge, "weight", -1);
    }
  }

  /** A row may run over several lines, so cells are simply counted. */
  private matrix(): void {
    const { draft, firstSide, relation } = this;
    const width = draft.nodeCount - firstSide;
    const cells = (firstSide || width) * width;
    const square = new SquareMatrix(draft);
    const firstEdge = draft.edgeCount;
    let cell = 0;
    this.readRow = (words) => {
      for (const word of words) {
        const weight = numberOf(word) ?? invalid(`${quoted(word)} in the matrix is not a number.`, this.line);
        if (cell >= cells) invalid(`The matrix has more than its ${cells} cells.`, this.line);
        const [row, column] = [Math.floor(cell / width), cell++ % width];
        if (weight !== 0 && firstSide > 0) draft.edge(row, firstSide + column, false, { weight });
        else if (weight !== 0) square.set(row, column, weight);
      }
    };
    this.endSection = () => {
      if (cell < cells) invalid(`The matrix ends after ${cell} of its ${cells} cells.`, this.line);
      if (firstSide === 0) square.addEdges();
      for (let edge = firstEdge; relation && edge < draft.edgeCount; edge++) draft.setEdge(edge, "relation", relation);
    };
  }

  private values(name: string): void {
    const values: string[] = [];
    this.readRow = ([word]) => checkSize(values.push(word), 0);
    this.endSection = () => {
      if (values.length !== this.draft.nodeCount)
        this.draft.warnings.push(`Skipped ${quoted(name)}: its size differs.`);
      else values.forEach((word, node) => this.draft.setNode(node, name, numberOrText(word)));
    };
  }
}

export function read(text: string, draft: Draft): void {
  draft.usuallyDirected = false;
  new PajekReader(draft).read(text);
}
