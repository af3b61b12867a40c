/** What a kernel says about one kind of step. */
export interface EventSpec {
  /** The step opens a round: a settled node, a pass, an augmentation. */
  readonly round?: boolean;
  /** The operation that this step counts as when runs are compared, in the plural: "edges examined". */
  readonly counts?: string;
}

/** Kinds are bytes. The top bit marks a round, so that the recorder and the timeline need no table. */
export const ROUND_BIT = 0x80;
/** The kind of a step that stands for many, once a trace has reached its memory cap. Its `x` is how many. */
export const SKIP = 0xff;

export interface EventSet<Name extends string = string> {
  /** The number to pass to `Tracer.step` for each name. */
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

/**
 * What a kernel reports to. Its visible state lives in registers (named arrays of numbers); it writes to them, then
 * closes a step. Replay is therefore the same for every algorithm. All numbers are in the user's units, not scaled.
 */
export interface Tracer {
  /** Declares a register and returns its handle. Declaring a name again returns the same handle and changes nothing. */
  register(name: string, length: number, initial: number): number;
  set(register: number, index: number, value: number): void;
  /** Closes a step. `node` and `edge` are what it is about (-1 for none); x, y and z mean what the kind says. */
  step(kind: number, node?: number, edge?: number, x?: number, y?: number, z?: number): void;
}

export interface Step {
  readonly kind: number;
  readonly node: number;
  readonly edge: number;
  readonly x: number;
  readonly y: number;
  readonly z: number;
}
