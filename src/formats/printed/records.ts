/** What the words that are passed over still tell about a program's lines. */
import type { Graph } from "../../graph/graph.ts";
import type { Printed } from "./literal.ts";
import { isAnswerWord, isProse } from "./prose.ts";

const LETTER = /(?<![\w.])[A-Z](?!\w)/g;
/** Fewer letters may as well name the sides of a cut, or begin a sentence. */
const LEAST_LETTERS = 3;
const LEAST_RECORDS = 2;

const placeOf = (letter: string) => letter.charCodeAt(0) - "A".charCodeAt(0);

/** Many programs number their nodes, and print them as `'A' + i`. Undefined for any other text. */
export function withLettersAsNodes({ nodeIds }: Graph, text: string): [text: string, note: string] | undefined {
  const letters = new Set(text.match(LETTER));
  if (letters.size < LEAST_LETTERS || !letters.has("A") || !nodeIds.every((id) => /^\d+$/.test(id))) return undefined;
  if ([...letters].some((letter) => placeOf(letter) >= nodeIds.length)) return undefined;
  const ids = nodeIds.toSorted((a, b) => Number(a) - Number(b));
  const note = `The letters are taken as the nodes in order: A is ${ids[0]}, B is ${ids[1]}, and so on.`;
  return [text.replace(LETTER, (letter) => ids[placeOf(letter)]), note];
}

export const proseOf = (graph: Graph, line: readonly Printed[]): string[] =>
  line.filter((word): word is string => typeof word === "string" && isProse(graph, word));

/** Where a letter that is no node tells the lines apart, as in "Worker B: 2", it gives their order. */
export function inOrderOfLetters(graph: Graph, lines: readonly Printed[][]): readonly Printed[][] {
  const keyed = lines.flatMap((line, at) => {
    const letters = proseOf(graph, line).filter((word) => /^[A-Z]$/.test(word));
    return letters.length === 1 ? [{ at, place: placeOf(letters[0]) }] : [];
  });
  const sorted = keyed.toSorted((a, b) => a.place - b.place);
  if (keyed.length < LEAST_RECORDS || sorted.some(({ place }, at) => place !== at)) return lines;
  const ordered = [...lines];
  keyed.forEach(
    ({ at }, place) =>
      (ordered[at] = lines[sorted[place].at].filter(
        (word) => typeof word !== "string" || !/^[A-Z]$/.test(word) || !isProse(graph, word),
      )),
  );
  return ordered;
}

/** Lines whose labels take turns, as in "Node: …", "Distance: …", "Path: …", are joined into one for each turn. */
export function joinRecords(graph: Graph, lines: readonly Printed[][]): readonly Printed[][] {
  const filled = lines.filter((line) => line.some((word) => typeof word !== "string" || !isProse(graph, word)));
  if (filled.length === 0 || proseOf(graph, filled[0]).length === 0) return lines;
  const labels = filled.map((line) => proseOf(graph, line).join());
  const size = labels.indexOf(labels[0], 1);
  const takeTurns =
    size > 1 &&
    labels.length % size === 0 &&
    labels.length >= LEAST_RECORDS * size &&
    labels.every((label, at) => label !== "" && label === labels[at % size]);
  // Rows about one node each may take turns by chance: "Distance to 2: 7", "No path to 3".
  const isField = (line: Printed[]) =>
    proseOf(graph, line).some(isAnswerWord) && !line.some((word) => word === "to" || word === "from");
  const saysNone = (line: Printed[]) => line.at(-1) === "None" && line.length - proseOf(graph, line).length > 1;
  if (!takeTurns || !filled.slice(1, size).every(isField) || filled.some(saysNone)) return lines;
  return Array.from({ length: filled.length / size }, (_, at) => filled.slice(at * size, (at + 1) * size).flat());
}
