import type { Role } from "./scene.ts";

interface Row {
  readonly cells: readonly string[];
  readonly role?: Role;
  /** What the row is about. Pointing at the row marks it on the canvas, and the other way round. */
  readonly node?: number;
  readonly edge?: number;
}

/** Rows are made on request, because only those in view are drawn. */
export interface Table {
  readonly type: "table";
  readonly title: string;
  readonly columns: readonly string[];
  readonly rowCount: number;
  row(index: number): Row;
}

export interface MatrixCell {
  readonly text: string;
  readonly role?: Role;
  /** From 0 to 1, for a heat map. */
  readonly heat?: number;
  readonly edge?: number;
}

export interface Matrix {
  readonly type: "matrix";
  readonly title: string;
  readonly rowCount: number;
  readonly columnCount: number;
  rowLabel(row: number): string;
  columnLabel(column: number): string;
  cell(row: number, column: number): MatrixCell;
  /** Choosing a cell presents the result again with the focus `[row, column]`. */
  readonly focusable?: boolean;
  /** The cell to keep in view. */
  readonly active?: readonly [row: number, column: number];
}

export type Sheet = Table | Matrix;
