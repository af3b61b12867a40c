/** What a lesson says about one kind of step. */
export interface EventSpec {
  /** The step opens a round: a settled node, a pass, an augmentation. */
  readonly round?: boolean;
  /** The operation that this step counts as when runs are compared, in the plural: "edges examined". */
  readonly counts?: string;
}

/** Kinds are bytes. The top bit marks a round, so that the recorder and the timeline need no table. */
export const ROUND_BIT = 0x80;
/** The kind of a step that stands for many, once a trace has reached its memory cap. Its number `operations` says how many. */
export const SKIP = 0xff;

export interface EventSet<Name extends string = string> {
  /** The number to pass to `Recorder.step` for each name. */
  readonly kind: Readonly<Record<Name, number>>;
  readonly names: readonly Name[];
  readonly specs: Readonly<Record<Name, EventSpec>>;
}

export function defineEvents<Name extends string>(specs: Record<Name, EventSpec>): EventSet<Name> {
  const names = Object.keys(specs) as Name[];
  const kinds = names.map((name, index) => [name, index | (specs[name].round ? ROUND_BIT : 0)]);
  return { kind: Object.fromEntries(kinds) as Record<Name, number>, names, specs };
}

/** The name of a kind; undefined for `SKIP`. */
export const eventName = <Name extends string>(events: EventSet<Name>, kind: number): Name | undefined =>
  events.names[kind & ~ROUND_BIT];

/** At most three numbers that describe a step. Every step of one kind has the same names. */
export type StepNumbers = Readonly<Record<string, number>>;

export interface Step {
  readonly kind: number;
  /** What the step is about; -1 for none. */
  readonly node: number;
  readonly edge: number;
  readonly numbers: StepNumbers;
}
