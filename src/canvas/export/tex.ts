/** Text for LaTeX. All of it is set by the standard classes, with no package and in any engine. */
const inMath = (signs: Record<string, string>) =>
  Object.entries(signs).map(([sign, code]) => [sign, `$${code}$`] as const);

/** LaTeX's default font encoding lacks these letters, so they borrow the one for European languages. */
const inT1 = (code: string) => `{\\fontencoding{T1}\\selectfont${code}}`;
const borrowed = (signs: Record<string, string>) =>
  Object.entries(signs).map(([sign, name]) => [sign, inT1(`\\${name}`)] as const);

const COMMANDS = new Map<string, string>([
  ...[..."#$%&_{}"].map((sign) => [sign, `\\${sign}`] as const),
  // After a row's \\, a bracket or star would be read as its argument. The others form ligatures.
  ...[..."[]*-`'"].map((sign) => [sign, `{${sign}}`] as const),
  ["\\", "\\textbackslash{}"],
  ["~", "\\textasciitilde{}"],
  ["^", "\\textasciicircum{}"],
  ['"', "{\\ttfamily\\char34}"],
  ["…", "\\ldots{}"],
  ...inMath({ "<": "<", ">": ">", "|": "|", "−": "-", "·": "\\cdot", "×": "\\times", "∞": "\\infty", "′": "'" }),
  ...inMath({ "→": "\\to", "←": "\\gets", "↔": "\\leftrightarrow", "⊕": "\\oplus", "⊖": "\\ominus" }),
  ...inMath({ "≤": "\\le", "≥": "\\ge", "≠": "\\ne", "≈": "\\approx", ħ: "\\hbar" }),
  ...inMath(Object.fromEntries([..."₀₁₂₃₄₅₆₇₈₉"].map((sign, digit) => [sign, `_${digit}`]))),
  ...borrowed({ Đ: "DJ", đ: "dj", Ð: "DH", ð: "dh", Þ: "TH", þ: "th", Ŋ: "NG", ŋ: "ng" }),
  ...borrowed({ "«": "guillemotleft", "»": "guillemotright", "‹": "guilsinglleft", "›": "guilsinglright" }),
  ...borrowed({ "„": "quotedblbase", "‚": "quotesinglbase" }),
]);

/** A Greek letter by itself is a symbol. In a word it is left to a font that has the whole alphabet. */
const GREEK_NAMES =
  `alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon
  varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega`.split(/\s+/);
const GREEK = new Map(
  inMath(
    Object.fromEntries([..."αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ"].map((sign, at) => [sign, `\\${GREEK_NAMES[at]}`])),
  ),
);

function command(sign: string): string {
  const [letter, mark, more] = sign.normalize("NFD");
  const hasOgonek = mark === "\u0328" && more === undefined && /[a-z]/i.test(letter);
  return hasOgonek ? inT1(`\\k{${letter}}`) : (COMMANDS.get(sign) ?? GREEK.get(sign) ?? sign);
}

/** Text that LaTeX prints as it stands, on one line. */
export const escapeTex = (text: string): string =>
  text
    .normalize()
    .replace(/[\s\p{C}]+/gu, " ")
    .replace(/(\p{sc=Greek}{2,})|./gu, (sign, word?: string) => word ?? command(sign));

const BEYOND_PDFLATEX = /[^\n -\u017f\u01cd-\u01d4\u0218-\u021b–—‘’“”•€™]|[ĦŦŧĸĿŀŉſ]/gu;

/** A warning for text with letters that pdfLaTeX cannot set. */
export function texNotes(tex: string): string[] {
  const signs = [...new Set(tex.match(BEYOND_PDFLATEX))].slice(0, 5).join(" ");
  return signs ? [`pdfLaTeX lacks letters such as ${signs}. Use LuaLaTeX or XeLaTeX, with a font that has them.`] : [];
}
