/** Tells distances from the numbers and words that a program prints where there is no path. */
import type { Printed } from "../../formats/printed/literal.ts";
import { isRounded, isUsualInfinity } from "../../formats/printed/numbers.ts";
import { NOTHING } from "../../formats/printed/prose.ts";
import { spelled, type Reader } from "../../formats/printed/reader.ts";
import { memoize } from "../../graph/memoize.ts";
import type { Weight } from "../../graph/weights.ts";
import { networkOf, type Network } from "./model/network.ts";

/** From here up, a sum is unlikely to come to a round number by chance. */
const BEYOND_CHANCE = 1e6;
const LOOKS_CHOSEN = /^\d+00\d?$|^(\d)\1{3,}$|^99$/;
const SAY_INF = "Print INF where there is no path.";

/** The weights of all edges, added up without their signs. No distance is further from 0. */
export const spanOf = memoize(
  ({ lengths, scale }: Network): number =>
    lengths.reduce((sum, length) => sum + (length < Infinity ? Math.abs(length) : 0), 0) / scale,
);

const isImpossible = (number: number, network: Network): boolean =>
  Math.abs(number) > spanOf(network) || (number < 0 && network.lowest === 0);

/** Whether this is -1 or a number such as INT_MAX, and cannot be a distance here. */
export const standsForInfinity = (number: number, network: Network): boolean =>
  (number === -1 || isUsualInfinity(number.toExponential())) && isImpossible(number, network);

export const networkFor = ({ graph, args }: Reader): Network => networkOf(graph, (args.weight ?? null) as Weight);

export const isMissing = (value: Printed): boolean =>
  typeof value === "string" && (NOTHING.test(value) || value === "x");

/** A printed distance, and where to find the true one. */
export interface Cell {
  readonly word: Printed;
  actual(): unknown;
}

/** Why a number may not be the program's infinity, although it is printed only where there is no path. */
function doubtAbout(word: string, actuals: readonly number[], network: Network): string | undefined {
  const number = Number(word);
  if (number !== -1 && !isUsualInfinity(word)) return "is no usual stand-in for infinity";
  if (actuals.some((actual) => actual === number || (number > 0 && actual > number && actual < Infinity)))
    return "does not stand apart from the true distances";
  const isSmall = number > 0 && number < BEYOND_CHANCE && actuals.length === 1;
  return isSmall && !isImpossible(number, network) ? "could also be the length of a path" : undefined;
}

/** Infinity where there is said to be no path. A program has one way to say so: any other number is a distance. */
export function readCells(reader: Reader, cells: readonly Cell[]): number[] {
  const numbers = cells.map(({ word }) => (isMissing(word) ? Infinity : reader.number(word)));
  if (numbers.includes(-Infinity))
    reader.doubt("malformed", "A distance of -∞ cannot be checked.", "Print “negative cycle”.");
  if (numbers.includes(Infinity)) return numbers;
  const network = networkFor(reader);
  const words = cells.map(({ word }) => spelled(reader.items(word)[0]));
  const mayStandIn = (number: number, at: number) =>
    number === -1 ||
    isUsualInfinity(words[at]) ||
    (network.lowest === 0 && isImpossible(number, network) && LOOKS_CHOSEN.test(words[at]));
  if (!numbers.some(mayStandIn)) return numbers;

  const actuals = cells.map((cell) => cell.actual()).map((actual) => (typeof actual === "number" ? actual : Infinity));
  const isNoDistance = (number: number, at: number) =>
    actuals[at] === Infinity || (isImpossible(number, network) && !isRounded(words[at], actuals[at]));
  let marked = -1;
  numbers.forEach((number, at) => {
    if ((marked < 0 || number > numbers[marked]) && isNoDistance(number, at) && mayStandIn(number, at)) marked = at;
  });
  if (marked < 0) return numbers;
  const standIn = words[marked];
  const doubt = doubtAbout(standIn, actuals, network);
  if (doubt && reader.choose([true, false])) return numbers;
  if (doubt)
    reader.doubt("ambiguous", `It is right if ${standIn} means that there is no path, but that ${doubt}.`, SAY_INF);
  reader.notes.add(`${standIn} is taken to mean that there is no path.`);
  return numbers.map((number, at) => (words[at] === standIn && isNoDistance(number, at) ? Infinity : number));
}
