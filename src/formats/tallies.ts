export type Tally = (kind: string, say: (count: number) => string) => void;

/** One warning for each thing that may happen many times, worded by its first occurrence. */
export class Tallies {
  private readonly kinds = new Map<string, { count: number; say: (count: number) => string }>();

  readonly add: Tally = (kind, say) => {
    const tally = this.kinds.get(kind);
    if (tally) tally.count++;
    else this.kinds.set(kind, { count: 1, say });
  };

  sentences(): string[] {
    return [...this.kinds.values()].map(({ count, say }) => say(count));
  }
}
