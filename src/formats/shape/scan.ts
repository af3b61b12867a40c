/** Reads plain numbers by a shape. It reports what does not fit instead of throwing, so that shapes can be tried. */
import { MAX_EDGES } from "../limits.ts";
import { quoted } from "../text/invalid.ts";
import { isCount, parseNumber } from "../text/numbers.ts";
import { evaluate, isNodeField, shrinks, type Part, type Shape } from "./shape.ts";
import { Words } from "./words.ts";

/** A node as the input has it: a number, or a name. */
export type Label = number | string;

export interface NodeRecord {
  /** Its label, if the shape has `u` for it. Else it goes by its place on its side, from 0. */
  label?: Label;
  readonly place: number;
  readonly side: 0 | 1;
  readonly values: Map<string, number>;
}

/** One test case. */
export interface ShapedCase {
  readonly line: number;
  readonly sizes: Map<string, number>;
  /** Where the shape has no `u`, an edge starts at `-1 - place` for the node at that place. */
  readonly sources: Label[];
  readonly targets: Label[];
  /** The edges' numbers by field. */
  readonly values: Map<string, number[]>;
  readonly nodes: NodeRecord[];
  /** A matrix, as it is spelled. */
  readonly rows: { readonly cells: string[]; readonly line: number }[];
  readonly terminals: { s?: Label; t?: Label };
  /** The line of the first edge or cell. */
  bodyLine?: number;
  /** Whether some node has a name. Of the others: the least number, and the greatest with its line. */
  named: boolean;
  least: number;
  most: number;
  mostLine: number;
}

export interface Misfit {
  readonly cause: string;
  readonly line: number;
  readonly ranOut?: boolean;
}

export interface Scan {
  /** The cases that are whole. */
  readonly cases: ShapedCase[];
  /** The number of cases that the input opens with, if the shape has one. */
  readonly announced?: number;
  /** Why the next case is not whole, and as much of it as was read. */
  readonly misfit?: Misfit;
  readonly partial?: ShapedCase;
  /** The line on which what follows the whole cases starts, unless it is only the zeros that end a contest's input. */
  readonly restLine?: number;
}

export interface ScanOptions {
  /** Whether each part and each edge must have a line to itself. That is evidence for a shape that is only a guess. */
  readonly byLines?: boolean;
  readonly decimalMark?: string;
  readonly progress?: (share: number) => void;
}

const emptyCase = (line: number): ShapedCase => ({
  line,
  sizes: new Map(),
  sources: [],
  targets: [],
  values: new Map(),
  nodes: [],
  rows: [],
  terminals: {},
  named: false,
  least: Infinity,
  most: -Infinity,
  mostLine: line,
});

/** Whether no node's number is past the case's size, when they are numbered from `first`. */
export function isInRange({ sizes, named, least, most }: ShapedCase, { sides }: Shape, first: number): boolean {
  const count = sides ? (sizes.get(sides[0]) ?? 0) + (sizes.get(sides[1]) ?? 0) : (sizes.get("n") ?? Infinity);
  return named || (least >= first && most < count + first);
}

/** Nodes are numbered from 0 if any case has a node 0. */
export const firstNodeIn = (cases: readonly ShapedCase[]): 0 | 1 => (cases.some(({ least }) => least === 0) ? 0 : 1);

export function scan(text: string, shape: Shape, { byLines, decimalMark = ".", progress }: ScanOptions = {}): Scan {
  const words = new Words(text, decimalMark);
  let found = emptyCase(1);
  let misfit: Misfit | undefined;
  /** The outermost repeat's turn, the start of the edges that follow, and whether the next word must open a line. */
  let [place, start, opens]: [number, Label, boolean] = [0, 0, true];

  const fail = (cause: string, ranOut = false) => !(misfit = { cause, line: words.line, ranOut });
  const sizeOf = (name: string) => (name === "i" ? place + 1 : (found.sizes.get(name) ?? 0));

  function nextLine(): number | undefined {
    let line: number | undefined;
    words.lookAhead((next) => !(line = next.line));
    return line;
  }

  function label(): Label {
    const { whole } = words;
    if (whole < 0) found.named = true;
    else if (whole > found.most) [found.most, found.mostLine] = [whole, words.line];
    if (whole >= 0 && whole < found.least) found.least = whole;
    return whole < 0 ? words.text.normalize() : whole;
  }

  function readFields({ fields, subject, side }: Part): boolean {
    const node: NodeRecord | undefined = subject === "node" ? { place, side, values: new Map() } : undefined;
    for (let at = 0; at < fields.length; at++) {
      const field = fields[at];
      if (!words.next()) return fail(`The input ends where the shape has "${field}".`, true);
      if (byLines && (at > 0 ? words.startsLine : opens && !words.startsLine))
        return fail("The line is not as long as the shape has it.");
      opens = false;
      if (field === "u") start = label();
      else if (field === "v") found.targets.push(label());
      else if (isNodeField(field)) {
        const terminal = label();
        found.terminals[field as "s" | "t"] ??= terminal;
      } else if (subject === "cell") found.rows[place].cells.push(words.text);
      else if (shape.sizes.has(field)) {
        if (!isCount(words.text)) return fail(`"${field}" must be a whole number, not ${quoted(words.text)}.`);
        found.sizes.set(field, Number(words.text));
      } else if (field !== "_" && (subject === "edge" || node)) {
        const value = words.whole >= 0 ? words.whole : parseNumber(words.text.replace(decimalMark, "."));
        if (value === undefined) return fail(`"${field}" must be a number, not ${quoted(words.text)}.`);
        if (node) node.values.set(field, value);
        else (found.values.get(field) ?? found.values.set(field, []).get(field) ?? [])[found.sources.length] = value;
      }
    }
    if (subject === "edge" || subject === "cell") found.bodyLine ??= words.line;
    if (subject === "edge" && found.sources.push(start) % 8192 === 0) progress?.(words.end / text.length / 2);
    if (node) found.nodes.push(fields.includes("u") ? { ...node, label: start } : node);
    return found.sources.length <= MAX_EDGES || fail("There are too many edges.");
  }

  function readPart(part: Part, depth: number): boolean {
    opens ||= depth === 0;
    if (!readFields(part)) return false;
    if (!part.repeat) return true;
    const { count, body } = part.repeat;
    const times = count ? evaluate(count, sizeOf) : Infinity;
    if (count && times > MAX_EDGES) return fail(`The input is too short for ${times} repeats.`, true);
    if (body[0].subject === "cell") {
      const blanks = shrinks(count) ? Math.min(Math.max(0, sizeOf("n") - times), place + 1) : 0;
      found.rows.push({ cells: Array<string>(blanks).fill(""), line: nextLine() ?? words.line });
    }
    // A list of single numbers may be on one line or on many, and a matrix may be wrapped anywhere.
    const ownLines = depth === 0 && (body[0].fields.length > 1 || (body[0].fields.length > 0 && !!body[0].repeat));
    for (let turn = 0; turn < times && (count || nextLine()); turn++) {
      const from = words.end;
      if (depth === 0) [place, start] = [turn, -1 - turn];
      opens ||= ownLines;
      for (const inner of body) {
        if (readPart(inner, depth + 1)) continue;
        if (misfit?.ranOut && count && depth === 0)
          fail(`The input ends after ${turn} of the ${times} repeats that its sizes call for.`, true);
        return false;
      }
      if (words.end === from && turn > 0) break;
    }
    return true;
  }

  function restLine(): number | undefined {
    let [closes, count] = [true, 0];
    words.lookAhead((next) => (closes = ++count <= 6 && (next.whole === 0 || next.text === "-1")));
    return closes ? undefined : nextLine();
  }

  let announced: number | undefined;
  const cases: ShapedCase[] = [];
  if (shape.counted) {
    if (words.next() && words.whole > 0) announced = words.whole;
    else return { cases, misfit: { cause: "The input must open with its number of cases.", line: words.line } };
  }
  for (let line: number | undefined = nextLine() ?? 1; line !== undefined;) {
    found = emptyCase(line);
    const whole = shape.parts.every((part) => readPart(part, 0));
    if (whole && byLines && nextLine() === words.line) fail("The line is longer than the shape has it.");
    if (misfit) return { cases, announced, misfit, partial: found, restLine: line };
    // With no count of cases, only what is plainly a graph is taken for one more.
    if (cases.length > 0 && !announced && !isInRange(found, shape, firstNodeIn([cases[0], found])))
      return { cases, restLine: line };
    if (cases.push(found) === announced) return { cases, announced, restLine: restLine() };
    line = announced ? nextLine() : restLine();
  }
  return { cases, announced };
}
