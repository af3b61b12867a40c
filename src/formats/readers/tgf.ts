import type { Draft } from "../draft.ts";
import { invalid } from "../text/invalid.ts";
import { eachLine, wordsOf } from "../text/lines.ts";
import { parseNumber } from "../text/numbers.ts";

export function read(text: string, draft: Draft): void {
  let inEdges = false;
  draft.usuallyDirected = true;
  eachLine(
    text,
    (line, number) => {
      if (line[0] === "#") return void (inEdges = true);
      const words = wordsOf(line);
      const label = words.slice(inEdges ? 2 : 1).join(" ");
      if (!inEdges) {
        const node = draft.declareNode(words[0]);
        return label === "" ? undefined : draft.setNode(node, "label", label);
      }
      if (words.length < 2) invalid("An edge needs two nodes.", number);
      const edge = draft.edge(draft.endNode(words[0]), draft.endNode(words[1]));
      const weight = parseNumber(label);
      if (label !== "") draft.setEdge(edge, weight === undefined ? "label" : "weight", weight ?? label);
    },
    draft.progress,
  );
}
