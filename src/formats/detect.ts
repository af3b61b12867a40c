import { refuseForeign } from "./foreign.ts";
import { invalid } from "./text/invalid.ts";
import { wordsOf } from "./text/lines.ts";

/** JSON and tables each hold several formats, which their readers tell apart. */
export type Syntax =
  | "graphml"
  | "gexf"
  | "gml"
  | "dot"
  | "pajek"
  | "dimacs"
  | "matrix-market"
  | "tgf"
  | "tntp"
  | "mermaid"
  | "json"
  | "table";

const OPENING = 20_000;
const COMMENT = /\s+|(?:#|%|\/\/)[^\n]*|\/\*[^]*?\*\//y;
const DIMACS_COMMENT = /\s+|[ct#%][^\n]*/iy;
export const FRONT_MATTER = /\s*---[ \t]*\n[^]{0,9999}?\n---[ \t]*\n/y;

/** The start of what follows the leading comments. */
function after(comment: RegExp, text: string): string {
  let at = 0;
  for (comment.lastIndex = 0; comment.test(text);) at = comment.lastIndex;
  return text.slice(at, at + 4000);
}

function xmlSyntax(text: string): Syntax | undefined {
  const head = after(/\s+|<!--[^]*?-->|<\?[^>]*>/y, text);
  const root = /<(?:\w+:)?(graphml|gexf)[\s>/]/i.exec(head)?.[1].toLowerCase();
  if (root === "graphml" || root === "gexf") return root;
  if (/^<!DOCTYPE\s+gexf/i.test(head)) return "gexf";
  if (/^<(!DOCTYPE\s+graphml|graph\s[^>]*edgedefault)/i.test(head)) return "graphml";
  if (/^\s*<[?!]/.test(text) || /<\/|\/>|^<\w+\s+[\w:]+=/.test(head))
    invalid("This XML is neither GraphML nor GEXF.", 1);
  return undefined;
}

/** TGF lists its nodes, then a lone "#", then edges between those nodes. */
function isTgf(text: string, name: string): boolean {
  if (/\.tgf(\.gz)?$/i.test(name) && !/^\S+\s*[,;]/.test(text)) return true;
  const mark = /^[ \t]*#[ \t]*$/m.exec(text);
  if (!mark || /^\s*[#%]/.test(text)) return false;
  const firstWord = (line: string) => wordsOf(line.trim())[0];
  const ids = text.slice(0, mark.index).split("\n", 1_000_001).map(firstWord).filter(Boolean);
  const known = new Set(ids);
  const ends = wordsOf(after(/\s+|#/y, text.slice(mark.index)).split("\n")[0].trim()).slice(0, 2);
  return known.size > 0.9 * ids.length && (ends[0] === "" || ends.every((end) => known.has(end)));
}

/** What comes before the data in pasted code, such as `const edges =`, `Input: n = 4, flights =` or `4` on a line. */
const ARGUMENTS =
  /^[\s*]*(?:Example ?\d*:?[\s*]*)?(?:Input:?[\s*]*)?(?:(?:\w+ ){0,2}\w+ ?=\s*[\w"'.-]+(?:[,;]\s*|\s+)){0,6}(?:[\w:<>[\]]+,? ){0,4}\w+(?:\[\w*\]){0,2}(?:: [\w<>[\], ]{1,60}?)? ?= ?(?:np\.array)?\s*[[{(]\s*(?:[[{("'\]]|\w+ ?:|[\d\s,.-]+\][,;\s]+\w+ ?=|#|\/\/)|^(?:\d+[ \t]*\n){1,3}\s*\[\s*\[/;
/** A container as Python prints it. */
const PRINTED = /^(?:defaultdict|array|\w*Edge\w*View)\(/;

const DOT =
  /^(?:strict\s+)?(?:di)?graph(?:\s*"(?:[^"\\]|\\[^])*"|\s+[^\s{;"=]+)?\s*\{|^(?:strict\s+(?:di)?|di)graph\s/i;
const GML = /^(?:\w+\s+(?:"[^"]*"|[^\s"]+)\s+(?:#.*\s+)*){0,20}graph\s*\[/i;
const MERMAID = /^(?:flowchart(?:-\w+)?|graph)(?:[ \t]+(?:TB|TD|BT|BR|LR|RL)\b|[ \t]*[<>^v]?[ \t]*(?:[;\n]|%%|$))/i;
/** Under a bare `graph`, `A{…}` is a decision if anything but another DOT graph follows. In DOT it would be the whole graph. */
const BARE_MERMAID =
  /^graph[ \t]*\n\s*[^\s{"]+\{+[^{}\n]*\}+[\s;]*(?!(?:strict|graph|digraph)\b)[^\s;#/}](?![^{]*\}\s*$)/;
const OTHER_MERMAID = /^(?:(?:sequence|class|state|er)Diagram(?:-v2)?|gantt|mindmap)[ \t]*\n/;
const DIMACS = /^p[ \t]+(?:sp|max|min|asn|edges?|col|clq|mat|tw|td|ds|cep|cnf)[ \t]+\S+[ \t]+\S+/i;
/** Node names in brackets: NetworkX's `(0, 0) (0, 1) {}`, or a heading such as `[from],[to]`. */
const BRACKETED_NAME = /^\([^()\n]*\)[ \t]+[^\s,#]|^[[(][a-z][\w ]*[\])]|^\([a-z]\w*,[^()\n]*\),?[ \t]*\n/i;

/** Whether the text is JSON, or data as a program spells it. */
export function isLiteral(text: string): boolean {
  const head = after(COMMENT, text);
  return (
    (/^[[{(]/.test(head) && !BRACKETED_NAME.test(head)) ||
    ARGUMENTS.test(head.replaceAll("\u00a0", " ")) ||
    PRINTED.test(head)
  );
}

/** Tells the syntax from the content. The file's name only breaks a tie. */
export function detect(text: string, name = ""): Syntax {
  if (/^\s*%+\s*MatrixMarket/i.test(text)) return "matrix-market";
  const head = after(COMMENT, text.replace(new RegExp(FRONT_MATTER), ""));
  refuseForeign({ name, head, text: text.slice(0, OPENING), whole: text.length <= OPENING });
  if (/^(?:~.*\s+)*<(?:NUMBER OF (?:ZONES|NODES|LINKS)|FIRST THRU NODE)>/i.test(head)) return "tntp";
  const xml = /^\s*</.test(text) ? xmlSyntax(text) : undefined;
  if (xml) return xml;
  if (/^\*\s*(network|vertices|arcs|edges)/i.test(head)) return "pajek";

  if (BARE_MERMAID.test(head)) return "mermaid";
  if (DOT.test(head.replace(/("(?:[^"\\]|\\[^])*")|\/\/.*|\/\*[^]*?\*\//g, "$1 "))) return "dot";
  if (GML.test(head)) return "gml";
  if (MERMAID.test(head) || /^\s*%%\{[^]{0,4000}\n\s*(graph|flowchart)\s/.test(text)) return "mermaid";
  if (OTHER_MERMAID.test(head)) invalid("Of Mermaid's diagrams, only flowcharts can be read.", 1);
  if (DIMACS.test(after(DIMACS_COMMENT, text))) return "dimacs";
  if (isLiteral(text)) return "json";
  return isTgf(text, name) ? "tgf" : "table";
}
