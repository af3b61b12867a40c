/** Copies with some rows left out, made a run at a time. The rows ascend. */

export function withoutNumbers<T extends Int32Array | Float64Array>(values: T, rows: readonly number[]): T {
  const kept = new (values instanceof Int32Array ? Int32Array : Float64Array)(values.length - rows.length);
  for (let gone = 0, from = 0; gone <= rows.length; from = rows[gone++] + 1) {
    if (from !== rows[gone]) kept.set(values.subarray(from, rows[gone]), from - gone);
  }
  return kept as T;
}

export function withoutItems<T>(values: readonly T[], rows: readonly number[]): T[] {
  const kept = values.slice();
  for (let gone = 1; gone <= rows.length; gone++) {
    const end = rows[gone] ?? values.length;
    for (let row = rows[gone - 1] + 1; row < end; row++) kept[row - gone] = values[row];
  }
  kept.length -= rows.length;
  return kept;
}

/** The rows below `count`, each once and ascending. */
export const ascendingRows = (rows: Iterable<number>, count: number): number[] =>
  Array.from(Int32Array.from(new Set(rows)).sort()).filter((row) => row >= 0 && row < count);
