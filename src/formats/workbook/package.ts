/**
 * The parts of an xlsx file. They are read here because the small libraries hide number formats, merged cells and
 * hidden sheets, each of which changes the graph.
 */
import { EdgewiseError } from "../../graph/errors.ts";
import { unzipSome } from "../bytes/unpack.ts";
import { invalid } from "../text/invalid.ts";
import { walkXml, type Element, type XmlVisitor } from "../text/xml.ts";
import { builtInFormat, customFormat, type NumberFormat } from "./number-formats.ts";

export interface SheetEntry {
  readonly name: string;
  readonly hidden: boolean;
  readonly path: string;
}

/** Gathers the text of a string, which may come in runs. A run that only shows pronunciation is no part of it. */
export class RichText {
  private runs = "";

  add({ name, text, parent }: Element): void {
    if (name === "t" && parent?.name !== "rph") this.runs += text;
  }

  take(): string {
    const text = this.runs.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
    this.runs = "";
    return text;
  }
}

export class Workbook {
  /** The sheets of cells. One that is only a chart is left out. */
  readonly sheets: SheetEntry[] = [];
  readonly strings: string[] = [];
  /** The number format of each cell style. */
  readonly formats: NumberFormat[] = [];
  from1904 = false;
  private readonly parts: Map<string, Uint8Array>;

  constructor(bytes: Uint8Array) {
    const files = Object.entries(unzipSome(bytes, ({ name }) => /\.(xml|rels)$/i.test(name)));
    this.parts = new Map(files.map(([path, part]) => [path.toLowerCase(), part]));
    const links = this.readLinks();
    const pathOf = (type: string, usual: string) => links.find((link) => link.type === type)?.path ?? usual;
    this.readSheets(new Map(links.filter(({ type }) => type === "worksheet").map(({ id, path }) => [id, path])));
    this.readStrings(pathOf("sharedStrings", "xl/sharedStrings.xml"));
    this.readStyles(pathOf("styles", "xl/styles.xml"));
  }

  /** Visits each element of a part as it closes. False if there is no such part. */
  walk(path: string, close: XmlVisitor["close"]): boolean {
    const part = this.parts.get(path.toLowerCase());
    try {
      if (part) walkXml(new TextDecoder().decode(part), { progress() {} }, { open() {}, close });
    } catch (error) {
      const isBroken = error instanceof EdgewiseError && error.code === "InvalidFile";
      if (isBroken) invalid(`The workbook is damaged in ${path}. ${error.message}`);
      throw error;
    }
    return part !== undefined;
  }

  private readLinks() {
    const links: { id: string; type: string; path: string }[] = [];
    this.walk("xl/_rels/workbook.xml.rels", ({ attributes: { Id = "", Type = "", Target = "" } }) => {
      const path = Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`;
      links.push({ id: Id, type: Type.slice(Type.lastIndexOf("/") + 1), path });
    });
    return links;
  }

  private readSheets(paths: ReadonlyMap<string, string>): void {
    this.walk("xl/workbook.xml", ({ name, attributes }) => {
      if (name === "workbookpr") this.from1904 ||= /^(1|true)$/.test(attributes.date1904 ?? "");
      const link = Object.keys(attributes).find((attribute) => attribute.endsWith(":id")) ?? "";
      const path = name === "sheet" ? paths.get(attributes[link] ?? "") : undefined;
      if (path) this.sheets.push({ name: attributes.name ?? "", hidden: /hidden/i.test(attributes.state ?? ""), path });
    });
  }

  private readStrings(path: string): void {
    const text = new RichText();
    this.walk(path, (element) => (element.name === "si" ? this.strings.push(text.take()) : text.add(element)));
  }

  private readStyles(path: string): void {
    const custom = new Map<string, NumberFormat>();
    this.walk(path, ({ name, parent, attributes: { numFmtId = "0", formatCode = "" } }) => {
      if (name === "numfmt" && parent?.name === "numfmts") custom.set(numFmtId, customFormat(formatCode.slice(0, 255)));
      if (name === "xf" && parent?.name === "cellxfs")
        this.formats.push(custom.get(numFmtId) ?? builtInFormat(Number(numFmtId)));
    });
  }
}
