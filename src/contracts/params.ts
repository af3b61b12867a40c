/** Typed parameters. The app's form, the command line's flags, links and `call` are all driven by these. */
import { EdgewiseError } from "../graph/errors.ts";
import { getOwn, isRecord, listOf, type Value } from "../graph/values.ts";
import type { Weight, WeightSpec } from "../graph/weights.ts";

interface ValueOfKind {
  node: string;
  nodes: readonly string[];
  /** An edge by its two ends, and perhaps its key among parallel edges. */
  edge: readonly [string, string] | readonly [string, string, string];
  /** Groups of node ids. */
  partition: readonly (readonly string[])[];
  /** An edge attribute, an expression, or null for hops. */
  weight: WeightSpec;
  /** Like a weight, but the obvious attribute is another one. */
  capacity: WeightSpec;
  edgeAttribute: string;
  nodeAttribute: string;
  /** The text of an expression. */
  expression: string;
  text: string;
  number: number;
  boolean: boolean;
  choice: string;
  /** Any JSON value, such as a flow. The algorithm checks its shape. */
  json: Value;
}

export type ParamKind = keyof ValueOfKind;

export interface ParamText {
  /** The field's name in the app, in plain words. */
  readonly label: string;
  /** One line for `--help` and the field's tooltip. */
  readonly help: string;
  /** What it means to leave the field empty: "everywhere". */
  readonly placeholder?: string;
  /** The app folds it under "More options". */
  readonly advanced?: boolean;
  /** What a weight or capacity is on an edge that has none, if that is not 1. */
  readonly missing?: number;
  readonly choices?: readonly { readonly value: string; readonly label: string }[];
}

export interface Param<T = unknown> extends ParamText {
  readonly kind: ParamKind;
  readonly required: boolean;
  readonly fallback: T | undefined;
}

export type Params = Readonly<Record<string, Param>>;
export type ArgsOf<P extends Params> = { readonly [Name in keyof P]: P[Name] extends Param<infer T> ? T : never };
/** Arguments as JSON, by their NetworkX names. */
export type RawArgs = Readonly<Record<string, Value | undefined>>;

/** Arguments as a caller of the library writes them. Naming the weights gives types to a function's parameters. */
export type CallArgs = object | { readonly weight?: Weight; readonly capacity?: Weight };

export function required<Kind extends ParamKind>(kind: Kind, text: ParamText): Param<ValueOfKind[Kind]> {
  return { ...text, kind, required: true, fallback: undefined };
}

export function optional<Kind extends ParamKind>(kind: Kind, text: ParamText): Param<ValueOfKind[Kind] | undefined> {
  return { ...text, kind, required: false, fallback: undefined };
}

export function withDefault<Kind extends ParamKind>(
  kind: Kind,
  fallback: ValueOfKind[Kind],
  text: ParamText,
): Param<ValueOfKind[Kind]> {
  return { ...text, kind, required: false, fallback };
}

export const takesNodes = ({ kind }: Param): boolean => ["node", "nodes", "edge", "partition"].includes(kind);

export const isWeightKind = (kind: ParamKind): boolean => kind === "weight" || kind === "capacity";

const asId = (value: unknown) => (typeof value === "string" || typeof value === "number" ? String(value) : undefined);
const asText = (value: unknown) => (typeof value === "string" ? value : undefined);

function asList<T>(value: unknown, item: (value: unknown) => T | undefined): T[] | undefined {
  const items = Array.isArray(value) || value instanceof Set ? [...(value as Iterable<unknown>)].map(item) : undefined;
  return items?.every((each) => each !== undefined) ? items : undefined;
}

function asWeight(value: unknown): unknown {
  const usable = value === null || typeof value === "string" || typeof value === "function";
  return usable || (isRecord(value) && typeof value.expr === "string") ? value : undefined;
}

const WEIGHT_SHAPE = 'an attribute name, { "expr": "…" } or null';
const SHAPES: Record<ParamKind, readonly [wanted: string, read: (value: unknown, param: Param) => unknown]> = {
  node: ["a node id", asId],
  nodes: ["a list of node ids", (value) => asList(value, asId)],
  edge: [
    "a pair of node ids, and perhaps a key",
    (value) => (Array.isArray(value) && [2, 3].includes(value.length) ? asList(value, asId) : undefined),
  ],
  partition: ["a list of lists of node ids", (value) => asList(value, (block) => asList(block, asId))],
  weight: [WEIGHT_SHAPE, asWeight],
  capacity: [WEIGHT_SHAPE, asWeight],
  edgeAttribute: ["an attribute name", asText],
  nodeAttribute: ["an attribute name", asText],
  expression: ["an expression", (value) => asText(isRecord(value) ? value.expr : value)],
  text: ["text", asText],
  number: ["a number", (value) => (typeof value === "number" && !Number.isNaN(value) ? value : undefined)],
  boolean: ["true or false", (value) => (typeof value === "boolean" ? value : undefined)],
  json: ["JSON", (value) => value],
  choice: ["one of", (value, { choices }) => choices?.find((choice) => choice.value === value)?.value],
};

/** Checks arguments against their parameters and fills in the defaults. As in Python, null means "not given". */
export function readArgs<P extends Params>(owner: string, params: P, raw: object): ArgsOf<P> {
  const refuse = (message: string): never => {
    throw new EdgewiseError("InvalidArgument", message);
  };
  if (!isRecord(raw)) return refuse(`The arguments of ${owner} must be an object.`);
  for (const name of Object.keys(raw)) {
    if (raw[name] === undefined || Object.hasOwn(params, name)) continue;
    refuse(`${owner} has no argument ${JSON.stringify(name)}. It takes ${listOf(Object.keys(params), 12)}.`);
  }
  const entries = Object.entries(params).map(([name, param]) => {
    const given = getOwn(raw, name);
    if (given === undefined || (given === null && !isWeightKind(param.kind))) {
      return [name, param.required ? refuse(`${owner} needs the argument "${name}".`) : param.fallback];
    }
    const [wanted, read] = SHAPES[param.kind];
    const value = read(given, param);
    const choices = param.choices?.map((choice) => ` ${choice.value}`).join(",") ?? "";
    if (value === undefined) refuse(`The argument "${name}" of ${owner} must be ${wanted}${choices}.`);
    return [name, value];
  });
  return Object.fromEntries(entries) as ArgsOf<P>;
}

/** The arguments that these parameters know, leaving out the rest. */
export const argsFor = (params: Params, raw: RawArgs): RawArgs =>
  Object.fromEntries(Object.entries(raw).filter(([name, value]) => Object.hasOwn(params, name) && value !== undefined));
