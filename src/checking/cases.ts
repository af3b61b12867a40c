/** What a program prints for a file of several test cases. */

const HEADING = /^[ \t]*(?:(?:test[ \t]*)?case|test|scenario|network|data set)[ \t]*#?[ \t]*\d+[ \t]*(?:[:.)]|$)/gim;

/**
 * The answer to each case, or undefined if the output does not divide plainly. It may have a heading, a paragraph, a
 * line or a word for each case, or a line for each of a case's nodes.
 */
export function splitAnswers(text: string, nodeCounts: readonly number[]): string[] | undefined {
  const filled = (parts: string[]) => parts.filter((part) => part.trim() !== "");
  const lines = filled(text.split(/\r\n?|\n/));
  const headed = text.split(HEADING);
  if (headed.length > 1) return headed.length === nodeCounts.length + 1 ? headed.slice(1) : undefined;
  const byWord = lines.length === 1 ? lines[0].trim().split(/\s+/) : [];
  const even = [filled(text.split(/\n\s*\n/)), lines, byWord].find(({ length }) => length === nodeCounts.length);
  if (even || lines.length !== nodeCounts.reduce((sum, count) => sum + count, 0)) return even;
  return nodeCounts.map((count) => lines.splice(0, count).join("\n"));
}
