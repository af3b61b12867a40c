import { SaxesParser } from "saxes";
import type { Value } from "../../graph/values.ts";
import type { Draft } from "../draft.ts";
import { checkDepth } from "../limits.ts";
import { invalid, quoted } from "./invalid.ts";
import { parseJson } from "./json.ts";
import { isCode, parseNumber } from "./numbers.ts";

export interface Element {
  /** In lower case and without its namespace, which real files get wrong in many ways. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly parent: Element | undefined;
  readonly line: number;
  /** The text directly inside it, complete once it closes. */
  text: string;
}

export interface XmlVisitor {
  open(element: Element): void;
  close(element: Element): void;
}

const STEP = 2 ** 18;

/** Walks well-formed XML. A DTD is never read, so an entity that it declares is refused. */
export function walkXml(source: string, draft: Pick<Draft, "progress">, visitor: XmlVisitor): void {
  // The declaration has done its work, and a blank line before it would be an error.
  const text = source.replace(/<\?xml\s[^>]{0,200}>/, (declaration) => declaration.replace(/./g, " "));
  const parser = new SaxesParser();
  const names = new Map<string, string>();
  let current: Element | undefined;
  let depth = 0;
  let ended = false;
  parser.on("error", ({ message }) => {
    const cause = message.replace(/^[\d:]+ |\.$/g, "");
    const hint = /entity/.test(cause) ? " Write & as &amp;. Entities from a DTD are never expanded." : "";
    invalid(`The XML is ${ended ? "cut short" : "broken"}: ${cause}.${hint}`, parser.line, parser.column + 1);
  });
  parser.on("opentag", (tag) => {
    checkDepth(++depth);
    let name = names.get(tag.name);
    if (name === undefined) names.set(tag.name, (name = tag.name.slice(tag.name.indexOf(":") + 1).toLowerCase()));
    current = { name, attributes: tag.attributes, parent: current, line: parser.line, text: "" };
    visitor.open(current);
  });
  parser.on("closetag", () => {
    if (current) visitor.close(current);
    current = current?.parent;
    depth--;
  });
  const addText = (piece: string) => {
    // The indentation between a million children is not worth keeping.
    if (current && (current.text.length < 1000 || piece.trim() !== "")) current.text += piece;
  };
  parser.on("text", addText);
  parser.on("cdata", addText);
  for (let at = 0; at < text.length; at += STEP) {
    parser.write(text.slice(at, at + STEP));
    draft.progress(at / text.length);
  }
  ended = true;
  parser.close();
}

export const requireAttribute = ({ name, attributes, line }: Element, wanted: string): string =>
  attributes[wanted] ?? invalid(`This <${name}> has no "${wanted}".`, line);

/** An attribute as GraphML and GEXF declare it. The type "json" is Edgewise's own, for lists and mixed values. */
export interface Declared {
  readonly name: string;
  type: string;
  fallback?: string;
}

const NUMERIC = /^(int|integer|long|float|double|short|byte|bigdecimal|biginteger)$/;
export const isTextType = (type: string): boolean => !NUMERIC.test(type) && !/^(bool|json|text)/.test(type);

/** Undefined for a number that is left empty. */
export function typedValue(text: string, { name, type }: Declared, line: number, draft: Draft): Value | undefined {
  const word = text.trim();
  if (type === "json" && word !== "") return parseJson(word);
  if (type.startsWith("bool")) return word === "" ? undefined : /^(true|1|yes)$/i.test(word);
  if (!NUMERIC.test(type)) return text;
  if (word === "" || /^nan$/i.test(word)) return undefined;
  if (word.length > 15 && isCode(word)) return word;
  // Programs that follow the locale write decimal commas even in XML.
  const number = parseNumber(word) ?? parseNumber(word.replace(",", "."));
  if (number !== undefined) return number;
  draft.tally(`type ${name}`, () => `Line ${line}: ${quoted(word)} in "${name}" is not a number, so it stays text.`);
  return text;
}
