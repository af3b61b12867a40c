/** Other ways to take a whole text that is not right as it stands. */
import { isAnswerWord } from "../formats/printed/prose.ts";
import { unclear } from "./verdicts.ts";
import type { Checked } from "./weigh.ts";

type Check = (text: string) => Checked;

const COMMAS = [
  { role: "group the digits of a number", number: /(?<![\d,.])\d{1,3}(?:,\d{3})+(?![\d,])/g, mark: "" },
  { role: "stand for decimal points", number: /(?<![\d,.])\d+,\d+(?![\d,.])/g, mark: "." },
];

/** Java and C# print 1,500 or 2,5 by their locale. Such a comma may as well separate two values. */
export function withCommasInNumbers(text: string, whole: Checked, check: Check): Checked | undefined {
  for (const { role, number, mark } of COMMAS) {
    const plain = text.replace(number, (digits) => digits.replaceAll(",", mark));
    if (plain === text || /\d,\d/.test(plain)) continue;
    const other = check(plain);
    if (!other.verdict.ok) continue;
    // Groups of just three digits are seldom chance.
    if (whole.verdict.verdict === "unclear" && mark === "")
      return { ...other, notes: [...other.notes, `The commas are taken to ${role}.`] };
    const message = `It is right if its commas ${role}, but they may separate values.`;
    return { ...whole, verdict: unclear({ rule: "ambiguous", message }, "Print each number without a comma in it.") };
  }
  return undefined;
}

const NOT_UNDERSTOOD = ["malformed", "stray-line"];

const namesAnswer = (line: string) => line.slice(0, 200).split(/\W+/).some(isAnswerWord);
const openingOf = (line: string) => line.replace(/[^\p{L}]/gu, "").slice(0, 8);

/** Programs print their input or progress first. So what follows the last title is tried alone, as is a labelled last line. */
export function byLastPart(
  text: string,
  whole: Checked,
  check: Check,
  hasValues: (text: string) => boolean,
): Checked | undefined {
  if (whole.verdict.verdict !== "unclear" || !NOT_UNDERSTOOD.includes(whole.verdict.problems[0].rule)) return undefined;
  const lines = text.trimEnd().split("\n");
  const last = lines.length - 1;
  const title = lines.findLastIndex(
    (line, at) => at < last && !/\d/.test(line) && namesAnswer(line) && !hasValues(line),
  );
  const opening = openingOf(lines[last]);
  const standsOut = namesAnswer(lines[last]) && lines.findIndex((line) => openingOf(line) === opening) === last;
  for (const start of [title, standsOut ? last : -1]) {
    if (start <= 0 || !hasValues(lines.slice(0, start).join("\n"))) continue;
    const part = check(lines.slice(start).join("\n"));
    const { verdict } = part;
    if (verdict.verdict === "unclear") continue;
    const which = start === last ? "the last line" : `the part from line ${start + 1} on`;
    const message = `Taken alone, ${which} is ${verdict.verdict}. What comes before it was not understood.`;
    const remedy = `If that is the whole answer, leave out the lines before line ${start + 1}.`;
    return { ...part, verdict: unclear({ rule: "stray-line", message }, remedy, verdict.ok ? undefined : verdict) };
  }
  return undefined;
}
