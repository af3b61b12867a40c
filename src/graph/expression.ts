import type jsep from "jsep";
import { addExactly, divideExactly, multiplyExactly, remainderExactly, subtractExactly } from "./decimals.ts";
import { EdgewiseError } from "./errors.ts";
import { chainOf, parseExpression, signOutsidePower, type Syntax } from "./expression-syntax.ts";
import type { Value } from "./values.ts";

/** A compiled expression. It gives undefined only for a name that has no value. */
export type Evaluate<Subject> = (subject: Subject) => Value | undefined;

/** Says how to read `name`, or `owner.name`, from a subject; undefined if that owner makes no sense here. */
export type Scope<Subject> = (name: string, owner?: string) => Evaluate<Subject> | undefined;

/** Thrown while evaluating. The caller knows the node or edge, so it wraps this in an error that names it. */
export class EvaluationError extends Error {}

const MAX_LENGTH = 2000;

const FUNCTIONS = new Map<string, { arity?: number; apply: (...values: number[]) => number }>([
  ["min", { apply: Math.min }],
  ["max", { apply: Math.max }],
  ["hypot", { apply: Math.hypot }],
  ...(["abs", "sqrt", "round", "floor", "ceil", "log"] as const).map(
    (name) => [name, { arity: 1, apply: Math[name] }] as const,
  ),
]);

const ARITHMETIC = new Map<string, (a: number, b: number) => number>([
  ["+", addExactly],
  ["-", subtractExactly],
  ["*", multiplyExactly],
  ["/", divideExactly],
  ["%", remainderExactly],
  ["**", (a, b) => a ** b],
]);

type Comparison = (a: Value | undefined, b: Value | undefined) => boolean;

/** Only two numbers or two texts have an order. */
const ordering =
  (holds: (a: number | string, b: number | string) => boolean): Comparison =>
  (a, b) =>
    (typeof a === "number" || typeof a === "string") && typeof a === typeof b && holds(a, b as typeof a);
const equal: Comparison = (a, b) => (a ?? null) === (b ?? null);
const unequal: Comparison = (a, b) => !equal(a, b);

const COMPARISONS: Readonly<Record<string, Comparison>> = {
  "<": ordering((a, b) => a < b),
  "<=": ordering((a, b) => a <= b),
  ">": ordering((a, b) => a > b),
  ">=": ordering((a, b) => a >= b),
  "==": equal,
  "===": equal,
  "!=": unequal,
  "!==": unequal,
};

function nameIn(node: Syntax): { name: string; owner?: string } | undefined {
  if (node.type === "Identifier") return { name: node.name };
  if (node.type !== "MemberExpression") return undefined;
  const [object, property] = [node.object, node.property] as Syntax[];
  if (object.type !== "Identifier") return undefined;
  if (!node.computed && property.type === "Identifier") return { owner: object.name, name: property.name };
  return property.type === "Literal" ? { owner: object.name, name: String(property.value) } : undefined;
}

/** Turns an expression into closures. Nothing is ever handed to `eval`, and only the scope's names can be reached. */
export function compileExpression<Subject>(text: string, scope: Scope<Subject>): Evaluate<Subject> {
  const refuse = (why: string): never => {
    throw new EdgewiseError(
      "InvalidArgument",
      `Cannot read the expression ${JSON.stringify(text.slice(0, 80))}: ${why}.`,
    );
  };

  function numeric(expression: jsep.Expression): (subject: Subject) => number {
    const evaluate = compile(expression);
    const named = nameIn(expression as Syntax);
    const what = named ? [named.owner, named.name].filter(Boolean).join(".") : "a value";
    return (subject) => {
      const value = evaluate(subject);
      if (typeof value === "number") return value;
      if (typeof value === "boolean") return Number(value);
      throw new EvaluationError(
        value === undefined ? `${what} is not set` : `${what} is ${JSON.stringify(value)}, not a number`,
      );
    };
  }

  function comparison(node: jsep.BinaryExpression): Evaluate<Subject> {
    const { terms, operators } = chainOf(node);
    // Python would chain these, and JavaScript would compare a truth value.
    if (new Set(operators.map((operator) => /^[<>]/.test(operator))).size > 1) {
      refuse("join the comparisons with &&, or put one in parentheses");
    }
    const [values, tests] = [terms.map(compile), operators.map((operator) => COMPARISONS[operator])];
    return (subject) => {
      let value = values[0](subject);
      for (let at = 0; at < tests.length; at++) {
        const next = values[at + 1](subject);
        if (!tests[at](value, next)) return false;
        value = next;
      }
      return true;
    };
  }

  function binary(node: jsep.BinaryExpression): Evaluate<Subject> {
    const { operator, left, right } = node;
    if (operator in COMPARISONS) return comparison(node);
    const signed = signOutsidePower(node);
    if (signed) return compile(signed);
    const arithmetic = ARITHMETIC.get(operator);
    if (arithmetic) {
      const [a, b] = [numeric(left), numeric(right)];
      return (subject) => arithmetic(a(subject), b(subject));
    }
    const [a, b] = [compile(left), compile(right)];
    if (operator === "&&") return (subject) => a(subject) && b(subject);
    if (operator === "||") return (subject) => a(subject) || b(subject);
    if (operator === "??") return (subject) => a(subject) ?? b(subject);
    return refuse(`there is no operator ${operator}`);
  }

  function call(node: jsep.CallExpression): Evaluate<Subject> {
    const { name = "", owner = "Math" } = nameIn(node.callee as Syntax) ?? {};
    const known = owner === "Math" ? FUNCTIONS.get(name) : undefined;
    if (!known) return refuse(`the functions are ${[...FUNCTIONS.keys()].join(", ")}`);
    if (node.arguments.length === 0 || node.arguments.length > (known.arity ?? Infinity)) {
      refuse(`${name} takes ${known.arity ? "one number" : "one or more numbers"}`);
    }
    const operands = node.arguments.map(numeric);
    return (subject) => known.apply(...operands.map((operand) => operand(subject)));
  }

  function compile(expression: jsep.Expression): Evaluate<Subject> {
    const node = expression as Syntax;
    switch (node.type) {
      case "Literal":
        return () => node.value as Value;
      case "Identifier":
      case "MemberExpression": {
        const named = nameIn(node) ?? refuse("write an attribute as name, source.name or target.name");
        if (named.name === "Infinity" && !named.owner) return () => Infinity;
        return scope(named.name, named.owner) ?? refuse(`${named.owner ?? named.name} means nothing here`);
      }
      case "UnaryExpression": {
        if (node.operator === "~") return refuse("there is no operator ~");
        if (node.operator === "!") {
          const operand = compile(node.argument);
          return (subject) => !operand(subject);
        }
        const operand = numeric(node.argument);
        return node.operator === "-" ? (subject) => 0 - operand(subject) : operand;
      }
      case "BinaryExpression":
        return binary(node);
      case "ConditionalExpression": {
        const [test, yes, no] = [node.test, node.consequent, node.alternate].map(compile);
        return (subject) => (test(subject) ? yes(subject) : no(subject));
      }
      case "CallExpression":
        return call(node);
      default:
        return refuse(text.trim() ? "it must be one formula; is an operator missing?" : "it is empty");
    }
  }

  if (text.length > MAX_LENGTH) refuse(`it is longer than ${MAX_LENGTH} characters`);
  let syntax: jsep.Expression;
  try {
    syntax = parseExpression(text);
  } catch (error) {
    return refuse(error instanceof Error ? error.message : String(error));
  }
  return compile(syntax);
}
