/** Parses expressions. Where jsep's reading would surprise someone who writes Python or mathematics, it is mended. */
import jsep from "jsep";

export type Syntax = jsep.CoreExpression;

interface Parser {
  parse(): jsep.Expression;
  gobbleGroup(): jsep.Expression | false;
}

/** The tree keeps no trace of parentheses, so the parser notes what stood in them. */
const grouped = new WeakSet<jsep.Expression>();

class GroupingParser extends (jsep as unknown as { Jsep: new (text: string) => Parser }).Jsep {
  override gobbleGroup() {
    const node = super.gobbleGroup();
    if (node) grouped.add(node);
    return node;
  }
}

export const parseExpression = (text: string): jsep.Expression => new GroupingParser(text).parse();

/** `-w ** 2` as `-(w ** 2)`. Undefined for a power whose base has no bare sign. */
export function signOutsidePower(power: jsep.BinaryExpression): jsep.UnaryExpression | undefined {
  const base = power.left as Syntax;
  const isSigned = base.type === "UnaryExpression" && "+-".includes(base.operator) && !grouped.has(base);
  return power.operator === "**" && isSigned ? { ...base, argument: { ...power, left: base.argument } } : undefined;
}

const isComparison = (node: Syntax): node is jsep.BinaryExpression =>
  node.type === "BinaryExpression" && /^(?:[<>]=?|[=!]==?)$/.test(node.operator);

const isTruth = (node: Syntax) =>
  isComparison(node) ||
  (node.type === "UnaryExpression" && node.operator === "!") ||
  (node.type === "Literal" && typeof node.value === "boolean");

/** The terms of `1 < w <= 10` and the operators between them. `a < b == c < d` has two terms, both truth values. */
export function chainOf({ left, operator, right }: jsep.BinaryExpression): { terms: Syntax[]; operators: string[] } {
  const sides = [left, right] as Syntax[];
  const comparesTruths = /^[=!]/.test(operator) && sides.every(isTruth);
  const [before, after] = sides.map((side) =>
    isComparison(side) && !grouped.has(side) && !comparesTruths ? chainOf(side) : { terms: [side], operators: [] },
  );
  return { terms: [...before.terms, ...after.terms], operators: [...before.operators, operator, ...after.operators] };
}
