/** What the name of an edge attribute says that it holds. */

export type Role = "weight" | "capacity" | "serial" | "other" | "unknown";

const wordList = (text: string) => text.split(/\s+/);

/** The likeliest come first. */
const WEIGHT_NAMES = wordList("weight length dist distance cost value len km time duration price");
const CAPACITY_NAMES = wordList("capacity cap upper bandwidth limit");

const WEIGHT_WORDS = [
  ...WEIGHT_NAMES.filter((name) => name !== "km"),
  ...wordList(`w wt leng traveltime latency delay fare gewicht lange laenge entfernung distanz strecke kosten zeit
    fahrzeit dauer poids longueur cout duree peso distancia distanza longitud lunghezza costo coste custo tiempo afstand`),
];
const CAPACITY_WORDS = [...CAPACITY_NAMES, ...wordList("kapazitat capacite capacidad capacidade capacita")];
/** A heading may be nothing but one of these. */
const WEIGHT_UNITS = wordList(`km kms kilometres kilometers mi miles metres meters feet ft minutes mins hours hrs
  seconds secs ms`);
const UNITS = new Set([
  ...WEIGHT_UNITS,
  ...wordList(`m cm mm nm yd s sec min h hr d day days g kg t tons tonnes lb l m3 kw mw mva gw bps kbps mbps gbps
    veh vph pcu units eur euro euros usd gbp chf dollars`),
]);
const FILLERS = new Set(
  wordList("edge arc link road route segment shape total unit travel trip transport shipping free flow avg mean in"),
);

const SERIAL_WORD =
  /^(?:(?:edge|arc|link|line|road|way|row|object|osm|node|uu|gu|su|[efgou])?id|key|index|idx|serial|seq|code|no|nr)s?$/;
const SERIAL_NAME = /^(?:#|row|edge|arc|link|unnamed \d+|(?:edge|arc|link|line|row|route|serial) (?:number|num))$/;
/** Numbers that bound, date or draw an edge rather than weigh it. */
const OTHER_NAMES = new Set(wordList("lower flow size width penwidth timestamp"));

/** "Distance (km)" gives distance, and "travelTime_s" gives travel, time and s. */
function wordsOf(name: string): string[] {
  const plain = name.normalize("NFKD").replace(/\p{M}/gu, "");
  const outside = plain.replace(/[([].*/s, "");
  const spaced = (/\p{L}/u.test(outside) ? outside : plain).replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2");
  return spaced.toLowerCase().match(/[\p{L}\d#]+/gu) ?? [];
}

/** The one quantity that a heading names, without its units. Any other word, as in "speed limit", may change the sense. */
function quantityOf(words: readonly string[]): string | undefined {
  const telling = words.filter((word) => !FILLERS.has(word));
  const [first, ...rest] = telling[0] === "max" && /^cap/.test(telling[1] ?? "") ? telling.slice(1) : telling;
  return rest.every((word) => UNITS.has(word)) ? first : undefined;
}

/** Of two names with one role, that with the lower rank is the likelier. */
export function readHeading(name: string): { role: Role; rank: number } {
  const lower = name.toLowerCase();
  const words = wordsOf(name);
  const quantity = quantityOf(words) ?? "";
  const roles = [
    ["weight", WEIGHT_NAMES, [...WEIGHT_WORDS, ...WEIGHT_UNITS]],
    ["capacity", CAPACITY_NAMES, CAPACITY_WORDS],
  ] as const;
  for (const [role, names, quantities] of roles) {
    if (names.includes(lower)) return { role, rank: names.indexOf(lower) };
    if (quantities.includes(quantity)) return { role, rank: names.length + quantities.indexOf(quantity) };
  }
  const isSerial = SERIAL_WORD.test(words.at(-1) ?? "") || words[0] === "id" || SERIAL_NAME.test(words.join(" "));
  return { role: isSerial ? "serial" : OTHER_NAMES.has(lower) ? "other" : "unknown", rank: 0 };
}
