/** An input shape, such as `n m; m * u v w`, says how plain numbers are laid out. */
import { EdgewiseError } from "../../graph/errors.ts";

/** A sum such as `n-1`. A term is a number, a size that was read before, or `i`, the outer repeat's turn from 1. */
export type Count = readonly (readonly [sign: 1 | -1, term: string | number])[];

/** What a part's fields describe: the whole case, an edge, a node, a cell of a matrix, or nothing that is kept. */
export type Subject = "case" | "edge" | "node" | "cell" | "other";

/** Some fields, then perhaps a repeat. */
export interface Part {
  readonly fields: readonly string[];
  readonly subject: Subject;
  /** For a node: 1 if it is on the second of two sides. */
  readonly side: 0 | 1;
  /** With no count, the repeat runs to the end of the input. */
  readonly repeat?: { readonly count?: Count; readonly body: readonly Part[] };
}

export interface Shape {
  /** Whether the input opens with its number of test cases. */
  readonly counted: boolean;
  readonly parts: readonly Part[];
  /** The fields that hold a size or a count. */
  readonly sizes: ReadonlySet<string>;
  /** The sizes of the two sides, where the shape has two. */
  readonly sides?: readonly [string, string];
  readonly isMatrix: boolean;
}

/** The attribute that a field fills. Any other name is its own attribute. */
const ATTRIBUTES = new Map([
  ["w", "weight"],
  ["c", "capacity"],
  ["l", "lower"],
  ["d", "demand"],
  ["b", "demand"],
]);
export const attributeOf = (field: string): string => ATTRIBUTES.get(field) ?? field;

export const isNodeField = (field: string): boolean => /^[uvst]$/.test(field);

export const evaluate = (count: Count, sizeOf: (name: string) => number): number =>
  count.reduce((sum, [sign, term]) => sum + sign * (typeof term === "number" ? term : sizeOf(term)), 0);

/** The rows of an upper triangle, `n-i * w`, end at the last column instead of starting at the first. */
export const shrinks = (count: Count = []): boolean => count.some(([sign, term]) => sign < 0 && term === "i");

export const everyPart = (parts: readonly Part[]): Part[] =>
  parts.flatMap((part) => [part, ...everyPart(part.repeat?.body ?? [])]);

const LONGEST = 500;
const TOKEN = /"[^"]+"|[\p{L}\d_]+(?: *[+-] *[\p{L}\d_]+)*|[^\s,]/gu;
const NAME = /^(?:"[^"]+"|[\p{L}_][\p{L}\d_]*)$/u;
const SIZES = ["n", "m", "n1", "n2"];

interface Written {
  readonly fields: readonly string[];
  readonly repeat?: { readonly count?: Count; readonly body: readonly Written[] };
}

function refuse(cause: string): never {
  throw new EdgewiseError("InvalidArgument", `The input shape ${cause} An example is "n m; m * u v w".`);
}

function parseParts(tokens: string[], sizes: Set<string>): Written[] {
  const read = new Set<string>();

  function countOf(text: string, depth: number): Count {
    return text.split(/(?=[+-])/).map((signed) => {
      const term = signed.replace(/[+\s-]/g, "");
      const sign = signed[0] === "-" ? -1 : 1;
      if (/^\d+$/.test(term)) return [sign, Number(term)];
      if (term === "i" && depth > 0) return [sign, term];
      if (!read.has(term) || isNodeField(term) || term === "_")
        refuse(`repeats by "${term}", which is no size that comes before.`);
      sizes.add(term);
      return [sign, term];
    });
  }

  function part(depth: number): Written {
    const fields: string[] = [];
    while (tokens.length > 0 && !";)".includes(tokens[0])) {
      const token = tokens.shift() ?? "";
      if (token === "*" || tokens[0] === "*") {
        if (token !== "*") tokens.shift();
        const count = token === "*" ? undefined : countOf(token, depth);
        const body = tokens[0] === "(" ? bracketed(depth + 1) : [part(depth + 1)];
        if (body.length === 0 || body.some((each) => each.fields.length === 0 && !each.repeat))
          refuse('has nothing after a "*".');
        return { fields, repeat: { count, body } };
      }
      if (!NAME.test(token)) refuse(`cannot hold "${token}". Write _ for a number to skip.`);
      const field = token.replace(/^[NMUVWSTCLD]$/, (letter) => letter.toLowerCase()).replaceAll('"', "");
      if (field !== "_" && fields.includes(field)) refuse(`has "${field}" twice in one part.`);
      fields.push(field);
      read.add(field);
    }
    return { fields };
  }

  function list(depth: number): Written[] {
    const parts = [part(depth)];
    while (tokens[0] === ";" && tokens.shift()) parts.push(part(depth));
    return parts.filter(({ fields, repeat }) => fields.length > 0 || repeat);
  }

  function bracketed(depth: number): Written[] {
    tokens.shift();
    const parts = list(depth);
    return tokens.shift() === ")" ? parts : refuse('has a "(" that is never closed.');
  }

  const parts = list(0);
  return tokens.length === 0 ? parts : refuse(`needs a ";" before "${tokens[0]}".`);
}

const soleTerm = (count?: Count) => (count?.length === 1 ? count[0][1] : undefined);

/** The counts of the rows and columns, if the part is a matrix such as `n * n * w`. */
function matrixCounts({ repeat }: Written): (string | number | undefined)[] | undefined {
  const row = repeat?.body.length === 1 && repeat.body[0].fields.length === 0 ? repeat.body[0].repeat : undefined;
  const isCell = row?.body.length === 1 && /^[wc]$/.test(row.body[0].fields.join()) && !row.body[0].repeat;
  return isCell ? [soleTerm(repeat?.count), soleTerm(row.count)] : undefined;
}

/** Throws `InvalidArgument` for a shape that cannot describe a graph. */
export function parseShape(text: string): Shape {
  if (typeof text !== "string" || text.length > LONGEST) refuse(`must be text of at most ${LONGEST} characters.`);
  const sizes = new Set<string>();
  const lowered = text.replace(/"[^"]*"|\b[NM]\b/g, (word) => (word[0] === '"' ? word : word.toLowerCase()));
  const all = parseParts(lowered.replaceAll("×", "*").match(TOKEN) ?? [], sizes);
  const counted = all[0]?.fields.join() === "cases" && !all[0].repeat;
  // An edge with no count is repeated to the end.
  const written = all
    .slice(Number(counted))
    .map((part): Written => (part.fields.includes("v") ? { fields: [], repeat: { body: [part] } } : part));
  const top = written.flatMap(({ fields }) => fields);
  if (top.includes("cases")) refuse('must have "cases" as a first part of its own.');
  if (written.slice(0, counted ? undefined : -1).some(({ repeat }) => repeat && !repeat.count))
    refuse('needs a count for each repeat that something follows, as in "m * u v".');
  for (const size of SIZES) if (top.includes(size)) sizes.add(size);

  const matrices = written.map(matrixCounts).filter((counts) => counts !== undefined);
  const [rows, columns] = matrices[0] ?? [];
  const oblong = typeof rows === "string" && typeof columns === "string" && rows !== columns && columns !== "i";
  const sides = oblong ? ([rows, columns] as const) : sizes.has("n1") ? (["n1", "n2"] as const) : undefined;
  if (sides && !top.includes(sides[1])) refuse('has "n1" but no "n2".');
  if (matrices.length > 0 && !sides && rows !== "n") refuse('needs "n" rows in a matrix, as in "n; n * n * w".');

  function classify(part: Written, outer: readonly Written[]): Part {
    const { fields, repeat } = part;
    const turns = soleTerm(outer[0]?.repeat?.count);
    const perNode = turns === "n" || turns === sides?.[0] || turns === sides?.[1];
    let subject: Subject = "other";
    if (outer.length === 0) subject = "case";
    else if (fields.includes("v")) subject = "edge";
    else if (outer.length === 2 && matrixCounts(outer[0])) subject = "cell";
    else if (outer.length === 1 && fields.length > 0 && (fields.includes("u") || (turns !== undefined && perNode)))
      subject = "node";
    const hasStart = fields.includes("u") || (outer.length === 2 && (perNode || namesStart(outer[0])));
    if (subject === "edge" && !hasStart) refuse('has "v", the end of an edge, but no "u", its start.');
    const stray = fields.find((field) => /^[wcldbu]$/.test(field) && !sizes.has(field));
    if (stray && (subject === "case" || subject === "other"))
      refuse(`has "${stray}" outside any edge, node or matrix. The ends of an edge are "u v".`);
    const side = subject === "node" && sides !== undefined && turns === sides[1] ? 1 : 0;
    const body = repeat?.body.map((inner) => classify(inner, [...outer, part])) ?? [];
    return { fields, subject, side, repeat: repeat && { count: repeat.count, body } };
  }
  const namesStart = ({ repeat }: Written) => repeat?.body.some(({ fields }) => fields.includes("u")) ?? false;

  const parts = written.map((part) => classify(part, []));
  const hasEdges = everyPart(parts).some(({ subject }) => subject === "edge");
  if (!hasEdges && matrices.length === 0) refuse('has neither edges, "u v", nor a matrix, "n * n * w".');
  if (matrices.length + Number(hasEdges) > 1) refuse("can hold edges or one matrix, but not both.");
  return { counted, parts, sizes, sides, isMatrix: !hasEdges };
}
