/** A finished text. It stays in a blob, so that the page never handles more than its beginning. */
export interface TextFile {
  readonly blob: Blob;
  readonly head: string;
  readonly cut: boolean;
  /** What the user should know about it. */
  readonly notes: readonly string[];
}

const HEAD_LENGTH = 12_000;

export const textFile = (text: string, notes: readonly string[] = []): TextFile => ({
  blob: new Blob([text]),
  head: text.slice(0, HEAD_LENGTH),
  cut: text.length > HEAD_LENGTH,
  notes,
});
