/** What the headings of a table mean, in the spellings and languages that people use. */

const anyOf = (words: string) => `(?:${words.trim().split(/\s+/).join("|")})`;

const SOURCE =
  anyOf(`source src from origin orig start begin tail sender parent ego predecessor departure dep caller init
  upstream
  von quelle de depuis origine origen desde origem da van från fra от откуда источник 起点 源 始点 出发地 출발`);
const TARGET =
  anyOf(`target tgt trg dst to destination dest end sink head receiver recipient child alter successor arrival
  arr callee term downstream nach ziel vers à cible destino hasta para destinazione naar till til до куда цель 终点 目标 終点 目的地 도착`);
const NODE = anyOf(`node vertex nid id name point city station airport place stop person user actor character gene
  protein symbol item team player author word page entity country router host bus junction jnct zone knoten ort stadt`);
const WEIGHT = anyOf(`weights? w wt costs? len length dist distance value time duration price km miles minutes count
  score rating strength amount capacity cap gewicht kosten entfernung distanz länge poids coût peso costo distancia вес 权重`);

const pattern = (source: string) => new RegExp(`^${source}$`, "u");
const ending = (end: string, letter: string, initial: string) => [
  pattern(`(?:source|target)(?<=${end})`),
  pattern(end),
  pattern(`(?:${end} ?${NODE}(?: ?(?:id|no))?|${NODE} ?${end})`),
  // GIS and power grids write FNODE_, A_NODE or tbus.
  pattern(`${initial} ?(?:node|bus|junction|jnct)(?: ?(?:id|no))?`),
  pattern(`(?:${NODE} ?${letter})`),
  pattern(`(?:${end} .*|.* ${end})`),
];
/** From the surest spelling to the loosest. */
const SOURCES = ending(SOURCE, "[1a]", "(?:fr?|a|i|us)");
const TARGETS = ending(TARGET, "[2b]", "(?:t|b|j|ds)");
const LETTER_PAIRS = ["u v", "v u", "i j", "s t", "v1 v2", "n1 n2", "bus0 bus1", "node0 node1"];
const WEIGHT_HEADING = pattern(`(?:edge )?${WEIGHT}(?: .*)?`);
const NODE_HEADING = pattern(
  `(?:${NODE}|worker|employee|manager|friend|follower|followee|student|course|task)s?(?: .*)?`,
);

/** "FromNodeId", "from_node_id" and ":FROM NODE ID" all become "from node id". */
const wordsIn = (heading: string) =>
  heading
    .slice(0, 100)
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim()
    .replace(" n id", " nid");

export const isWeightHeading = (heading: string): boolean => WEIGHT_HEADING.test(wordsIn(heading));
export const isNodeHeading = (heading: string): boolean => NODE_HEADING.test(wordsIn(heading));

/** The columns of an edge's two ends, where the headings name them. `sure` is false for names that data could have. */
export function namedEnds(headings: readonly string[]): { source: number; target: number; sure: boolean } | undefined {
  if (headings.length > 500) return undefined;
  const names = headings
    .map(wordsIn)
    .map((name) => (/ (time|date|year|lat\w*|lon\w*|lng|x|y)$/.test(name) ? "" : name));
  const find = (patterns: RegExp[], except = -1) =>
    patterns.map((each) => names.findIndex((name, at) => at !== except && each.test(name))).find((at) => at >= 0);
  const source = find(SOURCES);
  const target = find(TARGETS, source);
  if (source !== undefined && target !== undefined) {
    return { source, target, sure: /^(source|src|from|origin|von)\b/.test(names[source]) };
  }
  const pair = LETTER_PAIRS.map((each) => each.split(" ")).find((ends) => ends.every((end) => names.includes(end)));
  return pair && { source: names.indexOf(pair[0]), target: names.indexOf(pair[1]), sure: false };
}

const USUAL = /^(weight|capacity|cost|length|distance|dist|value|time|lower|label|name|id|key|demand|bipartite|x|y)$/i;

/** The attribute for each heading. Those that Edgewise knows are in lower case, and no two are the same. */
export function attributeNames(headings: readonly string[]): string[] {
  const taken = new Set<string>();
  return headings.map((heading, at) => {
    const wanted = USUAL.test(heading) ? heading.toLowerCase() : heading || `column ${at + 1}`;
    const name = taken.has(wanted) ? `${wanted} (${at + 1})` : wanted;
    taken.add(name);
    return name;
  });
}

/** A column that numbers the rows. */
export const isSerialHeading = (heading: string): boolean =>
  /^(?:(?:object|edge|link|arc|row|segment|road|line|[fgo]) ?)?(?:id|no|nr|number|index|)$/.test(wordsIn(heading));

export const isCoordinateHeading = (heading: string): boolean =>
  /^(?:[xy](?: ?coord\w*)?|lat|latitude|lon|lng|long|longitude|easting|northing)$/.test(wordsIn(heading));

/** A column of the nodes that must come before the row's own. */
export const isEarlierHeading = (heading: string): boolean =>
  /^(?:immediate )?(?:predecessors?|prerequisites?|prereqs|dependency|dependencies|depends on|preceded by)(?: ids?)?$/.test(
    wordsIn(heading),
  );

/** A column of the nodes that the row's own is linked to. */
export const isLinkHeading = (heading: string): boolean =>
  isEarlierHeading(heading) ||
  /^(?:neighbou?rs|successors|friends|children|connections|borders|parent|manager|supervisor|reports to)(?: ids?)?$/.test(
    wordsIn(heading),
  );

const SUPPLY =
  anyOf(`suppl(?:y|ies) availab\\w+ capacit(?:y|ies) stock production output angebot vorrat offre oferta offerta
  запасы? 产量 供应量?`);
const DEMAND =
  anyOf(`demands? require\\w* needs? needed orders? bedarf nachfrage demande demanda domanda потребност[иь] спрос
  销量 需求量?`);
const [SUPPLY_HEADING, DEMAND_HEADING] = [SUPPLY, DEMAND].map((words) => pattern(`(?:\\S+ )?${words}(?: .*)?`));

/** The margins of a transportation tableau. */
export const isSupplyHeading = (heading: string): boolean => SUPPLY_HEADING.test(wordsIn(heading));
export const isDemandHeading = (heading: string): boolean => DEMAND_HEADING.test(wordsIn(heading));

export const isTotal = (cell: string): boolean => /^((grand |sub)?totals?|sum|summe|gesamt|итого|合计):?$/i.test(cell);
