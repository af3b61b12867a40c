/** How likely decoded words are, by the alphabets of the languages that use each code page. chardet needs whole sentences. */

/**
 * A language is its letters beyond ASCII, commonest first. `odds` is the logarithm of how often such a file is met,
 * against a Western one. The Western page also has all its letters as one language, since lists of places mix them.
 */
export const CODE_PAGES: readonly { label: string; odds: number; languages: readonly string[] }[] = [
  {
    label: "windows-1252",
    odds: 0,
    languages: [
      "üöäß",
      "éèçôâêàîëïûùœ",
      "áóíéñúü",
      "ãáçóíéâêõúô",
      "øåæ",
      "äöå",
      "àòìùèé",
      "éüöäáóíèñãçøåßúôâêæëàîõòïûìùšžœ",
    ],
  },
  { label: "windows-1252", odds: -4, languages: ["íðóáúöæþéý"] },
  {
    label: "windows-1250",
    odds: -1.5,
    languages: ["íáěřýčšžéůňúťďó", "áíčýžšéľúňôťďóäĺŕ", "łóąężśńćź", "éáóöőíüúű", "ăşţâî", "čšžćđ"],
  },
  { label: "windows-1254", odds: -2, languages: ["ışüçğİöâî"] },
  { label: "windows-1257", odds: -2.5, languages: ["ėšųžūįčąę", "āīēšūļņžķčģ", "äõüöšž"] },
  { label: "iso-8859-2", odds: -3.5, languages: ["íáěřýčšžéůňúťďó", "łóąężśńćź", "čšžćđ"] },
  { label: "macintosh", odds: -5, languages: ["éüöäáóíèñãçøåßúôâêæëàîõòïûìù"] },
  {
    label: "windows-1251",
    odds: -1,
    languages: [
      "аоеинрсктвлмдупяыгбзчьйхжшюцщфэёъ",
      "аоиінревктслмдупяьчгбзхйжцшїюєщфґ",
      "аиоенрсјктвлмдупгбзчшцћхжњљђфџ",
    ],
  },
  { label: "koi8-r", odds: -4, languages: ["аоеинрсктвлмдупяыгбзчьйхжшюцщфэёъ"] },
  { label: "ibm866", odds: -4, languages: ["аоеинрсктвлмдупяыгбзчьйхжшюцщфэёъ"] },
  { label: "windows-1253", odds: -2.5, languages: ["αορινκτλσεςίάμπυηόδγέβήύωθχφζώξψϊΐϋ"] },
  { label: "iso-8859-7", odds: -3.5, languages: ["αορινκτλσεςίάμπυηόδγέβήύωθχφζώξψϊΐϋ"] },
  { label: "windows-1255", odds: -4, languages: ["יוהרלאתבנמשקדםעןחסגפטכצזףךץ"] },
  { label: "windows-1256", odds: -4, languages: ["اليرونمبةسدتكقحعجفهطصشأخزغإىضثذءظئآؤ"] },
];

/** The logarithms of some chances. */
const FOREIGN_LETTER = { wellKnown: -6, other: -9 };
const SIGN = { usual: -4, odd: -9, insideWord: -13 };
const ODD_CASE = -6;
/** A letter that hardly ever begins a word. */
const ODD_START = -3;
const MIXED_SCRIPTS = -8;
/** A letter between two of its own kind, vowels or consonants, and one that ends a word beside its own kind. */
const CLUSTER = { between: -2.5, last: -2.5 };

const isLetter = (sign: string) => /\p{L}/u.test(sign);
const isAscii = (sign: string) => sign < "\x80";
const isVowel = (letter: string) => /^[aeiouyæøœıаеиоуыэюяіїєαεηιουω]/iu.test(letter.normalize("NFD"));

function signScore(before: string, sign: string, after: string): number {
  if (!isAscii(after) && !isLetter(after)) return SIGN.odd;
  if (/[’´·–\u00a0]/.test(sign)) return SIGN.usual;
  if (isLetter(after) && (isLetter(before) || !/[«“„‘¿¡µ°]/.test(sign))) return SIGN.insideWord;
  return /[€£°²³«»“”„‘…—×§µºª®©±]/.test(sign) ? SIGN.usual : SIGN.odd;
}

function neighbourScore(before: string, letter: string, after: string): number {
  const neighbours = [before, after].filter(isLetter);
  const isLatin = /\p{sc=Latin}/u.test(letter);
  // Latin words are mostly plain letters, and those of other scripts have none.
  let score = isLatin
    ? -1.5 * neighbours.filter((sign) => !isAscii(sign)).length
    : MIXED_SCRIPTS * neighbours.filter(isAscii).length;
  if (/\p{Ll}\p{Lu}/u.test(before + letter) || /^\p{Lu}{2}\p{Ll}/u.test(before + letter + after)) score += ODD_CASE;
  if (!isLetter(before) && /\p{Ll}\p{Lu}/u.test(letter + after)) score += ODD_CASE;
  if (!isLetter(before) && /[ýğňůěőą]/i.test(letter)) score += ODD_START;
  if (isLetter(before) && /\p{LC}/u.test(letter) && neighbours.every((sign) => isVowel(sign) === isVowel(letter))) {
    score += isLetter(after) ? CLUSTER.between : CLUSTER.last;
  }
  return score;
}

const foreignScore = (letter: string) => (/[éçöüä]/i.test(letter) ? FOREIGN_LETTER.wellKnown : FOREIGN_LETTER.other);

/** Zipf's law stands in for measured frequencies. */
function letterScores(language: string): Map<string, number> {
  const weights = [...language].map((_, rank) => 1 / (rank + 3));
  const total = weights.reduce((sum, weight) => sum + weight);
  return new Map([...language].map((letter, rank) => [letter, Math.log(weights[rank] / total)]));
}

/** The logarithm of the chance of this text's signs beyond ASCII, in the language that suits it best. */
export function spellingScore(text: string, languages: readonly string[]): number {
  const letters: string[] = [];
  let score = 0;
  for (const { 0: sign, index } of text.matchAll(/[^\0-\x7f]/g)) {
    const [before, after] = [text.charAt(index - 1), text.charAt(index + 1)];
    const isWritten = /[\p{L}\p{M}]/u.test(sign) && !"µºª".includes(sign);
    if (isWritten) letters.push(sign);
    score += isWritten ? neighbourScore(before, sign, after) : signScore(before, sign, after);
  }
  const totals = languages
    .map(letterScores)
    .map((scores) =>
      letters.reduce(
        (sum, letter) => sum + (scores.get(letter) ?? scores.get(letter.toLowerCase()) ?? foreignScore(letter)),
        0,
      ),
    );
  return score + Math.max(...totals);
}
