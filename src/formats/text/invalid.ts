import { EdgewiseError } from "../../graph/errors.ts";

/** Refuses the file, naming the place where there is one. */
export function invalid(cause: string, line?: number, column?: number): never {
  if (line === undefined) throw new EdgewiseError("InvalidFile", cause);
  const place = column === undefined ? `Line ${line}` : `Line ${line}, column ${column}`;
  throw new EdgewiseError("InvalidFile", `${place}: ${cause}`, { line, column: column ?? 1 });
}

/** A refusal's message without its place. */
export const causeOf = ({ message }: EdgewiseError): string => message.replace(/^Line [^:]*: /, "");

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let end = text.indexOf("\n"); end >= 0 && end < offset; end = text.indexOf("\n", end + 1)) line++;
  return line;
}

/** Refuses the file at an offset into its text. */
export function invalidAt(cause: string, text: string, offset: number): never {
  return invalid(cause, lineAt(text, offset), offset - text.slice(0, offset).lastIndexOf("\n"));
}

/** A piece of the file, quoted and short enough for a message. */
export const quoted = (text: string): string => JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
