import chardet from "chardet";
import { CODE_PAGES, spellingScore } from "./alphabets.ts";
import { decodeAs, type Decoded } from "./decode.ts";

const DOUBLE_BYTE = ["shift_jis", "euc-kr", "gb18030", "big5", "euc-jp"];
/** Below this score for each byte beyond ASCII, text is no alphabet's words. */
const GARBLED = -5.2;
/** A second reading this close to the best is named. */
const CLOSE = 2.5;

/** The different words that hold bytes beyond ASCII. In a graph file, digits and markup would drown them out. */
function telltaleWords(bytes: Uint8Array): Uint8Array {
  const inWord = (at: number) => bytes[at] >= 64;
  const words = new Map<string, Uint8Array>();
  for (let at = 0, total = 0; at < bytes.length && total < 20_000; at++) {
    if (bytes[at] < 128) continue;
    let start = at;
    while (inWord(start - 1) && at - start < 200) start--;
    while (inWord(at) && at - start < 400) at++;
    const word = bytes.subarray(start, at);
    words.set(word.join(), word);
    total += word.length;
  }
  return Uint8Array.from([...words.values()].flatMap((word) => [32, ...word]));
}

/** The share of the words that are written wholly in Chinese, Japanese or Korean. */
function eastAsianShare(text: string): number {
  const words = text.trim().split(" ");
  return (
    words.filter((word) => /^\w*(?:[\p{sc=Han}\p{sc=Hiragana}\u30a0-\u30ff]{2,}|[가-힣]+)\w*$/u.test(word)).length /
    words.length
  );
}

function doubleBytePage(sample: Uint8Array): string | undefined {
  // Statistics say little about a few names, so the common pages come first unless the detector is sure.
  const sure = chardet.analyse(sample).flatMap(({ name, confidence }) => (confidence >= 30 ? name.toLowerCase() : []));
  const labels = [...sure.filter((name) => DOUBLE_BYTE.includes(name)), ...DOUBLE_BYTE];
  const shares = labels.map((label) => eastAsianShare(decodeAs(sample, label, true)?.text ?? ""));
  return labels[shares.findIndex((share) => share >= Math.max(0.5, 0.9 * Math.max(...shares)))];
}

/** The likeliest legacy encoding. It is a guess, and says so. */
export function guessCodePage(bytes: Uint8Array): Decoded {
  const sample = telltaleWords(bytes);
  const readings = CODE_PAGES.map(({ label, odds, languages }) => {
    const text = decodeAs(sample, label)?.text ?? "";
    return { label, words: text.trim().split(" "), score: text ? odds + spellingScore(text, languages) : -Infinity };
  }).sort((a, b) => b.score - a.score);
  const [best] = readings;
  const isGarbled = best.score < GARBLED * sample.filter((byte) => byte > 127).length;
  // Japanese can pass for the accents of old Macs, and is by far the likelier.
  const label = ((isGarbled || best.label === "macintosh") && doubleBytePage(sample)) || best.label;

  const decoded = decodeAs(bytes, label) ?? { text: new TextDecoder().decode(bytes), encoding: "utf-8" };
  const words = decodeAs(sample, label)?.text.trim().split(" ") ?? [];
  const quote = (word = "") => `"${word.slice(0, 40)}"`;
  const assumption = `The file is not Unicode. It is read as ${decoded.encoding}, as in ${quote(words[0])}.`;
  const differs = (other: readonly string[]) => other.findIndex((word, at) => word !== words[at]);
  const runnerUp = readings.find((other) => other.score > best.score - CLOSE && differs(other.words) >= 0);
  if (!runnerUp || label !== best.label) return { ...decoded, assumption };
  const [own, other] = [words, runnerUp.words].map((each) => quote(each[differs(runnerUp.words)]));
  return {
    ...decoded,
    assumption,
    warning: `If ${own} should be ${other}, the encoding is ${runnerUp.label}.`,
    runnerUp: runnerUp.label,
  };
}
