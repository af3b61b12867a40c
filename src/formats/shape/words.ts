const NEWLINE = 10;
const [SEPARATOR, COMMENT] = [1, 2];
const LONGEST_WHOLE = 15;

/** The words of a text, one at a time. Blank space, commas and brackets separate them, and `#` or `%` opens a comment. */
export class Words {
  /** The word's line, and whether it is the first on it. */
  line = 1;
  startsLine = false;
  /** The word's value if it is a whole number from 0 with no zero in front, else -1. */
  whole = -1;
  /** Where the word ends. */
  end = 0;
  private start = 0;
  private readonly source: string;
  private readonly kinds = new Uint8Array(0xa1).fill(SEPARATOR, 0, 33);

  constructor(source: string, decimalMark = ".") {
    this.source = source;
    for (const sign of ",;|[](){}\u00a0".replace(decimalMark, "")) this.kinds[sign.charCodeAt(0)] = SEPARATOR;
    for (const sign of "#%") this.kinds[sign.charCodeAt(0)] = COMMENT;
  }

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  /** Moves to the next word. False at the end of the text, where `line` stays that of the last word. */
  next(): boolean {
    const { source, kinds } = this;
    let [at, line] = [this.end, this.line];
    for (; at < source.length; at++) {
      const code = source.charCodeAt(at);
      if (code === NEWLINE) line++;
      else if (kinds[code] === COMMENT || (code === 47 && source[at + 1] === "/"))
        at = (source.indexOf("\n", at) + 1 || source.length + 1) - 2;
      else if (kinds[code] !== SEPARATOR) break;
    }
    if (at >= source.length) return false;
    this.startsLine = line > this.line || this.end === 0;
    this.line = line;
    this.start = at;
    let whole = 0;
    for (; at < source.length; at++) {
      const code = source.charCodeAt(at);
      if (code >= 48 && code <= 57) whole = whole * 10 + code - 48;
      else if (kinds[code] === SEPARATOR) break;
      else whole = NaN;
    }
    this.end = at;
    const length = at - this.start;
    this.whole = whole >= 0 && length <= LONGEST_WHOLE && (length === 1 || source[this.start] !== "0") ? whole : -1;
    return true;
  }

  /** Looks at the words that are left, until the visitor returns false, without moving on. */
  lookAhead(visit: (words: Words) => boolean): void {
    const { line, startsLine, whole, start, end } = this;
    while (this.next() && visit(this));
    Object.assign(this, { line, startsLine, whole, start, end });
  }
}
