/** Proposes the input shapes that the lengths of the first test case's lines allow. */
import { isNumber, isText } from "../tables/cells.ts";
import { isBlank } from "../tables/matrix-shape.ts";
import { columnOf, type Table } from "../tables/table.ts";
import { isCount } from "../text/numbers.ts";
import type { ReadOptions } from "../types.ts";
import { isRunning } from "./evidence.ts";

export interface Proposal {
  readonly parts: readonly string[];
  readonly points: number;
  /** How many parts there are besides the sizes and the edges. */
  readonly extras: number;
  /** What the edges' fields are, where they could be others. */
  readonly variant?: string;
}

/** A shape as far as row `at`, with the sizes read so far. */
interface Path extends Proposal {
  readonly at: number;
  readonly sizes: Readonly<Partial<Record<string, number>>>;
}

const MOST_EXTRAS = 3;
const skips = (count: number) => Array<string>(count).fill("_").join(" ");

/** What the numbers of a first line may be, with points for how usual that is. `q` counts queries. */
const OPENINGS: readonly (readonly [fields: string, points: number])[] = [
  ["n", 0],
  ["m", -3],
  ["n m", 0],
  ["m n", -4],
  ["n s", -3],
  ["n q", -3],
  ["n m s", 0],
  ["n m q", 1],
  ["n m _", -0.5],
  ["n1 n2 m", -2],
  ["n _ m", -3.5],
  ["n s t", -3],
  ["m n _", -5],
  ["n m s t", 0],
  ["n m q s", 1],
  ["n m s q", 0.9],
  ["n m q _", 0.5],
  ["n m _ q", 0.4],
  ["n m _ _", -0.5],
  ["n s t m", -3],
  ["n m s t _", -0.5],
  ["n m _ s t", -0.6],
  ["n m s t q", 0.5],
  ["n m q s t", 0.5],
  ["n m _ _ _", -1],
  ["n m _ _ _ _", -2],
];

export function likelyShapes(
  { head, whole, lineCount = 0 }: Table,
  { table: chosen = {}, needs = {} }: ReadOptions,
): Proposal[] {
  const rows = head.map((row) => ({ ...row, cells: row.cells.filter(Boolean) }));
  const cellsAt = (at: number) => rows[at]?.cells ?? [];
  const step = (path: Path, part: string, length: number, points = 0, extras = 0): Path => ({
    ...path,
    parts: [...path.parts, part],
    at: path.at + length,
    points: path.points + points,
    extras: path.extras + extras,
  });
  /** The next `count` rows if they have one length, or as many of them as the sample has. */
  function block(at: number, count: number) {
    if (at + count > (whole ? rows.length : lineCount) || at >= rows.length || count < 1) return undefined;
    const found = rows.slice(at, at + count);
    return found.every(({ cells }) => cells.length === found[0].cells.length) ? found : undefined;
  }
  const nodeCount = ({ sizes }: Path) => sizes.n ?? (sizes.n1 ?? Infinity) + (sizes.n2 ?? 0);
  const isNode = (path: Path) => (cell: string) => (isCount(cell) ? Number(cell) <= nodeCount(path) : isText(cell));
  const has = ({ parts }: Path, field: string) => parts.some((part) => part.split(" ").includes(field));

  /** A line like the edges next to it is one more edge, which a wrong count must not drop. */
  const isEdgeLike = (path: Path, afterEdges: boolean) =>
    cellsAt(path.at).length === 3 &&
    cellsAt(path.at + (afterEdges ? -1 : 1)).length === 3 &&
    cellsAt(path.at).some((cell) => cell !== "0") &&
    cellsAt(path.at).slice(0, 2).every(isNode(path));

  /** The source and target, a value or a line for each node, or queries. */
  function extras(path: Path, afterEdges: boolean): Path[] {
    const { at, sizes } = path;
    const cells = cellsAt(at);
    if (cells.length === 0 || path.extras >= MOST_EXTRAS) return [];
    const found: Path[] = [];
    const add = (part: string, length: number, points: number) => found.push(step(path, part, length, points, 1));
    const terminals = (has(path, "s") ? ["t"] : ["s", "t"]).slice(0, cells.length);
    if (!has(path, "t") && terminals.length === cells.length && cells.every(isNode(path)))
      add(terminals.join(" "), 1, 0);
    else if (cells.length <= 3 && cells.every(isNumber) && path.extras < 2 && !isEdgeLike(path, afterEdges))
      add(skips(cells.length), 1, -2);

    const perNode = block(at, sizes.n ?? 0);
    for (const values of [
      cells.length === sizes.n ? cells : [],
      perNode?.[0].cells.length === 1 ? columnOf(perNode, 0) : [],
    ]) {
      if (values.length < 2 || has(path, "value")) continue;
      const balanced = values.some((value) => value[0] === "-") && values.reduce((sum, value) => sum + +value, 0) === 0;
      add(
        `n * ${values.every(isNumber) ? (balanced ? "b" : "value") : "u"}`,
        values === cells ? 1 : values.length,
        balanced ? 1 : -1,
      );
    }
    if (perNode && !afterEdges && cells.length > 1 && cells.length <= 3 && cells.slice(1).every(isNumber)) {
      const named = isText(cells[0]) || isRunning(columnOf(perNode, 0));
      add(
        `n * ${named ? ["u value", "u x y"][cells.length - 2] : ["x y", skips(3)][cells.length - 2]}`,
        perNode.length,
        -1,
      );
    }

    const counted = afterEdges && cells.length === 1 && isCount(cells[0]) && sizes.q === undefined;
    const queries = counted
      ? block(at + 1, Number(cells[0]))
      : path.parts.some((part) => part.startsWith("q *"))
        ? undefined
        : block(at, sizes.q ?? 0);
    const width = queries?.[0].cells.length ?? 0;
    if (queries && width <= 5)
      add(`${counted ? "q; " : ""}q * ${skips(width)}`, queries.length + Number(counted), afterEdges ? 0 : -2.5);
    else if (cells.length === sizes.q && !has(path, "_") && !isEdgeLike(path, afterEdges)) add("q * _", 1, 0);
    return found;
  }

  /** The fields of an edge's line. The ends come first, unless the options say otherwise or the lines are numbered. */
  function edgeFields(path: Path, width: number, lines: Table["head"]): (readonly [string, number])[] {
    const { source = 0, target = 1 } = chosen;
    const others = [...Array(width).keys()].filter((at) => at !== source && at !== target);
    const { weight = others.find((at) => at > 0) } = chosen;
    const plain = Array.from({ length: width }, (_, at) =>
      at === source ? "u" : at === target ? "v" : at === weight ? "w" : `"column ${at + 1}"`,
    );
    const fit = (start: number, end: number) =>
      lines.every(({ cells }) => [cells[start] ?? "", cells[end] ?? ""].every(isNode(path)));
    const found: [string, number][] = fit(source, target) && others.length === width - 2 ? [[plain.join(" "), 0]] : [];
    if (chosen.source !== undefined || chosen.weight !== undefined) return found;
    const forFlow = needs.capacityAndCost || has(path, "b") ? 3.5 : 0;
    if (found.length > 0 && width === 4) found.push(["u v c w", forFlow - 1], ["u v w c", forFlow - 2.5]);
    const bounded = lines.every(({ cells }) => Number(cells[2]) <= Number(cells[3]));
    if (found.length > 0 && width === 5 && bounded) found.push(["u v l c w", forFlow - 1]);
    if (width > 2 && width < 5 && isRunning(columnOf(lines, 0)) && fit(1, 2))
      found.push([width > 3 ? "_ u v w" : "_ u v", width > 3 ? -1 : -4]);
    return found;
  }

  function edges(path: Path): Path[] {
    const { at, sizes } = path;
    const { n = 0, m } = sizes;
    const counts: [string, number, number][] = m !== undefined ? [["m * ", m, 7]] : [["n-1 * ", n - 1, 6]];
    if (m === undefined && path.parts.join() === "n") counts.push(["", whole ? rows.length - at : lineCount / 2, 2]);
    return counts.flatMap(([times, count, points]) => {
      if (count === 0 && times)
        return ["u v w", "u v", "u v c w"].map((fields, order) => step(path, times + fields, 0, points - order / 10));
      const lines = block(at, Math.floor(count));
      const width = lines?.[0].cells.length ?? 0;
      if (!lines || width < 2 || width > 8) return [];
      return edgeFields(path, width, lines).map(([fields, more]) => ({
        ...step(path, times + fields, Math.floor(count), points + more),
        variant: fields.includes("column") || (width < 4 && fields[0] === "u") ? undefined : fields,
      }));
    });
  }

  /** A line for each node, with its number of neighbours and then those. */
  function neighbours(path: Path): Path[] {
    const { n = 0 } = path.sizes;
    const lines = rows.slice(path.at, path.at + n);
    if (n < 3 || (whole && lines.length < n) || lines.length === 0) return [];
    const isRagged = new Set(lines.map(({ cells }) => cells.length)).size > 1;
    return ["k k * v", "k k * v w", "u k k * v", "u k k * v w"].flatMap((fields) => {
      const [place, each] = [Number(fields[0] === "u"), fields.endsWith("w") ? 2 : 1];
      const fits =
        (isRagged || (place > 0 && isRunning(columnOf(lines, 0)))) &&
        lines.every(({ cells }) => cells.length === place + 1 + each * Number(cells[place]));
      const listed = lines.reduce((sum, { cells }) => sum + Number(cells[place]), 0);
      const { m = listed } = path.sizes;
      return fits && (listed === m || listed === 2 * m || !whole)
        ? [{ ...step(path, `n * ${fields}`, n, isRagged ? 8 : 5), variant: fields }]
        : [];
    });
  }

  /** The rows that hold just `count` numbers, however they are wrapped. */
  function matrix(path: Path, part: string, count: number, lengths: (row: number) => number): Path[] {
    let [at, seen, aligned, widest, crosses] = [path.at, 0, true, 0, false];
    for (; at < rows.length && seen < count; at++) {
      const { cells } = rows[at];
      if (at < path.at + 50 && !cells.every((cell) => isNumber(cell) || isBlank(cell))) return [];
      aligned &&= cells.length === lengths(at - path.at);
      widest = Math.max(widest, cells.length);
      crosses ||= (seen % lengths(0)) + cells.length > lengths(0);
      seen += cells.length;
    }
    const promised = !whole && at === rows.length && (seen * lineCount) / rows.length > (aligned ? 0 : 0.7 * count);
    // Short lines are more likely edges, unless each row of the matrix plainly ends with a line of its own.
    const isWrapped = widest > 4 || (!crosses && lengths(0) === lengths(1) && lengths(0) % widest > 0);
    if (count < 3 || !(seen === count || (seen < count && promised)) || !(aligned || isWrapped)) return [];
    return [step(path, part, at - path.at, aligned ? 4 : 5)];
  }

  function matrices(path: Path): Path[] {
    const { n = 0, m } = path.sizes;
    if (m !== undefined) {
      if (!/(^|; )n m$/.test(path.parts[0])) return [];
      const margins = cellsAt(path.at).length === n && cellsAt(path.at + 1).length === m && path.extras === 0;
      const starts = margins ? [path, step(path, "n * b; m * d", 2, 2)] : [path];
      return starts.flatMap((start) => matrix(start, "n * m * w", n * m, () => m));
    }
    const half = (n * (n - 1)) / 2;
    return [
      ...matrix(path, "n * n * w", n * n, () => n),
      ...matrix(path, "n * i-1 * w", half, (row) => row + 1),
      ...matrix(path, "n * n-i * w", half, (row) => n - 1 - row),
      ...matrix(path, "n * i * w", half + n, (row) => row + 1),
      ...matrix(path, "n * n-i+1 * w", half + n, (row) => n - row),
    ];
  }

  function before(path: Path): Path[] {
    const cells = cellsAt(path.at);
    const counted = path.sizes.m === undefined && cells.length === 1 && isCount(cells[0]);
    const next = [
      ...extras(path, false),
      ...(counted ? [{ ...step(path, "m", 1), sizes: { ...path.sizes, m: Number(cells[0]) } }] : []),
    ];
    return [...edges(path), ...neighbours(path), ...matrices(path), ...next.flatMap(before)];
  }
  const after = (path: Path): Path[] =>
    /^[u_] /.test(path.parts.at(-1) ?? "") && path.parts.at(-1)?.includes("v")
      ? [path]
      : [path, ...extras(path, true).flatMap(after)];

  return (cellsAt(0).length === 1 ? [0, 1] : [0]).flatMap((top) => {
    const cells = cellsAt(top);
    const opened = OPENINGS.flatMap(([opening, points]): Path[] => {
      const fields = opening.split(" ");
      const isSize = (field: string) => /^[nmq]/.test(field);
      if (fields.length !== cells.length || fields.some((field, at) => isSize(field) && !isCount(cells[at]))) return [];
      const sizes = Object.fromEntries(
        fields.flatMap((field, at) => (isSize(field) ? [[field, Number(cells[at])]] : [])),
      );
      return [{ parts: [top > 0 ? `cases; ${opening}` : opening], at: top + 1, points, extras: 0, sizes }];
    });
    const complete = opened.flatMap(before).flatMap(after);
    const usesQueries = ({ parts, sizes }: Path) =>
      sizes.q === undefined || parts.some((part) => part.startsWith("q *"));
    return complete.filter(usesQueries);
  });
}
