/** The ways to read a table compete on evidence. A clear winner opens, a close second is named, a poor winner is refused. */
import type { Draft } from "../draft.ts";
import { invalid } from "../text/invalid.ts";
import type { Alternative } from "../types.ts";

/**
 * Points for or against a reading, on one scale: two columns of numbers that share nothing score 0, sizes that match
 * or headings that name the ends about 8. A `doubt` says why the reading would be wrong even if it had no rival.
 */
export interface Evidence {
  readonly points: number;
  readonly doubt?: string;
  readonly line?: number;
}

export interface Reading {
  /** Completes "The file is read as …". */
  readonly title: string;
  /** Readings with the same key give much the same graph, so they are no rivals. */
  readonly key: string;
  readonly evidence: readonly (Evidence | number | false | undefined)[];
  /** What chooses this reading. Something that is recognised only to be refused has none. */
  readonly options?: Alternative["options"];
  /** False, with the draft untouched, if the whole file is not what its sample promised. */
  read(draft: Draft): boolean | void;
}

const CLOSE = 2;
const WORTH_LISTING = 7;
const MOST_LISTED = 4;
const [DOUBTFUL, POOR] = [-3, -5];

/** A list of edges is always a reading. Any other with fewer points than this is left out, unless it is chosen. */
export const FAR_FETCHED = -3.5;

export const scoreOf = ({ evidence }: Pick<Reading, "evidence">): number =>
  evidence.reduce<number>((sum, each) => sum + (typeof each === "object" ? each.points : each || 0), 0);

/** A reading that only names what the file is. */
export const refusal = (title: string, points: number, advice: string, line: number): Reading => ({
  title,
  key: title,
  evidence: [points],
  read: () => invalid(`This ${advice}`, line),
});

/** Reads the best reading. One that the person has `chosen` is not second-guessed. */
export function compete(readings: readonly Reading[], chosen: boolean, draft: Draft): void {
  const ranked = readings
    .filter(({ options }) => options || !chosen)
    .map((reading) => ({ ...reading, score: scoreOf(reading) }))
    .sort((a, b) => b.score - a.score);
  for (const [at, winner] of ranked.entries()) {
    const doubts = winner.evidence
      .flatMap((each) => (typeof each === "object" && each.doubt && !chosen ? [each] : []))
      .sort((a, b) => a.points - b.points);
    const against = scoreOf({ evidence: doubts });
    if (against <= POOR)
      invalid(`This does not look like a graph that Edgewise knows. ${doubts[0].doubt}`, doubts[0].line);
    if (winner.read(draft) === false) continue;

    const keys = new Set([winner.key]);
    const rivals = ranked
      .slice(at + 1)
      .filter(({ key, score }) => winner.score - score < WORTH_LISTING && !keys.has(key) && keys.add(key))
      .slice(0, MOST_LISTED);
    // Two shapes may go by the same words, and are then told apart by their spelling.
    const titles = [winner, ...rivals].map(({ title }) => title);
    for (const each of [winner, ...rivals])
      if (each.options?.input && titles.indexOf(each.title) !== titles.lastIndexOf(each.title))
        each.title += ` (${each.options.input})`;
    const second = rivals[0] && winner.score - rivals[0].score < CLOSE ? rivals[0] : undefined;
    if (against <= DOUBTFUL)
      draft.warnings.unshift((draft.misgiving = `This may not be ${winner.title}. ${doubts[0].doubt}`));
    if (second)
      draft.warnings.unshift(`The layout is in doubt. It is read as ${winner.title}, but may be ${second.title}.`);
    const listed = rivals.flatMap((rival) =>
      rival.options ? [{ title: rival.title, options: rival.options, close: rival === second }] : [],
    );
    return void draft.alternatives.unshift(...listed);
  }
  invalid("This is no graph format that Edgewise knows.", 1);
}
