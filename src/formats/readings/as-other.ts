/** What also splits into cells but holds no edges. It competes like any reading, and is refused by name if it wins. */
import { isNumber } from "../tables/cells.ts";
import { topOf } from "../tables/header.ts";
import { isCoordinateHeading, namedEnds } from "../tables/headings.ts";
import { bodyOf, columnOf, type Row, type Table } from "../tables/table.ts";
import { isPlain, shareOf } from "./evidence.ts";
import { refusal, type Reading } from "./reading.ts";

/** What gives prose away is long lines of differing lengths with hardly a number. */
function asProse(body: readonly Row[], byWords: boolean): Reading[] {
  const long = body.filter(({ cells }) => {
    const words = cells.length === 1 ? cells[0].split(" ") : byWords ? cells : [];
    return words.length > 3 && words.filter(isNumber).length <= words.length / 5;
  });
  const varied = body.length === 1 || new Set(body.map(({ cells }) => cells.length)).size > 1;
  if (!varied || long.length === 0 || long.length < body.length / 3) return [];
  const hasSentences = long.some(({ cells }) => /\p{Ll}{2}[,.?!]( |$)/u.test(cells.join(" ")));
  const isLowerCase =
    shareOf(
      long.flatMap(({ cells }) => cells.join(" ").split(" ")),
      (word) => /^\p{Ll}{2,}$/u.test(word),
    ) > 0.5;
  const advice = "is no graph format that Edgewise knows. An edge list has two nodes and a weight on each line.";
  return [refusal("plain text", hasSentences ? 9 : isLowerCase ? 5 : 2, advice, long[0].line)];
}

/** Lines that all end in a number, but have more or fewer words before it. */
function asSpacedNames(body: readonly Row[]): Reading[] {
  const wordsBefore = ({ cells }: Row) => cells.findLastIndex((cell) => !isNumber(cell)) + 1;
  const rows = body.filter((row) => isPlain(row) && row.cells.length > 2);
  const long = rows.find((row) => wordsBefore(row) > 2);
  const spaced = rows.every(
    (row) => wordsBefore(row) < row.cells.length && !row.cells.slice(0, wordsBefore(row)).some(isNumber),
  );
  if (!long || !spaced || new Set(rows.map(wordsBefore)).size < 2) return [];
  return [
    refusal(
      "a list of names with spaces",
      7,
      "line has more than two names. Put a name with spaces in quotes.",
      long.line,
    ),
  ];
}

export function asOther(table: Table): Reading[] {
  const { headerRow, headings } = topOf(table);
  const body = bodyOf(table, headerRow);
  if (namedEnds(headings) || body.length === 0) return [];
  const labelled = /^id,(label|name)$/i.test(headings.slice(0, 2).join());
  const placed =
    headings[0] !== "" &&
    headings.filter(isCoordinateHeading).length === 2 &&
    headings.length > 2 &&
    !headings.some((name) => /^[wz]$/i.test(name));
  const isPoint = ({ cells }: Row) =>
    cells.length === 3 && cells.slice(1).every((cell) => isNumber(cell) && cell.includes("."));
  const hasPoints =
    headings.length === 0 &&
    body.length > 2 &&
    body.every(isPoint) &&
    body.some(({ cells }) => /\.\d*[1-9]/.test(cells[1]));
  const listsNodes = (labelled || placed || hasPoints) && new Set(columnOf(body, 0)).size === body.length;
  const advice = "is a table of nodes. Open the table of edges, then add this one to it.";
  const ofPoint = headings.filter((name) => isCoordinateHeading(name.replace(/[ _]?[012]$/, "")));
  const listsLines = ofPoint.length === 4 && headings.slice(0, 2).some((name) => ofPoint.includes(name));
  const nameEnds = "is a table of lines between coordinates. Add two columns that name their ends.";
  return [
    ...(listsLines ? [refusal("a table of lines between coordinates", 9, nameEnds, table.head[0].line)] : []),
    ...asProse(body, table.kind === "words"),
    ...(table.kind === "words" ? asSpacedNames(headings.some(isNumber) ? table.head : body) : []),
    ...(listsNodes ? [refusal("a table of nodes", labelled ? 7 : placed ? 4 : 1, advice, table.head[0].line)] : []),
  ];
}
