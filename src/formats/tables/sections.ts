/** Labels that come along when input is copied from a problem page: "Sample Input 1", "Output", "Case 2:". */
import type { Draft } from "../draft.ts";

const NUMBER = String.raw`(?:[ \t]+#?|#)\d{1,4}`;
const OPENS = String.raw`(?:(?:sample|example|test) )?input(?:${NUMBER})?|(?:(?:test ?)?case|test|example|graph)${NUMBER}`;
const CLOSES = String.raw`(?:(?:sample|example|expected) )?output(?:${NUMBER})?|explanation`;
const LABEL = new RegExp(String.raw`^[ \t]*(?:(${OPENS})|${CLOSES}):?[ \t]*$`, "gim");
const FIRST_LABEL = new RegExp(String.raw`^\s*(?:${OPENS}):?[ \t]*\n`, "i");

/** The text of the chosen test case, on the lines that it had. A text that opens with no label stays as it is. */
export function chosenSection(text: string, draft: Draft): string {
  if (!FIRST_LABEL.test(text.slice(0, 1000))) return text;
  const labels = [...text.matchAll(LABEL)];
  const sections = labels.map((label, at) => {
    const start = label.index + label[0].length;
    return {
      label: label[0].trim(),
      isInput: Boolean(label[1]),
      start,
      body: text.slice(start, labels[at + 1]?.index),
    };
  });
  const inputs = sections.filter(({ isInput, body }) => isInput && /\S/.test(body));
  // `input 1` and `test1:` may be an edge or a node, unless only numbers or longer lines follow.
  const isLabel = ({ label, body }: (typeof inputs)[number]) =>
    /^\p{Lu}/u.test(label) &&
    !/:|\b(?:input|output|case|test|example|graph)/i.test(body) &&
    (!/^\w+\s+\d+$/.test(label) || /^\s*\S+[ \t]+\S+[ \t]+\S/m.test(body));
  if (inputs.length === 0 || !inputs.every(isLabel)) return text;
  const { label, start, body } = inputs[inputs.length > 1 ? draft.chooseCase(inputs.length) : 0];
  draft.assumptions.push(`Only the lines under "${label}" are read.`);
  return text.slice(0, start).replace(/.+/g, "") + body;
}
