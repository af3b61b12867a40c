import { EdgewiseError } from "../../graph/errors.ts";
import { refuseAt, spellName, tokensOf, valueOf, type Scalar, type Token } from "./words.ts";

/** One line: a lone node, an edge, or a chain such as `a -> b -> c`. */
export interface Statement {
  readonly names: readonly string[];
  /** What stands between each name and the next: an arrow, or "" for none. */
  readonly arrows: readonly string[];
  /** The number that stands without a name. */
  readonly bare?: number;
  readonly values: ReadonlyMap<string, Scalar>;
}

const isName = (token: Token | undefined) => token?.kind === "word" || token?.kind === "quoted";

function refuseStray(token: Token, { names, bare }: Pick<Statement, "names" | "bare">): never {
  const word = spellName(token.text);
  if (token.kind === "equals") refuseAt(token, "Put an attribute's name before =, as in capacity=5.");
  if (token.kind === "arrow") {
    refuseAt(token, names.length > 1 ? "Finish the number, or remove this sign." : "Put the two nodes first.");
  }
  if (names.length === 1) refuseAt(token, `Put both nodes before the attributes, or write ${word}=value.`);
  if (typeof valueOf(token) === "number") {
    refuseAt(token, `The weight is already ${bare}. Name any other number, as in capacity=${word}.`);
  }
  refuseAt(token, `${word} is not a number. For an attribute write ${word}=value; put a name with spaces in quotes.`);
}

function statementOf(tokens: readonly Token[]): Statement {
  const startsAttribute = (at: number) => isName(tokens[at]) && tokens[at + 1]?.kind === "equals";
  const isNode = (at: number) => isName(tokens[at]) && !startsAttribute(at);
  if (!isNode(0)) refuseAt(tokens[0], "Start the line with a node, as in a b 3.");
  const names = [tokens[0].text];
  const arrows: string[] = [];
  let at = 1;
  if (isNode(at)) {
    arrows.push("");
    names.push(tokens[at++].text);
  }
  for (; tokens[at]?.kind === "arrow" && arrows[0] !== ""; at += 2) {
    if (!isNode(at + 1)) refuseAt(tokens[at], "Name the node at the other end of this edge.");
    arrows.push(tokens[at].text);
    names.push(tokens[at + 1].text);
  }

  const values = new Map<string, Scalar>();
  let bare: number | undefined;
  while (at < tokens.length) {
    const token = tokens[at];
    if (startsAttribute(at)) {
      const name = spellName(token.text);
      if (!isNode(at + 2)) refuseAt(tokens[at + 1], `Give ${name} a value, as in ${name}=5.`);
      if (values.has(token.text)) refuseAt(token, `This line sets ${name} twice.`);
      values.set(token.text, valueOf(tokens[at + 2]));
      at += 3;
    } else {
      const value = valueOf(token);
      if (typeof value !== "number" || value !== value || bare !== undefined || names.length === 1) {
        if (token.kind === "arrow" && isNode(at + 1) && at === 2) refuseAt(token, "Put a name with spaces in quotes.");
        refuseStray(token, { names, bare });
      }
      bare = value;
      at++;
    }
  }
  return { names, arrows, bare, values };
}

export interface PlacedStatement extends Statement {
  readonly line: number;
}

/** Why a line cannot be read. Lines and columns count from 1. */
export interface LineProblem {
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

/** Each line stands by itself, so one that cannot be read takes no other with it. */
export function parseStatements(text: string): { statements: PlacedStatement[]; problems: LineProblem[] } {
  const statements: PlacedStatement[] = [];
  const problems: LineProblem[] = [];
  text.split(/\r\n?|\n/).forEach((content, index) => {
    const line = index + 1;
    try {
      const tokens = tokensOf(content, line);
      if (tokens.length > 0) statements.push({ ...statementOf(tokens), line });
    } catch (error) {
      if (!(error instanceof EdgewiseError)) throw error;
      problems.push({ line, column: error.witness?.column ?? 1, message: error.message });
    }
  });
  return { statements, problems };
}
