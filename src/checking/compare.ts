/** An answer's numbers beside those in the same places of a right one. */
import { getOwn, isRecord } from "../graph/values.ts";

const isMap = (value: unknown): value is ReadonlyMap<unknown, unknown> =>
  isRecord(value) && typeof value.get === "function" && Symbol.iterator in value;

/** A copy of the answer with each number changed. `actual` is undefined where the right answer has none there. */
export function mapNumbers(
  answer: unknown,
  right: unknown,
  change: (claimed: number, actual: number | undefined) => number,
): unknown {
  if (typeof answer === "number") return change(answer, typeof right === "number" ? right : undefined);
  if (Array.isArray(answer))
    return answer.map((item, at) => mapNumbers(item, Array.isArray(right) ? right[at] : undefined, change));
  if (!isRecord(answer)) return answer;
  return Object.fromEntries(
    (isMap(answer) ? [...answer] : Object.entries(answer)).map(([key, item]) => [
      key,
      mapNumbers(item, isRecord(right) ? getOwn(right, String(key)) : undefined, change),
    ]),
  );
}

/** The places where the two differ. A number that one of them leaves out counts as infinite. */
export function differences(answer: unknown, right: unknown): [claimed: number, actual: number][] {
  const pairs: [number, number][] = [];
  const plain = mapNumbers(answer, right, (claimed, actual = Infinity) => {
    if (claimed !== actual) pairs.push([claimed, actual]);
    return claimed;
  });
  mapNumbers(right, plain, (actual, claimed) => {
    if (claimed === undefined && actual < Infinity) pairs.push([Infinity, actual]);
    return actual;
  });
  return pairs;
}
