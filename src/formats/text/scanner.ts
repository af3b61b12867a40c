import { invalidAt, quoted } from "./invalid.ts";

/** A place in a text, moved along by sticky patterns. */
export class Scanner {
  at = 0;
  readonly text: string;
  private readonly blank: RegExp;

  /** `blank` matches one run of spaces or one comment. */
  constructor(text: string, blank: RegExp) {
    this.text = text;
    this.blank = blank;
  }

  /** Moves past the pattern if it matches right here. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return undefined;
    const found = this.text.slice(this.at, pattern.lastIndex);
    this.at = pattern.lastIndex;
    return found;
  }

  /** Moves past blanks and gives the next character, or "" at the end. */
  peek(): string {
    for (this.blank.lastIndex = this.at; this.blank.test(this.text);) this.at = this.blank.lastIndex;
    return this.text.charAt(this.at);
  }

  /** Moves past blanks, and then past this symbol if it comes next. */
  accept(symbol: string): boolean {
    const found = this.peek() === symbol[0] && this.text.startsWith(symbol, this.at);
    if (found) this.at += symbol.length;
    return found;
  }

  /** What is between the quote here and its partner, with escapes left as they are. */
  quotedText(escape = "\\"): string {
    const { text, at: start } = this;
    let end = start + 1;
    while (end < text.length && text[end] !== text[start]) end += text[end] === escape ? 2 : 1;
    if (end >= text.length) this.refuse("This quoted text is never closed.");
    this.at = end + 1;
    return text.slice(start + 1, end);
  }

  refuse(cause: string, at = this.at): never {
    return invalidAt(cause, this.text, at);
  }

  fail(wanted: string): never {
    if (this.at >= this.text.length)
      this.refuse(`The file ends early; expected ${wanted}.`, this.text.trimEnd().length);
    const found = this.text.slice(this.at, this.at + 20).split("\n")[0];
    return this.refuse(`Expected ${wanted} at ${found === "" ? "the end of the line" : quoted(found)}.`);
  }
}
