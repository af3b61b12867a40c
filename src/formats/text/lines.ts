/** Visits each line that is not blank, trimmed, with its number, until the visitor returns false. The text's line ends are all "\n". */
export function eachLine(
  text: string,
  visit: (line: string, number: number) => boolean | void,
  progress?: (share: number) => void,
): void {
  for (let start = 0, number = 1; start < text.length; number++) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    const line = text.slice(start, end).trim();
    if (line !== "" && visit(line, number) === false) return;
    if (number % 4096 === 0) progress?.(end / text.length);
    start = end + 1;
  }
}

const QUOTED_WORD = /"([^"\\]*(?:\\.[^"\\]*){0,9999})"(?!\S)|"([^"]*)"(?!\S)|\S+/g;

/** The words of a trimmed line. Double quotes keep a name with spaces together. */
export function wordsOf(line: string): string[] {
  if (!line.includes('"')) return line.split(/\s+/);
  return Array.from(
    line.matchAll(QUOTED_WORD),
    (match) => match[1]?.replace(/\\(["\\])/g, "$1") ?? match[2] ?? match[0],
  );
}
