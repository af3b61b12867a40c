/** The road networks of traffic assignment: `<NUMBER OF NODES> 24` and the like, then a line for each link. */
import type { Draft } from "../draft.ts";
import { checkSize } from "../limits.ts";
import { attributeNames } from "../tables/headings.ts";
import { invalid, quoted } from "../text/invalid.ts";
import { eachLine } from "../text/lines.ts";
import { isCount, numberOrText } from "../text/numbers.ts";

const USUAL = ["capacity", "length", "free_flow_time", "b", "power", "speed", "toll", "link_type"];

/** The names in a comment such as `~ Init node  Term node  Capacity (veh/h) … ;`, after the two ends. */
function namesIn(comment: string): string[] | undefined {
  const cells = comment
    .replace(/^~|[:;]/g, "")
    .trim()
    .split(comment.includes("\t") ? /\s*\t\s*/ : /\s{2,}|(?<!(?:init|term|flow|free|speed|link)) (?!\()/i);
  const names = cells.map((cell) =>
    cell
      .replace(/\(.*\)/, "")
      .trim()
      .toLowerCase()
      .replace(/\s+/g, "_"),
  );
  return /^(init|tail|from|a$)/.test(names[0]) && names.length > 2 ? attributeNames(names.slice(2)) : undefined;
}

export function read(text: string, draft: Draft): void {
  const said = new Map<string, number>();
  let names = USUAL;
  draft.directed = true;
  eachLine(
    text,
    (content, line) => {
      const [, tag, value] = /^<([^>]*)>\s*(.*)/.exec(content) ?? [];
      if (tag !== undefined) return void (isCount(value) && said.set(tag.trim().toUpperCase(), Number(value)));
      if (content[0] === "~") return void (names = (draft.edgeCount === 0 && namesIn(content)) || names);
      if (draft.edgeCount === 0) {
        checkSize(0, said.get("NUMBER OF LINKS") ?? 0);
        checkSize(said.get("NUMBER OF NODES") ?? 0, 0);
      }
      const [from, to, ...cells] = content.match(/[^\s;:]+/g) ?? [];
      if (from === undefined) return;
      if (!isCount(from) && draft.edgeCount === 0 && namesIn(content)) return void (names = namesIn(content) ?? names);
      if (!isCount(from) || !isCount(to))
        invalid(`A link starts with the numbers of two nodes, not ${quoted(content)}.`, line);
      const edge = draft.edge(draft.node(from), draft.node(to));
      cells.forEach((cell, at) => draft.setEdge(edge, names[at] ?? `column ${at + 3}`, numberOrText(cell)));
    },
    draft.progress,
  );
  // Some networks number their nodes with gaps, so the count can only add nodes where none is past it.
  const nodes = said.get("NUMBER OF NODES") ?? draft.nodeCount;
  const ids = Array.from({ length: draft.nodeCount }, (_, node) => Number(draft.nodeId(node)));
  if (ids.every((id) => id >= 1 && id <= nodes)) draft.numberNodes(nodes);
  draft.expectCount(nodes, draft.nodeCount, "node");
  draft.expectCount(said.get("NUMBER OF LINKS") ?? draft.edgeCount, draft.edgeCount, "link");
  const through = said.get("FIRST THRU NODE") ?? 1;
  if (through > 1)
    draft.warnings.push(`The file lets no route pass through the zones, nodes 1 to ${through - 1}. Here routes may.`);
}
