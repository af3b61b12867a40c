/** The reading options as people type them. Each has one name, as a flag of the commands and as a parameter of a link. */
import { EdgewiseError } from "../graph/errors.ts";
import { READ_FORMATS } from "./read-formats.ts";
import { parseNumber } from "./text/numbers.ts";
import type { ReadOptions, TableMapping } from "./types.ts";

type Plain = string | number | boolean | null;

interface Spelling {
  /** What the help calls its value. One without is a switch. */
  readonly value?: string;
  readonly help: string;
  readonly choices?: readonly string[];
  /** The option, or the field of the option `table`, that it sets. */
  readonly field: keyof ReadOptions | `table.${keyof TableMapping}`;
  parse?(text: string, name: string): Plain;
  print?(value: Plain): string;
}

function refuse(message: string): never {
  throw new EdgewiseError("InvalidArgument", message);
}

const whole = (least: number) => (text: string, name: string) =>
  /^\d+$/.test(text) && Number(text) >= least
    ? Number(text)
    : refuse(`--${name} must be a whole number of at least ${least}, not "${text}".`);
const number = (text: string, name: string) =>
  parseNumber(text) ?? refuse(`--${name} must be a number, not "${text}".`);

/** People count rows and columns from 1. Where `least` is 0, that means none. */
const place = (least: 0 | 1): Pick<Spelling, "value" | "parse" | "print"> => ({
  value: "N",
  parse: (text, name) => (whole(least)(text, name) === 0 ? null : Number(text) - 1),
  print: (index) => String(index === null ? 0 : Number(index) + 1),
});

const SIGNS = new Map([
  ["tab", "\t"],
  ["\\t", "\t"],
  ["space", " "],
  ["spaces", "  "],
]);

export const READ_SPELLINGS: Readonly<Record<string, Spelling>> = {
  format: {
    field: "format",
    value: "FORMAT",
    help: "Read the file as this format.",
    choices: READ_FORMATS.map(({ id }) => id),
  },
  input: { field: "input", value: "SHAPE", help: 'How plain numbers are laid out, such as "n m; m * u v w".' },
  case: { field: "case", value: "N", parse: whole(1), help: "Which of several test cases to read, from 1." },
  "first-node": {
    field: "firstNode",
    value: "N",
    parse: Number,
    choices: ["0", "1"],
    help: "The number of the first node.",
  },
  directed: { field: "directed", help: "Read the edges as directed." },
  undirected: { field: "directed", help: "Read the edges as undirected." },
  encoding: { field: "encoding", value: "NAME", help: "The file's encoding, such as windows-1251." },
  sheet: { field: "table.sheet", value: "NAME", help: "The sheet of a workbook." },
  layout: {
    field: "table.layout",
    value: "LAYOUT",
    help: "What a table holds.",
    choices: ["edges", "adjacency", "costs", "neighbours"],
  },
  delimiter: {
    field: "table.delimiter",
    value: "SIGN",
    help: 'What separates the cells; also "tab", "space", or "spaces" for two or more.',
    parse: (text) => SIGNS.get(text) ?? text,
    print: (sign) => [...SIGNS].find(([, each]) => each === sign)?.[0] ?? String(sign),
  },
  "decimal-mark": {
    field: "table.decimalMark",
    value: "SIGN",
    help: "The decimal mark of a table.",
    choices: [".", ","],
  },
  "header-row": {
    field: "table.headerRow",
    ...place(0),
    help: "The row that names the columns, from 1, not counting empty rows; 0 for none.",
  },
  "source-column": { field: "table.source", ...place(1), help: "The column in which edges start, from 1." },
  "target-column": { field: "table.target", ...place(1), help: "The column in which edges end, from 1." },
  "weight-column": { field: "table.weight", ...place(0), help: "The column of weights, from 1; 0 for none." },
  "zero-is-edge": {
    field: "table.zeroIsEdge",
    help: "In a matrix, 0 is an edge of weight 0. The opposite is --no-zero-is-edge.",
  },
  "no-edge": {
    field: "table.noEdge",
    value: "N",
    help: 'In a matrix, the number that stands for no edge, such as 99999 or -1; or "none".',
    parse: (text, name) => (text === "none" ? null : number(text, name)),
    print: (value) => String(value ?? "none"),
  },
  gaps: {
    field: "gaps",
    value: "N",
    parse: number,
    help: "The weight of an edge whose cell is empty or n/a. By default it is closed.",
  },
};

/** The options for which `textOf` has something. Throws `InvalidArgument`. */
export function optionsFromText(textOf: (name: string) => string | undefined): ReadOptions {
  const [options, table]: Record<string, Plain>[] = [{}, {}];
  for (const [name, { field, value, choices, parse }] of Object.entries(READ_SPELLINGS)) {
    const text = textOf(name);
    if (text === undefined) continue;
    if (choices && !choices.includes(text)) refuse(`--${name} is one of ${choices.join(", ")}, not "${text}".`);
    const parsed = parse ? parse(text, name) : value ? text : !/^(false|no|off|0)$/i.test(text);
    if (name === "undirected" && parsed && options.directed) refuse("Give either --directed or --undirected.");
    if (name === "undirected") Object.assign(options, parsed && { directed: false });
    else if (field.startsWith("table.")) table[field.slice(6)] = parsed;
    else options[field] = parsed;
  }
  return { ...options, table };
}

/** The names and texts that give these options. A switch that is on has the text "true". */
export function optionsAsText(options: ReadOptions): [name: string, text: string][] {
  return Object.entries(READ_SPELLINGS).flatMap(([name, { field, print = String }]): [string, string][] => {
    const holder = field.startsWith("table.") ? options.table : options;
    const value = (holder as Record<string, Plain | undefined> | undefined)?.[field.replace("table.", "")];
    if (field === "directed") return value === (name === "directed") ? [[name, "true"]] : [];
    return value === undefined ? [] : [[name, print(value)]];
  });
}
