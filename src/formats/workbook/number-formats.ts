/** What a cell's number format makes of its number. Only the formats that change its meaning are followed. */

export type NumberFormat =
  | { readonly kind: "plain" | "date" | "clock" | "duration" }
  /** A code with leading zeros, such as a postcode. The pieces are single zeros for digits, and literal text. */
  | { readonly kind: "padded"; readonly pieces: readonly string[] };

const within = (id: number, ...ranges: [number, number][]) => ranges.some(([low, high]) => id >= low && id <= high);

/** The formats that a workbook names by a number alone, those of East Asian locales included. */
export function builtInFormat(id: number): NumberFormat {
  if (within(id, [20, 21], [32, 33], [45, 47])) return { kind: "duration" };
  if (within(id, [18, 19])) return { kind: "clock" };
  return { kind: within(id, [14, 22], [27, 36], [50, 58]) ? "date" : "plain" };
}

export function customFormat(code: string): NumberFormat {
  const all: string[] = code.match(/"[^"]*"|\[[^\]]*\]|[\\_*].|General|E[+-]|./gi) ?? [];
  const section = all.includes(";") ? all.slice(0, all.indexOf(";")) : all;
  const signs = section.filter((piece) => piece.length === 1 || /^\[(h+|m+|s+)\]$/i.test(piece)).join("");
  if (/[yd]/i.test(signs) || /^[^hs[]*m[^hs]*$/i.test(signs)) return { kind: "date" };
  if (/AM\/PM|A\/P/i.test(signs)) return { kind: "clock" };
  if (/[hms]/i.test(signs)) return { kind: "duration" };
  if (!/^[ ()-]*0[0 ()-]*0[ ()-]*$/.test(signs)) return { kind: "plain" };
  return { kind: "padded", pieces: section.filter((piece) => !/^[[_*]/.test(piece)) };
}

export function paddedText(value: number, pieces: readonly string[]): string {
  const digits = [...String(value).padStart(pieces.filter((piece) => piece === "0").length, "0")];
  const first = pieces.indexOf("0");
  // Digits fill the places from the right, and the first place takes all that are left.
  return pieces.reduceRight((text, piece, at) => {
    if (piece !== "0") return piece.replace(/^\\|^"|"$/g, "") + text;
    return digits.splice(at === first ? 0 : -1).join("") + text;
  }, "");
}

const DAY_MS = 86_400_000;

/** A count of days as an ISO date, with the time if it has one. */
export function dateText(days: number, from1904: boolean): string {
  const date = new Date(Math.round(days * 86_400) * 1000 + Date.UTC(1899, 11, 30) + (from1904 ? 1462 * DAY_MS : 0));
  return Number.isNaN(+date) ? "" : date.toISOString().replace(/(T00:00:00)?\.000Z$/, "");
}

export const clockText = (days: number): string => dateText(days, false).split("T")[1] ?? "00:00:00";

export const secondsOf = (days: number): number => Math.round(days * DAY_MS) / 1000;
