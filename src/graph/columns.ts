import { withoutItems, withoutNumbers } from "./rows.ts";
import { setOwn, type Attributes, type Value } from "./values.ts";

/**
 * One attribute for every node or edge. An all-number column is a Float64Array in which NaN means "not set";
 * any other column, including one that holds a real NaN, is an array in which undefined does.
 */
export type Column = Float64Array | readonly (Value | undefined)[];
export type Columns = ReadonlyMap<string, Column>;

export function cellOf(column: Column | undefined, row: number): Value | undefined {
  const value = column?.[row];
  return value !== value && column instanceof Float64Array ? undefined : value;
}

export function rowOf(columns: Columns, row: number): Attributes {
  const attributes: Record<string, Value> = {};
  for (const [name, column] of columns) {
    const value = cellOf(column, row);
    if (value !== undefined) setOwn(attributes, name, value);
  }
  return attributes;
}

const fitsNumeric = (value: Value | undefined) => value === undefined || (typeof value === "number" && value === value);

function toNumbers(values: readonly (Value | undefined)[], length: number): Float64Array {
  const numbers = new Float64Array(length);
  for (let row = 0; row < length; row++) numbers[row] = (values[row] as number | undefined) ?? NaN;
  return numbers;
}

/** The same cells in their most compact form, or undefined when none is set. */
function compact(column: Column): Column | undefined {
  if (column instanceof Float64Array) {
    for (let row = 0; row < column.length; row++) if (column[row] === column[row]) return column;
    return undefined;
  }
  let anySet = false;
  for (let row = 0; row < column.length; row++) {
    if (column[row] === undefined) continue;
    if (!fitsNumeric(column[row])) return column;
    anySet = true;
  }
  return anySet ? toNumbers(column, column.length) : undefined;
}

/** A copy that can hold any value, filled up to `length` rows. */
function loosen(column: Column | undefined, length: number): (Value | undefined)[] {
  if (Array.isArray(column)) return column.concat(new Array(length - column.length).fill(undefined));
  const values = new Array<Value | undefined>(length).fill(undefined);
  if (column) for (let row = 0; row < column.length; row++) values[row] = cellOf(column, row);
  return values;
}

/** The most compact column of `length` rows for these values, or undefined when none is set. */
export function packColumn(values: readonly (Value | undefined)[], length: number): Column | undefined {
  if (values.every(fitsNumeric)) return compact(toNumbers(values, length));
  return compact(loosen(values.length > length ? values.slice(0, length) : values, length));
}

/** A copy of the column (or a new one) of `length` rows with some cells replaced; undefined once it is empty. */
export function withCells(
  column: Column | undefined,
  length: number,
  cells: readonly (readonly [row: number, value: Value | undefined])[],
): Column | undefined {
  if ((column === undefined || column instanceof Float64Array) && cells.every(([, value]) => fitsNumeric(value))) {
    const numbers = new Float64Array(length).fill(NaN, column?.length ?? 0);
    if (column) numbers.set(column);
    for (const [row, value] of cells) numbers[row] = (value as number | undefined) ?? NaN;
    return compact(numbers);
  }
  const values = loosen(column, length);
  for (const [row, value] of cells) values[row] = value;
  return compact(values);
}

function mapColumns(columns: Columns, change: (column: Column) => Column): Columns {
  const changed = new Map<string, Column>();
  for (const [name, column] of columns) {
    const result = compact(change(column));
    if (result) changed.set(name, result);
  }
  return changed;
}

/** The given rows of every column, in the given order. Columns left empty are dropped. */
export function pickRows(columns: Columns, rows: ArrayLike<number>): Columns {
  return mapColumns(columns, (column) => {
    if (column instanceof Float64Array) {
      const numbers = new Float64Array(rows.length);
      for (let i = 0; i < rows.length; i++) numbers[i] = column[rows[i]];
      return numbers;
    }
    const values = new Array<Value | undefined>(rows.length);
    for (let i = 0; i < rows.length; i++) values[i] = column[rows[i]];
    return values;
  });
}

/** Every column without these rows, which ascend. Columns left empty are dropped. */
export const dropRows = (columns: Columns, rows: readonly number[]): Columns =>
  mapColumns(columns, (column) =>
    column instanceof Float64Array ? withoutNumbers(column, rows) : withoutItems(column, rows),
  );

/** The columns, now `oldLength` rows long, with one more row for each set of attributes. */
export function appendRows(columns: Columns, oldLength: number, rows: readonly Attributes[]): Columns {
  const cells = new Map<string, [number, Value][]>([...columns.keys()].map((name) => [name, []]));
  rows.forEach((attributes, offset) => {
    for (const [name, value] of Object.entries(attributes)) {
      if (!cells.has(name)) cells.set(name, []);
      cells.get(name)?.push([oldLength + offset, value]);
    }
  });
  const grown = new Map<string, Column>();
  for (const [name, added] of cells) {
    const column = withCells(columns.get(name), oldLength + rows.length, added);
    if (column) grown.set(name, column);
  }
  return grown;
}
