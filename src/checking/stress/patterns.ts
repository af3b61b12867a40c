/** Layouts of edges and choices of numbers that trouble graph code of any kind. */
import {
  along,
  upTo,
  type Dice,
  type Pattern,
  type PlannedEdge,
  type Range,
  type Setting,
} from "../../contracts/adverse.ts";
import { seededRandom } from "../../graph/random.ts";

export function diceFrom(seed: number): Dice {
  const random = seededRandom(seed);
  const between = (low: number, high: number) => low + Math.floor(random() * (high - low + 1));
  return {
    between,
    chance: (share) => random() < share,
    pick: (items) => items[between(0, items.length - 1)],
    shuffled: (items) =>
      items
        .map((item) => ({ item, key: random() }))
        .sort((a, b) => a.key - b.key)
        .map(({ item }) => item),
  };
}

export function anyEdge({ dice, size, left }: Setting): PlannedEdge {
  if (left > 0) return [dice.between(0, left - 1), dice.between(left, size - 1)];
  const u = dice.between(0, size - 1);
  return [u, (u + dice.between(1, size - 1)) % size];
}

const scattered = (setting: Setting, least: number, most: number) =>
  upTo(setting.dice.between(least, most)).map(() => anyEdge(setting));

const oneSided = (name: string, edges: (setting: Setting) => PlannedEdge[]): Pattern => ({
  name,
  edges: (setting) => (setting.left > 0 ? undefined : edges(setting)),
});

export const CHAIN = oneSided("long chains", ({ size }) => along(upTo(size)));

export const PATTERNS: readonly Pattern[] = [
  { name: "few edges", edges: (setting) => scattered(setting, 1, setting.size + 1) },
  { name: "many edges", edges: (setting) => scattered(setting, setting.size, 3 * setting.size) },
  CHAIN,
  oneSided("trees", ({ dice, size }) => upTo(size - 1).map((at) => [dice.between(0, at), at + 1])),
  oneSided("rings with chords", (setting) => [...along([...upTo(setting.size), 0]), ...scattered(setting, 0, 3)]),
  oneSided("edges that all lead onwards", (setting) =>
    scattered(setting, setting.size, 3 * setting.size).map(([u, v]) => [Math.min(u, v), Math.max(u, v)]),
  ),
  oneSided("separate parts", (setting) => {
    const cut = setting.dice.between(1, setting.size - 1);
    return scattered(setting, setting.size, 3 * setting.size).filter(([u, v]) => u < cut === v < cut);
  }),
];

export const clamp = (value: number, [low, high]: Range): number => Math.min(high, Math.max(low, value));

/** One way to choose all of a graph's numbers: tied, small, at the ends of the range, or anywhere in it. */
export function palette(dice: Dice, range: Range): () => number {
  const [low, high] = range;
  const least = clamp(0, range);
  const anywhere = () => dice.between(low, high);
  const few = [anywhere(), anywhere()];
  return dice.pick([
    anywhere,
    anywhere,
    () => dice.pick(few),
    () => clamp(least + dice.between(-2, 3), range),
    () => clamp(least + dice.between(1, 9), range),
    () => dice.pick([low, high, high, least]),
    () => clamp(high - dice.between(0, 2), range),
    () => (dice.chance(0.2) ? anywhere() : dice.between(least, high)),
  ]);
}
