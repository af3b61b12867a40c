import { GraphBuilder } from "../graph/builder.ts";
import { EdgewiseError } from "../graph/errors.ts";
import type { Graph } from "../graph/graph.ts";
import { unplaced, type Positions } from "../graph/positions.ts";
import { plural, type Attributes, type Value } from "../graph/values.ts";
import type { SavedDocument } from "./document/types.ts";
import { Gaps } from "./gaps.ts";
import { checkSize, MAX_CELLS, tooLarge } from "./limits.ts";
import { QUANTITIES, retype } from "./retype.ts";
import { Tallies } from "./tallies.ts";
import type {
  Alternative,
  ReadFormat,
  ReadOptions,
  ReadSummary,
  Suggestion,
  TablePreview,
  Terminals,
} from "./types.ts";

/** Fills a draft from a file's text, whose line ends are all "\n". */
export type Reader = (text: string, draft: Draft) => void | Promise<void>;

/** What a reader has found so far. It enforces the limits, so that no reader can forget to. */
export class Draft {
  readonly options: ReadOptions;
  format: ReadFormat;
  /** What the file says of edges that do not say for themselves. */
  directed: boolean | undefined;
  /** The format's custom, for when the file says nothing. */
  usuallyDirected: boolean | undefined;
  multigraph = false;
  suggestion: Suggestion | undefined;
  terminals: Terminals | undefined;
  table: TablePreview | undefined;
  input: string | undefined;
  cases: ReadSummary["cases"];
  /** Fills another draft with one of the test cases, from 0, without going through the text again. */
  readCase: ((index: number, draft: Draft) => void) | undefined;
  /** Whether two-way edges may be listed once in each direction, as OSMnx lists streets. */
  mayListBothWays = false;
  readonly alternatives: Alternative[] = [];
  /** Why the reading may be wrong, whatever its rivals. */
  misgiving: string | undefined;
  saved: SavedDocument | undefined;
  readonly attributes: Record<string, Value> = {};
  readonly warnings: string[] = [];
  readonly assumptions: string[] = [];
  /** The attributes whose text may stand for numbers, because the file gives them no type worth trusting. */
  readonly untyped = { node: new Set<string>(), edge: new Set<string>() };
  readonly gaps = new Gaps();
  /** What each edge says of its own direction. */
  readonly edgeDirections: (boolean | undefined)[] = [];

  private readonly builder = new GraphBuilder();
  private readonly nodeNames = new Set<string>();
  private readonly edgeNames = new Set<string>();
  private readonly points: number[] = [];
  private readonly tallies = new Tallies();
  private reported = 0;

  constructor(format: ReadFormat, options: ReadOptions) {
    this.format = format;
    this.options = options;
  }

  get nodeCount(): number {
    return this.builder.nodeCount;
  }

  get edgeCount(): number {
    return this.builder.edgeCount;
  }

  nodeId(node: number): string {
    return this.builder.nodeId(node);
  }

  findNode(id: string): number {
    return this.builder.findNode(id);
  }

  /** The node's index; it is added if it is new. */
  node(id: string, attributes?: Attributes): number {
    const node = this.builder.addNode(id);
    checkSize(node + 1, 0);
    if (attributes) for (const name of Object.keys(attributes)) this.setNode(node, name, attributes[name]);
    return node;
  }

  /** Like `node`, for formats that list each node once. */
  declareNode(id: string): number {
    if (this.findNode(id) >= 0) {
      this.tally("twice", (count) => `Merged ${plural(count, "repeated node")}, such as ${JSON.stringify(id)}.`);
    }
    return this.node(id);
  }

  /** An end of an edge, in a format that should have listed it as a node. */
  endNode(id: string): number {
    const node = this.findNode(id);
    if (node >= 0) return node;
    this.noteUnlisted(id);
    return this.node(id);
  }

  noteUnlisted(id: string): void {
    this.tally("unlisted", (n) => `Added ${plural(n, "node")} that only edges name, such as ${JSON.stringify(id)}.`);
  }

  /** Adds the rows and the columns of a two-sided table as nodes. Unless their names differ, they become r1, c1… */
  addSides(rows: readonly string[], columns: readonly string[]): void {
    const distinct = new Set(["", ...rows, ...columns]).size > rows.length + columns.length;
    [rows, columns].forEach((names, bipartite) =>
      names.forEach((name, at) => {
        const node = this.node(distinct ? name : `${"rc"[bipartite]}${at + 1}`, { bipartite });
        if (!distinct && name !== "") this.setNode(node, "label", name);
      }),
    );
    this.directed = false;
    this.suggestion = { name: "minimum_weight_full_matching", args: {} };
  }

  /** Adds nodes named by consecutive numbers, for formats that only give their count. */
  numberNodes(count: number, first = 1): void {
    checkSize(count, 0);
    for (let node = 0; node < count; node++) this.node(String(first + node));
  }

  edge(source: number, target: number, directed?: boolean, attributes?: Attributes): number {
    const edge = this.builder.addEdge(source, target);
    checkSize(0, edge + 1);
    if (edge % 4096 === 0) this.checkCells();
    this.edgeDirections.push(directed);
    if (attributes) for (const name of Object.keys(attributes)) this.setEdge(edge, name, attributes[name]);
    return edge;
  }

  setNode(node: number, name: string, value: Value): void {
    if (!this.nodeNames.has(name)) this.addName(this.nodeNames, name);
    this.builder.nodeValues.set(node, name, value);
  }

  setEdge(edge: number, name: string, value: Value): void {
    if (!this.edgeNames.has(name)) this.addName(this.edgeNames, name);
    this.builder.edgeValues.set(edge, name, value);
  }

  /** For formats with real types, in which a weight is still often put in quotes. */
  distrustQuantities(): void {
    for (const name of QUANTITIES) this.untyped.edge.add(name);
    this.untyped.node.add("demand");
  }

  /** Records where a node is drawn, with y growing downwards. Anything but two finite numbers is ignored. */
  place(node: number, x: unknown, y: unknown): void {
    if (typeof x === "number" && typeof y === "number" && Number.isFinite(x + y)) this.points.push(node, x + 0, y + 0);
  }

  readonly tally = this.tallies.add;

  /** Says what is in doubt, and keeps the other reading at hand. */
  doubt(warning: string, title: string, options: Alternative["options"]): void {
    this.warnings.push(warning);
    this.alternatives.push({ title, options, close: true });
  }

  /** Of several test cases, gives the index of the one to read. They are never merged. */
  chooseCase(count: number): number {
    if (this.cases) {
      if (count > 1) this.warnings.push(`This case holds ${count} cases of its own. Only the first is read.`);
      return 0;
    }
    const { case: chosen = 1 } = this.options;
    if (!Number.isInteger(chosen) || chosen < 1 || chosen > count)
      throw new EdgewiseError(
        "InvalidArgument",
        `There is no case ${chosen}: the file holds ${plural(count, "case")}.`,
      );
    if (count > 1) this.cases = { count, chosen };
    return chosen - 1;
  }

  /** Warns when a header's count is not what the file holds. */
  expectCount(claimed: number, found: number, what: string, many?: string): void {
    if (claimed === found) return;
    this.warnings.push(`The file announces ${plural(claimed, what, many)} but has ${found.toLocaleString("en-US")}.`);
  }

  readonly progress = (share: number): void => {
    if (share < this.reported + 0.02) return;
    this.reported = share;
    this.options.onProgress?.(Math.min(share, 0.99));
  };

  /** Takes a document saved by the app, whose graph is complete already. */
  adopt(saved: SavedDocument): void {
    this.saved = saved;
    this.format = "edgewise";
    this.directed = saved.graph.directed;
    this.multigraph = saved.graph.multigraph;
  }

  build(directed: boolean): { graph: Graph; warnings: string[]; positions: Positions | undefined } {
    if (this.saved) return { graph: this.saved.graph, warnings: [...this.warnings], positions: this.saved.positions };
    this.checkCells();
    const built = this.builder.build({ directed, multigraph: this.multigraph, attributes: this.attributes });
    const graph = {
      ...built,
      nodeColumns: retype(built.nodeColumns, this.untyped.node),
      edgeColumns: retype(built.edgeColumns, this.untyped.edge),
    };
    const positions = this.points.length > 0 ? unplaced(this.nodeCount) : undefined;
    for (let at = 0; positions && at < this.points.length; at += 3) {
      positions[2 * this.points[at]] = this.points[at + 1];
      positions[2 * this.points[at] + 1] = this.points[at + 2];
    }
    return { graph, warnings: [...this.warnings, ...this.tallies.sentences()], positions };
  }

  private addName(names: Set<string>, name: string): void {
    names.add(name);
    this.checkCells();
  }

  private checkCells(): void {
    if (this.nodeNames.size * this.nodeCount + this.edgeNames.size * this.edgeCount <= MAX_CELLS) return;
    tooLarge(`it has ${plural(this.nodeNames.size + this.edgeNames.size, "different attribute")}`, MAX_CELLS);
  }
}
