import chardet from "chardet";
import { decodeAs, type Decoded } from "./decode.ts";

const isLetter = (byte: number) => (byte | 32) >= 97 && (byte | 32) <= 122;
const LATIN = /^(ISO-8859-[129]|windows-125[0247])$/i;

/** The words that hold bytes beyond ASCII. In a graph file, digits and markup would drown them out. */
function telltaleWords(bytes: Uint8Array): Uint8Array[] {
  const inWord = (at: number) => bytes[at] >= 64;
  const words: Uint8Array[] = [];
  for (let at = 0, total = 0; at < bytes.length && total < 20_000; at++) {
    if (bytes[at] < 128) continue;
    let start = at;
    while (inWord(start - 1) && at - start < 200) start--;
    while (inWord(at) && at - start < 400) at++;
    words.push(bytes.subarray(start, at));
    total += at - start;
  }
  return words;
}

/** A name in a Latin alphabet is mostly plain letters; in other scripts nearly every byte is beyond ASCII. */
function looksLatin(words: readonly Uint8Array[]): boolean {
  const bytes = words.flatMap((word) => (word.length > 2 ? [...word] : []));
  return bytes.filter(isLetter).length >= 0.45 * bytes.length;
}

/** How much decoded text looks like words of one language, from 0 to 1. */
function plausibility(text: string): number {
  const words = text.split(" ");
  const wordLike = /^(?:\p{Lu}?\p{Ll}+|\p{Lu}+|[\p{sc=Han}\p{sc=Hiragana}\u30a0-\u30ff]+|[가-힣]+|[\u0590-\u06ff]+)$/u;
  return words.filter((word) => wordLike.test(word)).length / words.length;
}

/** The likeliest legacy encoding. It is a guess, and says so. */
export function guessCodePage(bytes: Uint8Array): Decoded {
  const words = telltaleWords(bytes);
  const latin = looksLatin(words);
  const sample = Uint8Array.from(words.flatMap((word) => [32, ...word]));
  const ranked = chardet
    .analyse(sample)
    .filter(({ name }) => !LATIN.test(name) && !/^(UTF|ASCII|ISO.2022)/i.test(name));
  // Statistics say little about a few names, so the common pages come first unless the detector is sure.
  const sure = ranked.filter(({ confidence }) => confidence >= 30).map(({ name }) => name);
  const common = ["windows-1251", "shift_jis", "euc-kr", "gb18030", "big5", "koi8-r"];
  const labels = latin ? ["windows-1252", "windows-1250", "macintosh"] : [...sure, ...common, "windows-1252"];
  const scores = labels.map((label) => plausibility(decodeAs(sample, label, true)?.text ?? ""));
  const best = labels[scores.findIndex((score) => score >= 0.9 * Math.max(...scores))];
  const decoded = decodeAs(bytes, best) ?? { text: new TextDecoder().decode(bytes), encoding: "utf-8" };
  const example = decodeAs(words[0].subarray(0, 40), best)?.text;
  return { ...decoded, assumption: `The file is not Unicode. It is read as ${decoded.encoding}, as in "${example}".` };
}
