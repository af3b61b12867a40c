import { cellOf, type Column, type Columns } from "../../graph/columns.ts";
import type { Value } from "../../graph/values.ts";
import { toJson } from "../text/json.ts";
import { parseNumber } from "../text/numbers.ts";
import { NOT_XML } from "./parts.ts";

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export const escapeXml = (text: string): string =>
  text
    .replace(NOT_XML, "\ufffd")
    .replace(/[&<>"\t\n\r\x85\u2028]/g, (sign) => ENTITIES[sign] ?? `&#${sign.charCodeAt(0)};`);

export interface XmlField {
  readonly name: string;
  readonly type: "long" | "double" | "boolean" | "string";
  /** Tells Edgewise's reader that a string holds JSON, or is text although it looks like something else. */
  readonly mark?: "json" | "text";
  /** The escaped value, or undefined where the row has none. */
  textAt(row: number): string | undefined;
}

function typeOf(column: Column): Pick<XmlField, "type" | "mark"> {
  const values = Array.from(column, (_, row) => cellOf(column, row)).filter((value) => value !== undefined);
  const all = (type: string) => values.every((value) => typeof value === type);
  if (all("number")) return { type: values.every(Number.isSafeInteger) ? "long" : "double" };
  if (all("boolean")) return { type: "boolean" };
  if (!all("string")) return { type: "string", mark: "json" };
  const misleads = (value: Value) =>
    /^(true|false|)$/i.test(String(value)) || parseNumber(String(value).trim()) !== undefined;
  return { type: "string", mark: values.some(misleads) ? "text" : undefined };
}

export function xmlFields(columns: Columns): XmlField[] {
  return [...columns].map(([name, column]) => {
    const { type, mark } = typeOf(column);
    const textAt = (row: number) => {
      const value = cellOf(column, row);
      return value === undefined ? undefined : escapeXml(mark === "json" ? toJson(value) : String(value));
    };
    return { name, type, mark, textAt };
  });
}
