const inMath = (signs: Record<string, string>) =>
  Object.entries(signs).map(([sign, code]) => [sign, `$${code}$`] as const);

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
  ...inMath({ "≤": "\\le", "≥": "\\ge", "≠": "\\ne", "≈": "\\approx", Δ: "\\Delta", δ: "\\delta", π: "\\pi" }),
]);

/** Text that LaTeX prints as it stands, on one line. */
export const escapeTex = (text: string): string =>
  text.replace(/[\s\p{C}]+/gu, " ").replace(/./gu, (sign) => COMMANDS.get(sign) ?? sign);

/** A warning for text with letters that pdfLaTeX cannot set. */
export const texNotes = (tex: string): string[] =>
  /[^\n -\u017f–—‘’“”]/.test(tex)
    ? ["Some names are not in Latin letters. Use LuaLaTeX or XeLaTeX, with a font that has them."]
    : [];
