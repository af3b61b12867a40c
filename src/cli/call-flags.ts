/** A catalog call's parameters as flags. */
import { argsFromText, withObviousAttributes } from "../contracts/args-text.ts";
import { attributeNotes, type AttributeNote } from "../contracts/attribute-notes.ts";
import type { CatalogEntry } from "../contracts/calls.ts";
import { isWeightKind, type Param, type ParamKind, type RawArgs } from "../contracts/params.ts";
import { CATALOG } from "../families/catalog.ts";
import type { ReadResult } from "../formats/types.ts";
import { edgeTerm } from "../graph/scopes.ts";
import { isRecord } from "../graph/values.ts";
import { UsageError } from "./command.ts";
import type { Flag, Flags, Given } from "./flags.ts";

const VALUE_NAMES: Partial<Record<ParamKind, string>> = {
  node: "NODE",
  nodes: "A,B,…",
  edge: "A,B",
  partition: "A,B;C,D",
  weight: "ATTRIBUTE|EXPR|hops",
  capacity: "ATTRIBUTE|EXPR",
  number: "N",
  json: "JSON",
  expression: "EXPR",
  edgeAttribute: "ATTRIBUTE",
  nodeAttribute: "ATTRIBUTE",
};

export const flagName = (param: string): string => param.replaceAll("_", "-");

function flagOf({ kind, help, required, fallback, choices }: Param): Flag {
  const usual = fallback === undefined ? "" : ` Default: ${fallback === null ? "hops" : String(fallback)}.`;
  return {
    value: kind === "boolean" ? undefined : (VALUE_NAMES[kind] ?? "TEXT"),
    help: help + (required ? " Required." : usual),
    choices: choices?.map(({ value }) => value),
  };
}

export const flagsOfCall = ({ params }: CatalogEntry): Flags =>
  Object.fromEntries(Object.entries(params).map(([name, param]) => [flagName(name), flagOf(param)]));

/** Enough to split a command line before it is known which call it names. */
export const flagsOfAllCalls = (): Flags => Object.assign({}, ...CATALOG.map(flagsOfCall));

/** The call of this name, also spelled with hyphens or in camel case. */
export function entryNamed(name: string): CatalogEntry {
  const letters = (text: string) => text.replace(/[-_]/g, "").toLowerCase();
  const entry = CATALOG.find((each) => letters(each.name) === letters(name));
  if (entry) return entry;
  const similar = CATALOG.map((each) => each.name).filter((each) => letters(each).includes(letters(name)));
  const hint = similar.length > 0 ? ` Similar: ${similar.slice(0, 6).join(", ")}.` : "";
  throw new UsageError(`There is no algorithm "${name}".${hint}`);
}

/** The arguments that a file can bring with it, and which of its terminals each is. */
const TERMINALS: Partial<Record<string, "source" | "target">> = {
  source: "source",
  sources: "source",
  target: "target",
};

function refuseMissing(entry: CatalogEntry, isGiven: (name: string) => boolean, hint = ""): void {
  const missing = Object.keys(entry.params).filter((name) => entry.params[name].required && !isGiven(name));
  if (missing.length > 0)
    throw new UsageError(`${entry.name} needs ${missing.map((name) => `--${flagName(name)}`).join(" and ")}.${hint}`);
}

/** A note with the flags that make another choice. */
function withChoice(note: AttributeNote, flag: string): string {
  if (note.about === "unused") return `${note.text} Choose with ${flag} ATTRIBUTE.`;
  if (!("attribute" in note)) return note.text;
  const orElse = (value: string) => `${flag} '${edgeTerm(note.attribute)} ?? ${value}'`;
  // In an expression, an unset "weight" is 1 already.
  const closing = note.attribute === "weight" ? "" : ` To close such edges, give ${orElse("null")}.`;
  return note.text + (note.about === "unset" ? closing : ` To use such edges, give --gaps N or ${orElse("N")}.`);
}

/** The source and target may come from a file, but standard input is not waited for unless its shape is given. */
export function requireCallFlags(entry: CatalogEntry, given: Given): void {
  const mayBring = given.text("input") !== undefined || !given.operands.includes("-");
  refuseMissing(entry, (name) => given.text(flagName(name)) !== undefined || (mayBring && name in TERMINALS));
}

/**
 * The call's arguments as JSON. A source or target that is not given is the file's, a weight or capacity is the obvious
 * one, and `note` is told so.
 */
export function callArgs(read: ReadResult, entry: CatalogEntry, given: Given, note: (line: string) => void): RawArgs {
  const { graph, terminals, summary } = read;
  function textsOf(name: string): readonly string[] {
    const [texts, end] = [given.all(flagName(name)), TERMINALS[name]];
    const isWanted = entry.params[name].required
      ? terminals?.basis !== "guessed"
      : terminals?.basis === "stated" && given.text("input");
    const id = end && isWanted ? terminals?.[end] : undefined;
    return texts.length > 0 || id === undefined ? texts : [id];
  }
  const hint = terminals?.basis === "guessed" ? ` To take s and t from the file, add --input '${summary.input}'` : "";
  refuseMissing(entry, (name) => textsOf(name).length > 0, hint);
  for (const name of Object.keys(entry.params))
    if (textsOf(name).length > given.all(flagName(name)).length) note(`Using --${name} ${textsOf(name)[0]}.`);
  const typed = argsFromText(graph, entry.params, textsOf);
  // A call that counts hops unless told otherwise keeps doing so.
  const open = Object.entries(entry.params).filter(([, { fallback }]) => fallback !== null);
  const args = withObviousAttributes(graph, Object.fromEntries(open), typed);
  for (const [name, { kind, fallback }] of Object.entries(entry.params)) {
    if (!isWeightKind(kind)) continue;
    const [flag, value] = [`--${flagName(name)}`, args[name]];
    if (value !== typed[name] && value !== fallback)
      note(`Using ${flag} ${JSON.stringify(isRecord(value) ? value.expr : value)}.`);
    for (const each of attributeNotes(graph, entry.params, args, name)) {
      if (each.about !== "only number" || typed[name] === undefined) note(withChoice(each, flag));
    }
  }
  return args;
}
